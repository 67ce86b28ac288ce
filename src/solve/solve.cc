#include "src/solve/solve.h"

#include "src/base/status.h"
#include "src/network/contain.h"
#include "src/network/save.h"
#include "src/tree/solve.h"

namespace firefighter {

namespace {

absl::StatusOr<Solution> Dispatch(const Instance& instance, Problem problem,
                                  Algorithm algorithm, double epsilon,
                                  Control& control) {
  const bool rmfc = problem == Problem::kRmfc;
  if (instance.is_forest)
    return SolveForest(instance, problem, algorithm, epsilon, control);
  if (algorithm != Algorithm::kAuto && algorithm != Algorithm::kExact &&
      algorithm != Algorithm::kGreedy) {
    return absl::UnimplementedError(
        "this algorithm needs a forest, and the graph has a cycle or "
        "connects two sources; on a network, use auto, exact or greedy");
  }
  return rmfc ? network::Contain(instance, algorithm, control)
              : network::Save(instance, algorithm, epsilon, control);
}

}  // namespace

absl::Status RequireTargets(const Instance& instance) {
  if (instance.is_forest || instance.targets.has_value())
    return absl::OkStatus();
  return Invalid(
      "RMFC on a network needs named targets, since only a forest has leaves "
      "to stand for them; give the targets option");
}

absl::StatusOr<Solution> Solve(const Instance& instance, Problem problem,
                               Algorithm algorithm, double epsilon,
                               Control& control) {
  if (problem == Problem::kRmfc) FF_RETURN_IF_ERROR(RequireTargets(instance));
  FF_ASSIGN_OR_RETURN(Solution solution,
                      Dispatch(instance, problem, algorithm, epsilon, control));
  if (instance.timing == nullptr)
    solution.prices.resize(instance.tree->depth());
  solution.counters = control.counters();
  return solution;
}

}  // namespace firefighter
