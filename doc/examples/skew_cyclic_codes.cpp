// Skew cyclic codes over GF(4). Those of length n are the left multiples of the right divisors of
// x^n - 1. Usage: skew_cyclic_codes [LENGTH]
#include <algorithm>
#include <iostream>
#include <skewore/skewore.hpp>

using namespace skewore;
using Ring = SkewRing<NTL::GF2E>;
using Word = SkewPoly<NTL::GF2E>;

namespace {

/// Row i is x^i*g.
NTL::Mat<NTL::GF2E> generator_matrix(const Word& g, long length) {
  const auto scope = g.ring().field().activate();
  NTL::Mat<NTL::GF2E> matrix(NTL::INIT_SIZE, length - g.degree(), length);
  for (long i = 0; i < matrix.NumRows(); ++i) {
    VectorCopy(matrix[i], (power(g.ring().variable(), i) * g).coefficients(), length);
  }
  return matrix;
}

/// Visits every codeword. A row and its multiple by a span that row's line over GF(2).
long minimum_distance(const Word& g, long length) {
  const Ring ring = g.ring();
  std::vector<Word> code{ring.zero()};
  long distance = length;
  for (Word row = g; row.degree() < length; row = ring.variable() * row) {
    for (const Word& step : {row, ring.field().generator() * row}) {
      for (std::size_t i = code.size(); i-- > 0;) {
        code.push_back(code[i] + step);
        distance = std::min(distance, code.back().weight());
      }
    }
  }
  return distance;
}

}  // namespace

int main(int argc, char** argv) try {
  const Ring ring(FiniteField<NTL::GF2E>(2, 2));
  const auto x = ring.variable();

  const long n = argc > 1 ? std::stol(argv[1]) : 4;
  for (long k = 1; k < n; ++k) {
    for (const Word& g : right_divisors(power(x, n) - 1, n - k)) {
      std::cout << '[' << n << ", " << k << "] " << g << ": "
                << ring.field().to_string(generator_matrix(g, n)) << '\n';
    }
  }

  std::cout << "Best minimum distances at rate 1/2:\n";
  for (long length = 2; length <= 12; length += 2) {
    long codes = 0;
    long best = 0;
    for (const Word& g : right_divisors(power(x, length) - 1, length / 2)) {
      ++codes;
      best = std::max(best, minimum_distance(g, length));
    }
    std::cout << '[' << length << ", " << length / 2 << ", " << best << "] among " << codes
              << " codes\n";
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
