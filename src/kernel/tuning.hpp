// Where one algorithm gives way to another. The values and their reasons are in tuning.cpp.
#pragma once

#include <string_view>

#include "kernel/span.hpp"

namespace skewore::core {

/// Lengths count coefficients. Any positive values give right results.
struct Cutoffs {
  long karatsuba;  ///< The shorter operand's length from which a product is split.
  long transform;  ///< The same for FFTs, for each unit of the twist's order plus 2.
  long newton;     ///< The quotient's length from which division uses the divisor's reciprocal.
  long half_gcd;   ///< The degree from which Euclid's algorithm recurses.
  long bareiss;    ///< The degree, over the cube of the twist's order, for fraction-free norms.
  long parallel;   ///< The length from which a product is worth sharing among threads.
  long squarings;  ///< The number of squarings that cost as much as a table, in GF(2^n).
};

[[nodiscard]] Cutoffs measured_cutoffs(Layout layout, std::string_view kernel);

namespace tuning {

extern const long frobenius_cache_bytes;
extern const long twisted_rows;
extern const long always_by_minors;
extern const long shortest_descent;
extern const long half_gcd_per_twist;
extern const long shortest_division_block;
extern const long longest_schoolbook_row;
extern const long karatsuba_per_twist;
extern const long longest_transform;
extern const long parallel_levels;
extern const long descent_degree;

}  // namespace tuning

}  // namespace skewore::core
