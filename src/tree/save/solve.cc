#include "src/tree/save/solve.h"

#include "src/base/status.h"
#include "src/tree/save/dp.h"
#include "src/tree/save/ladder.h"
#include "src/tree/save/lp_rounding.h"
#include "src/tree/save/paper.h"
#include "src/tree/save/task.h"

namespace firefighter::save {

absl::Status CheckRequest(Algorithm algorithm, double epsilon) {
  if (!(epsilon >= 0 && epsilon < 1)) {
    return Invalid("epsilon must be at least 0 and below 1, not ", epsilon);
  }
  if (algorithm == Algorithm::kLogStar) {
    return Invalid("the log-star algorithm solves RMFC, not Firefighter");
  }
  if (algorithm == Algorithm::kEnum) {
    return Invalid("the enum algorithm solves RMFC, not Firefighter");
  }
  return absl::OkStatus();
}

absl::StatusOr<Solution> Solve(const Instance& instance, Algorithm algorithm,
                               double epsilon, Control& control) {
  FF_RETURN_IF_ERROR(CheckRequest(algorithm, epsilon));
  if (algorithm == Algorithm::kExact) epsilon = 0;
  Task task(instance, control);
  switch (algorithm) {
    case Algorithm::kAuto:
    case Algorithm::kExact:
      ClimbLadder(task, epsilon, DirectWorkLimit(task.forest(), epsilon));
      break;
    case Algorithm::kLpRounding:
      SolveByLpRounding(task);
      break;
    case Algorithm::kPaper:
      SolveByPaper(task, epsilon);
      break;
    case Algorithm::kDp:
      FF_RETURN_IF_ERROR(RunDp(task.forest(), task.ScaledTolerance(epsilon),
                               task.incumbent(), control));
      break;
    case Algorithm::kGreedy:
    case Algorithm::kLogStar:
    case Algorithm::kEnum:
      break;
  }
  return task.Finish(epsilon);
}

}  // namespace firefighter::save
