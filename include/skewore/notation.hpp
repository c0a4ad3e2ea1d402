/// @file
/// The names used in reading and printing.
#pragma once

#include <string>

namespace skewore {

/// A name is a letter followed by letters, digits and underscores. Functions that take a Notation
/// throw InvalidInput if a name is malformed or the two are equal.
struct Notation {
  std::string generator = "a";  ///< The root of the field's modulus.
  std::string variable = "x";   ///< The polynomial's variable.
};

}  // namespace skewore
