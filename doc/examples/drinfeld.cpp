// The characteristic polynomial of Frobenius of a Drinfeld module T -> φ_T over K = GF(q^n).
//
// With x for the q-th power, Frobenius is z = x^n. The reduced characteristic polynomial of φ_T is
// a relation between T and z over GF(q), and read as a polynomial in z it is the one wanted.
#include <iostream>
#include <skewore/skewore.hpp>

using namespace skewore;
using Poly = NTL::zz_pEX;

int main() try {
  const FiniteField<NTL::zz_pE> field(5, 6);
  const SkewRing ring(field);
  const auto scope = field.activate();  // For the arithmetic on NTL's values in this file.
  const auto phi = ring.parse("a + (a^2 + 1)*x + 3*x^2 + a^4*x^3");
  const long rank = phi.degree();

  // From the coefficients of each power of T to those of each power of z, made monic.
  const std::vector<Poly> by_t = reduced_characteristic_polynomial(phi);
  std::vector<Poly> by_z(rank + 1);
  for (long i = 0; i <= ring.order(); ++i) {
    for (long j = 0; j <= rank; ++j) SetCoeff(by_z[j], i, coeff(by_t[i], j) / coeff(by_t[0], rank));
  }

  std::cout << "phi_T = " << phi << '\n';
  auto value = ring.zero();
  for (long j = rank; j >= 0; --j) {
    std::cout << "coefficient of X^" << j << ": " << field.to_string(by_z[j], {.variable = "T"})
              << '\n';
    value *= ring.centre_generator();
    for (long i = 0; i <= deg(by_z[j]); ++i) value += by_z[j][i] * power(phi, i);
  }
  std::cout << "at X = Frobenius and T = phi_T it is " << value << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
