// Loops over GF(2^n), n > 8. An instruction set brings `carryless_bytes` and, on each pair of
// words, `carryless<Half>` (the product of both operands' word Half) and `interleave<Half>`.
#pragma once

#include "kernel/simd/byte_loops.hpp"

namespace skewore::core::simd {
namespace {

/// Arithmetic on a machine vector of elements of `Fixed` words, or of any number if Fixed is 0.
template <class Isa, int Fixed>
class WordLoops {
 public:
  static void combine(const BinaryModulus& modulus, const Combination& combination) {
    const Combination c = combination;  // A local copy cannot be changed by stores to y.
    const long w = words(modulus);
    for (long start = 0; start < c.y.size; start += lanes) {
      Words value[2 * capacity];
      sum_diagonals(value, 0, 2 * w, [&](Product& sum, long k) {
        for (long s = k < w ? 0 : k - w + 1; s <= k && s < w; ++s) {
          const std::byte* const scalars = plane_of(c.scalars, s);
          const std::byte* const rows = plane_of(c.rows.storage, k - s);
          for (long t = 0; t < c.scalars.size; ++t) {
            sum.add(load<Words>(rows + 8 * (c.rows.shift + start + c.rows.offsets[t])),
                    Words{} + load<std::uint64_t>(scalars + 8 * t));
          }
        }
      });
      reduce(modulus, value);
      for (long k = 0; k < w; ++k) {
        update_bits<Isa>(plane_of(c.y, k) + 8 * start, value[k], 8 * (c.y.size - start), c.update);
      }
    }
  }

  static void square(const BinaryModulus& modulus, Span y, ConstSpan x, long times) {
    const long w = words(modulus);
    for (long start = 0; start < x.size; start += lanes) {
      Words value[2 * capacity];
      for (long k = 0; k < w; ++k) value[k] = load<Words>(plane_of(x, k) + 8 * start);
      for (long round = 0; round < times; ++round) {
        for (long k = w - 1; k >= 0; --k) {
          Product square;
          square.add(value[k], value[k]);
          value[2 * k] = square.low();
          value[2 * k + 1] = square.high();
        }
        reduce(modulus, value);
      }
      for (long k = 0; k < w; ++k) {
        store_up_to<Isa>(plane_of(y, k) + 8 * start, value[k], 8 * (x.size - start));
      }
    }
  }

  static void map(const std::uint64_t* table, Span y, ConstSpan x) {
    const long w = Fixed > 0 ? Fixed : x.layout.planes;
    for (long j = 0; j < x.size; ++j) {
      std::uint64_t image[capacity];
      for (long t = 0; t < w; ++t) image[t] = 0;
      for (long k = 0; k < w; ++k) {
        auto word = load<std::uint64_t>(plane_of(x, k) + 8 * j);
        for (long group = 16 * k; group < 16 * (k + 1); ++group, word >>= 4) {
          const std::uint64_t* const entry = table + (16 * group + (word & 15)) * w;
          for (long t = 0; t < w; ++t) image[t] ^= entry[t];
        }
      }
      for (long t = 0; t < w; ++t) store(plane_of(y, t) + 8 * j, image[t]);
    }
  }

 private:
  using Words = Vec<std::uint64_t, Isa::carryless_bytes>;
  static constexpr long lanes = Isa::carryless_bytes / 8;
  static constexpr long capacity = Fixed > 0 ? Fixed : max_words;

  static long words(const BinaryModulus& modulus) { return Fixed > 0 ? Fixed : modulus.words; }

  /// A sum of 128-bit products in each lane. The instruction serves every other lane at a time.
  struct Product {
    Words even{};
    Words odd{};

    void add(Words a, Words b) {
      even ^= Isa::template carryless<0>(a, b);
      odd ^= Isa::template carryless<1>(a, b);
    }
    [[nodiscard]] Words low() const { return Isa::template interleave<0>(even, odd); }
    [[nodiscard]] Words high() const { return Isa::template interleave<1>(even, odd); }
  };

  /// Words first to last - 1 of a product, whose k-th diagonal `diagonal(sum, k)` adds up. Word
  /// `first` lacks the carry from below.
  template <class Diagonal>
  [[gnu::always_inline]] static void sum_diagonals(Words* out, long first, long last,
                                                   Diagonal diagonal) {
    Words carry{};
#pragma GCC unroll 6
    for (long k = first; k < last; ++k) {
      Product sum;
      diagonal(sum, k);
      out[k - first] = sum.low() ^ carry;
      carry = sum.high();
    }
  }

  /// The same for the product of w words by a constant.
  [[gnu::always_inline]] static void multiply(Words* out, long first, long last, const Words* a,
                                              long w, const std::uint64_t* b, long b_words) {
    sum_diagonals(out, first, last, [&](Product& sum, long k) {
      for (long i = k < w ? 0 : k - w + 1; i <= k && i < w && i < b_words; ++i) {
        sum.add(a[k - i], Words{} + b[i]);
      }
    });
  }

  /// Barrett's reduction of 2w words to w. A short tail has a short reciprocal, so the usual sparse
  /// moduli need only w + 1 products.
  [[gnu::always_inline]] static void reduce(const BinaryModulus& modulus, Words* value) {
    const long w = words(modulus);
    const long bits = modulus.top_bits;
    Words quotient[capacity];
    Words product[capacity + 1];
    for (long k = 0; k < w; ++k) {
      quotient[k] = value[w - 1 + k] >> (bits - 1) >> 1 | value[w + k] << (64 - bits);
    }
    multiply(product, w - 1, 2 * w, quotient, w, modulus.reciprocal, modulus.reciprocal_words);
    for (long k = 0; k < w; ++k) quotient[k] ^= product[k + 1];
    multiply(product, 0, w, quotient, w, modulus.tail, modulus.tail_words);
    for (long k = 0; k < w; ++k) value[k] ^= product[k];
    value[w - 1] &= ~std::uint64_t{0} >> (64 - bits);
  }
};

/// Up to three words, which covers GF(2^192), the loops are unrolled and stay in registers.
template <class Isa, class Body>
void with_word_loops(long words, Body body) {
  if (words == 1) return body(WordLoops<Isa, 1>());
  if (words == 2) return body(WordLoops<Isa, 2>());
  if (words == 3) return body(WordLoops<Isa, 3>());
  body(WordLoops<Isa, 0>());
}

template <class Isa>
void combine_words(const BinaryModulus& modulus, const Combination& c) {
  with_word_loops<Isa>(modulus.words, [&](auto loops) { loops.combine(modulus, c); });
}

template <class Isa>
void square_words(const BinaryModulus& modulus, Span y, ConstSpan x, long times) {
  with_word_loops<Isa>(modulus.words, [&](auto loops) { loops.square(modulus, y, x, times); });
}

template <class Isa>
void map_words(const std::uint64_t* table, Span y, ConstSpan x) {
  with_word_loops<Isa>(x.layout.planes, [&](auto loops) { loops.map(table, y, x); });
}

}  // namespace
}  // namespace skewore::core::simd
