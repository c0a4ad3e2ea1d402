// Invariant factors of a matrix over any exact field. Not part of the public interface.
//
// Iterating the matrix on unit vectors presents its module by a small triangular matrix of
// polynomials, which is then diagonalised. Every number on the way there is a quotient of minors of
// the iterates, so coefficients grow only polynomially; and as a rule the triangle is diagonal
// already.
#pragma once

#include "skewore/detail/diagonaliser.hpp"
#include "skewore/ore_division.hpp"

namespace skewore::detail {

template <class Element>
using DenseMatrix = std::vector<std::vector<Element>>;

/// Replaces monic commutative polynomials by the invariant factors of their diagonal matrix.
template <DivisionRing F>
void make_divisibility_chain(std::vector<OrePoly<F>>& parts) {
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (std::size_t j = i + 1; j < parts.size(); ++j) {
      if (parts[i] == parts[j]) continue;
      const OrePoly<F> common = right_gcd(parts[i], parts[j]);
      parts[j] *= right_divrem(parts[i], common).quotient;
      parts[i] = common;
    }
  }
  std::erase_if(parts, [](const OrePoly<F>& f) { return f.degree() == 0; });
}

/// The orbits of unit vectors under a square matrix that acts on rows, each modulo those before it.
template <DivisionRing F>
class Orbits {
 public:
  using Element = typename F::Element;

  Orbits(const OreRing<F>& ring, const DenseMatrix<Element>& matrix, const Options& options)
      : ring_(ring),
        zero_(ring.zero().coefficient(0)),
        one_(ring.one().coefficient(0)),
        size_(std::ssize(matrix)) {
    for (long unit = 0; std::ssize(rows_) < size_; ++unit) {
      const long start = std::ssize(rows_);
      std::vector<Element> v(size_, zero_);
      v[unit] = one_;
      std::vector<Element> relation;
      while ((relation = insert(v)).empty()) {
        report_step(options, "invariant factors", rows_.size(), size_);
        std::vector<Element> image(size_, zero_);
        for (long i = 0; i < size_; ++i) add_multiple(image, v[i], matrix[i]);
        v = std::move(image);
      }
      if (std::ssize(rows_) == start) continue;
      starts_.push_back(start);
      relations_.push_back(std::move(relation));
    }
  }

  /// One generator and one relation for each orbit.
  [[nodiscard]] PolyMatrix<OrePoly<F>> presentation() const {
    const long count = std::ssize(starts_);
    PolyMatrix<OrePoly<F>> result(ring_, count, count);
    for (long i = 0; i < count; ++i) {
      const std::vector<Element>& relation = relations_[i];
      for (long j = 0; j <= i; ++j) {
        const auto end = j < i ? relation.begin() + starts_[j + 1] : relation.end();
        result.set(i, j, OrePoly<F>(ring_, {relation.begin() + starts_[j], end}));
      }
    }
    return result;
  }

 private:
  /// A combination of the iterates so far, followed by its coefficients.
  struct Row {
    long pivot;
    std::vector<Element> entries;
  };

  void add_multiple(std::vector<Element>& sum, const Element& c,
                    const std::vector<Element>& row) const {
    if (c == zero_) return;
    for (std::size_t j = 0; j < row.size(); ++j) {
      if (!(row[j] == zero_)) sum[j] = sum[j] + c * row[j];
    }
  }

  /// Adds an iterate; or returns its relation with those before it, which ends in 1.
  std::vector<Element> insert(std::vector<Element> v) {
    v.resize(size_ + rows_.size(), zero_);
    v.push_back(one_);
    for (const Row& row : rows_) add_multiple(v, -v[row.pivot], row.entries);
    const long pivot =
        std::find_if(v.begin(), v.end(), [this](const Element& c) { return !(c == zero_); }) -
        v.begin();
    if (pivot >= size_) return {v.begin() + size_, v.end()};
    rows_.push_back({pivot, std::vector(v.size(), zero_)});
    add_multiple(rows_.back().entries, ring_.coefficients().inverse(v[pivot]), v);
    return {};
  }

  OreRing<F> ring_;
  Element zero_;
  Element one_;
  long size_;
  std::vector<Row> rows_;
  std::vector<long> starts_;
  DenseMatrix<Element> relations_;
};

/// In a commutative ring F[z]: monic, of positive degree, each dividing the next.
template <DivisionRing F>
std::vector<OrePoly<F>> exact_invariant_factors(const OreRing<F>& ring,
                                                const DenseMatrix<typename F::Element>& matrix,
                                                const Options& options) {
  const PolyMatrix<OrePoly<F>> relations = Orbits<F>(ring, matrix, options).presentation();
  std::vector<OrePoly<F>> parts =
      Diagonaliser(relations, false, options).rough_decomposition().cyclic_parts;
  make_divisibility_chain(parts);
  return parts;
}

}  // namespace skewore::detail
