/// @file
/// The ring K[x; σ] of skew polynomials over a finite field.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "skewore/finite_field.hpp"
#include "skewore/poly_matrix.hpp"

namespace skewore {

namespace core {
template <FieldElement E>
struct RingState;
}  // namespace core

template <FieldElement E>
class SkewPoly;

/// R = K[x; σ] with x*c = σ(c)*x and σ(c) = c^(p^twist). Immutable, cheap to copy, and safe to
/// share among threads.
///
/// σ has order r and fixes the subfield k. The centre of R is k[z] with z = x^r. A *central
/// polynomial* is an NTL polynomial in z over K whose coefficients lie in k.
template <FieldElement E>
class SkewRing {
 public:
  /// Any integer is a twist; 0 gives the commutative ring. Throws InvalidInput if SKEWORE_KERNEL
  /// names a kernel that this processor does not run.
  explicit SkewRing(const FiniteField<E>& field, long twist = 1);

  [[nodiscard]] FiniteField<E> field() const;
  /// As it was given, not reduced.
  [[nodiscard]] long twist() const;
  /// The order r of σ.
  [[nodiscard]] long order() const;
  /// One of available_kernels().
  [[nodiscard]] std::string kernel() const;

  /// σ^power(c), for any integer power.
  [[nodiscard]] E sigma(const E& c, long power = 1) const;

  /// k as a field of its own. If K has Conway's modulus, so has k.
  [[nodiscard]] FiniteField<E> fixed_field() const;
  /// An element of fixed_field() as an element of K.
  [[nodiscard]] E from_fixed_field(const E& c) const;
  /// The inverse of from_fixed_field. Throws InvalidInput unless σ fixes c.
  [[nodiscard]] E to_fixed_field(const E& c) const;

  /// z = x^r.
  [[nodiscard]] SkewPoly<E> centre_generator() const;
  /// central(x^r). Throws InvalidInput unless σ fixes every coefficient.
  [[nodiscard]] SkewPoly<E> from_centre(const Polynomial<E>& central) const;
  /// The inverse of from_centre. Throws InvalidInput unless f is central.
  [[nodiscard]] Polynomial<E> to_centre(const SkewPoly<E>& f) const;

  [[nodiscard]] SkewPoly<E> zero() const;
  [[nodiscard]] SkewPoly<E> one() const;
  /// x.
  [[nodiscard]] SkewPoly<E> variable() const;
  [[nodiscard]] SkewPoly<E> constant(const E& c) const;
  [[nodiscard]] SkewPoly<E> constant(long c) const;
  /// c*x^degree.
  [[nodiscard]] SkewPoly<E> monomial(const E& c, long degree) const;

  /// Uniform among the polynomials, or the monic ones, of exactly this degree.
  [[nodiscard]] SkewPoly<E> random(long degree, RandomEngine& engine) const;
  [[nodiscard]] SkewPoly<E> random_monic(long degree, RandomEngine& engine) const;

  /// The value of an expression in this ring, so that "x*a" is σ(a)*x. Throws SyntaxError,
  /// DivisionByZero and LimitExceeded.
  [[nodiscard]] SkewPoly<E> parse(std::string_view text, const Notation& notation = {}) const;
  /// The same for a matrix, written `[[x, a], [0, x^2]]`.
  [[nodiscard]] PolyMatrix<SkewPoly<E>> parse_matrix(std::string_view text,
                                                     const Notation& notation = {}) const;

  /// Rings are equal when their fields and their σ are.
  [[nodiscard]] bool operator==(const SkewRing& other) const;

  // There is no moved-from state: moving copies.
  SkewRing(const SkewRing&) = default;
  SkewRing& operator=(const SkewRing&) = default;

 private:
  friend struct core::Access;

  std::shared_ptr<const core::RingState<E>> core_;
};

/// For example "GF(7^2)[x; c -> c^(7^1)]".
template <FieldElement E>
[[nodiscard]] std::string to_string(const SkewRing<E>& ring, const Notation& notation = {});

}  // namespace skewore
