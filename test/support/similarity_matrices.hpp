// The three similarity tests of Gómez-Torrecillas, Lobillo and Navarro, for a twist that fixes only
// GF(p): the invariant factors of z over K, of z over GF(p), and of x over GF(p).
#pragma once

#include "skewore/skewore.hpp"

namespace skewore::test {

enum class SlidesMatrix { z_over_field, z_over_centre, x_over_centre };

/// The valuation and the invariant factors of the rest, as text.
template <FieldElement E>
std::string slides_invariant(SlidesMatrix kind, const SkewPoly<E>& whole) {
  const SkewRing<E> ring = whole.ring();
  const SkewPoly<E> x = ring.variable();
  const SkewPoly<E> f = right_divrem(whole, power(x, whole.valuation())).quotient;
  const FiniteField<E> field =
      kind == SlidesMatrix::z_over_field ? ring.field() : ring.fixed_field();
  const long width = kind == SlidesMatrix::z_over_field ? 1 : ring.order();
  const SkewPoly<E> multiplier = kind == SlidesMatrix::x_over_centre ? x : ring.centre_generator();

  const auto scope = field.activate();
  NTL::Mat<E> matrix(NTL::INIT_SIZE, f.degree() * width, f.degree() * width);
  for (long row = 0; row < matrix.NumRows(); ++row) {
    const auto basis =
        power(ring.constant(ring.field().generator()), row % width) * power(x, row / width);
    const NTL::Vec<E> image = right_multiply_mod(multiplier, basis, f).coefficients();
    for (long column = 0; column < image.length() * width; ++column) {
      const E& c = image[column / width];
      matrix[row][column] = width == 1 ? c : NTL::conv<E>(coeff(rep(c), column % width));
    }
  }
  std::string text = std::to_string(whole.valuation());
  for (const auto& factor : invariant_factors(field, matrix))
    text.append("; ").append(field.to_string(factor));
  return text;
}

}  // namespace skewore::test
