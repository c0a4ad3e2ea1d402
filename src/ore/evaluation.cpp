#include "skewore/evaluation.hpp"

#include <algorithm>

#include "ore/bridge.hpp"
#include "skewore/division.hpp"

namespace skewore {
namespace {

core::Vector apply_operator(const core::Poly& f, core::Vector points) {
  const core::Kernel& kernel = f.kernel();
  const long r = f.ring().order();
  core::Vector folded = kernel.zeros(std::min(r, f.size()));  // σ^r is the identity.
  for (long start = 0; start < f.size(); start += r) {
    kernel.accumulate(folded, f.span().sub(start, std::min(r, f.size() - start)),
                      core::Update::add);
  }
  core::Vector values = kernel.zeros(points.size());
  for (long i = 0; i < folded.size(); ++i) {
    if (i > 0) f.ring().twist(points, points, 1);
    kernel.scale(values, folded.at(i), points, core::Update::add);
  }
  return values;
}

}  // namespace

template <FieldElement E>
E operator_evaluate(const SkewPoly<E>& f, const E& c) {
  const core::Field& field = core::unwrap(f).ring().field();
  return core::unpack_scalar<E>(field,
                                apply_operator(core::unwrap(f), core::pack_scalar(field, c)));
}

template <FieldElement E>
NTL::Vec<E> operator_evaluate(const SkewPoly<E>& f, const NTL::Vec<E>& points) {
  const core::Field& field = core::unwrap(f).ring().field();
  return core::unpack_vector<E>(field,
                                apply_operator(core::unwrap(f), core::pack_vector(field, points)));
}

template <FieldElement E>
E right_evaluate(const SkewPoly<E>& f, const E& c) {
  return right_divrem(f, f.ring().variable() - c).remainder.coefficient(0);
}

template <FieldElement E>
E left_evaluate(const SkewPoly<E>& f, const E& c) {
  return left_divrem(f, f.ring().variable() - c).remainder.coefficient(0);
}

#define SKEWORE_INSTANTIATE(E)                                                    \
  template E operator_evaluate(const SkewPoly<E>&, const E&);                     \
  template NTL::Vec<E> operator_evaluate(const SkewPoly<E>&, const NTL::Vec<E>&); \
  template E right_evaluate(const SkewPoly<E>&, const E&);                        \
  template E left_evaluate(const SkewPoly<E>&, const E&);
SKEWORE_FOR_EACH_ELEMENT(SKEWORE_INSTANTIATE)
#undef SKEWORE_INSTANTIATE

}  // namespace skewore
