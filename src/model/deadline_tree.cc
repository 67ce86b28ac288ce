#include "src/model/deadline_tree.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "src/model/rules.h"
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
  std::vector<bool> is_target(count + 1);
  // Items are scattered in memory. Fetched in batches, their waits overlap.
  std::array<DeadlineItem, 64> batch;
  for (int32_t i = 0, supply = 0; i < count; ++i) {
    for (int32_t k = 0;
         i % batch.size() == 0 && k < std::min(Size(batch), count - i); ++k) {
      batch[k] = item(i + k);
      __builtin_prefetch(&vertex_of[std::max(batch[k].parent, 0)]);
    }
    const DeadlineItem& own = batch[i % batch.size()];
    if (own.supply > supply && own.is_protectable) {
      instance.budgets.push_back(own.supply -
                                 std::exchange(supply, own.supply));
      level_begin.push_back(Size(parents));
    }
    int32_t& vertex = vertex_of[i];
    if (own.parent != kNoVertex) vertex = vertex_of[own.parent];
    if (vertex < level_begin.back() && own.is_protectable) {
      parents.push_back(std::exchange(vertex, Size(parents)));
      weights.push_back(0);
      result.item.push_back(i);
    }
    weights[vertex] += own.weight;
    if (!own.is_target) continue;
    is_target[vertex] = true;
    if (vertex == 0 && result.doomed_item == kNoVertex) result.doomed_item = i;
  }
  level_begin.push_back(Size(parents));
  instance.budgets.push_back(0);
  std::vector<int32_t>& targets = instance.targets.emplace();
  for (int32_t vertex = 0; vertex < Size(parents); ++vertex) {
    if (is_target[vertex]) targets.push_back(vertex);
  }
  instance.graph.weights =
      std::make_shared<const Array<double>>(std::move(weights));
  instance.tree = std::make_shared<const Tree>(
      Tree::FromLevels(std::move(parents), std::move(level_begin)));
  return result;
}

DeadlineTree MakeDeadlineTree(const Instance& instance) {
  const Tree& tree = *instance.tree;
  const Timing* const timing = instance.timing.get();
  const Supply supply(instance, instance.clock(), 0, tree.reached_count());
  const Array<uint8_t> is_target = TargetFlags(instance);
  const std::vector<bool> is_protectable = ProtectableFlags(instance);
  const auto vertex_of = [&](int32_t item) {
    return timing == nullptr ? tree.vertex_at(item) : timing->order[item];
  };
  Array<int32_t> item_at = Zeros<int32_t>(tree.reached_count());
  Array<int32_t> position = Zeros<int32_t>(tree.reached_count());
  ForEach(0, tree.reached_count(), [&](int32_t item) {
    position[item] =
        timing == nullptr ? item : tree.position_of(timing->order[item]);
    item_at[position[item]] = item;
  });
  int32_t level = 0;
  DeadlineTree result =
      MakeDeadlineTree(tree.reached_count(), [&](int32_t item) {
        const int32_t vertex = vertex_of(item);
        const int32_t at = position[item];
        const bool is_source = at < tree.source_count();
        if (timing == nullptr && at == tree.level_begin(level + 1)) ++level;
        return DeadlineItem{
            .parent = is_source ? kNoVertex : item_at[tree.parent_at(at)],
            .supply = is_source ? 0
                                : supply.By(timing == nullptr
                                                ? level
                                                : timing->arrival[vertex]),
            .weight = instance.weight(vertex),
            .is_target = is_target[at] != 0,
            .is_protectable = is_protectable.empty() || is_protectable[vertex]};
      });
  ForEach(0, Size(result.item),
          [&](int32_t at) { result.item[at] = vertex_of(result.item[at]); });
  if (result.doomed_item != kNoVertex)
    result.doomed_item = vertex_of(result.doomed_item);
  return result;
}

}  // namespace firefighter
