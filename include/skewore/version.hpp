/// @file
/// The library's version.
#pragma once

#include <string_view>

namespace skewore {

/// The version of the library in use, as "major.minor.patch".
[[nodiscard]] std::string_view version();

}  // namespace skewore
