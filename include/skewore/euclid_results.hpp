/// @file
/// What division and Euclid's algorithm return, for skew and Ore polynomials alike.
#pragma once

namespace skewore {

/// f = quotient*g + remainder on the right, f = g*quotient + remainder on the left.
template <class P>
struct Division {
  P quotient;
  P remainder;
};

/// value = u*f + v*g on the right, value = f*u + g*v on the left.
template <class P>
struct Bezout {
  P value;
  P u;
  P v;
};

}  // namespace skewore
