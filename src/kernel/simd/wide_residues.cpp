// Arithmetic modulo a prime of 32 bits or more, one residue at a time, for residue_loops.hpp. Sums
// have a spare word, so they never need folding.
#include <gmp.h>

#include <climits>

#include "kernel/simd/residue_loops.hpp"

namespace skewore::core::simd {
namespace {

using Word = std::uint64_t;
using Double = __uint128_t;

struct WideLanes {
  static constexpr long vector_bytes = 0;
  static constexpr long width = 1;
  static void prepare(ResidueModulus& modulus) { modulus.constants.delay = LONG_MAX; }
  template <class Sum>
  static void fold(Sum& /*sum*/) {}
};

/// For p < 2^64.
class Lanes64 : public WideLanes {
 public:
  struct Sum {
    Double low;
    Word high;
  };

  explicit Lanes64(const ResidueModulus& modulus) : p_(*modulus.prime) {}

  static constexpr long lane_bytes() { return sizeof(Word); }
  static void clear(Sum& sum) { sum = {}; }
  static Word scalar(const std::byte* lane) { return load<Word>(lane); }

  static void multiply_add(Sum& sum, Word c, const std::byte* x) {
    const Double product = Double{c} * load<Word>(x);
    sum.low += product;
    sum.high += sum.low < product;
  }

  void finish(const Sum& sum, std::byte* out) const {
    Double top = Double{sum.high} << 64 | sum.low >> 64;
    if (top >= p_) top %= p_;
    store(out, static_cast<Word>((top << 64 | static_cast<Word>(sum.low)) % p_));
  }

  void update(std::byte* y, const std::byte* x, long /*bytes*/, Update how) const {
    const auto value = load<Word>(x);
    if (how == Update::assign) return store(y, value);
    const auto old = load<Word>(y);
    const Word subtrahend = how == Update::add ? p_ - value : value;
    store<Word>(y, old - subtrahend + (old < subtrahend ? p_ : 0));
  }

 private:
  Word p_;
};

/// For any p, on GMP's limbs.
class BigLanes : public WideLanes {
 public:
  struct Sum {
    mp_limb_t limbs[2 * max_words + 1];
  };

  explicit BigLanes(const ResidueModulus& modulus)
      : p_(modulus.prime), size_(modulus.lane_bytes / 8) {}

  [[nodiscard]] long lane_bytes() const { return 8 * size_; }
  void clear(Sum& sum) const { mpn_zero(sum.limbs, 2 * size_ + 1); }
  static mp_srcptr scalar(const std::byte* lane) { return reinterpret_cast<mp_srcptr>(lane); }

  void multiply_add(Sum& sum, mp_srcptr c, const std::byte* x) const {
    mp_limb_t product[2 * max_words];
    mpn_mul_n(product, c, scalar(x), size_);
    sum.limbs[2 * size_] += mpn_add_n(sum.limbs, sum.limbs, product, 2 * size_);
  }

  void finish(const Sum& sum, std::byte* out) const {
    mp_limb_t quotient[max_words + 2];
    mpn_tdiv_qr(quotient, reinterpret_cast<mp_ptr>(out), 0, sum.limbs, 2 * size_ + 1, p_, size_);
  }

  void update(std::byte* target, const std::byte* x, long /*bytes*/, Update how) const {
    auto* const y = reinterpret_cast<mp_ptr>(target);
    if (how == Update::assign) {
      mpn_copyi(y, scalar(x), size_);
    } else if (how == Update::subtract) {
      if (mpn_sub_n(y, y, scalar(x), size_) != 0) mpn_add_n(y, y, p_, size_);
    } else if (mpn_add_n(y, y, scalar(x), size_) != 0 || mpn_cmp(y, p_, size_) >= 0) {
      mpn_sub_n(y, y, p_, size_);
    }
  }

 private:
  mp_srcptr p_;
  long size_;
};

}  // namespace

constinit const ResidueRoutines residues_64 = ResidueLoops<Lanes64>::routines;
constinit const ResidueRoutines residues_big = ResidueLoops<BigLanes>::routines;

}  // namespace skewore::core::simd
