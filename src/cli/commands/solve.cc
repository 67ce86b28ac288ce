// The commands `solve` and `rmfc`.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/commands/commands.h"
#include "src/cli/failure.h"
#include "src/cli/handles.h"
#include "src/cli/outcome_files.h"
#include "src/cli/output.h"
#include "src/cli/plan_rules.h"
#include "src/cli/report.h"
#include "src/cli/solver.h"
#include "src/cli/stats.h"
#include "src/base/format.h"

namespace firefighter::cli {
namespace {

// A solution, with what it answers.
struct Answer {
  const ff_instance* instance;
  const ff_solution* solution;
  Game game;
  ff_termination termination;
  Moves moves;

  bool infeasible() const { return termination == FF_TERMINATION_INFEASIBLE; }

  std::string_view DoomedTarget() const {
    return Name(instance, ff_solution_doomed_target(solution));
  }
};

std::string StatusText(const Answer& answer, const Arguments& args) {
  const std::string by = Join(" (", AlgorithmName(args.algorithm), ")");
  switch (answer.termination) {
    case FF_TERMINATION_OPTIMAL:
      return "optimal" + by;
    case FF_TERMINATION_WITHIN_TOLERANCE:
      return Join("within ", ShortNumber(100 * args.epsilon),
                  "% of the optimum", by);
    case FF_TERMINATION_TIME_LIMIT:
      return "the best plan within the time limit" + by;
    case FF_TERMINATION_CANCELLED:
      return "the best plan before the interrupt" + by;
    case FF_TERMINATION_INFEASIBLE:
      return Join("infeasible: the target \"", answer.DoomedTarget(),
                  "\" burns whatever B is");
    default:
      return "approximate" + by;
  }
}

std::string BoundText(const Answer& answer) {
  const double bound = ff_solution_bound(answer.solution);
  if (answer.game.problem == FF_PROBLEM_RMFC) {
    return Join("no B below ", bound, " saves every target");
  }
  return Join("no plan saves more than ", GroupedNumber(bound), " (gap ",
              GapText(ff_solution_objective(answer.solution), bound), ")");
}

// On a network, a gap that is small beside what is saved may be large beside
// what burns.
std::string BurntText(const Answer& answer, const ff_replay* replay) {
  const double burnt = ff_replay_burnt_weight(replay);
  const double least =
      std::max(0.0, burnt - (ff_solution_bound(answer.solution) -
                             ff_solution_objective(answer.solution)));
  return Join(GroupedNumber(burnt), ", and no plan burns less than ",
              GroupedNumber(least), " (gap ", GapText(burnt, least), ")");
}

void WriteAnswerText(Output& out, const Answer& answer, const Arguments& args,
                     const Stats& stats) {
  const auto write_status = [&] {
    WriteField(out, "Status", StatusText(answer, args));
  };
  if (answer.infeasible()) {
    WriteDescription(out, answer.instance);
    write_status();
  } else {
    WriteWithPlan(out, answer.instance, answer.moves, [&] {
      write_status();
      const Handle<ff_replay> replay =
          Replay(answer.instance, answer.game.multiplier, answer.moves);
      WriteOutcomeFields(out, answer.instance, answer.game, replay.get());
      WriteField(out, "Bound", BoundText(answer));
      if (answer.game.problem == FF_PROBLEM_RMFC || IsForest(answer.instance))
        return;
      WriteField(out, "Burnt", BurntText(answer, replay.get()));
    });
  }
  stats.WriteText(out);
}

void WriteAnswerJson(Output& out, const Answer& answer, const Arguments& args,
                     const Stats& stats) {
  BeginJson(out, answer.instance, answer.game.problem);
  WriteMember(out, "algorithm", JsonString(AlgorithmName(args.algorithm)));
  WriteMember(out, "status", JsonString(StatusName(answer.termination)));
  WriteInstanceMembers(out, answer.instance);
  if (answer.infeasible()) {
    WriteMember(out, "objective", "null");
    WriteMember(out, "bound", "null");
    WriteMember(out, "doomed_target", JsonString(answer.DoomedTarget()));
  } else {
    WriteMember(out, "objective", ff_solution_objective(answer.solution));
    WriteMember(out, "bound", JsonNumber(ff_solution_bound(answer.solution)));
  }
  WriteMovesMember(out, "plan", answer.instance, answer.moves);
  const std::vector<double> prices = GetArray(
      answer.solution, ff_solution_price_count, ff_solution_get_prices);
  WriteMember(out, "prices", "[", JoinList(prices, ", "), "]");
  stats.WriteJson(out);
  EndJson(out);
}

}  // namespace

Exit RunSolve(const Arguments& args, ff_problem problem) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  if (problem == FF_PROBLEM_RMFC) RequireTargets(instance.get(), args);
  stats.EndPhase("read");
  const Handle<ff_solution> solution = Solver(args).Solve(
      instance.get(), problem, args.time_limit, args.threads, "");
  stats.EndPhase("solve");
  stats.AddCounters(solution.get());

  const double objective = ff_solution_objective(solution.get());
  const bool has_multiplier =
      problem == FF_PROBLEM_RMFC && std::isfinite(objective);
  const Answer answer = {
      .instance = instance.get(),
      .solution = solution.get(),
      .game = {problem, has_multiplier ? static_cast<int32_t>(objective) : 1},
      .termination = ff_solution_termination(solution.get()),
      .moves = GetMoves(solution.get())};
  std::vector<Delivery> files =
      OutcomeFiles(args, instance.get(), answer.game, answer.moves);
  const auto write_plan = [&](Output& out) {
    if (WantsJson(args.output_file, args)) {
      WriteAnswerJson(out, answer, args, stats);
    } else {
      WritePlanCsv(out, instance.get(), answer.moves);
    }
  };
  files.insert(files.begin(), {args.output_file, write_plan});
  Deliver(
      [&](Output& out) {
        (args.json ? WriteAnswerJson : WriteAnswerText)(out, answer, args,
                                                        stats);
      },
      std::move(files));
  if (answer.infeasible()) {
    // The summary has said so, unless JSON or a file took its place.
    if (args.json || IsStandardOutput(args.output_file)) {
      PrintError(StatusText(answer, args));
    }
    return Exit::kRejected;
  }
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

}  // namespace firefighter::cli
