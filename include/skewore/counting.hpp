/// @file
/// Exact counts, from the species and without searching.
///
/// The functions on a skew polynomial throw InvalidInput for zero. Those with Options estimate
/// their cost first, in operations on machine words, and throw LimitExceeded at once if it passes
/// the work limit.
#pragma once

#include <vector>

#include "skewore/options.hpp"
#include "skewore/skew_poly.hpp"
#include "skewore/species.hpp"

namespace skewore {

/// Two polynomials are similar exactly when their species are equal. Costs less than factor.
template <FieldElement E>
[[nodiscard]] Species<E> species(const SkewPoly<E>& f, const Options& options = {});

/// The maximal chains of invariant subspaces. An eigenfactor with one or two blocks, or only blocks
/// of length 1, has a closed form. Otherwise this visits every partition inside its blocks; the
/// default work limit of 2.5e8 allows eight blocks of length 16.
template <FieldElement E>
[[nodiscard]] NTL::ZZ count_maximal_chains(const Species<E>& species, const Options& options = {});

/// The invariant subspaces of each dimension, from 0 up. The default work limit is 4e9.
template <FieldElement E>
[[nodiscard]] std::vector<NTL::ZZ> count_invariant_subspaces(const Species<E>& species,
                                                             const Options& options = {});

/// The factorizations into a unit and monic irreducibles.
template <FieldElement E>
[[nodiscard]] NTL::ZZ count_factorizations(const SkewPoly<E>& f, const Options& options = {}) {
  return count_maximal_chains(species(f, options), options);
}

/// The monic right divisors of each degree, from 0 to deg f. There are as many left divisors.
template <FieldElement E>
[[nodiscard]] std::vector<NTL::ZZ> count_divisors(const SkewPoly<E>& f,
                                                  const Options& options = {}) {
  return count_invariant_subspaces(species(f, options), options);
}

/// The monic irreducible right divisors. There are as many left ones.
template <FieldElement E>
[[nodiscard]] NTL::ZZ count_irreducible_divisors(const SkewPoly<E>& f, const Options& options = {});

/// The monic irreducible polynomials of a degree >= 0 in the ring.
template <FieldElement E>
[[nodiscard]] NTL::ZZ count_irreducibles(const SkewRing<E>& ring, long degree);

/// The monic polynomials with this reduced norm. Throws InvalidInput unless it is a monic central
/// polynomial that is irreducible over the fixed field.
template <FieldElement E>
[[nodiscard]] NTL::ZZ count_irreducibles_with_norm(const SkewRing<E>& ring,
                                                   const Polynomial<E>& norm);

}  // namespace skewore
