// What `make demo` runs.
#include <chrono>
#include <iostream>
#include <skewore/skewore.hpp>

using namespace skewore;

int main() try {
  const SkewRing small(FiniteField<NTL::zz_pE>(7, 2));
  const auto f = small.parse("x^6 + a^3*x^5 + a^17*x^4 + a^3*x^3 + a^27*x^2 + a^35*x + a^36");
  std::cout << "In " << to_string(small) << ":\n  " << f << "\n  =";
  for (const auto& g : factor(f).factors) std::cout << " (" << g << ')';
  std::cout << "\n  which is one of " << count_factorizations(f) << " factorizations.\n";

  const SkewRing large(FiniteField<NTL::GF2E>(2, 8));
  RandomEngine engine(1);
  const auto random = large.random_monic(1000, engine);
  const auto start = std::chrono::steady_clock::now();
  const auto factors = factor(random).factors;
  const std::chrono::duration<double, std::milli> spent = std::chrono::steady_clock::now() - start;

  std::cout << "In " << to_string(large)
            << ", a random polynomial of degree 1000 has factors of degrees\n ";
  auto product = large.one();
  for (const auto& g : factors) {
    std::cout << ' ' << g.degree();
    product *= g;
  }
  std::cout << "\n  found in " << spent.count() << " ms on the " << large.kernel() << " kernel.\n";
  return product == random ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
