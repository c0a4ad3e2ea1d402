// The command line, as CLI11 reads it.
#pragma once

#include <vector>

#include "request.hpp"

namespace skewore::cli {

/// Fills in the request and returns its command, or prints help or the version and returns null.
/// Throws InvalidInput.
const Command* read_arguments(const std::vector<std::string>& words,
                              const std::vector<Command>& commands, Request& request);

}  // namespace skewore::cli
