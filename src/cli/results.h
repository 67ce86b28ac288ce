// The files of --output, --fates and --draw, from the library's texts.
#ifndef FIREFIGHTER_SRC_CLI_RESULTS_H_
#define FIREFIGHTER_SRC_CLI_RESULTS_H_

#include <functional>
#include <string>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/output.h"
#include "src/cli/stats.h"

namespace firefighter::cli {

// An ff_*_text function, with its first arguments.
using Texts = std::function<ff_status(ff_form, ff_text**)>;

// Prints the JSON or else the `summary`, and writes the files that the options
// ask for. Those of a plan come from `files`, if it is given.
void Present(const Arguments& args, const Stats& stats,
             const std::function<std::string()>& summary, const Texts& texts,
             const Texts& files, std::vector<Delivery> more = {});

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_RESULTS_H_
