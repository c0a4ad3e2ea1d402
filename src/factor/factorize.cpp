#include "factor/factorize.hpp"

#include <algorithm>

#include "factor/central.hpp"
#include "factor/layers.hpp"
#include "factor/simple_module.hpp"

namespace skewore::core {

std::vector<CentralFactor> eigenfactors(const Poly& f, const Work& work) {
  return Centre::of(f.ring())->factor(norm(f, work), work);
}

std::vector<Poly> factorize(const Poly& f, Work& work) {
  const Ring& ring = f.ring();
  std::vector<Poly> factors(f.valuation(), Poly::monomial(ring, 1));  // Rightmost first.
  const Poly rest = shifted(f, -f.valuation());
  const std::vector<CentralFactor> central = eigenfactors(rest, work);
  std::vector<Layers> layers = layers_of(rest, central, work);

  for (std::size_t i = 0; i < central.size(); ++i) {
    work.step("splitting", i, central.size());
    // The last layer is the smallest, and often irreducible as it stands.
    const SimpleModule simple(central[i].polynomial, layers[i].back(), work);
    for (Poly& layer : layers[i]) simple.split(std::move(layer), factors, work);
  }
  std::reverse(factors.begin(), factors.end());
  return factors;
}

}  // namespace skewore::core
