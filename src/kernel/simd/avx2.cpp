#include "kernel/simd/avx2.hpp"

namespace skewore::core::simd {

constinit const Routines avx2_routines = routines_for<Avx2>();

}  // namespace skewore::core::simd
