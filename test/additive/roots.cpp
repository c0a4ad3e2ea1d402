#include <set>

#include "support/catch.hpp"
#include "support/matrices.hpp"
#include "support/polynomials.hpp"
#include "support/rings.hpp"

using namespace skewore;
using NTL::ZZ;
using NTL::zz_pE;

namespace {

/// The matrix of c -> c^|K| on roots that have been built, over GF(p), for gcd(n, h) = 1.
NTL::Mat<zz_pE> frobenius_on(const SplittingField<zz_pE>& split, const SkewRing<zz_pE>& ring) {
  const auto scope = split.field.activate();
  const NTL::Vec<zz_pE> roots = root_basis(split.polynomial.rewritten(1));
  const long d = roots.length();
  NTL::mat_zz_p rows(NTL::INIT_SIZE, d + 1, split.field.degree());
  for (long i = 0; i < d; ++i) VectorCopy(rows[i], rep(roots[i]), rows.NumCols());
  NTL::Mat<zz_pE> action(NTL::INIT_SIZE, d, d);
  for (long i = 0; i < d; ++i) {
    VectorCopy(rows[d], rep(split.field.frobenius(roots[i], ring.field().degree())),
               rows.NumCols());
    NTL::mat_zz_p relation;
    kernel(relation, rows);
    REQUIRE(relation.NumRows() == 1);
    for (long j = 0; j < d; ++j) action[i][j] = -relation[0][j] / relation[0][d];
  }
  return action;
}

}  // namespace

TEST_CASE("Frobenius on the built roots has the Jordan form that was found without them",
          "[additive]") {
  RandomEngine engine(1);
  for (const auto& [p, modulus, h, exponent] : {std::tuple(2, "a + 1", 1, 5),
                                                {2, "a^2 + a + 1", 1, 5},
                                                {2, "a^3 + a^2 + 1", 2, 2},
                                                {3, "a^2 + 1", 1, 3},
                                                {2, "a^2 + a + 1", 3, 1}}) {
    const SkewRing ring(FiniteField<zz_pE>(p, modulus), h);
    for (int round = 0; round < 10; ++round) {
      const AdditivePoly f(test::edgy(ring, exponent, engine));
      if (f.exponent() < 0) continue;
      CAPTURE(to_string(ring), f);
      const auto split = splitting_field(f);
      CHECK(split.roots.length() == f.exponent() - f.skew().valuation());
      CHECK(IsZero(split.polynomial(split.roots)));
      const auto action = frobenius_on(split, ring);
      const auto fixed = ring.fixed_field();
      CHECK(rational_jordan_form(fixed, action).form == root_jordan_matrix(f));
      CHECK(frobenius_form(fixed, action).form == galois_action(f));
      CHECK(to_string(species(fixed, action)) == to_string(root_species(f)));
      CHECK(multiplicative_order(fixed, action) == splitting_degree(f));

      const auto scope = split.field.activate();
      CHECK(IsZero(eval(NTL::conv<NTL::zz_pEX>(ring.field().modulus()), split.generator_image)));
    }
  }
}

TEST_CASE("splitting degrees reproduce the papers, with their corrections", "[additive]") {
  const auto degree = [](const FiniteField<zz_pE>& field, const char* text) {
    return splitting_degree(AdditivePoly<zz_pE>::parse(SkewRing(field), text));
  };
  CHECK(degree({7, "a^5 + a + 4"}, "x^343 + a*x^49 - a^2*x") == 171);
  CHECK(degree({2, 1}, "x^32 + x^16 + x") == 21);
  CHECK(degree({2, 2}, "x^4 + x") == 1);

  // Example 4.12 of von zur Gathen, Giesbrecht and Ziegler: the associate of a primitive
  // polynomial.
  const SkewRing ring(FiniteField<NTL::GF2E>(2, 2), 2);
  const AdditivePoly associate(SkewPoly(ring, primitive_polynomial(ring.field(), 30).rep));
  CHECK(splitting_degree(associate) == NTL::power2_ZZ(60) - 1);
  CHECK_REFUSED(splitting_field(associate), LimitExceeded, "GF(2^2305843009213693950)");
  CHECK_REFUSED(splitting_degree(AdditivePoly(ring.zero())), InvalidInput, "zero");
}

TEST_CASE("roots and solutions in the field agree with trying every element", "[additive]") {
  RandomEngine engine(2);
  for (const auto& [p, n, h] : {std::tuple(2, 4, 1), {2, 6, 4}, {3, 3, 2}, {5, 1, 1}}) {
    const SkewRing ring(FiniteField<zz_pE>(p, n), h);
    const auto scope = ring.field().activate();
    const auto linear = test::all_monic_up_to(ring.field(), 1);
    for (int round = 0; round < 12; ++round) {
      const auto planted =
          subspace_polynomial(ring, test::random_vector(ring.field(), round % 3, engine));
      const AdditivePoly f(test::edgy(ring, 7, engine) * planted.skew());
      CAPTURE(to_string(ring), f);
      std::multiset<std::string> values;
      for (const auto& g : linear) values.insert(ring.field().to_string(f(g[0])));
      const auto basis = root_basis(f);
      CHECK((IsZero(f(basis)) && subspace_polynomial(ring, basis).exponent() == basis.length()));
      CHECK(power(ring.fixed_field().cardinality(), basis.length()) ==
            static_cast<long>(values.count("0")));
      for (const auto& g : linear) {
        const auto solution = solve(f, g[0]);
        REQUIRE((solution ? f(*solution) == g[0] : !values.contains(ring.field().to_string(g[0]))));
      }
    }
  }
}

TEMPLATE_TEST_CASE("interpolation undoes evaluation", "[additive]", SKEWORE_ELEMENT_TYPES) {
  RandomEngine engine(3);
  for (const auto& field : test::sample_fields<TestType>()) {
    const SkewRing ring(field);
    const auto scope = field.activate();
    auto points = root_basis(AdditivePoly(ring.zero()));
    REQUIRE(points.length() == field.degree());
    CHECK(subspace_polynomial(ring, points).skew() == ring.centre_generator() - 1);
    const AdditivePoly f(ring.random(field.degree() - 1, engine));
    CHECK(interpolate(ring, points, f(points)) == f);
    CHECK_REFUSED(interpolate(ring, points, {}), InvalidInput, "0 values");
    points.append(points[0] - points[field.degree() - 1]);
    CHECK_REFUSED(interpolate(ring, points, points), InvalidInput,
                  "index " + std::to_string(field.degree()));
  }
}
