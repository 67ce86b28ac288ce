#include "src/network/solve.h"

#include "src/base/status.h"
#include "src/network/contain.h"
#include "src/network/save.h"
#include "src/network/timed_forest.h"
#include "src/tree/contain/solve.h"
#include "src/tree/save/solve.h"

namespace firefighter {

absl::StatusOr<Solution> Solve(const Instance& instance, Problem problem,
                               Algorithm algorithm, double epsilon,
                               Control& control) {
  const bool rmfc = problem == Problem::kRmfc;
  if (instance.network == nullptr && instance.timing != nullptr) {
    return network::SolveTimedForest(instance, problem, algorithm, epsilon,
                                     control);
  }
  if (instance.network == nullptr) {
    return rmfc ? contain::Solve(instance, algorithm, control)
                : save::Solve(instance, algorithm, epsilon, control);
  }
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
