#include "src/tree/contain/solve.h"

#include <limits>

#include "src/base/status.h"
#include "src/tree/contain/dp.h"
#include "src/tree/contain/ladder.h"
#include "src/tree/contain/log_star.h"
#include "src/tree/contain/paper.h"
#include "src/tree/contain/task.h"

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
    case Algorithm::kPaper:
      ApproximateWithinTwelve(task);
      break;
    case Algorithm::kEnum:
      EnumerateToTheEnd(task);
      break;
    case Algorithm::kLogStar:
      ApproximateWithinLogStar(task);
      break;
    case Algorithm::kDp:
      FF_RETURN_IF_ERROR(ApproximateWithinTwo(task));
      break;
    case Algorithm::kLpRounding:  // Rejected above.
      break;
  }
  return task.Finish();
}

}  // namespace firefighter::contain
