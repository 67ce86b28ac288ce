#include "src/contain/solve.h"

#include <limits>

#include "src/contain/dp.h"
#include "src/contain/ladder.h"
#include "src/contain/log_star.h"
#include "src/contain/paper.h"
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
    case Algorithm::kPaper:
      ApproximateWithinTwelve(task);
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
