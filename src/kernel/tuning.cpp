#include "kernel/tuning.hpp"

namespace skewore::core {

Cutoffs measured_cutoffs(Layout layout, std::string_view) {
  constexpr long never = 1L << 40;
  if (layout.binary && layout.lane_bytes == 1) return {2048, never, 8, 4000, 50, 8000, 0};
  if (layout.binary) return {200, never, 8, 1000, 50, 1000, 12};
  if (layout.lane_bytes == 2) return {512, 4000, 8, 2000, 20, 2000, 0};
  if (layout.lane_bytes == 4) return {256, 400, 8, 1000, 20, 1000, 0};
  return {24, 16, 8, 100, 20, 200, 0};
}

namespace tuning {
const long frobenius_cache_bytes = 1L << 25;
const long twisted_rows = 32;
const long always_by_minors = 3;
const long shortest_descent = 16;
const long half_gcd_per_twist = 16;
const long shortest_division_block = 64;
const long longest_schoolbook_row = 8192;
const long karatsuba_per_twist = 8;
const long longest_transform = 1L << 22;
const long parallel_levels = 3;
const long descent_degree = 8;
}  // namespace tuning

}  // namespace skewore::core
