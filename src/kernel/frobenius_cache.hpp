// Tables for the powers of Frobenius, built on first use.
#pragma once

#include <atomic>
#include <bit>
#include <deque>
#include <functional>
#include <mutex>
#include <vector>

#include "kernel/tuning.hpp"

namespace skewore::core {

/// Safe to share among threads. Once the tables fill tuning::frobenius_cache_bytes, further powers
/// are composed from those that are powers of two.
template <class Table>
class FrobeniusCache {
 public:
  FrobeniusCache(long degree, long table_bytes, std::function<Table(long)> build)
      : build_(std::move(build)),
        capacity_(tuning::frobenius_cache_bytes / table_bytes),
        slots_(degree) {}

  /// Calls `apply` on tables whose powers add up to `power`.
  template <class Apply>
  void for_each_table(long power, Apply apply) const {
    while (power > 0) {
      long part = power;
      const Table* table = find(part);
      if (table == nullptr) table = find(part = power & -power);
      apply(*table);
      power -= part;
    }
  }

 private:
  const Table* find(long power) const {
    if (const Table* table = slots_[power].load(std::memory_order_acquire)) return table;
    const std::lock_guard lock(mutex_);
    const bool allowed = std::ssize(tables_) < capacity_ || std::has_single_bit<std::size_t>(power);
    if (slots_[power] == nullptr && allowed) slots_[power] = &tables_.emplace_back(build_(power));
    return slots_[power];
  }

  std::function<Table(long)> build_;
  long capacity_;
  mutable std::mutex mutex_;
  mutable std::deque<Table> tables_;
  mutable std::vector<std::atomic<const Table*>> slots_;
};

}  // namespace skewore::core
