#include "src/tree/search/greedy.h"

#include <functional>
#include <queue>
#include <utility>

#include "src/tree/search/passes.h"

namespace firefighter {
namespace {

struct Bid {
  Value urgency;
  int32_t node;

  // Of two equally urgent nodes, the one due first wins.
  bool operator<(const Bid& other) const {
    return urgency != other.urgency ? urgency < other.urgency
                                    : node > other.node;
  }
  bool operator>(const Bid& other) const { return other < *this; }
};

// Follows the fire level by level. A node on the front is *due* on its own
// level, where it bids what its burning would cost. Before that it is
// *waiting*, and bids no more than the price of its level.
class Sweep {
 public:
  Sweep(const Forest& forest, const Array<Value>& burn, const Prices* prices)
      : forest_(forest), burn_(burn), prices_(prices), taken_(forest.size()) {}

  GreedyPlan Run(Value give_up) && {
    if (prices_ == nullptr) plan_.passed_over.resize(forest_.step.size());
    Burn({{0, kRoot}});
    while (!next_due_.empty() || waiting_count_ > 0) {
      if (plan_.loss >= give_up) break;
      ++level_;
      CollectDue();
      const size_t protected_count = Protect();
      Burn(absl::MakeSpan(due_).subspan(protected_count));
    }
    if (plan_.loss >= give_up) plan_.loss = kMustSave;
    return std::move(plan_);
  }

 private:
  // What one thread finds in burning its nodes. Order plays no part.
  struct alignas(64) Exposure {
    Value loss = 0;
    Array<Bid> due;
    Nodes later;
  };

  void Expose(int32_t node, Exposure& found) const {
    found.loss = Plus(found.loss, forest_.weight[node]);
    for (int32_t child = forest_.first_child[node]; child != kRoot;
         child = forest_.next_sibling[child]) {
      if (forest_.level[child] == level_ + 1) {
        found.due.push_back({burn_[child], child});
      } else {
        found.later.push_back(child);
      }
    }
  }

  void Burn(absl::Span<const Bid> nodes) {
    const Pieces pieces(0, Size(nodes));
    exposures_.resize(std::max<size_t>(exposures_.size(), pieces.count()));
    exposures_[0].due.swap(next_due_);
    pieces.Run([&](int32_t piece, int32_t begin, int32_t end) {
      for (int32_t i = begin; i < end; ++i) {
        Expose(nodes[i].node, exposures_[piece]);
      }
    });
    exposures_[0].due.swap(next_due_);
    for (Exposure& found : exposures_) {
      plan_.loss = Plus(plan_.loss, std::exchange(found.loss, 0));
      next_due_.insert(next_due_.end(), found.due.begin(), found.due.end());
      for (const int32_t node : found.later) Wait(node);
      found.due.clear();
      found.later.clear();
    }
  }

  Bid WaitingBid(int32_t node) const {
    const Value cap =
        prices_ == nullptr ? kMustSave : (*prices_)[forest_.level[node]];
    return {std::min(burn_[node], cap), node};
  }

  // Most nodes wait in vain. So one that another of its level outbids stays out
  // of the queue, until a node of that level is taken.
  void Wait(int32_t node) {
    const int32_t level = forest_.level[node];
    int32_t& leader = leader_[level];
    const bool queued = leader == kAllQueued || leader == kRoot ||
                        WaitingBid(leader) < WaitingBid(node);
    if (queued) waiting_.push(WaitingBid(node));
    if (queued && leader != kAllQueued) leader = node;
    arrivals_.push_back(
        {node, std::exchange(last_arrival_[level], Size(arrivals_)), queued});
    ++waiting_count_;
  }

  void TakeWaiting() {
    const int32_t node = waiting_.top().node;
    const int32_t level = forest_.level[node];
    taken_[node] = true;
    waiting_.pop();
    if (std::exchange(leader_[level], kAllQueued) == kAllQueued) return;
    for (int32_t at = last_arrival_[level]; at > 0; at = arrivals_[at].before) {
      if (!arrivals_[at].queued) waiting_.push(WaitingBid(arrivals_[at].node));
    }
  }

  void CollectDue() {
    due_.swap(next_due_);
    next_due_.clear();
    for (int32_t at = last_arrival_[level_]; at > 0;
         at = arrivals_[at].before) {
      const int32_t node = arrivals_[at].node;
      --waiting_count_;
      if (!taken_[node]) due_.push_back({burn_[node], node});
    }
  }

  bool AnyWaiting() {
    while (!waiting_.empty() && forest_.level[waiting_.top().node] <= level_) {
      waiting_.pop();
    }
    return !waiting_.empty();
  }

  // Spends this level's budget. Returns how many due nodes it protects, which
  // it leaves at the start of `due_`.
  size_t Protect() {
    int64_t slots = forest_.budget[level_];
    const auto sorted = due_.begin() + std::min<int64_t>(slots + 1, Size(due_));
    std::partial_sort(due_.begin(), sorted, due_.end(), std::greater<>());
    size_t next = 0;
    for (; next < due_.size() || AnyWaiting(); --slots) {
      const bool is_due =
          next < due_.size() && !(AnyWaiting() && due_[next] < waiting_.top());
      const Bid best = is_due ? due_[next] : waiting_.top();
      if (slots == 0) {
        if (prices_ == nullptr) {
          plan_.passed_over[level_] = std::min(best.urgency, kMaxTotal);
        }
        break;
      }
      plan_.picks.push_back(best.node);
      if (is_due) {
        ++next;
      } else {
        TakeWaiting();
      }
    }
    return next;
  }

  const Forest& forest_;
  const Array<Value>& burn_;
  const Prices* prices_;
  int32_t level_ = 0;
  Array<Bid> due_;
  Array<Bid> next_due_;
  std::vector<Exposure> exposures_;
  std::priority_queue<Bid> waiting_;
  // By level: the highest bidder among its waiting nodes, or kRoot for none.
  static constexpr int32_t kAllQueued = -1;
  Array<int32_t> leader_ = Array<int32_t>(forest_.step.size(), kRoot);
  // The waiting nodes, as one linked stack for each level. Element 0 ends them.
  struct Arrival {
    int32_t node;
    int32_t before;
    bool queued;
  };
  Array<Arrival> arrivals_ = Array<Arrival>(1);
  Array<int32_t> last_arrival_ = Array<int32_t>(forest_.step.size());
  int32_t waiting_count_ = 0;
  std::vector<bool> taken_;
  GreedyPlan plan_;
};

// What `picks` leave to do: they cost nothing and use the latest firefighters
// that they can.
Forest Remainder(const Forest& forest, const Nodes& picks, Nodes& kept) {
  Array<Value> weight;
  Copy(forest.weight, weight);
  const Array<uint8_t> saved = SavedBy(forest, picks);
  Array<uint8_t> at_risk(forest.size());
  Ascend(forest, [parent = forest.parent.data(), safe = saved.data(),
                  left = weight.data(), risk = at_risk.data()](int32_t node) {
    if (safe[node] != 0) left[node] = 0;
    risk[node] |= left[node] > 0 ? 1 : 0;
    risk[parent[node]] |= risk[node];
  });
  kept = Select(forest, [&](int32_t node) { return at_risk[node] != 0; });

  Array<int64_t> budget = forest.budget;
  for (const int32_t pick : picks) --budget[forest.level[pick]];
  for (int32_t level = forest.depth(); level > 1; --level) {
    if (budget[level] < 0) budget[level - 1] += std::exchange(budget[level], 0);
  }
  Forest rest = Contract(forest, kept, weight, budget);
  std::fill(rest.barred.begin(), rest.barred.end(), 0);
  return rest;
}

}  // namespace

GreedyPlan HeaviestFirst(const Forest& forest) {
  const Array<Value> below = SubtreeWeights(forest);
  return Sweep(forest, below, nullptr).Run(kMustSave);
}

GreedyPlan MostUrgentFirst(const Forest& forest, const Prices& prices,
                           const Appraisal& appraisal, Value give_up) {
  return Sweep(forest, appraisal.burn, &prices).Run(give_up);
}

Nodes BestFeasibleSubset(const Forest& forest, const Array<int64_t>& cumulative,
                         Nodes antichain, const Array<Value>& worth) {
  std::sort(antichain.begin(), antichain.end());
  std::vector<Bid> chosen;
  for (const int32_t node : antichain) {
    chosen.push_back({worth[node], node});
    std::push_heap(chosen.begin(), chosen.end(), std::greater<>());
    if (Size(chosen) <= cumulative[forest.level[node]]) continue;
    std::pop_heap(chosen.begin(), chosen.end(), std::greater<>());
    chosen.pop_back();
  }
  antichain.clear();
  for (const Bid& bid : chosen) antichain.push_back(bid.node);
  std::sort(antichain.begin(), antichain.end());
  return antichain;
}

GreedyPlan Complete(const Forest& forest, const Prices& prices, Nodes picks) {
  constexpr int kRounds = 4;
  GreedyPlan plan;
  plan.loss = LossOf(forest, picks);
  plan.picks = std::move(picks);
  // A new pick above old ones frees their firefighters for another round.
  for (int round = 0; round < kRounds; ++round) {
    Nodes kept;
    Appraisal appraisal;
    const Forest rest = Remainder(forest, plan.picks, kept);
    const Prices rest_prices = TransferPrices(forest, prices, rest);
    Appraise(rest, rest_prices, appraisal);
    const GreedyPlan more =
        MostUrgentFirst(rest, rest_prices, appraisal, plan.loss);
    if (more.loss >= plan.loss) break;
    plan.loss = more.loss;
    for (const int32_t pick : more.picks) plan.picks.push_back(kept[pick - 1]);
    const Array<uint8_t> saved = SavedBy(forest, plan.picks);
    const auto needless = [&](int32_t pick) {
      return saved[forest.parent[pick]] != 0;
    };
    if (std::erase_if(plan.picks, needless) == 0) break;
  }
  return plan;
}

}  // namespace firefighter
