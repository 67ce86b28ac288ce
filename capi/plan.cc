// The C API of plans, their replays and their prices.
#include <utility>

#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/base/format.h"
#include "src/model/price_bound.h"

using firefighter::BoundFromPrices;
using firefighter::Invalid;
using firefighter::kNan;
using firefighter::Outcome;
using firefighter::Plan;
using firefighter::Problem;
using firefighter::Replay;
using firefighter::capi::CopyOut;
using firefighter::capi::Create;
using firefighter::capi::FatesToC;
using firefighter::capi::Guard;
using firefighter::capi::MovesFromC;
using firefighter::capi::MovesToC;
using firefighter::capi::Present;

using firefighter::capi::ProblemFromC;

namespace {

absl::Status SetClaims(ff_problem problem, double objective, double bound,
                       size_t price_count, const double* prices,
                       firefighter::StoredPlan& plan) {
  FF_REQUIRE_ARRAY(prices, price_count);
  FF_RETURN_IF_ERROR(firefighter::CheckPrices({prices, price_count}));
  FF_ASSIGN_OR_RETURN(const auto claimed, ProblemFromC(problem));
  plan.prices = std::vector(prices, prices + price_count);
  plan.problem = claimed;
  plan.objective = objective;
  plan.bound = bound;
  return absl::OkStatus();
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
    FF_ASSIGN_OR_RETURN(const auto chosen, ProblemFromC(problem));
    if (!chosen.has_value()) return Invalid("unknown problem ", problem);
    FF_ASSIGN_OR_RETURN(
        *bound, BoundFromPrices(instance->instance, *chosen, {prices, count}));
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
    firefighter::StoredPlan plan;
    FF_ASSIGN_OR_RETURN(plan.moves, MovesFromC(move_count, steps, vertices));
    FF_RETURN_IF_ERROR(
        SetClaims(problem, objective, bound, price_count, prices, plan));
    const bool as_csv = firefighter::Extension(path) == ".csv";
    FF_ASSIGN_OR_RETURN(
        const std::string text,
        firefighter::capi::PlanText(instance->instance, plan,
                                    as_csv ? FF_FORM_CSV : FF_FORM_JSON));
    return firefighter::capi::Store(path, text);
  });
}

ff_status ff_plan_create(size_t move_count, const int32_t* steps,
                         const int32_t* tails, const int32_t* vertices,
                         ff_plan** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_plan> {
    ff_plan plan;
    FF_ASSIGN_OR_RETURN(plan.stored.moves,
                        MovesFromC(move_count, steps, vertices));
    for (size_t i = 0; tails != nullptr && i < move_count; ++i)
      plan.stored.moves[i].tail = tails[i];
    return plan;
  });
}

ff_status ff_plan_set_claims(ff_plan* plan, ff_problem problem,
                             double objective, double bound, size_t price_count,
                             const double* prices, size_t budget_count,
                             const int32_t* budgets) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(plan);
    FF_ASSIGN_OR_RETURN(std::vector<int32_t> own,
                        firefighter::capi::BudgetsFromC(budget_count, budgets));
    FF_RETURN_IF_ERROR(SetClaims(problem, objective, bound, price_count, prices,
                                 plan->stored));
    plan->stored.budgets = std::move(own);
    return absl::OkStatus();
  });
}

ff_status ff_plan_set_termination(ff_plan* plan, ff_algorithm algorithm,
                                  ff_termination termination,
                                  int32_t doomed_target) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(plan);
    plan->stored.algorithm = static_cast<firefighter::Algorithm>(algorithm);
    plan->stored.termination =
        static_cast<firefighter::Termination>(termination);
    plan->stored.doomed_target = doomed_target;
    return absl::OkStatus();
  });
}

ff_status ff_plan_replay(const ff_instance* instance, const ff_plan* plan,
                         ff_replay** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_replay> {
    FF_REQUIRE(instance);
    FF_REQUIRE(plan);
    const firefighter::StoredPlan& stored = plan->stored;
    firefighter::Instance setting = stored.Setting(instance->instance);
    FF_ASSIGN_OR_RETURN(const Outcome outcome,
                        Replay(setting, stored.moves, stored.multiplier()));
    return ff_replay{std::move(setting), stored.moves, outcome};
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

ff_status ff_plan_get_tails(const ff_plan* plan, size_t capacity,
                            int32_t* tails) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(plan);
    std::vector<int32_t> all;
    for (const auto& move : plan->stored.moves) all.push_back(move.tail);
    return CopyOut(all, capacity, tails);
  });
}

ff_problem ff_plan_problem(const ff_plan* plan) {
  if (!Present(plan, "plan") || !plan->stored.problem.has_value()) {
    return FF_PROBLEM_UNKNOWN;
  }
  return plan->stored.problem == Problem::kPrevention ? FF_PROBLEM_PREVENTION
         : plan->stored.is_rmfc()                     ? FF_PROBLEM_RMFC
                                                      : FF_PROBLEM_FIREFIGHTER;
}

double ff_plan_objective(const ff_plan* plan) {
  return Present(plan, "plan") ? plan->stored.objective : kNan;
}

double ff_plan_bound(const ff_plan* plan) {
  return Present(plan, "plan") ? plan->stored.bound : kNan;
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
