#include "tests/differential/referee.h"

#include <algorithm>
#include <cstdio>
#include <numeric>

#include "tests/differential/oracle.h"

namespace differential {

std::optional<double> Pool::optimum() const {
  if (std::isinf(high) || high > low * (1 + tolerance / 2)) return std::nullopt;
  return low;
}

bool Referee::Expect(bool holds, const Game& game, const std::string& what,
                     const Reals& figures) {
  if (holds) return true;
  constexpr int kGamesShown = 5;
  std::printf("%s: %s", name_.c_str(), what.c_str());
  for (const double figure : figures) std::printf(" %.17g", figure);
  std::printf("\n");
  if (++false_claims_ <= kGamesShown) Print(game);
  std::fflush(stdout);
  return false;
}

void Referee::Add(const Game& game, double at_least, double at_most,
                  Pool& pool) {
  pool.low = std::max(pool.low, at_least);
  pool.high = std::min(pool.high, at_most);
  if (!Expect(pool.low <= pool.high * (1 + pool.tolerance), game,
              "a plan beats a bound", {pool.low, pool.high})) {
    pool = {pool.tolerance};
  }
}

Pool Referee::Searched(const Game& game, bool rmfc) {
  const double tolerance = rmfc ? 0 : game.Tolerance();
  const std::optional<double> optimum =
      rmfc ? FewestFirefighters(game) : MostSaved(game);
  if (!optimum.has_value()) return {tolerance};
  Count("games searched exhaustively");
  return {tolerance, *optimum, *optimum};
}

void Referee::CheckEnding(const Game& game, const How& how, int ending,
                          double objective, double bound) {
  Count("ended as ff_termination " + std::to_string(ending));
  const double gap = ending == FF_TERMINATION_OPTIMAL ? game.Tolerance()
                     : ending == FF_TERMINATION_WITHIN_TOLERANCE
                         ? how.epsilon + 2e-9
                         : INFINITY;
  Expect(objective == bound || std::abs(bound - objective) <= gap * bound, game,
         "the gap belies the ending", {objective, bound});
  Expect(how.algorithm != FF_ALGORITHM_EXACT || game.Tolerance() > 0 ||
             ending == FF_TERMINATION_OPTIMAL ||
             ending == FF_TERMINATION_TIME_LIMIT,
         game, "exact gave up", {objective, bound});
}

void Referee::CheckFates(const Game& game, const std::vector<Move>& plan,
                         const std::vector<bool>& burns, const Ints& fates) {
  const std::vector<bool> at_risk = *Play(game, {});
  for (int v = 0; v < game.size; ++v) {
    const bool is_protected =
        std::ranges::count(plan, Site{v}, &Move::site) > 0 ||
        game.Lists(game.rules.in_place, {v});
    const int fate = burns[v]       ? FF_FATE_BURNT
                     : is_protected ? FF_FATE_PROTECTED
                     : at_risk[v]   ? FF_FATE_SAVED
                                    : FF_FATE_UNREACHED;
    if (!Expect(fates[v] == fate, game, "wrong fate",
                {1.0 * v, 1.0 * fates[v]}))
      return;
  }
}

void Referee::CheckPrices(const Game& game, const ff_instance* instance,
                          bool rmfc, const Reals& prices, Pool& pool) {
  double bound = NAN;
  const ff_status status = ff_bound_from_prices(
      instance, rmfc ? FF_PROBLEM_RMFC : FF_PROBLEM_FIREFIGHTER, prices.size(),
      prices.data(), &bound);
  if (!Expect(status == FF_OK, game, "prices are refused", prices)) return;
  const bool holds =
      rmfc ? bound <= pool.high : pool.low <= bound * (1 + pool.tolerance);
  if (!Expect(holds, game, "a false bound follows from the prices", prices))
    return;
  rmfc ? Add(game, bound, INFINITY, pool) : Add(game, 0, bound, pool);
}

void Referee::CheckInfeasible(const Game& game, const ff_solution* solution,
                              Pool& pool) {
  Count("infeasible");
  Game one = game;
  one.targets = {ff_solution_doomed_target(solution)};
  Expect(std::ranges::count(game.targets, one.targets[0]) > 0 &&
             FewestFirefighters(one).value_or(INFINITY) == INFINITY,
         game, "the doomed target is not");
  Add(game, INFINITY, INFINITY, pool);
}

void Referee::CheckSolution(const Game& game, bool rmfc, const How& how,
                            const ff_solution* solution, Pool& pool) {
  const ff_termination ending = ff_solution_termination(solution);
  if (ending == FF_TERMINATION_INFEASIBLE)
    return CheckInfeasible(game, solution, pool);
  const double objective = ff_solution_objective(solution);
  const double bound = ff_solution_bound(solution);
  CheckEnding(game, how, ending, objective, bound);

  const std::vector<Move> plan = PlanOf(solution);
  const auto burns = Play(game, plan, rmfc ? objective : 1);
  if (!Expect(burns.has_value(), game, "illegal plan")) return;
  Ints fates(game.size);
  ff_solution_get_fates(solution, game.size, fates.data(), nullptr);
  CheckFates(game, plan, *burns, fates);
  if (rmfc) {
    Expect(std::ranges::none_of(game.targets,
                                [&](int target) { return (*burns)[target]; }),
           game, "a target burns");
    Add(game, bound, objective, pool);
  } else {
    const double saved = Saved(game, *burns);
    Expect(std::abs(saved - objective) <= pool.tolerance * saved, game,
           "wrong objective", {objective, saved});
    Add(game, saved, bound, pool);
  }
}

std::optional<std::vector<Move>> Referee::Solve(const Game& game, bool rmfc,
                                                How how, Pool& pool) {
  Count("solves");
  const auto instance = Create(game);
  if (!Expect(instance != nullptr, game,
              std::string("refused: ") + ff_last_error()))
    return std::nullopt;
  // Until the plan is replayed, weights that are not whole are rounded to a
  // small share of their total.
  const double rounding =
      pool.tolerance > 0
          ? 1e-14 * std::reduce(game.weights.begin(), game.weights.end())
          : 0;
  if (rounding > 1e-9 * pool.low) how.tuning.known_optimum.reset();
  if (how.tuning.known_optimum.has_value())
    Count("solves with a known optimum");
  const auto options = how.Options();
  using Reports = std::vector<std::pair<double, double>>;
  Reports reports;
  ff_options_set_progress_callback(
      options.get(),
      [](void* kept, double, double objective, double bound) {
        static_cast<Reports*>(kept)->emplace_back(objective, bound);
        return 0;
      },
      &reports);
  const auto solution =
      Solved(instance.get(), rmfc, how.epsilon, options.get());
  const ff_solution* const got = solution.get();
  if (!Expect(got != nullptr, game, std::string("failed: ") + ff_last_error()))
    return std::nullopt;
  for (const auto& [objective, bound] : reports)
    rmfc ? Add(game, bound, objective, pool)
         : Add(game, objective - rounding, bound, pool);
  for (size_t i = 0; i < ff_solution_counter_count(got); ++i) {
    if (ff_solution_counter_value(got, i) > 0)
      Count(std::string("counted ") + ff_solution_counter_name(got, i));
  }
  CheckSolution(game, rmfc, how, got, pool);
  const ff_termination ending = ff_solution_termination(got);
  if (ending == FF_TERMINATION_INFEASIBLE) return std::nullopt;
  ff_check* check = nullptr;
  ff_check_create(instance.get(), ClaimsOf(got).get(), FF_PROBLEM_UNKNOWN, -1,
                  &check);
  const Handle<ff_check> owner(check, ff_check_destroy);
  Expect(check != nullptr && ff_check_failure_count(check) == 0, game,
         "the plan fails the library's own check");
  Reals prices(ff_solution_price_count(got));
  ff_solution_get_prices(got, prices.size(), prices.data());
  CheckPrices(game, instance.get(), rmfc, prices, pool);
  if (ending == FF_TERMINATION_TIME_LIMIT) return std::nullopt;
  return PlanOf(got);
}

}  // namespace differential
