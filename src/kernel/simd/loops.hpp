// Every loop, for one instruction set.
#pragma once

#include "kernel/simd/byte_loops.hpp"
#include "kernel/simd/residue_lanes.hpp"
#include "kernel/simd/residue_loops.hpp"
#include "kernel/simd/word_loops.hpp"

namespace skewore::core::simd {
namespace {

template <class Isa>
constexpr Routines routines_for() {
  return {Isa::bytes,
          Isa::carryless_bytes,
          accumulate_bits<Isa>,
          combine_bytes<Isa>,
          combine_words<Isa>,
          square_words<Isa>,
          map_words<Isa>,
          ResidueLoops<Lanes16<Isa>>::routines,
          ResidueLoops<Lanes32<Isa>>::routines};
}

}  // namespace
}  // namespace skewore::core::simd
