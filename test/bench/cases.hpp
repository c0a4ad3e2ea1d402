// Registers benchmarks under names such as "multiply/2^8/1000", which report.py reads.
#pragma once

#include <benchmark/benchmark.h>

#include "skewore/skewore.hpp"

namespace skewore::bench {

/// `prepare()` builds the input, untimed, and returns the call to time.
template <class Prepare>
void add(const std::string& name, Prepare prepare) {
  benchmark::RegisterBenchmark(name.c_str(),
                               [prepare](benchmark::State& state) {
                                 auto call = prepare();
                                 for ([[maybe_unused]] auto round : state)
                                   benchmark::DoNotOptimize(call());
                               })
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

/// Registers `prepare(ring, degree, engine)` for each degree, over the field of this size with the
/// default modulus.
template <class Prepare>
void add(const std::string& operation, const std::string& size, const std::vector<long>& degrees,
         Prepare prepare, long twist = 1) {
  const FieldSize field = parse_field_size(size);
  const auto add_typed = [&]<class E>(long degree) {
    add(operation + '/' + size + (twist == 1 ? "" : ",twist=" + std::to_string(twist)) + '/' +
            std::to_string(degree),
        [=] {
          RandomEngine engine(degree);
          return prepare(SkewRing<E>(FiniteField<E>(field.characteristic, field.degree), twist),
                         degree, engine);
        });
  };
  for (const long degree : degrees) {
    if (field.characteristic == 2) {
      add_typed.template operator()<NTL::GF2E>(degree);
    } else if (field.characteristic < NTL_SP_BOUND) {
      add_typed.template operator()<NTL::zz_pE>(degree);
    } else {
      add_typed.template operator()<NTL::ZZ_pE>(degree);
    }
  }
}

}  // namespace skewore::bench
