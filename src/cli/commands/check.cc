// The command `check`.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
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
#include "src/cli/stats.h"
#include "src/base/format.h"
#include "src/cli/times.h"

namespace firefighter::cli {
namespace {

constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();

// What the replay of a plan has shown.
struct Verdict {
  Game game{};
  Moves moves;
  std::vector<std::string> failures;
  Handle<ff_replay> replay;  // Null if the plan is illegal.
  Moves burnt;               // In order of step, and without the sources.
  std::vector<int32_t> burnt_targets;
  double objective = kUnknown;
  double claimed_bound = kUnknown;
  double price_bound = kUnknown;

  bool rmfc() const { return game.problem == FF_PROBLEM_RMFC; }

  // Whether the prices prove `bound`.
  bool Proves(double bound) const {
    return !std::isnan(price_bound) && !std::isnan(bound) &&
           !(rmfc() ? Exceeds(bound, price_bound)
                    : Exceeds(price_bound, bound));
  }

  bool ProvedOptimal() const { return failures.empty() && Proves(objective); }
};

// The least B under which no step overspends, if there is one.
std::optional<int32_t> LeastMultiplier(const std::vector<int32_t>& budgets,
                                       const Moves& moves) {
  std::map<int32_t, int32_t> spent;
  for (const int32_t step : moves.steps) ++spent[step];
  int32_t least = 0;
  for (const auto& [step, count] : spent) {
    if (step < 1) return std::nullopt;
    const int32_t budget = budgets[std::min<size_t>(step, budgets.size()) - 1];
    if (budget == 0) return std::nullopt;
    least = std::max(least, 1 + (count - 1) / budget);
  }
  return least;
}

void FindWhatBurns(const ff_instance* instance, Verdict& verdict) {
  const Fates fates = GetFates(instance, verdict.replay.get());
  std::vector<int32_t>& burnt = verdict.burnt.vertices;
  const std::vector<int32_t> parents = GetSpread(instance).parents;
  for (size_t v = 0; v < fates.fates.size(); ++v) {
    if (fates.fates[v] == FF_FATE_BURNT && parents[v] >= 0) {
      burnt.push_back(static_cast<int32_t>(v));
    }
  }
  std::ranges::sort(
      burnt, {}, [&fates](int32_t v) { return std::pair(fates.steps[v], v); });
  for (const int32_t v : burnt) verdict.burnt.steps.push_back(fates.steps[v]);
  for (const int32_t target : GetTargets(instance)) {
    if (fates.fates[target] == FF_FATE_BURNT) {
      verdict.burnt_targets.push_back(target);
    }
  }
}

void JudgeFirefighter(const ff_instance* instance, double claimed_objective,
                      Verdict& verdict) {
  const double saved = ff_replay_saved_weight(verdict.replay.get());
  verdict.objective = saved;
  // Whatever the plan's own prices, none at all may prove it optimal.
  if (!Exceeds(Ceiling(instance), saved)) verdict.price_bound = saved;
  if (Exceeds(claimed_objective, saved) || Exceeds(saved, claimed_objective)) {
    verdict.failures.push_back(Join("the plan claims to save ",
                                    claimed_objective, ", but saves ", saved));
  }
  if (Exceeds(saved, verdict.claimed_bound)) {
    verdict.failures.push_back(Join("the plan claims that no plan saves over ",
                                    verdict.claimed_bound,
                                    ", but itself saves ", saved));
  }
}

void JudgeRmfc(const ff_instance* instance, const Arguments& args,
               std::optional<int32_t> least_multiplier, Verdict& verdict) {
  verdict.objective = verdict.game.multiplier;
  const std::vector<int32_t>& lost = verdict.burnt_targets;
  if (!lost.empty()) {
    verdict.failures.push_back(
        Join(Count(lost.size(), "target burns", "targets burn"), ": ",
             NameList(instance, lost.data(), lost.size()),
             args.targets_file.empty()
                 ? " (without --targets, every leaf is a target)"
                 : ""));
  } else if (least_multiplier && verdict.claimed_bound > *least_multiplier) {
    verdict.failures.push_back(
        Join("the plan claims that B is at least ", verdict.claimed_bound,
             ", but itself needs only ", *least_multiplier));
  }
}

// Gives the instance the plan's budgets, unless --budget is given. Returns
// whether the budgets in force are those that the plan's bound is about.
bool AdoptBudgets(ff_instance* instance, const Arguments& args,
                  const ff_plan* plan) {
  const std::vector<int32_t> stored =
      GetArray(plan, ff_plan_budget_count, ff_plan_get_budgets);
  if (stored.empty() || stored == args.budgets) return true;
  if (args.budgets.empty()) {
    Require(ff_instance_set_budgets(instance, stored.size(), stored.data()));
    return true;
  }
  PrintNotices(Join("the plan was made for --budget ", JoinList(stored, ","),
                    ", so the bound that it claims does not apply"));
  return false;
}

Verdict Judge(ff_instance* instance, const Arguments& args,
              const ff_plan* plan) {
  Verdict verdict;
  verdict.game = ChooseGame(args, plan);
  if (verdict.rmfc()) RequireTargets(instance, args);
  verdict.moves = GetMoves(plan);
  const ff_problem claimed_problem = ff_plan_problem(plan);
  const bool same_problem = claimed_problem == verdict.game.problem ||
                            claimed_problem == FF_PROBLEM_UNKNOWN;
  if (AdoptBudgets(instance, args, plan) && same_problem) {
    verdict.claimed_bound = ff_plan_bound(plan);
  }
  const std::vector<double> prices =
      GetArray(plan, ff_plan_price_count, ff_plan_get_prices);
  if (same_problem && (!prices.empty() || !std::isnan(ff_plan_bound(plan)))) {
    Require(ff_bound_from_prices(instance, verdict.game.problem, prices.size(),
                                 prices.data(), &verdict.price_bound));
  }

  const std::optional<int32_t> least =
      LeastMultiplier(GetBudgets(instance), verdict.moves);
  try {
    verdict.replay = Replay(instance, verdict.game.multiplier, verdict.moves);
  } catch (const Failure& failure) {
    if (failure.exit() != Exit::kRejected) throw;
    verdict.failures.emplace_back(failure.what());
    if (claimed_problem == FF_PROBLEM_UNKNOWN && !args.rmfc_multiplier &&
        least && *least > 1) {
      Append(verdict.failures.back(), " (give the plan's --budget, or --rmfc ",
             *least, " if it is a plan of rmfc)");
    }
    return verdict;
  }
  FindWhatBurns(instance, verdict);
  if (verdict.rmfc()) {
    JudgeRmfc(instance, args, least, verdict);
  } else {
    JudgeFirefighter(instance, ff_plan_objective(plan), verdict);
  }
  return verdict;
}

void WriteBoundFields(Output& out, const Verdict& verdict) {
  if (std::isnan(verdict.price_bound)) {
    WriteField(out, "Bound", "none: the plan has no prices for this problem");
    return;
  }
  if (verdict.rmfc() && std::isinf(verdict.price_bound)) {
    WriteField(out, "Bound", "no B saves every target");
    return;
  }
  WriteField(out, "Bound",
             Join("the prices prove that ",
                  verdict.rmfc() ? "B is at least " : "no plan saves over ",
                  GroupedNumber(verdict.price_bound),
                  verdict.ProvedOptimal() ? ", so the plan is optimal" : ""));
  if (std::isnan(verdict.claimed_bound) || !verdict.failures.empty()) return;
  WriteField(out, "Claim",
             Join("the bound ", GroupedNumber(verdict.claimed_bound),
                  verdict.Proves(verdict.claimed_bound)
                      ? " is verified"
                      : " is not verified: a search can prove more than "
                        "prices, and check runs none"));
}

void WriteBurntTable(Output& out, const ff_instance* instance,
                     const Moves& burnt) {
  constexpr int kMostRows = 20;
  if (burnt.size() == 0) return;
  std::vector<std::vector<std::string>> rows = {{"step", "from", "burns"}};
  size_t begin = 0;
  for (int row = 0; row < kMostRows && begin < burnt.size(); ++row) {
    const int32_t step = burnt.steps[begin];
    const auto end = static_cast<size_t>(
        std::ranges::upper_bound(burnt.steps, step) - burnt.steps.begin());
    rows.push_back(
        {Join(step), TimeText(instance, TimeOfStep(instance, step)),
         Printable(NameList(instance, &burnt.vertices[begin], end - begin))});
    begin = end;
  }
  WriteStepTable(out, instance, std::move(rows));
  if (begin < burnt.size()) {
    out.Write("      and ", Count(burnt.size() - begin, "more", "more"),
              " up to step ", burnt.steps.back(), "; --fates lists all\n");
  }
}

void WriteText(Output& out, const ff_instance* instance, const Arguments& args,
               const Verdict& verdict) {
  WriteDescription(out, instance);
  WriteField(out, "Check", verdict.failures.empty() ? "passed" : "failed");
  if (!verdict.replay) return;
  WriteOutcomeFields(out, instance, verdict.game, verdict.replay.get());
  WriteField(
      out, "Burnt",
      Join(Count(verdict.burnt.size(), "vertex", "vertices"), " of weight ",
           GroupedNumber(ff_replay_burnt_weight(verdict.replay.get()))));
  if (!verdict.rmfc() && !args.targets_file.empty()) {
    const std::vector<int32_t>& lost = verdict.burnt_targets;
    WriteField(out, "Targets",
               lost.empty()
                   ? "all saved"
                   : "burnt: " + NameList(instance, lost.data(), lost.size()));
  }
  WriteBoundFields(out, verdict);
  WriteBurntTable(out, instance, verdict.burnt);
}

void WriteMembers(Output& out, const ff_instance* instance,
                  const Verdict& verdict) {
  const auto truth = [](bool value) { return value ? "true" : "false"; };
  WriteMember(out, "valid", truth(verdict.failures.empty()));
  WriteListMember(out, "failures", verdict.failures.size(), [&](size_t i) {
    out.Write(JsonString(verdict.failures[i]));
  });
  WriteInstanceMembers(out, instance);
  WriteMember(out, "objective", JsonNumber(verdict.objective));
  WriteMember(out, "bound", JsonNumber(verdict.price_bound));
  WriteMember(out, "claimed_bound", JsonNumber(verdict.claimed_bound));
  WriteMember(out, "bound_verified",
              truth(verdict.Proves(verdict.claimed_bound)));
  WriteMember(out, "proved_optimal", truth(verdict.ProvedOptimal()));
  if (!verdict.replay) return;
  const ff_replay* const replay = verdict.replay.get();
  WriteMember(out, "saved_weight", ff_replay_saved_weight(replay));
  WriteMember(out, "burnt_weight", ff_replay_burnt_weight(replay));
  WriteMovesMember(out, "burnt", instance, verdict.burnt,
                   HasRealTime(instance) ? GetTimes(instance, replay)
                                         : std::vector<double>());
  WriteListMember(
      out, "burnt_targets", verdict.burnt_targets.size(), [&](size_t i) {
        out.Write(JsonString(Name(instance, verdict.burnt_targets[i])));
      });
}

}  // namespace

Exit RunCheck(const Arguments& args) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  const auto plan = Create<ff_plan>(ff_plan_read_file, instance.get(),
                                    args.plan_file.c_str());
  stats.EndPhase("read");
  const Verdict verdict = Judge(instance.get(), args, plan.get());
  stats.EndPhase("check");

  std::vector<Delivery> files;
  if (verdict.replay) {
    files = OutcomeFiles(args, instance.get(), verdict.game, verdict.moves);
  }
  Deliver(
      [&](Output& out) {
        if (args.json) {
          BeginJson(out, instance.get(), verdict.game.problem);
          WriteMembers(out, instance.get(), verdict);
          stats.WriteJson(out);
          EndJson(out);
        } else {
          WriteText(out, instance.get(), args, verdict);
          stats.WriteText(out);
        }
      },
      std::move(files));
  for (const std::string& failure : verdict.failures) PrintError(failure);
  return verdict.failures.empty() ? Exit::kSuccess : Exit::kRejected;
}

}  // namespace firefighter::cli
