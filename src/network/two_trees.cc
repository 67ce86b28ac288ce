#include "src/network/two_trees.h"

#include <cstdint>

#include "src/base/status.h"
#include "src/tree/solve.h"

namespace firefighter::network {

absl::StatusOr<Solution> SolveSpanningTree(const Instance& instance,
                                           Problem problem, Algorithm algorithm,
                                           double epsilon, Control& control) {
  Instance forest = instance;
  forest.is_forest = true;
  const Control::Aside aside(control);
  return SolveForest(forest, problem, algorithm, epsilon, control);
}

absl::StatusOr<Nodes> SolveDeadlineTree(const DeadlineTree& tree,
                                        Problem problem, Algorithm algorithm,
                                        Control& control) {
  // The solver goes on to the optimum where that is quick.
  constexpr double kEpsilon = 0.01;
  const Control::Aside aside(control);
  FF_ASSIGN_OR_RETURN(
      const Solution solution,
      SolveForest(tree.instance, problem, algorithm, kEpsilon, control));
  Nodes plan;
  for (const Move& move : solution.plan) plan.push_back(tree.item[move.vertex]);
  return plan;
}

absl::StatusOr<Nodes> SolveDominatorTree(const Kernel& kernel, Problem problem,
                                         Algorithm algorithm,
                                         Control& control) {
  const DeadlineTree tree = [&] {
    const Array<int32_t> supplies = UnhinderedSupplies(kernel, kernel.size());
    return MakeDeadlineTree(kernel.size(), [&](int32_t node) {
      return DeadlineItem{
          .parent = node == kRoot ? kNoVertex : kernel.dominator[node],
          .supply = supplies[node],
          .weight = static_cast<double>(kernel.weight[node]),
          .is_target = problem == Problem::kRmfc && kernel.weight[node] > 0,
          .is_protectable = kernel.is_protectable(node)};
    });
  }();
  return SolveDeadlineTree(tree, problem, algorithm, control);
}

}  // namespace firefighter::network
