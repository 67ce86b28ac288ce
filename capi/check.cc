// The C API for checking plans: replays, price bounds and stored plans.
#include <cmath>

#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/io/write/plan.h"
#include "src/model/price_bound.h"

using firefighter::BoundFromPrices;
using firefighter::Invalid;
using firefighter::Outcome;
using firefighter::Plan;
using firefighter::Problem;
using firefighter::Replay;
using firefighter::capi::CopyOut;
using firefighter::capi::Create;
using firefighter::capi::FatesToC;
using firefighter::capi::Guard;
using firefighter::capi::kNan;
using firefighter::capi::MovesFromC;
using firefighter::capi::MovesToC;
using firefighter::capi::Present;

namespace {

absl::StatusOr<Problem> ProblemFromC(ff_problem problem) {
  if (problem == FF_PROBLEM_FIREFIGHTER) return Problem::kFirefighter;
  if (problem == FF_PROBLEM_RMFC) return Problem::kRmfc;
  return Invalid("unknown problem ", problem);
}

}  // namespace

ff_status ff_replay_create(const ff_instance* instance, int32_t multiplier,
                           size_t move_count, const int32_t* steps,
                           const int32_t* vertices, ff_replay** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_replay> {
    FF_REQUIRE(instance);
    FF_ASSIGN_OR_RETURN(Plan plan, MovesFromC(move_count, steps, vertices));
    FF_ASSIGN_OR_RETURN(const Outcome outcome,
                        Replay(instance->instance, plan, multiplier));
    return ff_replay{instance->instance, std::move(plan), outcome};
  });
}

void ff_replay_destroy(ff_replay* replay) { delete replay; }

double ff_replay_saved_weight(const ff_replay* replay) {
  return Present(replay, "replay") ? replay->outcome.saved_weight : kNan;
}

double ff_replay_burnt_weight(const ff_replay* replay) {
  return Present(replay, "replay") ? replay->outcome.burnt_weight : kNan;
}

size_t ff_replay_burnt_target_count(const ff_replay* replay) {
  return Present(replay, "replay") ? replay->outcome.burnt_targets : 0;
}

ff_status ff_replay_get_fates(const ff_replay* replay, size_t capacity,
                              int32_t* fates, int32_t* steps) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(replay);
    return FatesToC(replay->instance, replay->plan, capacity, fates, steps);
  });
}

ff_status ff_bound_from_prices(const ff_instance* instance, ff_problem problem,
                               size_t count, const double* prices,
                               double* bound) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE_ARRAY(prices, count);
    FF_REQUIRE(bound);
    FF_ASSIGN_OR_RETURN(const Problem chosen, ProblemFromC(problem));
    FF_ASSIGN_OR_RETURN(
        *bound, BoundFromPrices(instance->instance, chosen, {prices, count}));
    return absl::OkStatus();
  });
}

ff_status ff_plan_write_file(const ff_instance* instance, const char* path,
                             size_t move_count, const int32_t* steps,
                             const int32_t* vertices, ff_problem problem,
                             double objective, double bound, size_t price_count,
                             const double* prices) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE(path);
    FF_REQUIRE_ARRAY(prices, price_count);
    firefighter::StoredPlan plan;
    FF_ASSIGN_OR_RETURN(plan.moves, MovesFromC(move_count, steps, vertices));
    FF_RETURN_IF_ERROR(
        DistinctVertices({vertices, move_count}, instance->instance, "vertex")
            .status());
    FF_RETURN_IF_ERROR(firefighter::CheckPrices({prices, price_count}));
    if (problem != FF_PROBLEM_UNKNOWN) {
      FF_ASSIGN_OR_RETURN(plan.problem, ProblemFromC(problem));
    }
    if (!std::isnan(objective)) plan.objective = objective;
    if (!std::isnan(bound)) plan.bound = bound;
    plan.prices.assign(prices, prices + price_count);
    return firefighter::io::WritePlanFile(instance->instance, plan, path);
  });
}

void ff_plan_destroy(ff_plan* plan) { delete plan; }

size_t ff_plan_move_count(const ff_plan* plan) {
  return Present(plan, "plan") ? plan->stored.moves.size() : 0;
}

ff_status ff_plan_get_moves(const ff_plan* plan, size_t capacity,
                            int32_t* steps, int32_t* vertices) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(plan);
    return MovesToC(plan->stored.moves, capacity, steps, vertices);
  });
}

ff_problem ff_plan_problem(const ff_plan* plan) {
  if (!Present(plan, "plan") || !plan->stored.problem.has_value()) {
    return FF_PROBLEM_UNKNOWN;
  }
  return plan->stored.problem == Problem::kRmfc ? FF_PROBLEM_RMFC
                                                : FF_PROBLEM_FIREFIGHTER;
}

double ff_plan_objective(const ff_plan* plan) {
  return Present(plan, "plan") ? plan->stored.objective.value_or(kNan) : kNan;
}

double ff_plan_bound(const ff_plan* plan) {
  return Present(plan, "plan") ? plan->stored.bound.value_or(kNan) : kNan;
}

size_t ff_plan_price_count(const ff_plan* plan) {
  return Present(plan, "plan") ? plan->stored.prices.size() : 0;
}

ff_status ff_plan_get_prices(const ff_plan* plan, size_t capacity,
                             double* prices) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(plan);
    return CopyOut(plan->stored.prices, capacity, prices);
  });
}

size_t ff_plan_budget_count(const ff_plan* plan) {
  return Present(plan, "plan") ? plan->stored.budgets.size() : 0;
}

ff_status ff_plan_get_budgets(const ff_plan* plan, size_t capacity,
                              int32_t* budgets) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(plan);
    return CopyOut(plan->stored.budgets, capacity, budgets);
  });
}
