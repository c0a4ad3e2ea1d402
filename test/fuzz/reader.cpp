// A libFuzzer target for every reader. The first byte selects one. Whatever it accepts must print
// as text that reads back equal, and whatever it refuses must be refused with a skewore::Error.
#include <cstdint>
#include <cstdlib>

#include "skewore/skewore.hpp"

using namespace skewore;

namespace {

template <class Read, class Print>
void round_trip(std::string_view text, Read read, Print print) {
  std::string printed;
  try {
    printed = print(read(text));
  } catch (const Error&) {
    return;
  }
  try {
    if (print(read(printed)) != printed) std::abort();
  } catch (const LimitExceeded&) {  // A value can be within the limits while its text is not.
  }
}

/// Valid input of high degree is slow to evaluate without being of interest.
bool is_costly(std::string_view text, const detail::Vocabulary& names, long max_degree) {
  for (const auto check : {detail::check_expression, detail::check_matrix}) {
    try {
      check(text, names, max_degree);
    } catch (const LimitExceeded&) {
      return true;
    } catch (const Error&) {
    }
  }
  return false;
}

constexpr auto print = [](const auto& value) { return to_string(value); };

template <class Ring>
void read_in_ring(const Ring& ring, std::string_view text) {
  round_trip(
      text, [&](std::string_view t) { return ring.parse(t); }, print);
  round_trip(
      text, [&](std::string_view t) { return ring.parse_matrix(t); }, print);
}

template <FieldElement E>
void read_over_finite_field(const SkewRing<E>& ring, std::string_view text) {
  const FiniteField<E> field = ring.field();
  const auto print_in_field = [&](const auto& value) { return field.to_string(value); };
  round_trip(
      text, [&](std::string_view t) { return field.parse(t); }, print_in_field);
  round_trip(
      text, [&](std::string_view t) { return field.parse_matrix(t); }, print_in_field);
  if (is_costly(text, {"x", {"a"}}, 300)) return;
  round_trip(
      text, [&](std::string_view t) { return field.parse_polynomial(t); }, print_in_field);
  read_in_ring(ring, text);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const SkewRing binary(FiniteField<NTL::GF2E>(2, 70), 1);
  static const SkewRing odd(FiniteField<NTL::zz_pE>(7, 2), 1);
  static const SkewRing big(FiniteField<NTL::ZZ_pE>(NTL::power2_ZZ(127) - 1, 3), -1);
  static const OreRing quaternions(QuaternionAlgebra(-1, -3).twisted_by("1 + i"));
  static const OreRing operators(RationalFunctionField(odd.field()).with_derivation());
  if (size == 0) return 0;
  const std::string_view text(reinterpret_cast<const char*>(data + 1), size - 1);

  switch (data[0] % 7) {
    case 0:
      read_over_finite_field(binary, text);
      break;
    case 1:
      read_over_finite_field(odd, text);
      break;
    case 2:
      read_over_finite_field(big, text);
      break;
    case 3:
      round_trip(
          text, [](std::string_view t) { return AdditivePoly<NTL::zz_pE>::parse(odd, t); }, print);
      break;
    case 4:
      if (!is_costly(text, {"x", {"i", "j", "k"}}, 12)) read_in_ring(quaternions, text);
      break;
    case 5:
      if (!is_costly(text, {"x", {"a", "t"}}, 6)) read_in_ring(operators, text);
      break;
    default:
      const auto scope = binary.field().activate();
      round_trip(text, parse_field_size,
                 [](const FieldSize& field) { return "GF(2)^" + std::to_string(field.degree); });
      round_trip(
          text, [](std::string_view t) { return FiniteField<NTL::GF2E>(2, t).modulus(); },
          [](const NTL::GF2X& modulus) {
            return binary.field().to_string(NTL::conv<NTL::GF2EX>(modulus));
          });
  }
  return 0;
}
