#include <algorithm>
#include <bit>
#include <cstring>

#include "kernel/frobenius_cache.hpp"
#include "kernel/models.hpp"

namespace skewore::core {
namespace {

/// A GF(2)-linear map on elements of w words. Entry 16*k + v, of w words, is the image of the value
/// v in the k-th group of four bits.
using NibbleTable = std::vector<std::uint64_t>;

NibbleTable nibble_table(ConstSpan images) {
  const long w = images.layout.planes;
  NibbleTable table(16 * w * 16 * w);
  for (long entry = 0; entry < 16 * w * 16; ++entry) {
    const unsigned long value = entry % 16;
    const long bit = entry / 16 * 4 + std::countr_zero(value);
    if (value == 0 || bit >= images.size) continue;
    const long rest = entry - (value & -value);
    for (long t = 0; t < w; ++t) {
      std::memcpy(&table[entry * w + t], images.lane(t, bit), 8);
      table[entry * w + t] ^= table[rest * w + t];
    }
  }
  return table;
}

/// Copies a polynomial's words, and returns their number.
long copy_words(std::uint64_t* words, const NTL::GF2X& f) {
  std::copy_n(f.xrep.elts(), f.xrep.length(), words);
  return f.xrep.length();
}

simd::BinaryModulus binary_modulus(const Field& field) {
  const long n = field.degree();
  const auto modulus = from_residues<NTL::GF2X>(field.modulus());
  simd::BinaryModulus result{};
  result.words = (n + 63) / 64;
  result.top_bits = n - 64 * (result.words - 1);
  result.tail_words = copy_words(result.tail, trunc(modulus, n));
  const NTL::GF2X reciprocal = NTL::GF2X(NTL::INIT_MONO, n + 64 * result.words) / modulus;
  result.reciprocal_words = copy_words(result.reciprocal, trunc(reciprocal, 64 * result.words));
  return result;
}

class WordKernel final : public Kernel {
 public:
  WordKernel(Setup setup, const simd::Routines& routines)
      : Kernel(std::move(setup), routines.carryless_bytes),
        routines_(routines),
        modulus_(binary_modulus(field())),
        conjugations_(field().degree(), modulus_.words * modulus_.words * 16 * 16 * 8,
                      [this](long power) { return nibble_table(frobenius_images(power)); }) {}

  void accumulate(Span y, ConstSpan x, Update update) const override {
    routines_.accumulate_bits(y, x, update);
  }

  void combine(Span y, ConstSpan scalars, const Rows& rows, Update update) const override {
    routines_.combine_words(modulus_, {y, scalars, rows, update});
  }

  /// Itoh and Tsujii's chain: with b_k = x^(2^k - 1), b_2k = b_k^(2^k) * b_k and 1/x = b_(n-1)^2.
  void invert(Span y, ConstSpan x) const override {
    const unsigned long last = field().degree() - 1;
    Vector scalars = zeros(2);
    const Span b = scalars.at(0);
    const Span conjugate = scalars.at(1);
    copy(b, x);
    for (int bit = std::bit_width(last) - 2; bit >= 0; --bit) {
      apply_frobenius(conjugate, b, last >> (bit + 1));
      scale(b, conjugate, b);
      if ((last >> bit & 1) == 0) continue;
      apply_frobenius(b, b, 1);
      scale(b, x, b);
    }
    apply_frobenius(y, b, 1);
  }

 private:
  void apply_frobenius(Span y, ConstSpan x, long power) const override {
    if (power <= std::max(1L, cutoffs().squarings * std::min(x.size, lanes()) / lanes())) {
      return routines_.square_words(modulus_, y, x, power);
    }
    conjugations_.for_each_table(power, x.size, [&](const NibbleTable& table) {
      routines_.map_words(table.data(), y, x);
      x = y.first(x.size);
    });
  }

  const simd::Routines& routines_;
  simd::BinaryModulus modulus_;
  FrobeniusCache<NibbleTable> conjugations_;
};

}  // namespace

SharedKernel make_word_kernel(Kernel::Setup setup, const simd::Routines& routines) {
  return std::make_shared<WordKernel>(std::move(setup), routines);
}

}  // namespace skewore::core
