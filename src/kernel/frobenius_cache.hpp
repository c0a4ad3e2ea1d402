// Tables for the powers of Frobenius, built on first use.
#pragma once

#include <atomic>

#include <deque>
#include <functional>
#include <mutex>
#include <vector>

#include "kernel/tuning.hpp"

namespace skewore::core {

/// Safe to share among threads. The powers of two always have tables. Another power is composed
/// from those until it has served enough elements to repay a table of its own, and for good once
/// the tables fill tuning::frobenius_cache_bytes.
template <class Table>
class FrobeniusCache {
 public:
  FrobeniusCache(long degree, long table_bytes, std::function<Table(long)> build)
      : build_(std::move(build)),
        capacity_(tuning::frobenius_cache_bytes / table_bytes),
        slots_(degree) {}

  /// Calls `apply` on tables whose powers add up to `power`, for use on this many elements.
  template <class Apply>
  void for_each_table(long power, long elements, Apply apply) const {
    Slot& whole = slots_[power];
    if (whole.table == nullptr && (whole.served += elements) >= std::ssize(slots_))
      build(power, false);
    if (whole.table != nullptr) return apply(*whole.table);
    for (; power > 0; power &= power - 1) {
      const long part = power & -power;
      if (slots_[part].table == nullptr) build(part, true);
      apply(*slots_[part].table);
    }
  }

 private:
  struct Slot {
    std::atomic<const Table*> table = nullptr;
    std::atomic<long> served = 0;
  };

  void build(long power, bool needed) const {
    const std::lock_guard lock(mutex_);
    if (slots_[power].table != nullptr || (!needed && std::ssize(tables_) >= capacity_)) return;
    slots_[power].table = &tables_.emplace_back(build_(power));
  }

  std::function<Table(long)> build_;
  long capacity_;
  mutable std::mutex mutex_;
  mutable std::deque<Table> tables_;
  mutable std::vector<Slot> slots_;
};

}  // namespace skewore::core
