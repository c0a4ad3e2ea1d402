#include "kernel/kernel.hpp"

#include <algorithm>
#include <bit>

#include "kernel/pack.hpp"
#include "kernel/simd/routines.hpp"

namespace skewore::core {

Kernel::Kernel(Setup setup, long vector_bytes)
    : setup_(std::move(setup)),
      layout_(layout_of(field())),
      lanes_(std::max(1L, vector_bytes / layout_.lane_bytes)) {}

long Kernel::block_for(long width) const {
  const unsigned long vectors = std::clamp<long>(width / (2 * lanes_), 1, simd::block_vectors);
  return lanes_ * static_cast<long>(std::bit_floor(vectors));
}

void Kernel::invert(Span y, ConstSpan x) const {
  with_smallest_type(field().characteristic(), [&]<class E>() {
    const Scope<E> scope(field());
    pack(y, inv(unpack<E>(x)));
  });
}

Vector Kernel::frobenius_images(long power) const {
  Vector images = zeros(field().degree());
  with_smallest_type(field().characteristic(), [&]<class E>() {
    const Scope<E> scope(field());
    const E root = NTL::power(generator_power<E>(1), NTL::power(field().characteristic(), power));
    E image = NTL::conv<E>(1);
    for (long i = 0; i < images.size(); ++i, image *= root) pack(images.at(i), image);
  });
  return images;
}

}  // namespace skewore::core
