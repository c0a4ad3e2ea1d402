#include "output.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <iostream>
#include <system_error>

namespace skewore::cli {
namespace {

constexpr auto refresh_interval = std::chrono::milliseconds(100);
constexpr const char* erase_line = "\r\x1B[K";

void check_written(bool written) {
  if (!written) throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

}  // namespace

void Output::put(const std::string& key, const Json& value, const std::string& text) {
  if (json_) {
    begin_key(key);
    pending_ += value.dump();
  } else if (!text.empty()) {
    pending_.append(text).append("\n");
  }
}

void Output::begin_list(const std::string& key) {
  items_ = 0;
  if (!json_) return;
  begin_key(key);
  pending_ += '[';
}

void Output::item(const Json& value, const std::string& text) {
  if (json_ && items_++ > 0) pending_ += ',';
  pending_ += json_ ? value.dump() : text + '\n';
  write();
  if (Clock::now() < next_flush_) return;
  check_written(std::fflush(stdout) == 0);
  next_flush_ = Clock::now() + refresh_interval;
}

void Output::finish() {
  if (json_) pending_ += items_ >= 0 ? "]}\n" : "}\n";
  write();
  check_written(std::fflush(stdout) == 0);
}

void Output::show(const Progress& progress) {
  static const bool terminal = isatty(STDERR_FILENO) != 0;
  if (!terminal || Clock::now() < next_progress_) return;
  next_progress_ = Clock::now() + refresh_interval;
  progress_shown_ = true;
  std::cerr << erase_line << progress.stage;
  if (progress.total > 0) std::cerr << ": " << progress.done << " of " << progress.total;
}

void Output::begin_key(const std::string& key) {
  pending_.append(keys_++ == 0 ? "{" : ",").append(Json(key).dump()).append(":");
}

void Output::write() {
  clear_progress();
  check_written(std::fwrite(pending_.data(), 1, pending_.size(), stdout) == pending_.size());
  pending_.clear();
}

void Output::clear_progress() {
  if (progress_shown_) std::cerr << erase_line;
  progress_shown_ = false;
}

}  // namespace skewore::cli
