// The routes that are worth following against a fractional plan.
#ifndef FIREFIGHTER_SRC_NETWORK_BOUND_DETOURS_H_
#define FIREFIGHTER_SRC_NETWORK_BOUND_DETOURS_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "src/model/propagate.h"
#include "src/network/bound/route_game.h"
#include "src/network/bound/routes.h"
#include "src/network/kernel.h"
#include "src/run/control.h"

namespace firefighter::network {

// One side of a split of the plans: by `time`, `node` burns or it does not.
struct Claim {
  int32_t node;
  Time time;
  // 0 if it burns. Otherwise, the bound may charge any amount for its burning,
  // as these plans never pay it.
  Value penalty;
};

// The fire is at a node by some time, on routes of one need.
struct Label {
  Time time;
  int32_t copy;     // The node, plus the kernel's size for each greater need.
  int32_t earlier;  // The copy's label before this one, or -1.
  int32_t entry;    // The place for the routes that arrive just then.
  int32_t place;    // The same, or else a choice of it and the earlier label.
};

// Routes, and all that has been learnt on them.
struct Survey {
  Routes routes;
  std::vector<Label> labels;  // In order of time.
  Array<int32_t> copy;        // By place. A claim's follows those of the nodes.
  Array<int32_t> node;        // By post.
  Array<int32_t> supply;      // By level.
  int32_t first_end = 0;      // The places from here on hold the weights.
  Regrets regrets;
  Mixture mixture;

  int64_t bytes() const;
};

// Dijkstra's algorithm with two criteria: a node gets a further label when a
// later route is less protected than all before. Holds the memory of one
// thread.
class Detours {
 public:
  // `sure` are SureNodes. Both must outlive it.
  Detours(const Kernel& kernel, absl::Span<const int32_t> sure);

  // Keeps the labels of `old` that were in use, with their regrets, and adds
  // those that its plan protects less. The routes hold for the plans that meet
  // `claims`. May throw Abandoned.
  Survey Lay(const Survey& old, absl::Span<const Claim> claims, Value cutoff,
             Control& control, Meter& meter);

 private:
  struct Offer {
    int32_t copy;
    int32_t old_label;  // -1 for a new one.
    float safety;       // Before its own post.
  };
  struct Copy {
    int32_t label = -1;  // The latest.
    float safety = 2;    // Of that label.
    float regret = 0;    // Of the arc from it, while one is carried over.
    float offered_safety = 2;
    Time offered_time = kNever;
  };
  struct Site {
    Time lit = kNever;  // By when the fire is there, whatever is protected.
    float cover = 0;    // Under the old plan, so far.
    int32_t post = 0;   // The latest.
    int32_t old_post = 0;
    bool burns = false;
  };

  int32_t NeedIndex(int32_t copy) const {
    return needs_.size() == 1 ? 0 : copy / kernel_.size();
  }
  void Light(int32_t node, Time time);
  void Push(Time time, Offer offer);
  void Assume(absl::Span<const Claim> claims);
  void Advance(Time time);
  int32_t PostOf(int32_t node);
  void AddArc(int32_t parent) { new_.routes.parent.push_back(parent); }
  int32_t AddPlace(int32_t copy, int32_t old_place, int32_t favourite);
  void Consider(Time time, Offer offer);
  void GoOn(Time time, int32_t copy, float safety);
  void AddEnd(int32_t key, int32_t node, Time time, Value weight,
              int32_t old_place);
  void AddEnds(absl::Span<const Claim> claims);

  const Kernel& kernel_;
  const absl::Span<const int32_t> sure_;
  const Time last_time_;
  const Array<Time> unhindered_;  // By node.
  const std::vector<uint8_t> needs_;
  Array<Site> sites_;
  Array<Copy> copies_;
  Nodes touched_;
  TimeQueue queue_;
  std::vector<Offer> offers_;
  std::vector<float> safeties_;  // By label.

  const Survey* old_ = nullptr;
  Survey new_;
  int32_t old_level_ = 0;
  double room_ = 0;  // The weight that new routes may still burn.
  int64_t work_ = 0;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_BOUND_DETOURS_H_
