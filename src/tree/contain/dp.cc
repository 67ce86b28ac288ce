#include "src/tree/contain/dp.h"

#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "src/base/status.h"
#include "src/tree/contain/estimate.h"

namespace firefighter::contain {
namespace {

// By level, from 0: how many nodes are protected up to that level.
using Counts = std::vector<int32_t>;

bool AtMost(const Counts& a, const Counts& b) {
  return std::equal(a.begin(), a.end(), b.begin(), std::less_equal());
}

// The most that a plan with `firefighters` can use.
Counts Capacity(const Forest& forest, int64_t firefighters) {
  Counts capacity;
  for (const int64_t budget : CumulativeBudgets(forest)) {
    capacity.push_back(static_cast<int32_t>(
        std::min<Wide>(Wide{budget} * firefighters, forest.size())));
  }
  return capacity;
}

// Goes through the dynamic program with upper bounds on the tables' sizes. A
// table holds no more vectors than there are cuts, and only one for each way
// to fill the levels but the last.
absl::Status CheckSize(const Forest& forest, const Counts& capacity,
                       Control& control) {
  constexpr double kWorkPerSum = 50;
  Counts widest(capacity.size());
  for (const int32_t level : forest.level) {
    widest[level] = std::min(widest[level] + 1, capacity[level]);
  }
  Array<double> size(forest.size());
  Array<int32_t> leaves(forest.size());
  double vectors = 0;
  double work = 0;
  for (int32_t node = forest.size() - 1; node > kRoot; --node) {
    if (node % 65536 == 0 && control.Interrupted()) break;
    const int32_t parent = forest.parent[node];
    leaves[parent] += std::max(leaves[node], 1);
    double fillings = 1;
    for (int32_t level = forest.level[parent] + 1; level < forest.depth();
         ++level) {
      fillings *= std::min(widest[level], leaves[parent]) + 1;
    }
    const double sums = std::max(size[parent], 1.0) * (size[node] + 1);
    size[parent] = std::min(sums, fillings);
    vectors += size[parent];
    work += kWorkPerSum * sums + size[parent] * size[parent];
    if (vectors > kMaxDpVectors || work > kMaxDpWork) {
      const bool too_large = vectors > kMaxDpVectors;
      return OverLimit(
          "the dp algorithm could exceed its limit of ",
          too_large ? kMaxDpVectors : kMaxDpWork,
          too_large ? " table entries" : " steps of work",
          " on this tree; the auto and exact algorithms have no such limit");
    }
  }
  return absl::OkStatus();
}

class Tables {
 public:
  Tables(const Forest& forest, Counts capacity, Control& control)
      : forest_(forest), capacity_(std::move(capacity)), control_(control) {}

  // The plan with the least B, given that one fits the capacity.
  std::optional<Nodes> Solve() {
    const Table nothing = {{Counts(capacity_.size()), kEmptyCut}};
    // By node: the ways to cut off the children that are done.
    std::vector<Table> tables(forest_.size());
    for (int32_t node = forest_.size() - 1; node > kRoot; --node) {
      Table own = std::move(tables[node]);
      own.push_back(Protect(node));
      const int32_t parent = forest_.parent[node];
      const bool is_first = forest_.next_sibling[node] == kRoot;
      tables[parent] = Combine(is_first ? nothing : tables[parent], own);
      if (interrupted_) return std::nullopt;
    }
    const Array<int64_t> budgets = CumulativeBudgets(forest_);
    const auto firefighters = [&](const Entry& entry) {
      int64_t most = 0;
      for (int32_t level = 1; level <= forest_.depth(); ++level) {
        most = std::max(
            most, (entry.counts[level] + budgets[level] - 1) / budgets[level]);
      }
      return most;
    };
    return NodesOf(
        std::ranges::min_element(tables[kRoot], {}, firefighters)->cut);
  }

 private:
  // A set of nodes: a node as its negative, or else an index into `unions_`.
  using Cut = int32_t;
  static constexpr Cut kEmptyCut = 0;

  struct Entry {
    Counts counts;
    Cut cut;
  };
  using Table = std::vector<Entry>;

  struct Sum {
    int32_t total;
    std::pair<Cut, Cut> parts;
  };

  Entry Protect(int32_t node) const {
    Counts counts(capacity_.size());
    std::fill(counts.begin() + forest_.level[node], counts.end(), 1);
    return {std::move(counts), -node};
  }

  // The Pareto-minimal sums of a vector from each table.
  Table Combine(const Table& left, const Table& right) {
    // By the counts before the last level: the sum with the least total.
    std::map<Counts, Sum> sums;
    Counts counts;
    for (const Entry& a : left) {
      for (const Entry& b : right) {
        if (Spend(64)) return {};
        counts = a.counts;
        for (size_t i = 0; i < counts.size(); ++i) counts[i] += b.counts[i];
        if (!AtMost(counts, capacity_)) continue;
        const Sum sum = {counts.back(), {a.cut, b.cut}};
        counts.pop_back();
        Sum& least = sums.try_emplace(counts, sum).first->second;
        if (sum.total < least.total) least = sum;
      }
    }
    // In lexicographic order, no vector is dominated by a later one.
    Table minimal;
    for (const auto& [before_last, sum] : sums) {
      if (Spend(Size(minimal))) return {};
      counts = before_last;
      counts.push_back(sum.total);
      const auto dominates = [&](const Entry& entry) {
        return AtMost(entry.counts, counts);
      };
      if (std::any_of(minimal.rbegin(), minimal.rend(), dominates)) continue;
      minimal.push_back({counts, Size(unions_)});
      unions_.push_back(sum.parts);
    }
    control_.Count("dp_vectors", Size(minimal));
    return minimal;
  }

  // Returns whether the solve is interrupted.
  bool Spend(int64_t work) {
    constexpr int64_t kWorkBetweenPolls = 200'000;
    control_.Spend(work);
    if (control_.work() >= next_poll_) {
      next_poll_ = control_.work() + kWorkBetweenPolls;
      interrupted_ = control_.Interrupted();
    }
    return interrupted_;
  }

  Nodes NodesOf(Cut whole) const {
    Nodes nodes;
    for (std::vector<Cut> open = {whole}; !open.empty();) {
      const Cut cut = open.back();
      open.pop_back();
      if (cut < kEmptyCut) nodes.push_back(-cut);
      if (cut <= kEmptyCut) continue;
      open.push_back(unions_[cut].first);
      open.push_back(unions_[cut].second);
    }
    return nodes;
  }

  const Forest& forest_;
  const Counts capacity_;
  Control& control_;
  std::vector<std::pair<Cut, Cut>> unions_ = {{kEmptyCut, kEmptyCut}};
  int64_t next_poll_ = 0;
  bool interrupted_ = false;
};

}  // namespace

absl::StatusOr<std::optional<Nodes>> SolveByTables(const Compressed& compressed,
                                                   Control& control) {
  const Forest& forest = compressed.forest;
  // One run at a B that suffices stands for the paper's guesses of B.
  Counts capacity = Capacity(forest, EstimateByPrices(forest, control).at_most);
  if (control.Interrupted()) return std::nullopt;
  FF_RETURN_IF_ERROR(CheckSize(forest, capacity, control));
  if (control.Interrupted()) return std::nullopt;
  return Tables(forest, std::move(capacity), control).Solve();
}

absl::Status ApproximateWithinTwo(Task& task) {
  if (task.closed() || task.control().Interrupted()) return absl::OkStatus();
  task.SetFirefighters(1);
  const Compressed compressed = CompressByUpPushes(task.forest());
  FF_ASSIGN_OR_RETURN(const std::optional<Nodes> picks,
                      SolveByTables(compressed, task.control()));
  if (!picks.has_value()) return absl::OkStatus();
  task.Offer(MapBack(compressed, *picks, task.forest()));
  task.Prove(FirefightersFor(compressed, *picks));
  OfferTunedPrices(task);
  return absl::OkStatus();
}

}  // namespace firefighter::contain
