// NTL's factoring, in its smallest type for the field and with a fixed order of factors.
#pragma once

#include <utility>
#include <vector>

#include "field/field.hpp"

namespace skewore::core {

template <FieldElement E>
using PolynomialFactors = std::vector<std::pair<Polynomial<E>, long>>;

/// The monic irreducible factors of a monic f with their multiplicities, ordered by `precedes`. The
/// field must be active.
template <FieldElement E>
[[nodiscard]] PolynomialFactors<E> irreducible_factors(const Field& field, const Polynomial<E>& f);

/// For each multiplicity that occurs, in rising order, the product of the factors that have it.
template <FieldElement E>
[[nodiscard]] PolynomialFactors<E> squarefree_factors(const Field& field, const Polynomial<E>& f);

/// Whether a monic f is irreducible. The field must be active.
template <FieldElement E>
[[nodiscard]] bool is_irreducible_over(const Field& field, const Polynomial<E>& f);

/// A total order on NTL's polynomials: by degree, then by coefficients from the top.
template <class NtlPolynomial>
[[nodiscard]] bool precedes(const NtlPolynomial& f, const NtlPolynomial& g) {
  if (deg(f) != deg(g)) return deg(f) < deg(g);
  for (long i = deg(f); i >= 0; --i) {
    if (coeff(f, i) == coeff(g, i)) continue;
    if constexpr (FieldElement<typename NtlPolynomial::coeff_type>) {
      return precedes(rep(coeff(f, i)), rep(coeff(g, i)));
    } else {
      return rep(coeff(f, i)) < rep(coeff(g, i));
    }
  }
  return false;
}

/// A polynomial whose coefficients lie in GF(p), in NTL's type for those.
template <FieldElement E>
[[nodiscard]] PrimePolynomial<E> over_prime_field(const Polynomial<E>& f) {
  PrimePolynomial<E> result;
  for (long i = deg(f); i >= 0; --i) SetCoeff(result, i, ConstTerm(rep(f[i])));
  return result;
}

}  // namespace skewore::core
