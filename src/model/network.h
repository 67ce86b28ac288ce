// A graph that may have cycles.
#ifndef FIREFIGHTER_SRC_MODEL_NETWORK_H_
#define FIREFIGHTER_SRC_MODEL_NETWORK_H_

#include <cstdint>
#include <limits>
#include <numeric>

#include "absl/types/span.h"
#include "src/base/array.h"

namespace firefighter {

using Time = int64_t;
inline constexpr Time kNever = std::numeric_limits<Time>::max() / 2;

// The arcs that leave each vertex. No arc is a loop, and none is repeated.
class Arcs {
 public:
  // Calls `list(add)` twice, which must call `add(tail, head, delay)` for the
  // same arcs each time. Keeps their order, and the quickest of parallel ones.
  // Unless `timed`, all delays are 1. Takes linear time.
  template <typename List>
  static Arcs Gather(int32_t vertex_count, bool timed, const List& list);

  int32_t vertex_count() const { return Size(begin_) - 1; }
  int32_t arc_count() const { return Size(heads_); }
  bool timed() const { return !delays_.empty(); }

  int32_t degree(int32_t tail) const { return begin_[tail + 1] - begin_[tail]; }
  int32_t first_arc(int32_t tail) const { return begin_[tail]; }
  absl::Span<const int32_t> heads(int32_t tail) const {
    return {heads_.data() + begin_[tail], static_cast<size_t>(degree(tail))};
  }

  // Starts to fetch where the arcs of `later` are, and those of `sooner`.
  void Prefetch(int32_t later, int32_t sooner) const {
    __builtin_prefetch(&begin_[later]);
    __builtin_prefetch(heads_.data() + begin_[sooner]);
  }

  // Only if timed.
  absl::Span<const Time> delays(int32_t tail) const {
    return {delays_.data() + begin_[tail], static_cast<size_t>(degree(tail))};
  }

  // Calls `visit(head, delay)` for the arcs of `tail` until it returns true.
  template <typename Visit>
  bool Any(int32_t tail, const Visit& visit) const {
    const int32_t* const heads = heads_.data();
    int32_t arc = begin_[tail];
    const int32_t end = begin_[tail + 1];
    if (timed()) {
      while (arc < end && !visit(heads[arc], delays_[arc])) ++arc;
    } else {
      while (arc < end && !visit(heads[arc], Time{1})) ++arc;
    }
    return arc < end;
  }

  // For a caller that knows whether the arcs are timed.
  template <bool kTimed, typename Visit>
  void EachIf(int32_t tail, const Visit& visit) const {
    const int32_t* const heads = heads_.data();
    for (int32_t arc = begin_[tail], end = begin_[tail + 1]; arc < end; ++arc)
      visit(heads[arc], kTimed ? delays_[arc] : Time{1});
  }

  template <typename Visit>
  void Each(int32_t tail, const Visit& visit) const {
    timed() ? EachIf<true>(tail, visit) : EachIf<false>(tail, visit);
  }

 private:
  void DropParallels();

  Array<int32_t> begin_ = {0};
  Array<int32_t> heads_;
  Array<Time> delays_;
};

struct Network {
  Arcs arcs;  // An edge without direction is there both ways.
  bool directed;

  int32_t edge_count() const { return arcs.arc_count() / (directed ? 1 : 2); }
};

template <typename List>
Arcs Arcs::Gather(int32_t vertex_count, bool timed, const List& list) {
  Arcs arcs;
  // Shifted by one, so that filling leaves each vertex's start in place.
  arcs.begin_ = Zeros<int32_t>(vertex_count + 2);
  int32_t* const next = arcs.begin_.data() + 1;
  list([&](int32_t tail, int32_t head, Time /*delay*/) {
    next[tail + 1] += tail != head ? 1 : 0;
  });
  std::partial_sum(next, next + vertex_count + 1, next);
  arcs.heads_ = Zeros<int32_t>(next[vertex_count]);
  if (timed) arcs.delays_ = Zeros<Time>(next[vertex_count]);
  list([&](int32_t tail, int32_t head, Time delay) {
    if (tail == head) return;
    if (timed) arcs.delays_[next[tail]] = delay;
    arcs.heads_[next[tail]++] = head;
  });
  arcs.begin_.pop_back();
  arcs.DropParallels();
  return arcs;
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_NETWORK_H_
