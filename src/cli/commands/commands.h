// The commands. Each throws Failure on bad input or a failed write.
#ifndef FIREFIGHTER_SRC_CLI_COMMANDS_COMMANDS_H_
#define FIREFIGHTER_SRC_CLI_COMMANDS_COMMANDS_H_

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/failure.h"

namespace firefighter::cli {

// `solve` and `rmfc`.
Exit RunSolve(const Arguments& args, ff_problem problem);
Exit RunPrevent(const Arguments& args);
// `check` on one spread, and on many fires.
Exit RunCheck(const Arguments& args);
Exit RunForecast(const Arguments& args);
Exit RunCurve(const Arguments& args);
Exit RunRank(const Arguments& args);
Exit RunTransform(const Arguments& args);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_COMMANDS_COMMANDS_H_
