// R/Rf as a direct sum of indecomposable modules, and the maps between those.
//
// An indecomposable module is uniserial: it has one chain of submodules, so its polynomial has one
// factorization. The eigenfactor N and the number of factors determine it.
#pragma once

#include "factor/structure.hpp"

namespace skewore::core {

/// The factors, rightmost first, of a random uniserial polynomial. Their partial products are the
/// uniserial polynomials of the shorter lengths.
[[nodiscard]] std::vector<Poly> uniserial_factors(const SimpleModule& simple, long length,
                                                  Work& work);

/// The product of the first `length` of those.
[[nodiscard]] Poly uniserial_product(const std::vector<Poly>& factors, long length);

/// N^length over a polynomial that divides it.
[[nodiscard]] Poly central_cofactor(const Poly& eigenfactor, long length, const Poly& g);

/// Uniserial polynomials with the given lengths whose left lcm is g, which has eigenfactor i alone.
[[nodiscard]] std::vector<Poly> uniserial_divisors(Structure& structure, long i, const Poly& g,
                                                   const Partition& blocks);

/// A uniserial submodule R*generator of R/Rf, with annihilator*generator = f.
struct Summand {
  Poly annihilator;
  Poly generator;
};

/// The summands of R/Rf for eigenfactor i, which has these blocks.
[[nodiscard]] std::vector<Summand> summands(Structure& structure, long i, const Partition& blocks);

/// A map from R/Rg, uniserial with this eigenfactor, to a summand, with as long an image as there
/// can be. It is given by the image of 1, and generates all such maps over the centre.
[[nodiscard]] Poly longest_map(const Poly& eigenfactor, const Poly& g, const Summand& target,
                               Work& work);

}  // namespace skewore::core
