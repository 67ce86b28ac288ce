#include "src/solve/check.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/base/status.h"
#include "src/model/fires.h"
#include "src/model/plan.h"
#include "src/model/price_bound.h"
#include "src/model/schedule.h"
#include "src/model/spread.h"
#include "src/solve/gates.h"
#include "src/solve/solve.h"

namespace firefighter {
namespace {

// The least B under which no step overspends, if there is one.
std::optional<int32_t> LeastMultiplier(const Instance& instance,
                                       const Plan& plan) {
  std::map<int32_t, int32_t> spent;
  for (const Move& move : plan) ++spent[move.step];
  int32_t least = 0;
  for (const auto& [step, count] : spent) {
    if (step < 1 || instance.budget(step) == 0) return std::nullopt;
    least = std::max(least, 1 + (count - 1) / instance.budget(step));
  }
  return least;
}

absl::StatusOr<int32_t> ClaimedMultiplier(const StoredPlan& plan) {
  if (!plan.is_rmfc() || std::isnan(plan.objective) ||
      plan.termination == Termination::kInfeasible)
    return 1;
  if (plan.objective >= 0 && plan.objective == plan.multiplier())
    return plan.multiplier();
  return absl::FailedPreconditionError(
      Join("the plan claims B = ", ShortNumber(plan.objective),
           ", but B is a whole number from 0 to ",
           std::numeric_limits<int32_t>::max()));
}

void JudgeFirefighter(const Instance& instance, double claimed, double saved,
                      Verdict& verdict) {
  verdict.plan.objective = saved;
  // Whatever the plan's own prices, none at all may prove it optimal.
  if (!Exceeds(Ceiling(instance), saved)) verdict.price_bound = saved;
  if (Exceeds(claimed, saved) || Exceeds(saved, claimed)) {
    verdict.failures.push_back(
        Join("the plan claims to save ", claimed, ", but saves ", saved));
  }
  if (Exceeds(saved, verdict.plan.bound)) {
    verdict.failures.push_back(Join("the plan claims that no plan saves over ",
                                    verdict.plan.bound, ", but itself saves ",
                                    saved));
  }
}

void JudgeRmfc(const Instance& instance, Verdict& verdict) {
  const StoredPlan& plan = verdict.plan;
  const std::vector<int32_t> lost =
      BurntTargets(instance, FatesOf(instance, plan.moves));
  const std::optional<int32_t> least = LeastMultiplier(instance, plan.moves);
  if (!lost.empty()) {
    std::vector<std::string> names;
    for (const int32_t target : absl::MakeSpan(lost).subspan(0, kMostListed))
      names.push_back(ShownName(instance, target));
    verdict.failures.push_back(
        Join(Count(lost.size(), "target burns", "targets burn"), ": ",
             NameList(names, lost.size()),
             instance.targets.has_value()
                 ? ""
                 : " (without the targets option, every leaf is a target)"));
  } else if (least.has_value() && plan.bound > *least) {
    verdict.failures.push_back(Join("the plan claims that B is at least ",
                                    plan.bound, ", but itself needs only ",
                                    *least));
  }
}

}  // namespace

double Ceiling(const Instance& instance) {
  const auto first = std::ranges::find_if(
      instance.budgets, [](int32_t budget) { return budget > 0; });
  if (first == instance.budgets.end()) return 0;
  if (instance.holds() || (instance.closes_edges() && !instance.is_forest))
    return Ceiling(WithGates(instance).instance);
  if (instance.restricts()) {
    Instance listed = instance;
    ListEdges(listed);
    const std::vector<bool> burns =
        BurnsDespite(listed, AllThatCanBeProtected(listed));
    double ceiling = 0;
    for (int32_t at = 0; at < instance.tree->reached_count(); ++at) {
      const int32_t vertex = instance.tree->vertex_at(at);
      if (!burns[vertex]) ceiling += instance.weight(vertex);
    }
    return ceiling;
  }
  // All that the fire gets to no sooner than the first firefighter.
  std::vector<int32_t> steps(instance.vertex_count());
  WriteFates(instance, {}, {}, absl::MakeSpan(steps));
  double ceiling = 0;
  for (int32_t vertex = 0; vertex < Size(steps); ++vertex) {
    if (steps[vertex] > first - instance.budgets.begin() &&
        !instance.is_source(vertex))
      ceiling += instance.weight(vertex);
  }
  return ceiling;
}

absl::StatusOr<Verdict> Check(Instance instance, const StoredPlan& plan,
                              std::optional<Problem> problem,
                              std::optional<int32_t> multiplier) {
  FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  const Problem played = problem.value_or(plan.problem.value_or(
      instance.targets.has_value() ? Problem::kRmfc : Problem::kFirefighter));
  if (plan.problem == Problem::kPrevention || played == Problem::kPrevention)
    return Invalid("a plan for many fires is judged by a forecast on many");
  const bool rmfc = played == Problem::kRmfc;
  const bool same_problem = plan.problem.value_or(played) == played;
  Verdict verdict;
  StoredPlan& judged = verdict.plan;
  judged.moves = plan.moves;
  judged.problem = played;
  if (rmfc) {
    FF_RETURN_IF_ERROR(RequireTargets(instance));
    FF_ASSIGN_OR_RETURN(judged.objective, multiplier.has_value()
                                              ? *multiplier
                                              : ClaimedMultiplier(plan));
  }
  if (!instance.has_own_budgets) instance = plan.Setting(std::move(instance));
  judged.budgets = instance.budgets;
  if (!plan.budgets.empty() && plan.budgets != instance.budgets) {
    verdict.notices = Join("the plan was made for the budget option (",
                           JoinList(plan.budgets, ","),
                           "), so the bound that it claims does not apply");
  } else if (same_problem) {
    judged.bound = plan.bound;
  }
  if (same_problem && (!plan.prices.empty() || !std::isnan(plan.bound))) {
    judged.prices = plan.prices;
    FF_ASSIGN_OR_RETURN(verdict.price_bound,
                        BoundFromPrices(instance, played, plan.prices));
  }

  const absl::StatusOr<Outcome> outcome =
      Replay(instance, plan.moves, judged.multiplier());
  if (absl::IsFailedPrecondition(outcome.status())) {
    std::string& failure =
        verdict.failures.emplace_back(outcome.status().message());
    const int32_t least = LeastMultiplier(instance, plan.moves).value_or(0);
    if (!plan.problem.has_value() && !multiplier.has_value() && least > 1) {
      Append(failure, " (give the budget option as for the plan, or ",
             "the rmfc option (", least, ") if it is a plan of rmfc)");
    }
  } else {
    FF_ASSIGN_OR_RETURN(verdict.outcome, outcome);
    rmfc ? JudgeRmfc(instance, verdict)
         : JudgeFirefighter(instance, same_problem ? plan.objective : kNan,
                            outcome->saved_weight, verdict);
  }
  const auto proves = [&](double bound) {
    return !std::isnan(verdict.price_bound) && !std::isnan(bound) &&
           !(rmfc ? Exceeds(bound, verdict.price_bound)
                  : Exceeds(verdict.price_bound, bound));
  };
  verdict.bound_verified = proves(judged.bound);
  verdict.proved_optimal = verdict.failures.empty() && proves(judged.objective);
  return verdict;
}

}  // namespace firefighter
