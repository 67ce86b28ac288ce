// A fire in progress: the state of the exact search and of the beam.
//
// Firefighters may be banked, so a node is decided only when the fire is next
// to it. Time and memory follow the fire, not the network.
#ifndef FIREFIGHTER_SRC_NETWORK_FIRE_H_
#define FIREFIGHTER_SRC_NETWORK_FIRE_H_

#include <cstdint>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "absl/types/span.h"
#include "src/network/kernel.h"
#include "src/network/node_set.h"
#include "src/run/time_check.h"

namespace firefighter::network {

class Fire {
 public:
  Fire() = default;
  // The root has burnt.
  explicit Fire(const Kernel& kernel);

  // The threatened nodes in order of time, and when the fire gets to each. The
  // first `due()` must be decided now, and may be reordered by a decision.
  absl::Span<const int32_t> front() const {
    return absl::MakeSpan(front_).subspan(first_);
  }
  Time time_of(int32_t index) const {
    if (!times_.empty()) return times_[first_ + index];
    return index < due_ ? time_ : time_ + 1;
  }
  int32_t due() const { return due_; }
  // The index just past those with the same time as `index`.
  int32_t EndOfTime(int32_t index) const;

  // Decide front()[index], which is due.
  void Burn(const Kernel& kernel, int32_t index);
  void Protect(int32_t index);

  // With delays, each burn costs a pass over the front. For a large one and an
  // empty bank, this burns all up to the next firefighter in one pass.
  bool is_slow_to_burn(const Kernel& kernel) const {
    return !times_.empty() && Size(front()) > kernel.long_front;
  }
  void BurnUntilNextFirefighter(const Kernel& kernel, TimeCheck time_check);

  // Once nothing is due: goes on to the earliest time of a front that is left.
  void Advance(const Kernel& kernel);

  // The nodes that are threatened or decided.
  const NodeSet& seen() const { return seen_; }
  absl::Span<const int32_t> plan() const { return plan_; }
  ScoredPlan AsPlan() const { return {{plan_.begin(), plan_.end()}, loss_}; }
  Value loss() const { return loss_; }
  Time time() const { return time_; }
  // The firefighters that are at hand now.
  int32_t bank() const { return supplied_ - Size(plan_); }

  // What a copy costs.
  int64_t bytes() const;

 private:
  int32_t Take(int32_t index);
  void Ignite(const Kernel& kernel, int32_t node);
  void IgniteWithDelays(const Kernel& kernel, int32_t node);

  NodeSet seen_;
  Nodes front_;
  std::vector<Time> times_;  // Only if there are delays.
  absl::InlinedVector<int32_t, 24> plan_;
  Value loss_ = 0;
  Time time_ = 0;
  int32_t first_ = 0;  // Those before it in `front_` are decided.
  int32_t due_ = 0;
  int32_t supplied_ = 0;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_FIRE_H_
