#include "src/save/solve.h"

#include "src/model/status.h"
#include "src/save/ladder.h"
#include "src/save/task.h"

namespace firefighter::save {

absl::StatusOr<Solution> Solve(const Instance& instance, Algorithm algorithm,
                               double epsilon, Control& control) {
  if (!(epsilon >= 0 && epsilon < 1)) {
    return Invalid("epsilon must be at least 0 and below 1, not ", epsilon);
  }
  if (algorithm == Algorithm::kLogStar) {
    return Invalid("the log-star algorithm solves RMFC, not Firefighter");
  }
  if (algorithm == Algorithm::kExact) epsilon = 0;
  Task task(instance, control);
  switch (algorithm) {
    case Algorithm::kAuto:
    case Algorithm::kExact:
      ClimbLadder(task, epsilon);
      break;
    case Algorithm::kGreedy:
      break;
    default:
      return absl::UnimplementedError("this algorithm is not built yet");
  }
  return task.Finish(epsilon);
}

}  // namespace firefighter::save
