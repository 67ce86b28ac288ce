#include "src/cli/plan_rules.h"

#include <cmath>
#include <cstdint>
#include <limits>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/failure.h"
#include "src/base/format.h"

namespace firefighter::cli {

Game ChooseGame(const Arguments& args, const ff_plan* plan) {
  if (args.rmfc_multiplier) return {FF_PROBLEM_RMFC, *args.rmfc_multiplier};
  const ff_problem claimed = ff_plan_problem(plan);
  if (claimed == FF_PROBLEM_FIREFIGHTER ||
      (claimed == FF_PROBLEM_UNKNOWN && args.targets_file.empty())) {
    return {FF_PROBLEM_FIREFIGHTER, 1};
  }
  const double objective = ff_plan_objective(plan);
  if (claimed == FF_PROBLEM_UNKNOWN || std::isnan(objective)) {
    return {FF_PROBLEM_RMFC, 1};
  }
  if (objective != std::trunc(objective) || objective < 0 ||
      objective > std::numeric_limits<int32_t>::max()) {
    throw Failure(Join("the plan claims B = ", ShortNumber(objective),
                       ", but B is a whole number from 0 to ",
                       std::numeric_limits<int32_t>::max()),
                  Exit::kRejected);
  }
  return {FF_PROBLEM_RMFC, static_cast<int32_t>(objective)};
}

}  // namespace firefighter::cli
