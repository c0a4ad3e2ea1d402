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

/// Covers `size` elements with blocks of 4, 2 and 1 vectors. Each gets `body<Vectors>(start)`.
template <long Width, class Body>
void for_each_block(long size, Body body) {
  static_assert(block_vectors == 4);
  long start = 0;
  for (; size - start > 3 * Width; start += 4 * Width) body.template operator()<4>(start);
  if (size - start > Width) {
    body.template operator()<2>(start);
    start += 2 * Width;
  }
  if (start < size) body.template operator()<1>(start);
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
