#include "src/model/deadline_tree.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "src/model/supply.h"

namespace firefighter {

DeadlineTree MakeDeadlineTree(int32_t count,
                              absl::FunctionRef<DeadlineItem(int32_t)> item) {
  DeadlineTree result = {.instance = {}, .item = {0}};
  Instance& instance = result.instance;
  instance.budgets.clear();
  Array<int32_t> vertex_of = Zeros<int32_t>(count);
  Array<int32_t> parents = {kNoVertex};
  Array<double> weights = {0};
  Array<int32_t> level_begin = {0};
  parents.reserve(count + 1);
  weights.reserve(count + 1);
  result.item.reserve(count + 1);
  std::vector<int32_t> targets;
  for (int32_t i = 0, supply = 0; i < count; ++i) {
    const DeadlineItem own = item(i);
    if (own.supply > supply) {
      instance.budgets.push_back(own.supply -
                                 std::exchange(supply, own.supply));
      level_begin.push_back(Size(parents));
    }
    int32_t& vertex = vertex_of[i];
    if (own.parent != kNoVertex) vertex = vertex_of[own.parent];
    if (vertex < level_begin.back()) {
      parents.push_back(std::exchange(vertex, Size(parents)));
      weights.push_back(0);
      result.item.push_back(i);
    }
    weights[vertex] += own.weight;
    if (own.is_target) targets.push_back(vertex);
  }
  level_begin.push_back(Size(parents));
  instance.budgets.push_back(0);
  std::ranges::sort(targets);
  targets.erase(std::unique(targets.begin(), targets.end()), targets.end());
  instance.targets = std::move(targets);
  instance.graph.weights =
      std::make_shared<const Array<double>>(std::move(weights));
  instance.tree = std::make_shared<const Tree>(
      Tree::FromLevels(std::move(parents), std::move(level_begin)));
  return result;
}

DeadlineTree MakeDeadlineTree(const Instance& instance) {
  const Tree& tree = *instance.tree;
  const Timing& timing = *instance.timing;
  const Supply supply(instance, timing.clock, 0, tree.reached_count());
  const Array<uint8_t> is_target = TargetFlags(instance);
  Array<int32_t> item_at = Zeros<int32_t>(tree.reached_count());
  return MakeDeadlineTree(tree.reached_count(), [&](int32_t item) {
    const int32_t vertex = timing.order[item];
    const int32_t at = tree.position_of(vertex);
    const bool is_source = at < tree.source_count();
    item_at[at] = item;
    return DeadlineItem{
        .parent = is_source ? kNoVertex : item_at[tree.parent_at(at)],
        .supply = is_source ? 0 : supply.By(timing.arrival[vertex]),
        .weight = instance.weight(vertex),
        .is_target = is_target[at] != 0};
  });
}

}  // namespace firefighter
