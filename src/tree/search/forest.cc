#include "src/tree/search/forest.h"

#include <numeric>
#include <utility>

#include "src/tree/search/passes.h"

namespace firefighter {
namespace {

// Makes the levels of a forest, whose nodes the caller fills in, then links
// them.
class Builder {
 public:
  // Has room for `size` nodes, of which the first is the root.
  explicit Builder(size_t size) {
    for (Array<int32_t>* part :
         {&forest.parent, &forest.level, &forest.origin}) {
      *part = Zeros<int32_t>(size);
    }
    forest.weight = Zeros<Value>(size);
    forest.origin[kRoot] = kNoVertex;
    forest.step = {0};
    forest.budget = {0};
  }

  // Moves on to a later step, which brings `budget` more firefighters.
  void Advance(int32_t step, int64_t budget) {
    step_ = step;
    unspent_ = std::min(unspent_ + budget, kAmpleBudget);
  }

  // Makes the present step a level, for when it has a node.
  void EndLevel() {
    forest.step.push_back(step_);
    forest.budget.push_back(std::exchange(unspent_, 0));
  }

  // For a node of the level that ends next.
  void Set(int32_t node, int32_t parent, int32_t origin, Value weight) {
    forest.parent[node] = parent;
    forest.level[node] = forest.depth() + 1;
    forest.origin[node] = origin;
    forest.weight[node] = weight;
  }

  Forest Finish(int32_t size) && {
    for (Array<int32_t>* part :
         {&forest.parent, &forest.level, &forest.origin}) {
      part->resize(size);
    }
    forest.weight.resize(size);
    forest.barred = Zeros<uint8_t>(size);
    forest.first_child = Zeros<int32_t>(size);
    forest.next_sibling = Zeros<int32_t>(size);
    Ascend(forest,
           [parent = forest.parent.data(), first = forest.first_child.data(),
            next = forest.next_sibling.data()](int32_t node) {
             next[node] = std::exchange(first[parent[node]], node);
           });
    return std::move(forest);
  }

  Forest forest;

 private:
  int32_t step_ = 0;
  int64_t unspent_ = 0;
};

// By position: 1 for the vertices that become nodes, unless they are below one
// that must be saved. Moves weight up from the steps without firefighters.
Array<uint8_t> WorthProtecting(const Instance& instance,
                               Array<Value>& weights) {
  const Tree& tree = *instance.tree;
  // By position: the nodes that would become children of this one, up to 2.
  Array<uint8_t> branches(tree.reached_count());
  Array<uint8_t> kept(tree.reached_count());
  for (int32_t step = tree.depth(); step > 0; --step) {
    const bool has_budget = instance.budget(step) > 0;
    Pieces(tree.level_begin(step), tree.level_begin(step + 1))
        .Run([&](int32_t /*piece*/, int32_t begin, int32_t end) {
          Value* const weight = weights.data();
          uint8_t* const below = branches.data();
          uint8_t* const keep = kept.data();
          begin = tree.FirstSiblingFrom(begin);
          for (int32_t at = tree.FirstSiblingFrom(end) - 1; at >= begin; --at) {
            const int32_t parent = tree.parent_at(at);
            if (!has_budget) weight[parent] = Plus(weight[parent], weight[at]);
            const bool worth =
                has_budget & ((weight[at] > 0) | (below[at] > 1));
            keep[at] = worth ? 1 : 0;
            below[parent] =
                std::min(2, below[parent] + (worth ? 1 : below[at]));
          }
        });
  }
  return kept;
}

}  // namespace

Forest MakeForest(const Instance& instance, Array<Value> weights) {
  const Tree& tree = *instance.tree;
  const Array<uint8_t> kept = WorthProtecting(instance, weights);
  Builder builder(1 + std::ranges::count(kept, 1));
  builder.forest.planar = !tree.skips_levels();
  Array<Value>& weight = builder.forest.weight;
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    weight[kRoot] = Plus(weight[kRoot], weights[at]);
  }
  Array<int32_t> nearest = Zeros<int32_t>(tree.reached_count());
  const auto is_node = [&](int32_t at) {
    return kept[at] != 0 && weight[nearest[tree.parent_at(at)]] != kMustSave;
  };
  const auto count = [&](int32_t begin, int32_t end) {
    int32_t nodes = 0;
    for (int32_t at = begin; at < end; ++at) nodes += is_node(at) ? 1 : 0;
    return nodes;
  };
  const auto write = [&](int32_t begin, int32_t end, int32_t node) {
    for (int32_t at = begin; at < end; ++at) {
      nearest[at] = nearest[tree.parent_at(at)];
      if (!is_node(at)) continue;
      builder.Set(node, nearest[at], at, weights[at]);
      nearest[at] = node++;
    }
    return node;
  };
  int32_t size = 1;
  for (int32_t step = 1; step <= tree.depth(); ++step) {
    builder.Advance(step, instance.budget(step));
    const Pieces level(tree.level_begin(step), tree.level_begin(step + 1));
    const int32_t before =
        std::exchange(size, level.Append(size, count, write));
    if (size > before) builder.EndLevel();
  }
  nearest = Array<int32_t>();
  weights = Array<Value>();
  return std::move(builder).Finish(size);
}

Forest Contract(const Forest& forest, absl::Span<const int32_t> kept) {
  return Contract(forest, kept, forest.weight, forest.budget);
}

Forest Contract(const Forest& forest, absl::Span<const int32_t> kept,
                const Array<Value>& weight, const Array<int64_t>& budget) {
  Builder builder(kept.size() + 1);
  builder.forest.planar = forest.planar;
  Array<Value>& weights = builder.forest.weight;
  weights[kRoot] = weight[kRoot];
  Array<int32_t> nearest = Zeros<int32_t>(forest.size());
  int32_t node = 1;
  const auto absorb_until = [&](int32_t end) {
    for (; node < end; ++node) {
      const int32_t above = nearest[node] = nearest[forest.parent[node]];
      weights[above] = Plus(weights[above], weight[node]);
    }
  };
  int32_t level = 0;
  for (int32_t i = 1; const int32_t next : kept) {
    absorb_until(next);
    if (level > 0 && level < forest.level[next]) builder.EndLevel();
    while (level < forest.level[next]) {
      ++level;
      builder.Advance(forest.step[level], budget[level]);
    }
    builder.Set(i, nearest[forest.parent[next]], forest.origin[next],
                weight[next]);
    nearest[node++] = i++;
  }
  if (level > 0) builder.EndLevel();
  absorb_until(forest.size());
  nearest = Array<int32_t>();
  Forest result = std::move(builder).Finish(Size(kept) + 1);
  for (int32_t i = 0; i < Size(kept); ++i) {
    result.barred[i + 1] = forest.barred[kept[i]];
  }
  return result;
}

Array<Value> SubtreeWeights(const Forest& forest) {
  Array<Value> below;
  Copy(forest.weight, below);
  Ascend(forest,
         [parent = forest.parent.data(), sum = below.data()](int32_t node) {
           sum[parent[node]] = Plus(sum[parent[node]], sum[node]);
         });
  return below;
}

Array<int64_t> CumulativeBudgets(const Forest& forest) {
  Array<int64_t> cumulative(forest.budget.size());
  std::partial_sum(forest.budget.begin(), forest.budget.end(),
                   cumulative.begin());
  return cumulative;
}

Array<uint8_t> SavedBy(const Forest& forest, absl::Span<const int32_t> picks) {
  Array<uint8_t> saved(forest.size());
  for (const int32_t pick : picks) saved[pick] = 1;
  const int32_t* const parent = forest.parent.data();
  uint8_t* const flag = saved.data();
  Descend(forest, [=](int32_t node) { flag[node] |= flag[parent[node]]; });
  return saved;
}

Value LossOf(const Forest& forest, absl::Span<const int32_t> picks) {
  const Array<uint8_t> saved = SavedBy(forest, picks);
  Value loss = 0;
  for (int32_t node = 0; node < forest.size(); ++node) {
    loss = Plus(loss, saved[node] != 0 ? 0 : forest.weight[node]);
  }
  return loss;
}

bool FitsBudgets(const Forest& forest, absl::Span<const int32_t> picks) {
  Array<int64_t> spare = forest.budget;
  for (const int32_t pick : picks) --spare[forest.level[pick]];
  std::partial_sum(spare.begin(), spare.end(), spare.begin());
  return *std::min_element(spare.begin(), spare.end()) >= 0;
}

void Bar(Forest& forest, int32_t node) {
  for (; node != kRoot && forest.barred[node] == 0;
       node = forest.parent[node]) {
    forest.barred[node] = 1;
  }
}

std::vector<int32_t> Origins(const Forest& forest,
                             absl::Span<const int32_t> nodes) {
  std::vector<int32_t> origins;
  origins.reserve(nodes.size());
  for (const int32_t node : nodes) origins.push_back(forest.origin[node]);
  return origins;
}

Nodes NodesAt(const Forest& forest, absl::Span<const int32_t> origins) {
  Nodes nodes;
  for (const int32_t origin : origins) {
    const auto found =
        std::lower_bound(forest.origin.begin(), forest.origin.end(), origin);
    if (found == forest.origin.end() || *found != origin) continue;
    nodes.push_back(static_cast<int32_t>(found - forest.origin.begin()));
  }
  std::sort(nodes.begin(), nodes.end());
  return nodes;
}

}  // namespace firefighter
