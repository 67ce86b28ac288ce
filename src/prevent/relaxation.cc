#include "src/prevent/relaxation.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <utility>

#include "src/model/propagate.h"
#include "src/network/bound/route_game.h"
#include "src/network/kernel.h"

namespace firefighter::prevent {
namespace {

using network::Real;

// Fine enough for the bound, and coarse enough for the queue.
constexpr int32_t kWhole = 1 << 12;

// Keeps the open sites for which `stays(index)` holds, and that still fit.
template <typename Stays>
void Keep(Part& part, const Purse& purse, const Stays& stays) {
  const Value left = purse.Left(part.chosen);
  size_t kept = 0;
  for (int32_t i = 0; i < Size(part.open); ++i) {
    if (!stays(i) || purse.cost[part.open[i]] > left) continue;
    part.open[kept] = part.open[i];
    part.regret[kept] = part.regret[i];
    part.share[kept++] = part.share[i];
  }
  part.open.resize(kept);
  part.regret.resize(kept);
  part.share.resize(kept);
}

}  // namespace

void Part::Choose(const Purse& purse, absl::FunctionRef<float(int32_t)> merit) {
  std::vector<std::pair<float, int32_t>> order;
  for (int32_t i = 0; i < Size(open); ++i) {
    if (merit(i) > 0) order.emplace_back(-merit(i), i);
  }
  std::ranges::sort(order);
  Value left = purse.Left(chosen);
  for (const auto& [rank, i] : order) {
    if (purse.cost[open[i]] > left) continue;
    left -= purse.cost[open[i]];
    chosen.push_back(std::exchange(open[i], kNoVertex));
  }
  Keep(*this, purse, [&](int32_t i) { return open[i] != kNoVertex; });
}

void Part::Bar(int32_t index, const Purse& purse) {
  Keep(*this, purse, [&](int32_t i) { return i != index; });
}

// Sums the loads of its thread's fires, until they are collected.
class Relaxation::Worker {
 public:
  explicit Worker(int32_t site_count) : load(Zeros<Value>(site_count)) {}

  // Routes each node that has a route with less than a whole cover.
  void Route(const Scenario& fire, const Value* weight, const int32_t* cover);

  Array<Value> load;  // By site. Only those of open sites are cleared.
  Value routed = 0;
  int64_t work = 0;

 private:
  struct Step {
    int32_t node;
    int32_t before;
    Value flow;
  };

  std::vector<Step> steps_;      // The sources come first.
  std::vector<uint8_t> is_met_;  // By node.
  Nodes stack_;
  TimeQueue queue_;
};

// Dijkstra's algorithm. Covers are on nodes, so the first way to one is the
// best; and most are 0, so most nodes need no queue.
void Relaxation::Worker::Route(const Scenario& fire, const Value* weight,
                               const int32_t* cover) {
  if (Size(steps_) < fire.size()) {
    steps_.resize(fire.size());
    stack_.resize(fire.size());
    is_met_.resize(fire.size());
  }
  Step* const steps = steps_.data();
  int32_t* const stack = stack_.data();
  uint8_t* const is_met = is_met_.data();
  const int32_t sources = fire.source_count();
  int32_t count = 0;
  for (; count < sources; ++count) {
    steps[count] = {count, 0, 0};
    stack[count] = count;
    is_met[count] = 1;
  }
  Time safety = 0;
  for (int32_t waiting = count;;) {
    while (waiting > 0) {
      const int32_t at = stack[--waiting];
      routed += steps[at].flow;
      fire.EachHead(steps[at].node, [&](int32_t head) {
        const int32_t site = fire.vertex(head);
        const int32_t own = cover[site];
        if (is_met[head] != 0 || safety + own >= kWhole) return;
        is_met[head] = 1;
        steps[count] = {head, at, weight[site]};
        own == 0 ? void(stack[waiting++] = count)
                 : queue_.Push(safety + own, count);
        ++count;
      });
    }
    if (queue_.empty()) break;
    const TimeQueue::Entry next = queue_.Pop();
    safety = next.time;
    stack[waiting++] = next.vertex;
    work += 10;
  }
  for (int32_t at = count - 1; at >= sources; --at) {
    const auto [node, before, flow] = steps[at];
    is_met[node] = 0;
    steps[before].flow += flow;
    Value& sum = load[fire.vertex(node)];
    sum = static_cast<Value>(static_cast<uint64_t>(sum) + flow);
  }
  std::fill_n(is_met, sources, 0);
  work += 10 + 8 * int64_t{count};
}

Relaxation::Relaxation(const Ensemble& ensemble, const Purse& purse,
                       Control& control)
    : ensemble_(ensemble),
      purse_(purse),
      control_(control),
      workers_([&] { return std::make_unique<Worker>(ensemble.site_count()); }),
      cover_(Zeros<int32_t>(ensemble.site_count())) {}

Relaxation::~Relaxation() = default;

void Relaxation::Cover(const Sites& sites, int32_t cover) {
  for (const int32_t site : sites) cover_[site] = cover;
}

// The sums are whole, so it does not matter which thread had which fire.
Value Relaxation::Route(const Sites& open, absl::Span<Value> loads) {
  workers_.Each([&](Worker& worker) {
    for (const int32_t site : open) worker.load[site] = 0;
  });
  InStretches(Size(ensemble_.fires), ensemble_.entry_count, control_,
              [&](int32_t first, int32_t last) {
                Worker& worker = workers_.ForThisThread();
                for (int32_t fire = first; fire < last; ++fire) {
                  worker.Route(*ensemble_.fires[fire], ensemble_.weight.data(),
                               cover_.data());
                }
              });
  std::ranges::fill(loads, 0);
  Value routed = 0;
  workers_.Each([&](Worker& worker) {
    for (size_t i = 0; i < open.size(); ++i) loads[i] += worker.load[open[i]];
    routed += std::exchange(worker.routed, 0);
    control_.Spend(std::exchange(worker.work, 0));
  });
  control_.Spend(4 * int64_t{Size(open)});
  return routed;
}

Value Relaxation::Loss(const Sites& plan) {
  Cover(plan, kWhole);
  const Value loss = Route({}, {});
  Cover(plan, 0);
  return loss;
}

// Any price of money gives a bound: a plan buys no more load than the price of
// its budget, and what its sites have above the price of their costs. The best
// is that of the site at which the budget runs out.
void Relaxation::Conclude(Part& part, Value routed,
                          absl::Span<const Value> loads, Value cutoff) const {
  const Value budget = purse_.Left(part.chosen);
  const auto cost = [&](int32_t i) { return purse_.cost[part.open[i]]; };
  Nodes order(part.open.size());
  std::iota(order.begin(), order.end(), 0);
  const auto is_poorer = [&](int32_t i, int32_t k) {
    return std::pair(Wide{loads[i]} * cost(k), k) <
           std::pair(Wide{loads[k]} * cost(i), i);
  };
  std::ranges::make_heap(order, is_poorer);
  for (Value left = budget;
       !order.empty() && (left -= cost(order.front())) >= 0; order.pop_back())
    std::ranges::pop_heap(order, is_poorer);
  const Wide price = order.empty() ? 0 : loads[order.front()];
  const Wide per = order.empty() ? 1 : cost(order.front());
  // Rounded up, so that it errs to the safe side wherever it is used.
  const auto excess = [&](int32_t i) {
    return loads[i] - price * cost(i) / per;
  };
  Wide bound = routed - (price * budget + per - 1) / per;
  for (int32_t i = 0; i < Size(loads); ++i)
    bound -= std::max<Wide>(excess(i), 0);
  part.bound = static_cast<Value>(std::max<Wide>(part.bound, bound));
  if (part.bound >= cutoff) return;
  // A plan without a site of positive excess cannot buy that, and one with a
  // site of negative excess buys that much less.
  for (int32_t i = 0; i < Size(loads); ++i) {
    if (bound + excess(i) >= cutoff) part.chosen.push_back(part.open[i]);
  }
  if (purse_.Left(part.chosen) < 0) part.bound = cutoff;
  Keep(part, purse_, [&](int32_t i) {
    return bound + excess(i) < cutoff && bound - excess(i) < cutoff;
  });
}

void Relaxation::Play(Part& part, int32_t turns, Value cutoff) {
  const size_t count = part.open.size();
  const Value budget = purse_.Left(part.chosen);
  std::vector<Value> loads(count);
  std::vector<float> worth(count);
  std::vector<float> money(count);
  std::vector<Wide> load_sums(count);
  Wide routed = 0;
  // Later turns count for more, as both sides know better by then.
  const int64_t all_emphasis =
      int64_t{turns} * (turns + 1) * (2 * turns + 1) / 6;
  std::ranges::fill(part.share, 0);
  Cover(part.chosen, kWhole);
  for (int64_t turn = 1; turn <= turns; ++turn) {
    const int64_t emphasis = turn * turn;
    network::Deploy(Real(budget), part.regret, 0, absl::MakeSpan(money));
    for (size_t i = 0; i < count; ++i) {
      const auto share = static_cast<float>(
          std::min(money[i] / Real(purse_.cost[part.open[i]]), 1.0));
      cover_[part.open[i]] = static_cast<int32_t>(std::lrint(share * kWhole));
      part.share[i] +=
          static_cast<float>(share * Real(emphasis) / Real(all_emphasis));
    }
    routed += Wide{Route(part.open, absl::MakeSpan(loads))} * emphasis;
    // Old regrets fade, or the first turns would rule for hundreds.
    const auto fading =
        static_cast<float>(std::sqrt(Real(part.age + 1) / Real(part.age + 2)));
    ++part.age;
    for (size_t i = 0; i < count; ++i) {
      load_sums[i] += Wide{loads[i]} * emphasis;
      worth[i] =
          static_cast<float>(Real(loads[i]) / Real(purse_.cost[part.open[i]]));
      part.regret[i] *= fading;
    }
    float bank = 0;
    network::Regroup(worth, 0, absl::MakeSpan(part.regret), bank);
  }
  Cover(part.chosen, 0);
  Cover(part.open, 0);
  for (size_t i = 0; i < count; ++i)
    loads[i] =
        static_cast<Value>((load_sums[i] + all_emphasis - 1) / all_emphasis);
  Conclude(part, static_cast<Value>(routed / all_emphasis), loads, cutoff);
  control_.Count("route_turns", turns);
}

}  // namespace firefighter::prevent
