/// @file
/// Division and Euclid's algorithm, on both sides.
///
/// g is a *right* divisor of f if f = q*g. With M(d) the cost of a product, division costs O(M(d))
/// and the functions from right_gcd on cost O(M(d) log d).
#pragma once

#include "skewore/euclid_results.hpp"
#include "skewore/skew_poly.hpp"

namespace skewore {

/// f = quotient*g + remainder with deg remainder < deg g. Throws DivisionByZero.
template <FieldElement E>
[[nodiscard]] Division<SkewPoly<E>> right_divrem(const SkewPoly<E>& f, const SkewPoly<E>& g);
/// f = g*quotient + remainder with deg remainder < deg g. Throws DivisionByZero.
template <FieldElement E>
[[nodiscard]] Division<SkewPoly<E>> left_divrem(const SkewPoly<E>& f, const SkewPoly<E>& g);

/// Whether f = q*divisor for some q. Zero divides only zero.
template <FieldElement E>
[[nodiscard]] bool right_divides(const SkewPoly<E>& divisor, const SkewPoly<E>& f);
/// Whether f = divisor*q for some q. Zero divides only zero.
template <FieldElement E>
[[nodiscard]] bool left_divides(const SkewPoly<E>& divisor, const SkewPoly<E>& f);

/// The right remainder of f*g by the modulus. Throws DivisionByZero.
template <FieldElement E>
[[nodiscard]] SkewPoly<E> right_multiply_mod(const SkewPoly<E>& f, const SkewPoly<E>& g,
                                             const SkewPoly<E>& modulus);
/// The left remainder of f*g by the modulus. Throws DivisionByZero.
template <FieldElement E>
[[nodiscard]] SkewPoly<E> left_multiply_mod(const SkewPoly<E>& f, const SkewPoly<E>& g,
                                            const SkewPoly<E>& modulus);

/// The monic generator of Rf + Rg; zero only if both are.
template <FieldElement E>
[[nodiscard]] SkewPoly<E> right_gcd(const SkewPoly<E>& f, const SkewPoly<E>& g);
/// The monic generator of fR + gR; zero only if both are.
template <FieldElement E>
[[nodiscard]] SkewPoly<E> left_gcd(const SkewPoly<E>& f, const SkewPoly<E>& g);

/// right_gcd(f, g) = u*f + v*g, with u and v of least degree.
template <FieldElement E>
[[nodiscard]] Bezout<SkewPoly<E>> right_xgcd(const SkewPoly<E>& f, const SkewPoly<E>& g);
/// left_gcd(f, g) = f*u + g*v, with u and v of least degree.
template <FieldElement E>
[[nodiscard]] Bezout<SkewPoly<E>> left_xgcd(const SkewPoly<E>& f, const SkewPoly<E>& g);

/// The first of g and Euclid's right remainders whose degree is below `degree`, as u*f + v*g and
/// not made monic. This solves the key equation of a decoder. Throws InvalidInput if degree < 0.
template <FieldElement E>
[[nodiscard]] Bezout<SkewPoly<E>> right_partial_xgcd(const SkewPoly<E>& f, const SkewPoly<E>& g,
                                                     long degree);
/// The same with left remainders, as f*u + g*v.
template <FieldElement E>
[[nodiscard]] Bezout<SkewPoly<E>> left_partial_xgcd(const SkewPoly<E>& f, const SkewPoly<E>& g,
                                                    long degree);

/// The monic generator of Rf ∩ Rg; zero if either is.
template <FieldElement E>
[[nodiscard]] SkewPoly<E> left_lcm(const SkewPoly<E>& f, const SkewPoly<E>& g);
/// The monic generator of fR ∩ gR; zero if either is.
template <FieldElement E>
[[nodiscard]] SkewPoly<E> right_lcm(const SkewPoly<E>& f, const SkewPoly<E>& g);

}  // namespace skewore
