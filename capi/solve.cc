// The C API of the solvers and their solutions.

#include "src/solve/solve.h"

#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/solve/prevention.h"

using firefighter::Control;
using firefighter::Instance;
using firefighter::kNan;
using firefighter::kNoVertex;
using firefighter::Problem;
using firefighter::Solution;
using firefighter::Termination;
using firefighter::capi::CopyOut;
using firefighter::capi::Create;
using firefighter::capi::FatesToC;
using firefighter::capi::Guard;
using firefighter::capi::MovesToC;
using firefighter::capi::Present;

namespace {

static_assert(static_cast<int>(Termination::kInfeasible) ==
              FF_TERMINATION_INFEASIBLE);
static_assert(static_cast<int>(firefighter::kUnreached) == FF_FATE_UNREACHED);

ff_status Solve(const ff_instance* instance, Problem problem, double epsilon,
                const ff_options* options, ff_solution** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_solution> {
    FF_REQUIRE(instance);
    // Copies, so that a callback may change or destroy the handles.
    const ff_options chosen = options == nullptr ? ff_options() : *options;
    Instance given = instance->instance;
    const auto solve = [&] {
      if (problem == Problem::kPrevention) {
        return Prevent(given, chosen.algorithm, epsilon, chosen.sampling,
                       chosen.limits);
      }
      Control control(chosen.limits);
      return firefighter::Solve(given, problem, chosen.algorithm, epsilon,
                                control);
    };
    FF_ASSIGN_OR_RETURN(Solution solution, solve());
    return ff_solution{std::move(given), problem, chosen.algorithm,
                       std::move(solution)};
  });
}

}  // namespace

ff_status ff_solve_ptas(const ff_instance* instance, double epsilon,
                        const ff_options* options, ff_solution** out) {
  return Solve(instance, Problem::kFirefighter, epsilon, options, out);
}

ff_status ff_solve_rmfc(const ff_instance* instance, const ff_options* options,
                        ff_solution** out) {
  return Solve(instance, Problem::kRmfc, 0, options, out);
}

ff_status ff_solve_prevention(const ff_instance* instance, double epsilon,
                              const ff_options* options, ff_solution** out) {
  return Solve(instance, Problem::kPrevention, epsilon, options, out);
}

void ff_solution_destroy(ff_solution* solution) { delete solution; }

ff_termination ff_solution_termination(const ff_solution* solution) {
  if (!Present(solution, "solution")) return FF_TERMINATION_UNKNOWN;
  return static_cast<ff_termination>(solution->solution.termination);
}

double ff_solution_objective(const ff_solution* solution) {
  return Present(solution, "solution") ? solution->solution.objective : kNan;
}

double ff_solution_bound(const ff_solution* solution) {
  return Present(solution, "solution") ? solution->solution.bound : kNan;
}

int32_t ff_solution_doomed_target(const ff_solution* solution) {
  if (!Present(solution, "solution")) return kNoVertex;
  return solution->solution.doomed_target;
}

size_t ff_solution_move_count(const ff_solution* solution) {
  return Present(solution, "solution") ? solution->solution.plan.size() : 0;
}

ff_status ff_solution_get_moves(const ff_solution* solution, size_t capacity,
                                int32_t* steps, int32_t* vertices) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(solution);
    return MovesToC(solution->solution.plan, capacity, steps, vertices);
  });
}

ff_status ff_solution_plan(const ff_solution* solution, ff_plan** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_plan> {
    FF_REQUIRE(solution);
    const Solution& found = solution->solution;
    const Instance& instance = solution->instance;
    const bool prevents = solution->problem == Problem::kPrevention;
    return ff_plan{
        {.moves = found.plan,
         .problem = solution->problem,
         .objective = found.objective,
         .bound = found.bound,
         .prices = found.prices,
         .budgets = prevents ? std::vector<int32_t>() : instance.budgets,
         .termination = found.termination,
         .algorithm = solution->algorithm,
         .doomed_target = found.doomed_target,
         .total_budget = prevents ? instance.total_budget.value_or(1) : kNan,
         .has_costs = instance.graph.costs != nullptr,
         .seen = found.seen.means,
         .fresh = found.fresh.means}};
  });
}

size_t ff_solution_price_count(const ff_solution* solution) {
  return Present(solution, "solution") ? solution->solution.prices.size() : 0;
}

ff_status ff_solution_get_prices(const ff_solution* solution, size_t capacity,
                                 double* prices) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(solution);
    return CopyOut(solution->solution.prices, capacity, prices);
  });
}

ff_status ff_solution_get_fates(const ff_solution* solution, size_t capacity,
                                int32_t* fates, int32_t* steps) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(solution);
    return FatesToC(solution->instance, solution->solution.plan, capacity,
                    fates, steps);
  });
}

size_t ff_solution_counter_count(const ff_solution* solution) {
  return Present(solution, "solution") ? solution->solution.counters.size() : 0;
}

const char* ff_solution_counter_name(const ff_solution* solution,
                                     size_t index) {
  if (index >= ff_solution_counter_count(solution)) return nullptr;
  return solution->solution.counters[index].first;
}

int64_t ff_solution_counter_value(const ff_solution* solution, size_t index) {
  if (index >= ff_solution_counter_count(solution)) return 0;
  return solution->solution.counters[index].second;
}
