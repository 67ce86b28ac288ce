// The commands `solve` and `rmfc`.
#include <functional>
#include <string>

#include "firefighter.h"
#include "src/base/files.h"
#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/cli/commands/commands.h"
#include "src/cli/handles.h"
#include "src/cli/report.h"
#include "src/cli/results.h"
#include "src/cli/solver.h"

namespace firefighter::cli {
namespace {

std::string StatusOf(const ff_instance* instance, const ff_solution* solution,
                     const Arguments& args) {
  const ff_termination termination = ff_solution_termination(solution);
  if (termination != FF_TERMINATION_INFEASIBLE)
    return StatusText(termination, args);
  return Join("infeasible: the target \"",
              Name(instance, ff_solution_doomed_target(solution)),
              "\" burns whatever B is");
}

std::string BoundFields(const ff_instance* instance, const ff_plan* plan,
                        const ff_replay* replay) {
  const double bound = ff_plan_bound(plan);
  if (IsRmfc(plan))
    return Field("Bound", Join("no B below ", bound, " saves every target"));
  const double saved = ff_plan_objective(plan);
  // On a network, a gap that is small beside what is saved may be large beside
  // what burns.
  return SavedBoundField(saved, bound) +
         (IsForest(instance)
              ? ""
              : BurntField(ff_replay_burnt_weight(replay), bound - saved));
}

}  // namespace

Exit RunSolve(const Arguments& args, ff_problem problem) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  stats.EndPhase("read");
  const Handle<ff_solution> solution =
      problem == FF_PROBLEM_RMFC
          ? Solver(args).Run<ff_solution>(ff_solve_rmfc, instance.get())
          : Solver(args).Run<ff_solution>(ff_solve_ptas, instance.get(),
                                          args.epsilon);
  stats.EndPhase("solve");
  stats.AddCounters(solution.get());

  const auto plan = Create<ff_plan>(ff_solution_plan, solution.get());
  const std::string status = StatusOf(instance.get(), solution.get(), args);
  const bool infeasible =
      ff_solution_termination(solution.get()) == FF_TERMINATION_INFEASIBLE;
  const auto summary = [&] {
    if (infeasible)
      return Description(instance.get()) + Field("Status", status);
    const auto replay =
        Create<ff_replay>(ff_plan_replay, instance.get(), plan.get());
    return WithPlan(
        instance.get(), plan.get(),
        Field("Status", status) +
            OutcomeFields(instance.get(), args, plan.get(), replay.get()) +
            BoundFields(instance.get(), plan.get(), replay.get()));
  };
  const Texts texts = std::bind_front(ff_plan_text, instance.get(), plan.get());
  Present(args, stats, summary, texts, texts);
  if (!infeasible) return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
  // The summary has said so, unless JSON or a file took its place.
  if (args.json || IsStandardOutput(args.output_file)) PrintError(status);
  return Exit::kRejected;
}

}  // namespace firefighter::cli
