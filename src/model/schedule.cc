#include "src/model/schedule.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "src/model/rules.h"
#include "src/model/spread.h"
#include "src/model/supply.h"

namespace firefighter {

Plan Schedule(const Instance& instance, std::vector<int32_t> positions,
              int32_t multiplier) {
  const Tree& tree = *instance.tree;
  SortIfNeeded(positions);
  // Each climb stops at a vertex whose fate is known, and settles those it
  // passed: all climbs together take linear time.
  enum Known : uint8_t { kUnknown, kSafe, kBurns };
  Array<Known> known(tree.reached_count(), kUnknown);
  std::fill_n(known.begin(), tree.source_count(), kBurns);
  Plan plan;
  int32_t step = 0;
  int64_t left = 0;
  for (const int32_t chosen : positions) {
    int32_t top = chosen;
    while (known[top] == kUnknown) top = tree.parent_at(top);
    const bool needs_move = known[top] == kBurns;
    while (needs_move && left == 0 && step < tree.depth()) {
      left = int64_t{multiplier} * instance.budget(++step);
    }
    Known fate = kSafe;
    for (int32_t at = chosen; at != top; at = tree.parent_at(at)) {
      known[at] = fate;
      if (needs_move && fate == kSafe &&
          (tree.skips_levels() || at < tree.level_begin(step + 1))) {
        plan.push_back({step, tree.vertex_at(at)});
        --left;
        fate = kBurns;
      }
    }
  }
  SortIfNeeded(plan);
  return plan;
}

Deadlines DeadlinesOf(const Instance& instance,
                      absl::Span<const int32_t> vertices) {
  if (vertices.empty()) return {};
  const Array<Time> arrival = ArrivalTimes(instance, vertices);
  Deadlines deadlines;
  for (const int32_t vertex : vertices) {
    if (arrival[vertex] == kNever) continue;
    deadlines.push_back({instance.clock().StepAt(arrival[vertex]), vertex});
  }
  std::ranges::sort(deadlines);
  return deadlines;
}

std::vector<int32_t> AllThatCanBeProtected(const Instance& instance) {
  const Supply supply(instance, instance.clock(), 0, 1);
  const Array<Time> arrival = ArrivalTimes(instance, {});
  const std::vector<bool> is_protectable = ProtectableFlags(instance);
  std::vector<int32_t> vertices;
  for (int32_t vertex = 0; vertex < Size(arrival); ++vertex) {
    if (arrival[vertex] != kNever && !instance.is_source(vertex) &&
        supply.By(arrival[vertex]) > 0 &&
        (is_protectable.empty() || is_protectable[vertex]))
      vertices.push_back(vertex);
  }
  return vertices;
}

std::vector<bool> BurnsDespite(const Instance& instance,
                               absl::Span<const int32_t> vertices) {
  const Array<Time> arrival = ArrivalTimes(instance, vertices);
  std::vector<bool> burns(arrival.size());
  for (size_t vertex = 0; vertex < burns.size(); ++vertex)
    burns[vertex] = arrival[vertex] != kNever;
  for (const int32_t vertex : vertices) burns[vertex] = false;
  return burns;
}

Plan ScheduleByDeadline(const Instance& instance, Deadlines deadlines,
                        int32_t multiplier) {
  int32_t step = 0;
  int64_t left = 0;
  for (Move& move : deadlines) {
    while (left <= 0 && step < move.step) {
      left = int64_t{multiplier} * instance.budget(++step);
    }
    move.step = step;
    --left;
  }
  SortIfNeeded(deadlines);
  return deadlines;
}

}  // namespace firefighter
