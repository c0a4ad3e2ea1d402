// The rings that property tests run on, and polynomials that lean to edge cases.
#pragma once

#include <algorithm>

#include "skewore/skewore.hpp"
#include "support/fields.hpp"

namespace skewore::test {

/// Every sample field with Frobenius, and with the twists that behave differently: the identity, a
/// negative one, and one with a larger fixed field.
template <FieldElement E>
std::vector<SkewRing<E>> sample_rings() {
  std::vector<SkewRing<E>> rings;
  for (const FiniteField<E>& field : sample_fields<E>()) {
    const long n = field.degree();
    rings.emplace_back(field, 1);
    if (n == 2) rings.emplace_back(field, 0);
    if (n == 3 || n == 9) rings.emplace_back(field, -1);
    if (n > 2 && n % 2 == 0) rings.emplace_back(field, n == 64 ? 16 : n - 2);
  }
  return rings;
}

/// Of degree at most `degree`; often zero, constant, sparse, divisible by x or central.
template <FieldElement E>
SkewPoly<E> edgy(const SkewRing<E>& ring, long degree, RandomEngine& engine) {
  const long d = below(degree + 1, engine);
  switch (below(12, engine)) {
    case 0:
      return ring.zero();
    case 1:
      return ring.random(0, engine);
    case 2:
      return power(ring.variable(), d) + ring.random(0, engine);
    case 3:
      return ring.random(d / 2, engine) * power(ring.variable(), d / 2);
    case 4:
      return power(ring.centre_generator() + 1, d / ring.order());
    default:
      return ring.random(d, engine);
  }
}

/// Every monic polynomial of a degree over a small field.
template <FieldElement E>
std::vector<SkewPoly<E>> all_monic(const SkewRing<E>& ring, long degree) {
  const long p = NTL::conv<long>(ring.field().characteristic());
  const SkewPoly<E> a = ring.constant(ring.field().generator());
  std::vector<SkewPoly<E>> all{power(ring.variable(), degree)};
  for (long i = 0; i < degree * ring.field().degree(); ++i) {
    const auto step = power(a, i / degree) * power(ring.variable(), i % degree);
    const long count = (p - 1) * std::ssize(all);
    for (long j = 0; j < count; ++j) all.push_back(all[j] + step);
  }
  return all;
}

/// The product of the factors, from left to right.
template <FieldElement E>
SkewPoly<E> product_of(const SkewRing<E>& ring, const std::vector<SkewPoly<E>>& factors) {
  SkewPoly<E> product = ring.one();
  for (const SkewPoly<E>& factor : factors) product *= factor;
  return product;
}

}  // namespace skewore::test
