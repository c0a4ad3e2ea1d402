// Loops over GF(p^n) for odd p, written once for every width of residue.
//
// The arithmetic modulo p is a class Lanes, built from the ResidueModulus, which has
//   width, lane_bytes()         the residues in a machine vector, and the bytes of one
//   Sum, clear(sum)             a vector of unreduced sums
//   scalar(lane)                a residue, ready to multiply a vector by
//   multiply_add(sum, c, x)     at most constants.delay times between folds
//   fold(sum)                   makes room in a sum without changing it modulo p
//   finish(sum, out)            stores a vector of reduced residues
//   update(y, x, bytes, how)    assigns, adds or subtracts up to a vector of reduced residues
#pragma once

#include "kernel/simd/vectors.hpp"

namespace skewore::core::simd {
namespace {

/// A sum of products over `Vectors` adjacent machine vectors.
template <class Lanes, int Vectors>
class BlockSum {
 public:
  BlockSum(const Lanes& lanes, long delay) : lanes_(lanes), delay_(delay), room_(delay) {
    for (auto& sum : sums_) lanes.clear(sum);
  }

  /// Adds scalars[t] * row(t) for t < count.
  template <class Row>
  [[gnu::always_inline]] void add(const std::byte* scalars, long count, Row row) {
    for (long t = 0; t < count; ++t) {
      if (room_-- == 0) {
        for (auto& sum : sums_) lanes_.fold(sum);
        room_ = delay_ - 1;
      }
      const auto scalar = lanes_.scalar(scalars + t * lanes_.lane_bytes());
      const std::byte* const x = row(t);
      for (long v = 0; v < Vectors; ++v) lanes_.multiply_add(sums_[v], scalar, x + v * step());
    }
  }

  [[gnu::always_inline]] void finish(std::byte* out) {
    for (long v = 0; v < Vectors; ++v) lanes_.finish(sums_[v], out + v * step());
  }

 private:
  [[nodiscard]] long step() const { return Lanes::width * lanes_.lane_bytes(); }

  const Lanes& lanes_;
  long delay_;
  long room_;
  typename Lanes::Sum sums_[Vectors];
};

template <class Lanes>
struct ResidueLoops {
  static void accumulate(const ResidueModulus& modulus, Span y, ConstSpan x, Update update) {
    const Lanes lanes(modulus);
    for (long t = 0; t < modulus.degree; ++t) {
      update_plane(lanes, plane_of(y, t), plane_of(x, t), x.size, update);
    }
  }

  /// Multiplies as polynomials in a. Going down from a^(2n-2), each coefficient takes what the
  /// modulus brings down from above before its one reduction.
  static void combine(const ResidueModulus& modulus, const Combination& combination,
                      std::byte* scratch) {
    const Combination c = combination;  // A local copy cannot be changed by stores to y.
    const Lanes lanes(modulus);
    const long n = modulus.degree;
    const long bytes = lanes.lane_bytes();
    for_each_block(
        lanes, modulus, c.y, c.update, scratch, [&]<int Vectors>(long start, long pitch) {
          for (long k = 2 * n - 2; k >= 0; --k) {
            BlockSum<Lanes, Vectors> sum(lanes, modulus.constants.delay);
            for (long s = k < n ? 0 : k - n + 1; s <= k && s < n; ++s) {
              const std::byte* const rows = plane_of(c.rows.storage, k - s);
              sum.add(plane_of(c.scalars, s), c.scalars.size, [&](long t) {
                return rows + (c.rows.shift + start + c.rows.offsets[t]) * bytes;
              });
            }
            for (long i = 0; i < modulus.tail_size && modulus.tail_degrees[i] <= k; ++i) {
              const long j = modulus.tail_degrees[i];
              if (k - j > n - 2) continue;
              sum.add(modulus.tail + j * bytes, 1,
                      [&](long) { return scratch + (k + n - j) * pitch; });
            }
            sum.finish(scratch + k * pitch);
          }
        });
  }

  static void map(const ResidueModulus& modulus, ConstSpan images, Span y, ConstSpan x,
                  std::byte* scratch) {
    const Lanes lanes(modulus);
    y.size = x.size;
    for_each_block(lanes, modulus, y, Update::assign, scratch,
                   [&]<int Vectors>(long start, long pitch) {
                     for (long k = 0; k < modulus.degree; ++k) {
                       BlockSum<Lanes, Vectors> sum(lanes, modulus.constants.delay);
                       sum.add(plane_of(images, k), modulus.degree,
                               [&](long t) { return plane_of(x, t) + start * lanes.lane_bytes(); });
                       sum.finish(scratch + k * pitch);
                     }
                   });
  }

  static constexpr ResidueRoutines routines{Lanes::vector_bytes, Lanes::prepare, accumulate,
                                            combine, map};

 private:
  static void update_plane(const Lanes& lanes, std::byte* y, const std::byte* x, long size,
                           Update update) {
    const long bytes = size * lanes.lane_bytes();
    for (long j = 0; j < bytes; j += Lanes::width * lanes.lane_bytes()) {
      lanes.update(y + j, x + j, bytes - j, update);
    }
  }

  /// Has `compute<Vectors>(start, pitch)` leave each block of the result in the scratch space, with
  /// its planes `pitch` bytes apart, and updates y from there.
  template <class Compute>
  static void for_each_block(const Lanes& lanes, const ResidueModulus& modulus, Span y,
                             Update update, const std::byte* scratch, Compute compute) {
    for (long start = 0; start < y.size;) {
      const bool wide = y.size - start > (block_vectors - 1) * Lanes::width;
      const long length = (wide ? block_vectors : 1) * Lanes::width;
      const long pitch = length * lanes.lane_bytes();
      if (wide) {
        compute.template operator()<block_vectors>(start, pitch);
      } else {
        compute.template operator()<1>(start, pitch);
      }
      for (long t = 0; t < modulus.degree; ++t) {
        update_plane(lanes, plane_of(y, t) + start * lanes.lane_bytes(), scratch + t * pitch,
                     lesser(length, y.size - start), update);
      }
      start += length;
    }
  }
};

}  // namespace
}  // namespace skewore::core::simd
