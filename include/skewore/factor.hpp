/// @file
/// Factoring skew polynomials.
#pragma once

#include <vector>

#include "skewore/options.hpp"
#include "skewore/skew_poly.hpp"

namespace skewore {

/// f = unit * factors[0] * factors[1] * …, with monic irreducible factors.
template <FieldElement E, class P = SkewPoly<E>>
struct Factorization {
  E unit;
  std::vector<P> factors;

  Factorization(E leading, std::vector<P> irreducibles)
      : unit(std::move(leading)), factors(std::move(irreducibles)) {}
  Factorization(const Factorization&) = default;
  Factorization(Factorization&&) noexcept = default;

  /// Swaps, because NTL aborts on assigning into an element of a smaller field.
  Factorization& operator=(Factorization other) noexcept {
    unit.swap(other.unit);
    factors.swap(other.factors);
    return *this;
  }
};

/// Whether f has positive degree and no proper divisor.
template <FieldElement E>
[[nodiscard]] bool is_irreducible(const SkewPoly<E>& f, const Options& options = {});

/// The degrees of the factors, rising, which are the same in every factorization. Factors only the
/// norm. Throws InvalidInput for zero.
template <FieldElement E>
[[nodiscard]] std::vector<long> factor_degrees(const SkewPoly<E>& f, const Options& options = {});

/// One factorization, in expected polynomial time. Throws InvalidInput for zero.
template <FieldElement E>
[[nodiscard]] Factorization<E> factor(const SkewPoly<E>& f, const Options& options = {});

}  // namespace skewore
