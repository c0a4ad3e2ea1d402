#include "context.hpp"

namespace skewore::cli {
namespace {

void run_splitting_degree(const Request& request, Output& out) {
  with_context(request, [&](const auto& in) {
    out.result(decimal(splitting_degree(AdditivePoly(in.polynomial(0)), request.options)));
  });
}

void run_isomorphic(const Request& request, Output& out) {
  with_context(request, [&](const auto& in) {
    const auto a = in.matrix(0);
    out.verdict(is_isomorphic(a, in.matrix(1), request.options), "isomorphic", "not isomorphic");
  });
}

}  // namespace

std::vector<Command> module_commands() {
  using enum Flag;
  return {
      {"splitting-degree",
       "The degree of an additive polynomial's splitting field",
       {"F"},
       {twist, additive, primes, work_limit},
       R"(--field 2 --additive "x^32 + x^16 + x")",
       run_splitting_degree},
      {"isomorphic",
       "Whether two matrices of relations, one in each row, give isomorphic modules",
       {"A", "B"},
       {twist, additive},
       R"(--field 4 "[[x, 0], [0, x]]" "[[x^2]]")",
       run_isomorphic},
  };
}

}  // namespace skewore::cli
