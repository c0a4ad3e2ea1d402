// The text behind an argument.
#pragma once

#include <string>

namespace skewore::cli {

/// The contents of @FILE or of standard input for "-", and otherwise the argument itself. Throws
/// InvalidInput if they cannot be read, and LimitExceeded past limits::text_bytes.
[[nodiscard]] std::string text_of(const std::string& argument);

}  // namespace skewore::cli
