// AVX2 with GFNI and VPCLMULQDQ, for processors such as Alder Lake that lack AVX-512.
#include "kernel/simd/avx2.hpp"

namespace skewore::core::simd {
namespace {

struct Gfni : Avx2 {
  static constexpr long carryless_bytes = 32;

  static Bytes map_bytes(const ByteMap& map, Bytes x) {
    return Bytes(_mm256_gf2p8affine_epi64_epi8(__m256i(x), __m256i(Words{} + map.matrix), 0));
  }

  template <int Half>
  static Words carryless(Words a, Words b) {
    return Words(_mm256_clmulepi64_epi128(__m256i(a), __m256i(b), 0x11 * Half));
  }

  template <int Half>
  static Words interleave(Words a, Words b) {
    return __builtin_shufflevector(a, b, Half, Half + 4, Half + 2, Half + 6);
  }
};

}  // namespace

constinit const Routines gfni_routines = routines_for<Gfni>();

}  // namespace skewore::core::simd
