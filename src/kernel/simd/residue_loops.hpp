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

  /// Adds a residue times a block of them.
  [[gnu::always_inline]] void add(const std::byte* residue, const std::byte* x) {
    if (room_-- == 0) {
      for (auto& sum : sums_) lanes_.fold(sum);
      room_ = delay_ - 1;
    }
    const auto scalar = lanes_.scalar(residue);
    for (long v = 0; v < Vectors; ++v) lanes_.multiply_add(sums_[v], scalar, x + v * step());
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

  /// Multiplies as polynomials in a, from a^(2n-2) down. Loads limit the speed, so each serves two
  /// neighbouring powers of a.
  static void combine(const ResidueModulus& modulus, const Combination& combination,
                      std::byte* scratch) {
    const Combination c = combination;  // A local copy cannot be changed by stores to y.
    const Lanes lanes(modulus);
    const long n = modulus.degree;
    const long bytes = lanes.lane_bytes();
    update_blocks(lanes, modulus, c.y, c.update, scratch, [&]<int Vectors>(long start, long pitch) {
      for (long k = 2 * n - 2; k >= 0; k -= 2) {
        BlockSum<Lanes, Vectors> upper(lanes, modulus.constants.delay);
        BlockSum<Lanes, Vectors> lower(lanes, modulus.constants.delay);
        for (long s = k < n ? 0 : k - n + 1; s <= k && s <= n; ++s) {
          const std::byte* const rows = plane_of(c.rows.storage, k - s);
          for (long t = 0; t < c.scalars.size; ++t) {
            const std::byte* const x = rows + (c.rows.shift + start + c.rows.offsets[t]) * bytes;
            if (s < n) upper.add(plane_of(c.scalars, s) + t * bytes, x);
            if (s > 0) lower.add(plane_of(c.scalars, s - 1) + t * bytes, x);
          }
        }
        finish_power(modulus, upper, k, scratch, pitch);
        if (k > 0) finish_power(modulus, lower, k - 1, scratch, pitch);
      }
    });
  }

  static void map(const ResidueModulus& modulus, ConstSpan images, Span y, ConstSpan x,
                  std::byte* scratch) {
    const Lanes lanes(modulus);
    y.size = x.size;
    update_blocks(lanes, modulus, y, Update::assign, scratch,
                  [&]<int Vectors>(long start, long pitch) {
                    for (long k = 0; k < modulus.degree; ++k) {
                      BlockSum<Lanes, Vectors> sum(lanes, modulus.constants.delay);
                      for (long t = 0; t < modulus.degree; ++t) {
                        sum.add(plane_of(images, k) + t * lanes.lane_bytes(),
                                plane_of(x, t) + start * lanes.lane_bytes());
                      }
                      sum.finish(scratch + k * pitch);
                    }
                  });
  }

  static constexpr ResidueRoutines routines{Lanes::vector_bytes, Lanes::prepare, accumulate,
                                            combine, map};

 private:
  /// Reduces the coefficient of a^k, after adding what the modulus brings down from those above.
  template <int Vectors>
  [[gnu::always_inline]] static void finish_power(const ResidueModulus& modulus,
                                                  BlockSum<Lanes, Vectors>& sum, long k,
                                                  std::byte* scratch, long pitch) {
    const long n = modulus.degree;
    for (long i = 0; i < modulus.tail_size && modulus.tail_degrees[i] <= k; ++i) {
      const long j = modulus.tail_degrees[i];
      if (k - j <= n - 2)
        sum.add(modulus.tail + j * modulus.lane_bytes, scratch + (k + n - j) * pitch);
    }
    sum.finish(scratch + k * pitch);
  }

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
  static void update_blocks(const Lanes& lanes, const ResidueModulus& modulus, Span y,
                            Update update, const std::byte* scratch, Compute compute) {
    for_each_block<Lanes::width>(y.size, [&]<int Vectors>(long start) {
      const long length = Vectors * Lanes::width;
      const long pitch = length * lanes.lane_bytes();
      compute.template operator()<Vectors>(start, pitch);
      for (long t = 0; t < modulus.degree; ++t) {
        update_plane(lanes, plane_of(y, t) + start * lanes.lane_bytes(), scratch + t * pitch,
                     lesser(length, y.size - start), update);
      }
    });
  }
};

}  // namespace
}  // namespace skewore::core::simd
