// The inner loops of the packed kernels, compiled once for each instruction set.
//
// Files in this folder are compiled with flags such as -mavx2. An inline function that they shared
// with the rest of the library could reach a processor without those instructions, so they call
// none: everything that they define is in an unnamed namespace or depends on a type that is.
#pragma once

#include <cstdint>

#include "kernel/span.hpp"
#include "skewore/limits.hpp"

namespace skewore::core::simd {

/// Machine vectors that a loop keeps in flight, so that a scalar is loaded once for them all.
inline constexpr int block_vectors = 4;
inline constexpr int max_words = limits::field_bits / 64;

/// The arguments of Kernel::combine.
struct Combination {
  Span y;
  ConstSpan scalars;
  Rows rows;
  Update update;
};

/// A GF(2)-linear map on a byte, in the form that each instruction set wants.
struct ByteMap {
  std::uint64_t matrix;     ///< For GFNI: byte 7 - i selects the bits that make up bit i.
  std::uint8_t columns[8];  ///< The images of single bits.
  std::uint8_t low[16];     ///< For shuffles: the images of the low and the high four bits.
  std::uint8_t high[16];
};

/// The modulus a^n + tail over GF(2), prepared for Barrett's reduction.
struct BinaryModulus {
  long words;
  long top_bits;  ///< In the last word of an element: 1 to 64.
  long tail_words;
  long reciprocal_words;
  std::uint64_t tail[max_words];
  std::uint64_t reciprocal[max_words];  ///< a^(n + 64*words) over the modulus, less its top term.
};

/// An odd prime, and the modulus a^degree - tail.
struct ResidueModulus {
  const std::uint64_t* prime;
  long lane_bytes;
  long degree;
  const std::byte* tail;
  const long* tail_degrees;  ///< Of the tail's nonzero terms, rising.
  long tail_size;
  /// Set by ResidueRoutines::prepare.
  struct {
    long delay;  ///< The products that can be added to a folded sum without overflow.
    std::uint32_t inverse, radix, radix_squared;
  } constants;
};

/// `scratch` has room for 2*degree blocks.
struct ResidueRoutines {
  long vector_bytes;
  void (*prepare)(ResidueModulus&);
  void (*accumulate)(const ResidueModulus&, Span y, ConstSpan x, Update);
  void (*combine)(const ResidueModulus&, const Combination&, std::byte* scratch);
  /// Applies the GF(p)-linear map that sends a^i to images[i].
  void (*map)(const ResidueModulus&, ConstSpan images, Span y, ConstSpan x, std::byte* scratch);
};

struct Routines {
  long vector_bytes;
  long carryless_bytes;
  void (*accumulate_bits)(Span y, ConstSpan x, Update);
  /// Each scalar is an index into `maps`.
  void (*combine_bytes)(const ByteMap* maps, const Combination&);
  void (*combine_words)(const BinaryModulus&, const Combination&);
  void (*square_words)(const BinaryModulus&, Span y, ConstSpan x, long times);
  /// Applies the linear map whose entry 16*k + v is the image of v in the k-th group of four bits.
  void (*map_words)(const std::uint64_t* table, Span y, ConstSpan x);
  ResidueRoutines residues_16;  ///< For p < 2^8.
  ResidueRoutines residues_32;  ///< For p < 2^31.
};

extern const Routines portable_routines;
extern const Routines avx2_routines;
extern const Routines gfni_routines;
extern const Routines avx512_routines;

/// Wider residues gain nothing from vector instructions.
extern const ResidueRoutines residues_64;
extern const ResidueRoutines residues_big;

}  // namespace skewore::core::simd
