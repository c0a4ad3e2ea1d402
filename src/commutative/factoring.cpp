#include "commutative/factoring.hpp"

#include <NTL/GF2EXFactoring.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>

#include <algorithm>

namespace skewore::core {

namespace {

/// Runs one of NTL's factoring routines, over the prime field's own type where that is the field.
template <FieldElement E, class Routine>
PolynomialFactors<E> factors_by(Routine routine, const Field& field, const Polynomial<E>& f) {
  check_commutative_degree(field.degree(), deg(f));
  if (deg(f) == 1) return {{f, 1}};
  PolynomialFactors<E> factors;
  const auto collect = [&](const auto& found) {
    for (const auto& [g, multiplicity] : found) {
      factors.emplace_back(NTL::conv<Polynomial<E>>(g), multiplicity);
    }
  };
  field.degree() == 1 ? collect(routine(over_prime_field<E>(f))) : collect(routine(f));
  return factors;
}

}  // namespace

template <FieldElement E>
PolynomialFactors<E> irreducible_factors(const Field& field, const Polynomial<E>& f) {
  auto factors = factors_by<E>([](const auto& g) { return CanZass(g); }, field, f);
  std::sort(factors.begin(), factors.end(),
            [](const auto& s, const auto& t) { return precedes(s.first, t.first); });
  return factors;
}

template <FieldElement E>
PolynomialFactors<E> squarefree_factors(const Field& field, const Polynomial<E>& f) {
  auto factors = factors_by<E>([](const auto& g) { return SquareFreeDecomp(g); }, field, f);
  std::sort(factors.begin(), factors.end(),
            [](const auto& s, const auto& t) { return s.second < t.second; });
  return factors;
}

template <FieldElement E>
bool is_irreducible_over(const Field& field, const Polynomial<E>& f) {
  check_commutative_degree(field.degree(), deg(f));
  return (field.degree() == 1 ? IterIrredTest(over_prime_field<E>(f)) : IterIrredTest(f)) != 0;
}

#define SKEWORE_INSTANTIATE(E)                                                              \
  template PolynomialFactors<E> irreducible_factors<E>(const Field&, const Polynomial<E>&); \
  template PolynomialFactors<E> squarefree_factors<E>(const Field&, const Polynomial<E>&);  \
  template bool is_irreducible_over<E>(const Field&, const Polynomial<E>&);
SKEWORE_FOR_EACH_ELEMENT(SKEWORE_INSTANTIATE)
#undef SKEWORE_INSTANTIATE

}  // namespace skewore::core
