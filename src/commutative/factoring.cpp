#include "commutative/factoring.hpp"

#include <NTL/GF2EXFactoring.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>

#include <algorithm>

namespace skewore::core {

template <FieldElement E>
PolynomialFactors<E> irreducible_factors(const Field& field, const Polynomial<E>& f) {
  check_commutative_degree(field.degree(), deg(f));
  PolynomialFactors<E> factors;
  if (deg(f) == 1) return {{f, 1}};
  if (field.degree() == 1) {
    for (const auto& [g, multiplicity] : CanZass(over_prime_field<E>(f))) {
      factors.emplace_back(NTL::conv<Polynomial<E>>(g), multiplicity);
    }
  } else {
    for (const auto& [g, multiplicity] : CanZass(f)) factors.emplace_back(g, multiplicity);
  }
  std::sort(factors.begin(), factors.end(),
            [](const auto& s, const auto& t) { return precedes(s.first, t.first); });
  return factors;
}

template <FieldElement E>
bool is_irreducible_over(const Field& field, const Polynomial<E>& f) {
  check_commutative_degree(field.degree(), deg(f));
  return (field.degree() == 1 ? IterIrredTest(over_prime_field<E>(f)) : IterIrredTest(f)) != 0;
}

#define SKEWORE_INSTANTIATE(E)                                                              \
  template PolynomialFactors<E> irreducible_factors<E>(const Field&, const Polynomial<E>&); \
  template bool is_irreducible_over<E>(const Field&, const Polynomial<E>&);
SKEWORE_FOR_EACH_ELEMENT(SKEWORE_INSTANTIATE)
#undef SKEWORE_INSTANTIATE

}  // namespace skewore::core
