#include "src/solve/solve.h"

#include "src/base/status.h"
#include "src/network/contain.h"
#include "src/network/save.h"
#include "src/tree/solve.h"

namespace firefighter {

absl::StatusOr<Solution> Solve(const Instance& instance, Problem problem,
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

}  // namespace firefighter
