/// @file
/// Factoring skew polynomials.
#pragma once

#include <vector>

#include "skewore/options.hpp"
#include "skewore/skew_poly.hpp"

namespace skewore {

/// f = unit * factors[0] * factors[1] * …, with monic irreducible factors.
template <FieldElement E>
struct Factorization {
  E unit;
  std::vector<SkewPoly<E>> factors;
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
