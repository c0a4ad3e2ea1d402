// data/cases.jsonl holds inputs with answers from SageMath 9.5's arithmetic and linear algebra.
#include <cstdlib>
#include <fstream>
#include <nlohmann/json.hpp>

#include "field/field.hpp"
#include "support/catch.hpp"
#include "support/rings.hpp"

using namespace skewore;
using core::decimal;
using Json = nlohmann::json;

namespace {

template <FieldElement E>
Json commutative_answer(const FiniteField<E>& field, const std::string& op,
                        const std::string& text) {
  if (op == "matrix-order")
    return {{"result", decimal(multiplicative_order(field, field.parse_matrix(text)))}};
  const Polynomial<E> f = field.parse_polynomial(text);
  if (op == "order")
    return {{"result", decimal(multiplicative_order(field, f))},
            {"primitive", is_primitive(field, f)}};
  Json pattern = Json::object();
  for (const auto& [degree, count] : factor_pattern(field, f))
    pattern[std::to_string(degree)] = count;
  return {{"result", pattern}};
}

template <FieldElement E>
Json unary_answer(const std::string& op, const SkewPoly<E>& f) {
  const auto central = [&](const Polynomial<E>& g) {
    return f.ring().field().to_string(g, {.variable = "z"});
  };
  if (op == "eval") return {{"result", to_string(f)}};
  if (op == "norm") return {{"result", central(reduced_norm(f))}};
  if (op == "bound") return {{"result", central(optimal_bound(f))}};
  if (op == "irreducible") return {{"result", is_irreducible(f)}};
  if (op == "splitting-degree") return {{"result", decimal(splitting_degree(AdditivePoly(f)))}};
  Json list = Json::array();
  if (op == "factor") {
    const auto [unit, factors] = factor(f);
    CHECK(unit * test::product_of(f.ring(), factors) == f);
    for (const auto& g : factors) list.push_back(g.degree());
    std::sort(list.begin(), list.end());
    return {{"degrees", list}};
  }
  if (op == "count") {
    for (const NTL::ZZ& count : count_divisors(f)) list.push_back(decimal(count));
    return {{"factorizations", decimal(count_factorizations(f))}, {"divisors", list}};
  }
  for (const auto& [eigenfactor, blocks] : species(f).components()) {
    list.push_back({{"eigenfactor", central(eigenfactor)}, {"blocks", blocks}});
  }
  std::sort(list.begin(), list.end());
  return {{"result", list}};
}

template <FieldElement E>
Json binary_answer(const std::string& op, bool left, const SkewPoly<E>& f, const SkewPoly<E>& g) {
  if (op == "similar") return {{"result", is_similar(f, g)}};
  if (op == "gcd") return {{"result", to_string(left ? left_gcd(f, g) : right_gcd(f, g))}};
  if (op == "lcm") return {{"result", to_string(left ? left_lcm(f, g) : right_lcm(f, g))}};
  const auto [quotient, remainder] = left ? left_divrem(f, g) : right_divrem(f, g);
  return {{"quotient", to_string(quotient)}, {"remainder", to_string(remainder)}};
}

template <FieldElement E>
Json answer(const Json& question, const FieldSize& size, const std::string& kernel) {
  const Json& options = question["options"];
  const std::string op = question["op"];
  const std::vector<std::string> texts = question["args"];
  const auto field = options.contains("modulus")
                         ? FiniteField<E>(size.characteristic, options.value("modulus", ""))
                         : FiniteField<E>(size.characteristic, size.degree);
  const SkewRing ring(field, options.value("twist", 1));
  CHECK(ring.kernel() == kernel);
  if (op == "order" || op == "matrix-order" || op == "pattern")
    return commutative_answer(field, op, texts[0]);
  if (op == "isomorphic")
    return {{"result", is_isomorphic(ring.parse_matrix(texts[0]), ring.parse_matrix(texts[1]))}};
  if (texts.size() == 2)
    return binary_answer(op, options.value("side", "") == "left", ring.parse(texts[0]),
                         ring.parse(texts[1]));
  return unary_answer(op, options.contains("additive")
                              ? AdditivePoly<E>::parse(ring, texts[0]).skew()
                              : ring.parse(texts[0]));
}

}  // namespace

TEST_CASE("known answers hold under every kernel", "[vectors]") {
  for (const std::string& kernel : available_kernels()) {
    setenv("SKEWORE_KERNEL", kernel.c_str(), 1);
    std::ifstream file(SKEWORE_TEST_DATA "/cases.jsonl");
    REQUIRE(file.good());
    for (std::string line; std::getline(file, line);) {
      CAPTURE(kernel, line);
      Json question = Json::parse(line);
      Json& expected = question["expect"];
      if (question["op"] == "species")
        std::sort(expected["result"].begin(), expected["result"].end());
      const FieldSize size = parse_field_size(question["options"].value("field", ""));
      CHECK(core::with_smallest_type(size.characteristic, [&]<class E>() {
              return answer<E>(question, size, kernel);
            }) == expected);
    }
  }
  unsetenv("SKEWORE_KERNEL");
}
