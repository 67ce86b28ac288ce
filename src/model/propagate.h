// How a fire crosses a network: Dijkstra's algorithm, and its queue.
#ifndef FIREFIGHTER_SRC_MODEL_PROPAGATE_H_
#define FIREFIGHTER_SRC_MODEL_PROPAGATE_H_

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
      if (in_order_.size() == in_order_.capacity()) MakeRoom();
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

  // Starts to fetch the arcs of entries that will soon leave.
  void Prefetch(const Arcs& arcs) const {
    constexpr size_t kAhead = 8;  // Covers the latency of memory.
    if (next_ + 2 * kAhead >= in_order_.size()) return;
    arcs.Prefetch(in_order_[next_ + 2 * kAhead].vertex,
                  in_order_[next_ + kAhead].vertex);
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
  // So that the queue's memory follows the front, and not all that has burnt.
  void MakeRoom() {
    if (2 * next_ < in_order_.size()) return;
    in_order_.erase(in_order_.begin(), in_order_.begin() + next_);
    next_ = 0;
  }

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

// Spreads the fire from the entries of `queue`, until it is empty. Every spread
// in order of time is this loop, with its own state behind two calls:
//
//   depart(entry)             When the fire leaves the entry's vertex, or
//   kNever
//                             if it does not. It may add or clear entries.
//   arrive(head, time, tail)  For each arc that it crosses by the horizon.
//                             Returns whether `head` joins the queue.
template <typename Depart, typename Arrive>
[[gnu::always_inline]] inline void Propagate(const Arcs& arcs, Time horizon,
                                             TimeQueue& queue,
                                             const Depart& depart,
                                             const Arrive& arrive) {
  const auto run = [&]<bool kTimed>() {
    while (!queue.empty()) {
      if (!kTimed) queue.Prefetch(arcs);
      const TimeQueue::Entry next = queue.Pop();
      const Time departure = depart(next);
      if (departure == kNever) continue;
      arcs.EachIf<kTimed>(next.vertex, [&](int32_t head, Time delay) {
        const Time time = departure + delay;
        if (time <= horizon && arrive(head, time, next.vertex))
          queue.Push(time, head);
      });
    }
  };
  arcs.timed() ? run.template operator()<true>()
               : run.template operator()<false>();
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_PROPAGATE_H_
