// The library inside an NTL program that has its own modulus, and keeps it.
#include <NTL/lzz_pEX.h>

#include <iostream>
#include <skewore/skewore.hpp>

int main() try {
  // The program as it was: GF(11^2), and a polynomial over it.
  NTL::zz_p::init(11);
  NTL::zz_pE::init(NTL::conv<NTL::zz_pX>("[1 0 1]"));
  const auto coefficients = NTL::conv<NTL::vec_zz_pE>("[[2 3] [0 1] [] [1]]");

  // The library adopts that field, and takes and returns NTL's own values.
  const skewore::SkewRing ring(skewore::FiniteField<NTL::zz_pE>::current());
  const skewore::SkewPoly f(ring, coefficients);
  const NTL::zz_pEX norm = reduced_norm(f);
  std::cout << f << " has the norm " << norm << '\n';

  // Work in another field does not disturb it.
  const skewore::SkewRing other(skewore::FiniteField<NTL::zz_pE>(3, 5));
  std::cout << "x^5 - 1 over GF(3^5) has " << factor(other.parse("x^5 - 1")).factors.size()
            << " factors\n";
  std::cout << "the modulus is still " << NTL::zz_pE::modulus().val() << " over GF("
            << NTL::zz_p::modulus() << "), where the norm's square is " << sqr(norm) << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
