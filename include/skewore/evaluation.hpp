/// @file
/// The two ways to evaluate a skew polynomial.
#pragma once

#include "skewore/skew_poly.hpp"

namespace skewore {

/// The sum of f_i*σ^i(c): f as a k-linear map on K. Products become compositions.
template <FieldElement E>
[[nodiscard]] E operator_evaluate(const SkewPoly<E>& f, const E& c);
/// The same at many points at once, which is much faster than one by one.
template <FieldElement E>
[[nodiscard]] NTL::Vec<E> operator_evaluate(const SkewPoly<E>& f, const NTL::Vec<E>& points);

/// The remainder of f by x - c on the right.
template <FieldElement E>
[[nodiscard]] E right_evaluate(const SkewPoly<E>& f, const E& c);
/// The remainder of f by x - c on the left.
template <FieldElement E>
[[nodiscard]] E left_evaluate(const SkewPoly<E>& f, const E& c);

}  // namespace skewore
