#include "src/tree/save/dp.h"

#include <algorithm>
#include <deque>
#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "src/base/status.h"
#include "src/tree/save/compress.h"
#include "src/tree/save/dominance.h"

namespace firefighter::save {
namespace {

// Walks the nodes depth first, and counts those still ahead. Deeper subtrees go
// first, so that the deep levels soon drop out of the vectors.
class Walk {
 public:
  explicit Walk(const Forest& forest)
      : forest_(forest),
        size_(forest.size(), 1),
        order_(forest.size()),
        ahead_on_(forest.step.size()) {
    Array<int32_t> reach = forest.level;
    for (int32_t node = forest.size() - 1; node > kRoot; --node) {
      const int32_t parent = forest.parent[node];
      size_[parent] += size_[node];
      reach[parent] = std::max(reach[parent], reach[node]);
      ++ahead_on_[forest.level[node]];
      leaves_ahead_ += forest.is_leaf(node) ? 1 : 0;
    }
    std::vector<Nodes> by_reach(forest.step.size());
    for (int32_t node = 1; node < forest.size(); ++node) {
      by_reach[reach[node]].push_back(node);
    }
    // Parents come before their children here too.
    Array<int32_t> next_place(forest.size(), 1);
    for (int32_t level = forest.depth(); level > 0; --level) {
      for (const int32_t node : by_reach[level]) {
        int32_t& place = next_place[forest.parent[node]];
        order_[place] = node;
        next_place[node] = place + 1;
        place += size_[node];
      }
    }
  }

  bool done() const { return place_ == forest_.size(); }
  int32_t place() const { return place_; }
  int32_t node() const { return order_[place_]; }
  int32_t place_after_subtree() const { return place_ + size_[node()]; }
  // The current node is ahead too.
  int32_t ahead_on(int32_t level) const { return ahead_on_[level]; }
  int32_t leaves_ahead() const { return leaves_ahead_; }

  void Advance() {
    --ahead_on_[forest_.level[node()]];
    leaves_ahead_ -= forest_.is_leaf(node()) ? 1 : 0;
    ++place_;
  }

 private:
  const Forest& forest_;
  Array<int32_t> size_;
  Array<int32_t> order_;
  Array<int32_t> ahead_on_;
  int32_t leaves_ahead_ = 0;
  int32_t place_ = 1;
};

// Bounds the number of vectors that the nodes ahead can tell apart, by the
// choices on each level and by those of at most one firefighter for each leaf.
double DistinctVectors(const Forest& forest, const Walk& walk) {
  double by_levels = 1;
  double by_leaves = 1;
  int32_t levels = 0;
  int64_t carried = 0;
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    carried += forest.budget[level];
    const int64_t usable = std::min<int64_t>(carried, walk.ahead_on(level));
    if (usable == 0) continue;
    carried -= usable;
    ++levels;
    by_levels *= static_cast<double>(usable + 1);
    by_leaves = by_leaves * (levels + walk.leaves_ahead()) / levels;
  }
  return std::min(by_levels, by_leaves);
}

absl::Status TooLarge(const Forest& forest, const char* what, int64_t limit) {
  return OverLimit("the dp algorithm may need more than its limit of ",
                   limit >> 20, " MiB for ", what, ", with ", forest.size() - 1,
                   " vertices on ", forest.depth(),
                   " levels after compression; raise epsilon or choose "
                   "another algorithm");
}

// The picks of all entries, as lists that share their tails.
struct Link {
  int32_t node;
  int32_t rest;
};
constexpr int32_t kNoLink = -1;

struct Entry {
  Value saved;
  // Unless its node is kRoot, the last pick, which is not in the lists yet.
  Link picks;
};

struct Table {
  std::vector<Entry> entries;
  // For each entry, by level from 1: how many more picks fit up to that level.
  std::vector<int32_t> spare;

  absl::Span<int32_t> Add(Entry entry, absl::Span<const int32_t> vector) {
    entries.push_back(entry);
    spare.insert(spare.end(), vector.begin(), vector.end());
    return absl::MakeSpan(spare).last(vector.size());
  }
  absl::Span<int32_t> Vector(size_t entry, size_t depth) {
    return absl::MakeSpan(spare).subspan(entry * depth, depth);
  }
};

// Uses up one firefighter in time for `level`.
void Spend(int32_t level, absl::Span<int32_t> spare) {
  const int32_t left = spare[level - 1] - 1;
  for (int32_t i = 0; i < Size(spare); ++i) {
    spare[i] = i < level ? std::min(spare[i], left) : spare[i] - 1;
  }
}

// Forgets the firefighters that the nodes ahead cannot use. Returns the sum of
// what is left.
int64_t Trim(const Walk& walk, absl::Span<int32_t> spare) {
  int64_t sum = 0;
  int32_t before = 0;
  for (int32_t i = 0; i < Size(spare); ++i) {
    sum += before = spare[i] = std::min(
        {spare[i], before + walk.ahead_on(i + 1), walk.leaves_ahead()});
  }
  return sum;
}

// The entries that no other beats in both weight and spare budgets, the best
// first. If interrupted, only some of them.
std::vector<int32_t> ParetoOptimal(const Walk& walk, int32_t depth,
                                   Table& table, Control& control) {
  constexpr int64_t kWorkBetweenPolls = 1 << 18;
  // An entry sorts after all that beat it.
  std::vector<std::tuple<Value, int64_t, int32_t>> order;
  order.reserve(table.entries.size());
  for (int32_t i = 0; i < Size(table.entries); ++i) {
    order.emplace_back(-table.entries[i].saved,
                       -Trim(walk, table.Vector(i, depth)), i);
  }
  std::sort(order.begin(), order.end());
  std::vector<int32_t> kept;
  MaximalVectors seen;
  int64_t next_poll = kWorkBetweenPolls;
  for (const auto& [saved, sum, i] : order) {
    if (seen.AddUnlessDominated(table.Vector(i, depth))) kept.push_back(i);
    if (seen.work() < next_poll) continue;
    if (control.Interrupted()) break;
    next_poll = seen.work() + kWorkBetweenPolls;
  }
  control.Spend(seen.work());
  return kept;
}

}  // namespace

absl::StatusOr<int64_t> EstimateTables(const Forest& forest, Control& control) {
  const int64_t bytes = 4 * int64_t{forest.depth()} + 16;
  if (forest.size() * bytes > kMaxBytesOfAllTables) {
    return TooLarge(forest, "all its tables", kMaxBytesOfAllTables);
  }
  // By place: the entries that earlier tables pass on.
  Array<int64_t> arriving(forest.size() + 1);
  arriving[1] = 1;
  int64_t total = 0;
  for (Walk walk(forest); !walk.done() && !control.Interrupted();
       walk.Advance()) {
    const auto vectors = static_cast<int64_t>(
        std::min(static_cast<double>(arriving[walk.place()]),
                 DistinctVectors(forest, walk)));
    total += vectors;
    if (vectors * bytes > kMaxTableBytes) {
      return TooLarge(forest, "one table", kMaxTableBytes);
    }
    if (total * bytes > kMaxBytesOfAllTables) {
      return TooLarge(forest, "all its tables", kMaxBytesOfAllTables);
    }
    arriving[walk.place() + 1] += vectors;
    arriving[walk.place_after_subtree()] += vectors;
  }
  return total;
}

std::optional<Nodes> OptimumByTables(const Forest& forest, Control& control) {
  const int32_t depth = forest.depth();
  const Array<Value> below = SubtreeWeights(forest);
  const Array<int64_t> cumulative = CumulativeBudgets(forest);
  std::vector<int32_t> budgets(depth);
  for (int32_t level = 1; level <= depth; ++level) {
    budgets[level - 1] = std::min<int64_t>(cumulative[level], forest.size());
  }
  std::map<int32_t, Table> tables;  // By the place where they apply.
  tables[1].Add({0, {kRoot, kNoLink}}, budgets);
  std::deque<Link> links;
  for (Walk walk(forest);; walk.Advance()) {
    Table table = std::move(tables.extract(walk.place()).mapped());
    const std::vector<int32_t> kept =
        ParetoOptimal(walk, depth, table, control);
    if (control.Interrupted()) return std::nullopt;
    for (const int32_t i : kept) {
      Link& picks = table.entries[i].picks;
      if (picks.node == kRoot) continue;
      links.push_back(picks);
      picks = {kRoot, Size(links) - 1};
    }
    if (walk.done()) {
      Nodes picks;
      for (int32_t at = table.entries[kept.front()].picks.rest; at != kNoLink;
           at = links[at].rest) {
        picks.push_back(links[at].node);
      }
      return picks;
    }
    control.Count("dp_vectors", Size(kept));
    const int32_t node = walk.node();
    const int32_t level = forest.level[node];
    Table& if_burnt = tables[walk.place() + 1];
    Table& if_protected = tables[walk.place_after_subtree()];
    for (const int32_t i : kept) {
      const Entry entry = table.entries[i];
      const absl::Span<const int32_t> spare = table.Vector(i, depth);
      if_burnt.Add(entry, spare);
      if (spare[level - 1] == 0) continue;
      Spend(level,
            if_protected.Add(
                {entry.saved + below[node], {node, entry.picks.rest}}, spare));
    }
  }
}

absl::Status RunDp(const Forest& forest, double epsilon, Incumbent& incumbent,
                   Control& control) {
  // Compression is the only loss, so 1 / (1 + delta) may go down to 1 -
  // epsilon, less a margin that keeps the guarantee in doubles.
  constexpr double kMargin = 1e-12;
  const double delta = std::max(epsilon - kMargin, 0.0) / (1 - epsilon);
  const Compressed compressed = Compress(forest, delta);
  const Forest& small = compressed.forest;
  control.Count("compressed_levels", small.depth());
  if (control.Interrupted()) return absl::OkStatus();
  FF_RETURN_IF_ERROR(EstimateTables(small, control).status());
  if (control.Interrupted()) return absl::OkStatus();
  const std::optional<Nodes> picks = OptimumByTables(small, control);
  if (!picks.has_value()) return absl::OkStatus();
  MapBack(Origins(small, *picks), forest, incumbent);
  const Value saved = incumbent.total() - LossOf(small, *picks);
  incumbent.Prove(incumbent.total() - compressed.BoundOnOriginal(saved));
  return absl::OkStatus();
}

}  // namespace firefighter::save
