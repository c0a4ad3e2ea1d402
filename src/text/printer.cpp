#include "skewore/detail/printer.hpp"

namespace skewore::detail {
namespace {

/// Whether a sign joins two terms outside all brackets.
bool is_sum(std::string_view text) {
  long depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '(') ++depth;
    if (text[i] == ')') --depth;
    if (i > 0 && depth == 0 && (text[i] == '+' || text[i] == '-')) return true;
  }
  return false;
}

}  // namespace

std::string format_power(std::string_view name, long exponent) {
  if (exponent == 0) return {};
  std::string text(name);
  if (exponent != 1) text.append("^").append(std::to_string(exponent));
  return text;
}

void append_term(std::string& sum, std::string_view coefficient, std::string_view monomial) {
  if (coefficient == "0") return;
  const bool bracketed = !monomial.empty() && is_sum(coefficient);
  const bool negative = !bracketed && coefficient.starts_with('-');
  if (negative) coefficient.remove_prefix(1);
  if (!sum.empty()) {
    sum += negative ? " - " : " + ";
  } else if (negative) {
    sum += '-';
  }

  if (bracketed) {
    sum.append("(").append(coefficient).append(")*");
  } else if (monomial.empty()) {
    sum += coefficient;
  } else if (coefficient != "1") {
    sum.append(coefficient).append("*");
  }
  sum += monomial;
}

std::string format_polynomial(long degree, std::string_view name,
                              const std::function<std::string(long)>& coefficient) {
  std::string sum;
  for (long i = degree; i >= 0; --i) {
    const std::string text = coefficient(i);
    if (text != "0") append_term(sum, text, format_power(name, i));
  }
  return sum.empty() ? "0" : sum;
}

std::string format_matrix(long rows, long columns,
                          const std::function<std::string(long, long)>& entry) {
  std::string text = "[";
  for (long i = 0; i < rows; ++i) {
    text += i > 0 ? ", [" : "[";
    for (long j = 0; j < columns; ++j) text.append(j > 0 ? ", " : "").append(entry(i, j));
    text += ']';
  }
  return text + ']';
}

}  // namespace skewore::detail
