// Powers in any monoid. Not part of the public interface.
#pragma once

#include <NTL/ZZ.h>

namespace skewore::detail {

/// Square and multiply, for exponent >= 1.
template <class Value, class Multiply>
Value binary_power(const Value& base, const NTL::ZZ& exponent, Multiply multiply) {
  Value result = base;
  for (long i = NumBits(exponent) - 2; i >= 0; --i) {
    result = multiply(result, result);
    if (bit(exponent, i) != 0) result = multiply(result, base);
  }
  return result;
}

}  // namespace skewore::detail
