#include "src/tree/solve.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_cat.h"
#include "src/base/array.h"
#include "src/base/status.h"
#include "src/model/deadline_tree.h"
#include "src/model/plan.h"
#include "src/model/schedule.h"
#include "src/model/timing.h"
#include "src/tree/contain/solve.h"
#include "src/tree/contain/task.h"
#include "src/tree/save/scaled_weights.h"
#include "src/tree/save/solve.h"

namespace firefighter {

absl::StatusOr<Solution> SolveForest(const Instance& instance, Problem problem,
                                     Algorithm algorithm, double epsilon,
                                     Control& control) {
  if (!NeedsDeadlineTree(instance)) {
    return problem == Problem::kRmfc
               ? contain::Solve(instance, algorithm, control)
               : save::Solve(instance, algorithm, epsilon, control);
  }
  const DeadlineTree tree = MakeDeadlineTree(instance);
  FF_ASSIGN_OR_RETURN(
      Solution solution,
      SolveForest(tree.instance, problem, algorithm, epsilon, control));
  if (solution.termination == Termination::kInfeasible) {
    solution.doomed_target = tree.doomed_item;
    return solution;
  }
  Deadlines deadlines;
  for (const Move& move : solution.plan) {
    const int32_t vertex = tree.item[move.vertex];
    deadlines.push_back(
        {instance.timing == nullptr
             ? instance.tree->level_at(instance.tree->position_of(vertex))
             : instance.clock().StepAt(instance.timing->arrival[vertex]),
         vertex});
  }
  std::ranges::sort(deadlines);
  const bool rmfc = problem == Problem::kRmfc;
  const auto multiplier = static_cast<int32_t>(rmfc ? solution.objective : 1);
  solution.plan =
      ScheduleByDeadline(instance, std::move(deadlines), multiplier);
  if (rmfc) {
    FF_RETURN_IF_ERROR(contain::Conclude(instance, control, solution));
    return solution;
  }
  const absl::StatusOr<Outcome> outcome = Replay(instance, solution.plan, 1);
  // Weights that are not whole were summed in another order.
  if (!outcome.ok() || std::abs(outcome->saved_weight - solution.objective) >
                           save::kInexactTolerance * solution.objective) {
    return absl::InternalError(
        absl::StrCat("the plan that saves ", solution.objective,
                     " fails its replay ", outcome.status().message()));
  }
  solution.objective = outcome->saved_weight;
  solution.bound = std::max(solution.bound, solution.objective);
  return solution;
}

}  // namespace firefighter
