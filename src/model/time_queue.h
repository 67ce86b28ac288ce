// The queue of Dijkstra's algorithm.
#ifndef FIREFIGHTER_SRC_MODEL_TIME_QUEUE_H_
#define FIREFIGHTER_SRC_MODEL_TIME_QUEUE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "src/model/network.h"

namespace firefighter {

// Gives out the earliest entry. Entries that come in order of time, as they do
// where all delays are 1, take constant time and leave in that order.
class TimeQueue {
 public:
  struct Entry {
    Time time;
    int32_t vertex;

    auto operator<=>(const Entry&) const = default;
  };

  bool empty() const { return next_ == in_order_.size() && heap_.empty(); }

  void Push(Time time, int32_t vertex) {
    if (next_ == in_order_.size() || in_order_.back().time <= time) {
      in_order_.push_back({time, vertex});
    } else {
      heap_.push_back({time, vertex});
      std::ranges::push_heap(heap_, std::greater());
    }
  }

  Time next_time() const {
    return IsInOrder() ? in_order_[next_].time : heap_.front().time;
  }

  Entry Pop() {
    if (IsInOrder()) {
      const Entry entry = in_order_[next_++];
      if (next_ == in_order_.size()) {
        in_order_.clear();
        next_ = 0;
      }
      return entry;
    }
    std::ranges::pop_heap(heap_, std::greater());
    const Entry entry = heap_.back();
    heap_.pop_back();
    return entry;
  }

  void Clear() {
    in_order_.clear();
    heap_.clear();
    next_ = 0;
  }

 private:
  bool IsInOrder() const {
    return next_ < in_order_.size() &&
           (heap_.empty() || in_order_[next_].time <= heap_.front().time);
  }

  std::vector<Entry> in_order_;
  size_t next_ = 0;
  std::vector<Entry> heap_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_TIME_QUEUE_H_
