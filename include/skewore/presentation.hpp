/// @file
/// Finitely generated modules over a skew polynomial ring.
///
/// A matrix presents the left module R^columns modulo its rows. ore_modules.hpp has the same
/// functions over other division rings.
#pragma once

#include "skewore/phi_module.hpp"
#include "skewore/poly_matrix.hpp"

namespace skewore {

template <FieldElement E>
[[nodiscard]] Diagonalisation<SkewPoly<E>> diagonalise(const PolyMatrix<SkewPoly<E>>& m,
                                                       const Options& options = {});

template <FieldElement E>
[[nodiscard]] RoughDecomposition<SkewPoly<E>> rough_decomposition(const PolyMatrix<SkewPoly<E>>& m,
                                                                  const Options& options = {});

/// For matrices of any shapes. Throws RingMismatch.
template <FieldElement E>
[[nodiscard]] bool is_isomorphic(const PolyMatrix<SkewPoly<E>>& a, const PolyMatrix<SkewPoly<E>>& b,
                                 const Options& options = {});

/// The module, in the basis that its cyclic parts give.
/// Throws InvalidInput unless its free rank is 0.
template <FieldElement E>
[[nodiscard]] PhiModule<E> to_phi_module(const PolyMatrix<SkewPoly<E>>& m,
                                         const Options& options = {});

}  // namespace skewore
