// A replay that follows changes to its plan.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_ARRIVALS_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_ARRIVALS_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "src/model/propagate.h"
#include "src/network/kernel.h"

namespace firefighter::network {

// When the fire gets to each node, under a set of protected nodes that need not
// be legal. A change costs only the arcs at the nodes whose times it moves.
class Arrivals {
 public:
  // Starts before any fire. Any long change may throw Abandoned.
  Arrivals(const Kernel& kernel, Control& control);

  // Plays `plan` from the start, and drops what there are no firefighters for.
  // If `whole`, it returns false instead, and must be reset again.
  bool Reset(const Nodes& plan, bool whole = false);

  bool is_protected(int32_t node) const { return (state_[node] & kGuard) != 0; }
  bool is_met(int32_t node) const { return time(node) != kUnmet; }
  bool burns(int32_t node) const { return state_[node] < kUnmet; }
  Time time(int32_t node) const { return state_[node] & kUnmet; }
  Value loss() const { return loss_; }
  // No node from this one on has been met since the last reset.
  int32_t reach() const { return reach_; }

  // The protected nodes that the fire met at the last commit.
  const Nodes& plan() const { return plan_; }

  // Marks a change, which takes effect with the next Settle.
  void Protect(int32_t node);
  void Release(int32_t node);
  // Returns false, and must be rolled back, once the loss passes `most`.
  bool Settle(Value most);

  void Commit();
  void RollBack();

  struct Balance {
    // If the plan is not legal: a time up to which it protects too many.
    std::optional<Time> overspent;
    // Otherwise: how many burning nodes its idle firefighters could protect.
    int32_t idle = 0;
  };
  Balance Audit();

  // The plan with its idle firefighters on the heaviest nodes that burn.
  ScoredPlan Completed();

  int64_t work() const { return work_; }
  void Spend(int64_t work) { work_ += work; }

 private:
  // A state is a time, with this bit if the node is protected.
  static constexpr Time kGuard = Time{1} << 61;
  static constexpr Time kUnmet = kGuard - 1;

  // A stretch of time with one number of firefighters.
  struct Level {
    Time start;
    int32_t supply;
    int32_t met = 0;  // Protected nodes.
    int32_t burnt = 0;
  };

  struct Change {
    int32_t node;
    Time before;
    Time after;
  };

  int32_t LevelAt(Time time) const;
  void Tally(int32_t node, Time state, int32_t sign);
  void TallyChanges();
  void Set(int32_t node, Time state);
  bool Play(bool whole);
  bool IsSupported(int32_t node, Time arrival);
  void Unsettle(int32_t node, Time time);

  const Kernel& kernel_;
  Control& control_;
  Array<Time> state_;
  Array<int32_t> place_;  // By node: its index in `plan_` plus 1, or 0.
  Nodes plan_;
  Value loss_ = 0;
  int32_t reach_ = 0;
  std::vector<Level> levels_;
  std::vector<int32_t> early_levels_;  // By time.
  int32_t last_level_ = 0;             // All after it are empty.

  // Since the last commit. Most changes lose too much to be audited, so the
  // levels know only of the first `tallied_`.
  std::vector<Change> log_;
  size_t tallied_ = 0;
  Value committed_loss_ = 0;
  // Nodes that no longer burn at the time at which they did.
  std::vector<std::pair<int32_t, Time>> quenched_;
  Nodes released_;
  // By hub: how many of its first arcs this change has found of no use.
  absl::flat_hash_map<int32_t, int32_t> lost_arcs_;
  TimeQueue queue_;
  int64_t work_ = 0;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_ARRIVALS_H_
