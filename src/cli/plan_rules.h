// The rules under which a plan is played.
#ifndef FIREFIGHTER_SRC_CLI_PLAN_RULES_H_
#define FIREFIGHTER_SRC_CLI_PLAN_RULES_H_

#include <cstdint>

#include "firefighter.h"
#include "src/cli/arguments.h"

namespace firefighter::cli {

struct Game {
  ff_problem problem;
  int32_t multiplier;  // B for RMFC, and otherwise 1.
};

// --rmfc decides, then the plan's own problem and objective. A plan that claims
// no problem is for RMFC with B = 1 if --targets is given.
Game ChooseGame(const Arguments& args, const ff_plan* plan);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_PLAN_RULES_H_
