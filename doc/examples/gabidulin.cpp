// A Gabidulin code over GF(2^127), of length 113 and dimension 3, with a decoder in Gao's manner.
#include <iostream>
#include <skewore/skewore.hpp>

using namespace skewore;
using Ring = SkewRing<NTL::GF2E>;
using Message = AdditivePoly<NTL::GF2E>;
using Word = NTL::Vec<NTL::GF2E>;

namespace {

constexpr long length = 113;
constexpr long dimension = 3;
constexpr long radius = (length - dimension) / 2;

/// The dimension over GF(2) of the span of a word's entries.
long rank_of(const Ring& ring, const Word& word) {
  return subspace_polynomial(ring, word).exponent();
}

Word random_word_of_rank(const Ring& ring, long rank, RandomEngine& engine) {
  Word word(NTL::INIT_SIZE, length);
  while (rank_of(ring, word) < rank) {
    clear(word);
    for (long i = 0; i < rank; ++i) {
      const NTL::GF2E direction = ring.field().random_element(engine);
      for (NTL::GF2E& entry : word) entry += direction * static_cast<long>(engine() % 2);
    }
  }
  return word;
}

/// Euclid's algorithm, stopped half way, gives the error's subspace polynomial v and v*message.
std::optional<Message> decode(const Ring& ring, const Word& points, const Word& received) {
  const auto [product, u, v] =
      right_partial_xgcd(subspace_polynomial(ring, points).skew(),
                         interpolate(ring, points, received).skew(), radius + dimension);
  const auto [message, remainder] = left_divrem(product, v);
  if (!remainder.is_zero() || message.degree() >= dimension) return std::nullopt;
  return Message(message);
}

}  // namespace

int main() try {
  const Ring ring(FiniteField<NTL::GF2E>(2, 127));
  const auto scope = ring.field().activate();  // For the arithmetic on NTL's values in this file.
  RandomEngine engine(1);
  const Word points = random_word_of_rank(ring, length, engine);

  for (const long rank : {0L, 20L, radius, radius + 1, 100L}) {
    const Message message(ring.random(dimension - 1, engine));
    const Word received = message(points) + random_word_of_rank(ring, rank, engine);
    const std::optional<Message> decoded = decode(ring, points, received);
    std::cout << "error of rank " << rank << ": "
              << (!decoded              ? "decoding failed"
                  : *decoded == message ? "corrected"
                                        : "wrong message")
              << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
