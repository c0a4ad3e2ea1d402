// What a long computation owes to its caller's Options. Not part of the public interface.
#pragma once

#include "skewore/error.hpp"
#include "skewore/options.hpp"

namespace skewore::detail {

/// Safe on any thread.
inline void check_stop(const Options& options) {
  if (options.stop.stop_requested()) throw Stopped("the computation was stopped");
}

/// For the calling thread only.
inline void report_step(const Options& options, std::string_view stage, std::uint64_t done,
                        std::uint64_t total) {
  if (options.progress) options.progress({stage, done, total});
  check_stop(options);
}

}  // namespace skewore::detail
