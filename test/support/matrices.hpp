// Random matrices in NTL's own arithmetic. The field must be active.
#pragma once

#include "skewore/skewore.hpp"
#include "support/fields.hpp"

namespace skewore::test {

template <FieldElement E>
NTL::Vec<E> random_vector(const FiniteField<E>& field, long length, RandomEngine& engine) {
  NTL::Vec<E> v(NTL::INIT_SIZE, length);
  for (E& c : v) c = field.random_element(engine);
  return v;
}

template <FieldElement E>
NTL::Mat<E> random_matrix(const FiniteField<E>& field, long size, RandomEngine& engine) {
  NTL::Mat<E> a(NTL::INIT_SIZE, size, size);
  for (long i = 0; i < size; ++i) a[i] = random_vector(field, size, engine);
  return a;
}

template <FieldElement E>
NTL::Mat<E> random_invertible(const FiniteField<E>& field, long size, RandomEngine& engine) {
  while (true) {
    NTL::Mat<E> a = random_matrix(field, size, engine);
    if (!IsZero(determinant(a))) return a;
  }
}

template <FieldElement E>
NTL::Mat<E> conjugated(const FiniteField<E>& field, const NTL::Mat<E>& a, RandomEngine& engine) {
  const NTL::Mat<E> p = random_invertible(field, a.NumRows(), engine);
  return inv(p) * a * p;
}

/// Block triangular with a few blocks that repeat, one of them nilpotent, and then conjugated.
template <FieldElement E>
NTL::Mat<E> derogatory_matrix(const FiniteField<E>& field, RandomEngine& engine) {
  const std::vector<NTL::Mat<E>> blocks{field.parse_matrix("[[0, 1], [0, 0]]"),
                                        random_matrix(field, 2, engine),
                                        diag(2, field.generator())};
  NTL::Mat<E> a(NTL::INIT_SIZE, 10, 10);
  for (long start = 0; start < 10; start += 2) {
    const NTL::Mat<E>& block = blocks[below(3, engine)];
    for (long k = 0; k < 4; ++k) a[start + k / 2][start + k % 2] = block[k / 2][k % 2];
    if (start > 0) a[start - 1][start] = below(2, engine);
  }
  return conjugated(field, a, engine);
}

}  // namespace skewore::test
