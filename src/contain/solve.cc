#include "src/contain/solve.h"

#include <limits>

#include "src/contain/ladder.h"
#include "src/contain/task.h"
#include "src/model/status.h"

namespace firefighter::contain {

absl::StatusOr<Solution> Solve(const Instance& instance, Algorithm algorithm,
                               Control& control) {
  if (algorithm == Algorithm::kLpRounding) {
    return Invalid("the lp-rounding algorithm solves Firefighter, not RMFC");
  }
  if (const int32_t doomed = DoomedTarget(instance); doomed != kNoVertex) {
    Solution solution;
    solution.termination = Termination::kInfeasible;
    solution.objective = solution.bound =
        std::numeric_limits<double>::infinity();
    solution.doomed_target = doomed;
    return solution;
  }
  Task task(instance, control);
  switch (algorithm) {
    case Algorithm::kAuto:
    case Algorithm::kExact:
      ClimbLadder(task, algorithm == Algorithm::kExact);
      break;
    case Algorithm::kGreedy:
      SweepGreedily(task);
      break;
    default:
      return absl::UnimplementedError("this algorithm is not built yet");
  }
  return task.Finish();
}

}  // namespace firefighter::contain
