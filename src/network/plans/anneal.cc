#include "src/network/plans/anneal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

#include "src/base/random.h"

namespace firefighter::network {
namespace {

// A walk over legal plans. Its score is the loss, less what idle firefighters
// would save at least, so that a longer fire counts for something at once.
class Walk {
 public:
  Walk(const Kernel& kernel, Arrivals& arrivals, uint64_t seed)
      : kernel_(kernel),
        arrivals_(arrivals),
        random_(seed),
        score_(arrivals.loss() - arrivals.Audit().idle * kernel.lightest) {}

  Value score() const { return score_; }

  // Tries one change. If that overspends, it gives up other moves for it.
  void Step(double temperature) {
    // More would rebuild the plan, which is seldom as good as it was.
    constexpr int kMostRepairs = 3;
    // A change may free firefighters, who make up for this many burnt nodes.
    constexpr int kIdleAllowance = 8;
    // So that changes which fail at once still use up the meter.
    constexpr int64_t kWorkOfChoosing = 30;
    arrivals_.Spend(kWorkOfChoosing);
    const Value slack = static_cast<Value>(
        std::min(-temperature * std::log(random_.Share()), 1.0 * kMaxTotal));
    const Value most =
        arrivals_.loss() + slack + kIdleAllowance * kernel_.lightest;
    bool going = Change() && arrivals_.Settle(most);
    for (int repairs = 0; going; ++repairs) {
      const Arrivals::Balance balance = arrivals_.Audit();
      if (!balance.overspent.has_value()) {
        const Value score = arrivals_.loss() - balance.idle * kernel_.lightest;
        if (score > score_ + slack) break;
        score_ = score;
        return arrivals_.Commit();
      }
      going = repairs < kMostRepairs && GiveUp(MoveBy(*balance.overspent)) &&
              arrivals_.Settle(most);
    }
    arrivals_.RollBack();
  }

 private:
  // ---- Nodes at random. The root stands for none.

  int32_t MoveBy(Time time = kNever) {
    constexpr int kTries = 16;
    for (int tries = 0; tries < kTries && !arrivals_.plan().empty(); ++tries) {
      const int32_t node = random_.OneOf(arrivals_.plan());
      if (arrivals_.is_protected(node) && arrivals_.time(node) <= time)
        return node;
    }
    return kRoot;
  }

  // The latest or the heaviest of a few that burn.
  int32_t Victim() {
    constexpr int kTries = 8;
    const bool by_weight =
        kernel_.lightest < kernel_.typical && random_.Below(2) == 0;
    const auto merit = [&](int32_t node) {
      return by_weight ? kernel_.weight[node] : arrivals_.time(node);
    };
    // In a large fire, the very last nodes are few and worth looking at.
    const int32_t end = arrivals_.reach();
    const int32_t span =
        by_weight || random_.Below(2) == 0
            ? end
            : std::max(end >> random_.Below(16), std::min(end, 256));
    int32_t best = kRoot;
    for (int tries = 0; tries < kTries; ++tries) {
      const int32_t node = end - 1 - random_.Below(span);
      if (arrivals_.burns(node) && merit(node) > merit(best)) best = node;
    }
    return best;
  }

  // Where a walk along arcs, either way, meets the last of `hops` nodes that
  // can be protected.
  int32_t Near(int32_t start, int hops) {
    // Enough to get past the vertices between gates, and their slow arcs.
    constexpr int kMostSteps = 16;
    int32_t node = start;
    for (int steps = 0; hops > 0 && steps < kMostSteps; ++steps) {
      const Arcs& arcs = random_.Below(2) == 0 ? kernel_.in() : kernel_.out;
      if (arcs.degree(node) == 0) continue;
      const int32_t next = random_.OneOf(arcs.heads(node));
      if (next == kRoot || next == start) continue;
      node = next;
      hops -= kernel_.is_protectable(node) ? 1 : 0;
    }
    return hops > 0 ? kRoot : node;
  }

  // One that the fire comes from.
  int32_t Parent(int32_t node) {
    int32_t chosen = kRoot;
    int32_t count = 0;
    arrivals_.Spend(kernel_.in().degree(node) / 2);
    kernel_.in().Each(node, [&](int32_t tail, Time delay) {
      if (arrivals_.burns(tail) &&
          arrivals_.time(tail) + delay == arrivals_.time(node) &&
          random_.Below(++count) == 0) {
        chosen = tail;
      }
    });
    return chosen;
  }

  // Each gate has a parent of its own.
  int32_t Sibling(int32_t node) {
    const int32_t parent = Parent(node);
    return parent == kRoot || kernel_.is_protectable(parent)
               ? random_.OneOf(kernel_.out.heads(parent))
               : Near(node, 1);
  }

  int32_t Upstream(int32_t node) {
    if (!arrivals_.burns(node) || random_.Below(4) != 0) node = Parent(node);
    while (node != kRoot && random_.Below(3) != 0) node = Parent(node);
    return node;
  }

  // ---- Changes. Each returns whether it made any.

  // The node, or else the nearest one on the fire's way there that can be.
  bool Protect(int32_t node) {
    if (!arrivals_.burns(node)) return false;
    // Arcs without delay may lead round in a circle.
    constexpr int kFarthest = 8;
    for (int steps = 0; node != kRoot && !kernel_.is_protectable(node); ++steps)
      node = steps < kFarthest ? Parent(node) : kRoot;
    if (node == kRoot) return false;
    arrivals_.Protect(node);
    return true;
  }

  bool Drop(int32_t node) {
    if (node == kRoot) return false;
    arrivals_.Release(node);
    return true;
  }

  // Lets a protected node burn. Half the time, the line closes behind it.
  bool GiveUp(int32_t node) {
    if (!Drop(node)) return false;
    if (random_.Below(2) == 0) CloseBehind(node, /*may_look_past=*/true);
    return true;
  }

  void CloseBehind(int32_t node, bool may_look_past) {
    arrivals_.Spend(kernel_.out.degree(node) / 2);
    for (const int32_t head : kernel_.out.heads(node)) {
      if (arrivals_.is_met(head)) continue;
      if (kernel_.is_protectable(head)) {
        arrivals_.Protect(head);
      } else if (may_look_past) {
        CloseBehind(head, /*may_look_past=*/false);
      }
    }
  }

  // Protects all that could bring the fire to `node`, but seldom many.
  bool Enclose(int32_t node) {
    // What encloses a cell of a triangular grid. Larger rings are tried ever
    // more rarely, as few are affordable.
    constexpr int32_t kFew = 6;
    // Before a gate comes a vertex, and before that the gates to close.
    if (node != kRoot && arrivals_.is_met(node) && !kernel_.is_barred.empty() &&
        kernel_.is_protectable(node) && !kernel_.is_protectable(Parent(node)))
      node = Parent(node);
    const absl::Span<const int32_t> tails = kernel_.in().heads(node);
    if (node == kRoot || tails[0] == kRoot) return false;
    const auto allowed = std::max<double>(kFew, 2 / std::sqrt(random_.Share()));
    int32_t count = 0;
    for (const int32_t tail : tails) {
      count += arrivals_.burns(tail) ? 1 : 0;
      if (count > allowed) return false;
    }
    arrivals_.Spend(Size(tails));
    for (const int32_t tail : tails) {
      if (kernel_.is_protectable(tail)) Protect(tail);
    }
    return count > 0;
  }

  bool Change() {
    const int32_t move = MoveBy();
    // Half the changes move one firefighter and nothing else. They are the
    // cheapest, and the ones that help where the line is open or does not hold.
    switch (random_.Below(19)) {
      case 0:
        return Enclose(Victim());
      case 1:
        return Protect(
            Upstream(move == kRoot || random_.Below(2) == 0 ? Victim() : move));
      case 2:
        return Enclose(Near(move, 1));
      case 3:
        return Protect(Near(move, 1)) && GiveUp(move);
      case 4:
        return Protect(Sibling(move)) && GiveUp(move);
      case 5:
      case 6:
        return Enclose(move);
      case 7:
      case 8:
      case 9:
        return GiveUp(move);
      default:
        return Protect(Near(move, 1 + random_.Below(2))) &&
               Drop(random_.Below(3) == 0 ? MoveBy() : move);
    }
  }

  const Kernel& kernel_;
  Arrivals& arrivals_;
  Random random_;
  Value score_;
};

}  // namespace

ScoredPlan Anneal(const Kernel& kernel, const Nodes& start, Cooling cooling,
                  Arrivals& arrivals, Meter& meter) {
  // Makes the power and the look at the clock negligible.
  constexpr int64_t kWorkAtOneTemperature = 4'000;
  int64_t counted = arrivals.work();
  const auto count = [&] {
    meter.Spend(arrivals.work() - std::exchange(counted, arrivals.work()));
  };
  arrivals.Reset(start);
  Walk walk(kernel, arrivals, cooling.seed);
  ScoredPlan best = {arrivals.plan(), arrivals.loss()};
  Value best_score = walk.score();
  for (count(); best_score > 0 && !meter.Exhausted(); count()) {
    const double temperature =
        cooling.hot * std::pow(cooling.cold / cooling.hot,
                               static_cast<double>(meter.work()) /
                                   static_cast<double>(meter.limit()));
    while (arrivals.work() < counted + kWorkAtOneTemperature) {
      walk.Step(temperature);
      if (walk.score() >= best_score) continue;
      best = {arrivals.plan(), arrivals.loss()};
      best_score = walk.score();
    }
  }
  if (meter.Interrupted()) return best;
  if (walk.score() > best_score) arrivals.Reset(best.plan);
  best = arrivals.Completed();
  count();
  return best;
}

}  // namespace firefighter::network
