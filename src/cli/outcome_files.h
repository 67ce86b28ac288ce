// The files of --fates and --draw.
#ifndef FIREFIGHTER_SRC_CLI_OUTCOME_FILES_H_
#define FIREFIGHTER_SRC_CLI_OUTCOME_FILES_H_

#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/handles.h"
#include "src/cli/output.h"
#include "src/cli/plan_rules.h"

namespace firefighter::cli {

// For a legal plan. No work is done until a file is written, and the arguments
// must live until then.
std::vector<Delivery> OutcomeFiles(const Arguments& args,
                                   const ff_instance* instance, Game game,
                                   const Moves& moves);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_OUTCOME_FILES_H_
