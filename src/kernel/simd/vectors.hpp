// Machine vectors, in the compiler's portable notation.
#pragma once

#include "kernel/simd/routines.hpp"

namespace skewore::core::simd {
namespace {

template <class Lane, int Bytes>
struct VectorOf {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from an alias.
  typedef Lane Type __attribute__((vector_size(Bytes)));
};

template <class Lane, int Bytes>
using Vec = typename VectorOf<Lane, Bytes>::Type;

template <class To, class From>
To reinterpret(From value) {
  return __builtin_bit_cast(To, value);
}

template <class Value>
Value load(const void* source) {
  Value value;
  __builtin_memcpy(&value, source, sizeof value);
  return value;
}

template <class Value>
void store(void* target, Value value) {
  __builtin_memcpy(target, &value, sizeof value);
}

template <class Byte>
Byte* plane_of(const BasicSpan<Byte>& x, long plane) {
  return x.data + plane * x.stride;
}

template <class Value>
Value lesser(Value a, Value b) {
  return a < b ? a : b;
}

/// Stores the first `bytes` bytes of a vector, or all if there are fewer.
template <class Isa, class Value>
void store_up_to(std::byte* target, Value value, long bytes) {
  if (bytes >= static_cast<long>(sizeof value)) {
    store(target, value);
  } else {
    Isa::store_first(target, value, bytes);
  }
}

/// Partial stores for instruction sets that have none.
struct StoresThroughMemory {
  template <class Value>
  static void store_first(std::byte* target, Value value, long bytes) {
    __builtin_memcpy(target, &value, bytes);
  }
};

}  // namespace
}  // namespace skewore::core::simd
