// The grammar of expressions and matrices, apart from any ring. Not part of the public interface.
#pragma once

#include <NTL/ZZ.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace skewore::detail {

/// The names that an expression may use.
struct Vocabulary {
  std::string variable;  ///< Empty if the expression must be a constant.
  std::vector<std::string> constants;

  /// Throws InvalidInput if a name is malformed or occurs twice.
  void check() const;
};

/// A stack machine that receives an expression in postfix order. The reader adds the place in the
/// text to any InvalidInput or LimitExceeded that a step throws.
class Evaluator {
 public:
  virtual ~Evaluator() = default;
  virtual void push_integer(const NTL::ZZ& value) = 0;
  virtual void push_variable() = 0;
  virtual void push_constant(std::size_t index) = 0;
  virtual void negate() = 0;
  virtual void add() = 0;
  virtual void multiply() = 0;
  virtual void invert() = 0;
  virtual void raise(const NTL::ZZ& exponent) = 0;
};

struct MatrixShape {
  long rows = 0;
  long columns = 0;
};

/// Runs one expression, which leaves one value on the stack. Throws SyntaxError and LimitExceeded.
void read_expression(std::string_view text, const Vocabulary& names, Evaluator& evaluator);

/// Runs a matrix `[[…, …], […, …]]`, which leaves its entries on the stack, row by row.
MatrixShape read_matrix(std::string_view text, const Vocabulary& names, Evaluator& evaluator);

/// Check the syntax without evaluating, and throw LimitExceeded if the degree of any part could
/// pass `max_degree`, or a matrix could have more coefficients than a polynomial of that degree.
void check_expression(std::string_view text, const Vocabulary& names, long max_degree);
void check_matrix(std::string_view text, const Vocabulary& names, long max_degree);

}  // namespace skewore::detail
