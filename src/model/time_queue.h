// The queue of Dijkstra's algorithm.
#ifndef FIREFIGHTER_SRC_MODEL_TIME_QUEUE_H_
#define FIREFIGHTER_SRC_MODEL_TIME_QUEUE_H_

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "src/model/network.h"

namespace firefighter {

// Gives out the earliest entry. Until it is empty, no entry may be earlier than
// the last that left, or negative. Entries that come in order of time, as they
// do where all delays are 1, take constant time and leave in that order. The
// others wait in a radix heap, which stays quick beyond the caches.
class TimeQueue {
 public:
  struct Entry {
    Time time;
    int32_t vertex;
  };

  bool empty() const { return next_ == in_order_.size() && filled_ == 0; }

  void Push(Time time, int32_t vertex) {
    if (next_ == in_order_.size() || in_order_.back().time <= time) {
      in_order_.push_back({time, vertex});
    } else {
      if (filled_ == 0) base_ = 0;
      File({time, vertex});
    }
  }

  Time next_time() const {
    return IsInOrder() ? in_order_[next_].time
                       : earliest_[std::countr_zero(filled_)];
  }

  Entry Pop() {
    if (!IsInOrder()) return PopFiled();
    const Entry entry = in_order_[next_++];
    if (next_ == in_order_.size()) {
      in_order_.clear();
      next_ = 0;
    }
    return entry;
  }

  void Clear() {
    for (; filled_ != 0; filled_ &= filled_ - 1)
      buckets_[std::countr_zero(filled_)].clear();
    in_order_.clear();
    next_ = 0;
  }

 private:
  bool IsInOrder() const {
    return next_ < in_order_.size() &&
           (filled_ == 0 ||
            in_order_[next_].time <= earliest_[std::countr_zero(filled_)]);
  }

  void File(Entry entry) {
    const auto bucket =
        std::bit_width(static_cast<uint64_t>(entry.time ^ base_));
    earliest_[bucket] = buckets_[bucket].empty()
                            ? entry.time
                            : std::min(earliest_[bucket], entry.time);
    filled_ |= uint64_t{1} << bucket;
    buckets_[bucket].push_back(entry);
  }

  Entry PopFiled() {
    if (const int first = std::countr_zero(filled_); first > 0) {
      base_ = earliest_[first];
      filled_ &= filled_ - 1;
      for (const Entry entry : buckets_[first]) File(entry);
      buckets_[first].clear();
    }
    const Entry entry = buckets_[0].back();
    buckets_[0].pop_back();
    if (buckets_[0].empty()) filled_ &= filled_ - 1;
    return entry;
  }

  std::vector<Entry> in_order_;
  size_t next_ = 0;
  // By the highest bit in which a time differs from `base_`.
  std::array<std::vector<Entry>, 64> buckets_;
  std::array<Time, 64> earliest_ = {};
  uint64_t filled_ = 0;  // A bit for each bucket.
  Time base_ = 0;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_TIME_QUEUE_H_
