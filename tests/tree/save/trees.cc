#include "tests/tree/save/trees.h"

#include <utility>

#include "src/tree/save/linear_programs.h"
#include "src/tree/save/task.h"

namespace firefighter::test {
namespace {

// Hangs `length` vertices below `top`, with all weight at the last.
int32_t AddPath(Case& tree, int32_t top, int64_t length, int64_t weight) {
  for (; length > 0; --length) {
    tree.parents.push_back(top);
    tree.weights.push_back(length == 1 ? static_cast<double>(weight) : 0);
    top = Size(tree.parents) - 1;
  }
  return top;
}

// Even with several times the budget, greedy spends its first step on tips that
// could wait, so pruning drops a leaf of the optimum.
Case PruningTrap(Random& random) {
  const int64_t decoys = random.Between(2, 4);
  Case tree = {.parents = {-1}, .weights = {0}};
  AddPath(tree, 0, 1, random.Between(50, 99));
  for (int64_t i = 0; i < decoys; ++i) {
    AddPath(tree, 0, decoys + 1, random.Between(100, 120));
  }
  return tree;
}

}  // namespace

Case GreedyTrap(Random& random) {
  const auto budget = static_cast<int32_t>(random.Between(1, 2));
  const int64_t steps = random.Between(1, 4 - budget);
  Case tree = {.parents = {-1}, .weights = {0}, .budgets = {budget}};
  for (int64_t i = 0; i < steps * budget; ++i) {
    AddPath(tree, 0, 1 + i / budget, random.Between(90, 99));
    AddPath(tree, 0, steps + 1 + i / budget, random.Between(110, 115));
  }
  for (int64_t extra = random.Between(0, 4); extra > 0; --extra) {
    AddPath(tree, random.Between(0, Size(tree.parents) - 1), 1,
            random.Between(0, 2));
  }
  return tree;
}

Case Caterpillars(Random& random, int vertices) {
  Case tree = {.parents = {-1}, .weights = {0}};
  std::vector<int32_t> heads(random.Between(1, 4));
  for (int i = 0; Size(tree.parents) + 2 <= vertices; ++i) {
    int32_t& head = heads[i % heads.size()];
    AddPath(tree, head, 1, 1000 - 20 * i - random.Between(0, 19));
    head = AddPath(tree, head, 1, random.Between(0, 1));
  }
  return tree;
}

Case HardCase(Random& random) {
  switch (random.Between(0, 3)) {
    case 0:
      return random.OneIn(5) ? PruningTrap(random) : GreedyTrap(random);
    case 1:
      return ForkedPaths(random, 24, random.Between(3, 7));
    default:
      return RandomCase(random, 28);
  }
}

Value Optimum(const Forest& forest) {
  Case tree = {.parents = {-1}, .weights = {0}, .budgets = {}};
  std::vector<int32_t> vertex(forest.size());
  for (int32_t node = 1; node < forest.size(); ++node) {
    const int32_t parent = forest.parent[node];
    vertex[node] =
        AddPath(tree, vertex[parent], forest.level[node] - forest.level[parent],
                forest.weight[node]);
  }
  tree.budgets.assign(forest.budget.begin() + 1, forest.budget.end());
  tree.budgets.push_back(0);
  return static_cast<Value>(MostSaved(tree));
}

Relaxation Relaxed(const Forest& forest) {
  Relaxation relaxation;
  Control control;
  control.WithLp([&] { relaxation = save::SolveLp(forest, control); });
  return relaxation;
}

Sample::Sample(Case tree, Oracle oracle)
    : given(std::move(tree)), instance(ToInstance(given)) {
  Control control;
  save::Task task(instance, control);
  forest = task.forest();
  total = task.incumbent().total();
  grain = task.incumbent().grain();
  greedy = total - task.incumbent().loss();
  Value savable = 0;
  const Tree& shape = *instance.tree;
  for (int32_t at = shape.level_begin(FirstBudgetedStep(instance));
       at < shape.reached_count(); ++at) {
    savable += static_cast<Value>(instance.weight(shape.vertex_at(at)));
  }
  if (savable > 0) unit = total / savable;
  if (oracle == kWithOptimum) {
    optimum = unit * static_cast<Value>(MostSaved(given));
  }
}

Value Sample::Saved(const Incumbent& incumbent) const {
  if (!FitsBudgets(forest, NodesAt(forest, incumbent.plan()))) return -1;
  Plan plan;
  // Without Schedule, which may improve on the plan.
  std::vector<int32_t> positions = incumbent.plan();
  std::sort(positions.begin(), positions.end());
  int32_t step = 0;
  int32_t left = 0;
  for (const int32_t at : positions) {
    while (left == 0) left = instance.budget(++step);
    plan.push_back({step, instance.tree->vertex_at(at)});
    --left;
  }
  const std::optional<Played> played = Play(given, ToMoves(plan), 1);
  return played.has_value() ? unit * static_cast<Value>(played->saved) : -1;
}

}  // namespace firefighter::test
