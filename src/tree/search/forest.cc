#include "src/tree/search/forest.h"

#include <numeric>
#include <utility>

#include "src/tree/search/passes.h"

namespace firefighter {
namespace {

// Appends nodes in order of level, then links them.
class Builder {
 public:
  explicit Builder(size_t capacity) {
    forest_.parent.reserve(capacity);
    forest_.level.reserve(capacity);
    forest_.origin.reserve(capacity);
    forest_.step = {0};
    forest_.budget = {0};
    Append(kRoot, kNoVertex);
  }

  // Moves on to a later step, which brings `budget` more firefighters.
  void Advance(int32_t step, int64_t budget) {
    step_ = step;
    unspent_ = std::min(unspent_ + budget, kAmpleBudget);
  }

  int32_t Append(int32_t parent, int32_t origin) {
    if (forest_.step.back() != step_) {
      forest_.step.push_back(step_);
      forest_.budget.push_back(std::exchange(unspent_, 0));
    }
    forest_.parent.push_back(parent);
    forest_.level.push_back(forest_.depth());
    forest_.origin.push_back(origin);
    return forest_.size() - 1;
  }

  Forest Finish(Array<Value> weights) && {
    const int32_t size = forest_.size();
    forest_.weight = std::move(weights);
    forest_.barred.resize(size);
    forest_.first_child.resize(size);
    forest_.next_sibling.resize(size);
    for (int32_t node = size - 1; node > kRoot; --node) {
      forest_.next_sibling[node] =
          std::exchange(forest_.first_child[forest_.parent[node]], node);
    }
    return std::move(forest_);
  }

 private:
  Forest forest_;
  int32_t step_ = 0;
  int64_t unspent_ = 0;
};

}  // namespace

Forest MakeForest(const Instance& instance, Array<Value> weights) {
  const Tree& tree = *instance.tree;
  // By position: the nodes that would become children of this one, up to 2.
  Array<uint8_t> branches(tree.reached_count());
  Array<uint8_t> kept(tree.reached_count());
  size_t kept_count = 0;
  for (int32_t step = tree.depth(); step > 0; --step) {
    const bool has_budget = instance.budget(step) > 0;
    for (int32_t at = tree.level_begin(step + 1) - 1;
         at >= tree.level_begin(step); --at) {
      const int32_t parent = tree.parent_at(at);
      const bool keep = has_budget && (weights[at] > 0 || branches[at] > 1);
      if (!has_budget) weights[parent] = Plus(weights[parent], weights[at]);
      kept[at] = keep ? 1 : 0;
      kept_count += kept[at];
      branches[parent] =
          std::min(2, branches[parent] + (keep ? 1 : branches[at]));
    }
  }

  Builder builder(kept_count + 1);
  Value unavoidable = 0;
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    unavoidable = Plus(unavoidable, weights[at]);
  }
  // Nodes never outnumber the positions before them, so `weights` can change
  // from positions to nodes in place.
  weights[kRoot] = unavoidable;
  Array<int32_t> nearest(tree.reached_count(), kRoot);
  int32_t last = kRoot;
  for (int32_t step = 1; step <= tree.depth(); ++step) {
    builder.Advance(step, instance.budget(step));
    for (int32_t at = tree.level_begin(step); at < tree.level_begin(step + 1);
         ++at) {
      const int32_t above = nearest[tree.parent_at(at)];
      nearest[at] = above;
      if (kept[at] == 0 || weights[above] == kMustSave) continue;
      last = nearest[at] = builder.Append(above, at);
      weights[last] = weights[at];
    }
  }
  nearest = Array<int32_t>();
  weights.resize(last + 1);
  return std::move(builder).Finish(std::move(weights));
}

Forest Contract(const Forest& forest, absl::Span<const int32_t> kept) {
  return Contract(forest, kept, forest.weight, forest.budget);
}

Forest Contract(const Forest& forest, absl::Span<const int32_t> kept,
                const Array<Value>& weight, const Array<int64_t>& budget) {
  Builder builder(kept.size() + 1);
  Array<Value> weights(kept.size() + 1);
  weights[kRoot] = weight[kRoot];
  Array<int32_t> nearest(forest.size(), kRoot);
  int32_t node = 1;
  const auto absorb_until = [&](int32_t end) {
    for (; node < end; ++node) {
      const int32_t above = nearest[node] = nearest[forest.parent[node]];
      weights[above] = Plus(weights[above], weight[node]);
    }
  };
  int32_t level = 0;
  for (const int32_t next : kept) {
    absorb_until(next);
    while (level < forest.level[next]) {
      ++level;
      builder.Advance(forest.step[level], budget[level]);
    }
    nearest[next] =
        builder.Append(nearest[forest.parent[next]], forest.origin[next]);
    weights[nearest[next]] = weight[node++];
  }
  absorb_until(forest.size());
  nearest = Array<int32_t>();
  Forest result = std::move(builder).Finish(std::move(weights));
  result.planar = forest.planar;
  for (int32_t i = 0; i < Size(kept); ++i) {
    result.barred[i + 1] = forest.barred[kept[i]];
  }
  return result;
}

Array<Value> SubtreeWeights(const Forest& forest) {
  Array<Value> below = forest.weight;
  Ascend(forest, below, [&](int32_t node) { return below[node]; });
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
