/// @file
/// The invariant that classifies matrices, skew polynomials and φ-modules up to similarity.
#pragma once

#include <memory>
#include <ostream>
#include <vector>

#include "skewore/finite_field.hpp"

namespace skewore {

namespace core {
struct SpeciesData;
}  // namespace core

/// Each irreducible factor of a characteristic polynomial, with the lengths of its Jordan blocks.
/// For a skew polynomial or a φ-module the eigenfactors are central polynomials, and the blocks of
/// z are those of x. A value, cheap to copy.
template <FieldElement E>
class Species {
 public:
  struct Component {
    Polynomial<E> eigenfactor;
    std::vector<long> blocks;  ///< Falling.
  };

  /// By the eigenfactors' rising degree, then by their coefficients.
  [[nodiscard]] std::vector<Component> components() const;
  /// The size of the matrix, or the degree of the polynomial.
  [[nodiscard]] long dimension() const;

  [[nodiscard]] bool operator==(const Species& other) const;

  // There is no moved-from state: moving copies.
  Species(const Species&) = default;
  Species& operator=(const Species&) = default;

 private:
  friend struct core::Access;
  explicit Species(core::SpeciesData&& data);

  std::shared_ptr<const core::SpeciesData> core_;
};

/// For example "{z: [2], z^2 + z + 4: [2, 1]}".
template <FieldElement E>
[[nodiscard]] std::string to_string(const Species<E>& species,
                                    const Notation& notation = {"a", "z"});

template <FieldElement E>
std::ostream& operator<<(std::ostream& stream, const Species<E>& species) {
  return stream << to_string(species);
}

}  // namespace skewore
