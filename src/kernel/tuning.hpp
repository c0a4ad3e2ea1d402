// Where one algorithm gives way to another. The values and their reasons are in tuning.cpp.
#pragma once

#include <string_view>

#include "kernel/span.hpp"

namespace skewore::core {

/// Lengths count coefficients, r is the order of the twist and n the degree of the field. Any
/// values from 2 up give right results.
struct Cutoffs {
  long karatsuba;  ///< A product is split when its shorter operand has this length.
  long transform;  ///< It goes to FFTs when that length times n/(r + transform_overhead) is this.
  long newton;     ///< Division uses the divisor's reciprocal from this length of the quotient.
  long half_gcd;   ///< Euclid's algorithm recurses from this degree.
  long bareiss;    ///< The norm is found by minors from this degree over r^3.
  long parallel;   ///< A product is shared among threads from this length.
  long squarings;  ///< In GF(2^n), this many squarings of a full vector cost as much as a table.
};

[[nodiscard]] Cutoffs measured_cutoffs(Layout layout, std::string_view kernel);

/// What does not depend on the kernel.
namespace tuning {

extern const long twisted_rows;
extern const long longest_schoolbook_row;
extern const long karatsuba_per_twist;
extern const long transform_overhead;
extern const long longest_transform;
extern const long parallel_levels;
extern const long shortest_division_block;
extern const long half_gcd_leaves;
extern const long half_gcd_twist;
extern const long always_by_minors;
extern const long soon_by_minors;
extern const long shortest_parallel_splitting;
extern const long descent_degree;
extern const long shortest_descent;
extern const long frobenius_cache_bytes;

}  // namespace tuning

}  // namespace skewore::core
