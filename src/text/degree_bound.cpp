// Bounds the degree of an expression before anything is spent on evaluating it.
#include <algorithm>
#include <numeric>

#include "skewore/detail/expression.hpp"
#include "skewore/error.hpp"

namespace skewore::detail {
namespace {

class DegreeBound final : public Evaluator {
 public:
  explicit DegreeBound(long max_degree) : max_degree_(max_degree) {}

  [[nodiscard]] long coefficients() const {
    return std::accumulate(stack_.begin(), stack_.end(), static_cast<long>(stack_.size()));
  }

  void push_integer(const NTL::ZZ& /*value*/) override { stack_.push_back(0); }
  void push_variable() override { stack_.push_back(1); }
  void push_constant(std::size_t /*index*/) override { stack_.push_back(0); }
  void negate() override {}
  void invert() override {}

  void add() override {
    const long right = pop();
    stack_.back() = std::max(stack_.back(), right);
  }

  void multiply() override {
    const long right = pop();
    set_top(stack_.back() + right);
  }

  void raise(const NTL::ZZ& exponent) override {
    if (NTL::sign(exponent) < 0) return set_top(0);  // Only a constant will get past evaluation.
    set_top(stack_.back() * (exponent > max_degree_ ? max_degree_ + 1 : NTL::conv<long>(exponent)));
  }

 private:
  long pop() {
    const long top = stack_.back();
    stack_.pop_back();
    return top;
  }

  void set_top(long degree) {
    if (degree > max_degree_) {
      throw LimitExceeded("the degree passes the limit of " + std::to_string(max_degree_));
    }
    stack_.back() = degree;
  }

  long max_degree_;
  std::vector<long> stack_;
};

}  // namespace

void check_expression(std::string_view text, const Vocabulary& names, long max_degree) {
  DegreeBound bound(max_degree);
  read_expression(text, names, bound);
}

void check_matrix(std::string_view text, const Vocabulary& names, long max_degree) {
  DegreeBound bound(max_degree);
  read_matrix(text, names, bound);
  if (bound.coefficients() > max_degree + 1) {
    throw LimitExceeded("the matrix passes the limit of " + std::to_string(max_degree + 1) +
                        " coefficients");
  }
}

}  // namespace skewore::detail
