// The state of one long call: its random numbers, and its duties to the caller's Options.
#pragma once

#include <utility>

#include "skewore/error.hpp"
#include "skewore/finite_field.hpp"
#include "skewore/options.hpp"

namespace skewore::core {

class Work {
 public:
  explicit Work(Options options = {}) : options_(std::move(options)) {}

  [[nodiscard]] const Options& options() const { return options_; }

  /// Seeded on first use, which short calls never reach.
  RandomEngine& random() { return engine_ ? *engine_ : engine_.emplace(options_.seed); }

  /// Throws Stopped if the caller has asked for it. Safe on any thread.
  void check_stop() const {
    if (options_.stop.stop_requested()) throw Stopped("the computation was stopped");
  }

  /// Reports progress, then checks for a stop. For the calling thread only.
  void step(std::string_view stage, std::uint64_t done, std::uint64_t total) const {
    if (options_.progress) options_.progress({stage, done, total});
    check_stop();
  }

 private:
  Options options_;
  std::optional<RandomEngine> engine_;
};

}  // namespace skewore::core
