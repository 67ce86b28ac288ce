// The `firefighter` program: a client of firefighter.h. See docs/cli.md.
#include <exception>
#include <new>
#include <optional>
#include <string>
#include <vector>

#include "firefighter.h"
#include "src/base/format.h"
#include "src/base/process.h"
#include "src/cli/arguments.h"
#include "src/cli/commands/commands.h"
#include "src/cli/failure.h"
#include "src/cli/output.h"

namespace firefighter::cli {
namespace {

void CheckDrawing(const Arguments& args) {
  if (args.has_fires && args.command != Command::kCurve &&
      !args.drawing_file.empty() && args.position_columns.empty())
    throw Failure(
        "--draw maps the chances of burning, and so needs --position");
  const std::string extension = Extension(args.drawing_file);
  for (const char* const known : {"", ".svg", ".png", ".pdf", ".dot"}) {
    if (extension == known) return;
  }
  throw Failure(
      Join("--draw writes .svg, .png, .pdf or .dot, not ", extension));
}

Exit Run(const Arguments& args) {
  CheckDrawing(args);
  std::vector<std::string> inputs = args.files;
  inputs.insert(inputs.end(),
                {args.weights_file, args.targets_file, args.sources_file,
                 args.plan_file, args.vertices_file, args.protected_file,
                 args.protectable_file, args.unprotectable_file});
  CheckPaths(inputs, {args.output_file, args.fates_file, args.drawing_file,
                      args.reduced_targets_file, args.burning_output,
                      args.protected_output});
  switch (args.command) {
    case Command::kSolve:
      return RunSolve(args, FF_PROBLEM_FIREFIGHTER);
    case Command::kRmfc:
      return RunSolve(args, FF_PROBLEM_RMFC);
    case Command::kCheck:
      return args.has_fires ? RunForecast(args) : RunCheck(args);
    case Command::kPrevent:
      return RunPrevent(args);
    case Command::kCurve:
      return RunCurve(args);
    case Command::kRank:
      return RunRank(args);
    case Command::kTransform:
      return RunTransform(args);
  }
  return Exit::kError;
}

Exit Main(int argc, char** argv) {
  try {
    const std::optional<Arguments> args =
        ParseArguments(StartProgram(argc, argv));
    return args ? Run(*args) : Exit::kSuccess;
  } catch (const Failure& failure) {
    PrintError(failure.what());
    return failure.exit();
  } catch (const std::bad_alloc&) {
    PrintError("out of memory");
  } catch (const std::exception& error) {
    PrintError(error.what());
  }
  return Exit::kError;
}

}  // namespace
}  // namespace firefighter::cli

int main(int argc, char** argv) {
  return static_cast<int>(firefighter::cli::Main(argc, argv));
}
