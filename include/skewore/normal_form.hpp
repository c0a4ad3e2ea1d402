/// @file
/// Invariants and normal forms of ordinary square matrices.
///
/// All of these throw InvalidInput for a matrix that is not square, and cost an expected
/// O(d^3 log d) field operations. The Jordan forms and the species also factor a polynomial.
#pragma once

#include <vector>

#include "skewore/options.hpp"
#include "skewore/species.hpp"

namespace skewore {

/// form = transformation^-1 * A * transformation.
template <FieldElement E>
struct NormalForm {
  NTL::Mat<E> form;
  NTL::Mat<E> transformation;
};

template <FieldElement E>
[[nodiscard]] Polynomial<E> characteristic_polynomial(const FiniteField<E>& field,
                                                      const NTL::Mat<E>& a,
                                                      const Options& options = {});

template <FieldElement E>
[[nodiscard]] Polynomial<E> minimal_polynomial(const FiniteField<E>& field, const NTL::Mat<E>& a,
                                               const Options& options = {});

/// Those of positive degree: monic, each dividing the next.
template <FieldElement E>
[[nodiscard]] std::vector<Polynomial<E>> invariant_factors(const FiniteField<E>& field,
                                                           const NTL::Mat<E>& a,
                                                           const Options& options = {});

template <FieldElement E>
[[nodiscard]] Species<E> species(const FiniteField<E>& field, const NTL::Mat<E>& a,
                                 const Options& options = {});

/// A block for each invariant factor, with ones below its diagonal and the negated coefficients in
/// its last column.
template <FieldElement E>
[[nodiscard]] NormalForm<E> frobenius_form(const FiniteField<E>& field, const NTL::Mat<E>& a,
                                           const Options& options = {});

/// Blocks in the order of the species. Each has its eigenfactor's Frobenius block along the
/// diagonal and identity matrices just above, as in von zur Gathen, Giesbrecht and Ziegler.
template <FieldElement E>
[[nodiscard]] NormalForm<E> rational_jordan_form(const FiniteField<E>& field, const NTL::Mat<E>& a,
                                                 const Options& options = {});

/// Dalalyan's convention: each block has companion_matrix of its eigenfactor along the diagonal and
/// ones all along its superdiagonal.
template <FieldElement E>
[[nodiscard]] NormalForm<E> generalized_jordan_form(const FiniteField<E>& field,
                                                    const NTL::Mat<E>& a,
                                                    const Options& options = {});

}  // namespace skewore
