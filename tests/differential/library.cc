#include "tests/differential/library.h"

#include <cmath>

#include "capi/handles.h"

namespace differential {

namespace {

bool SetList(ff_instance* instance, ff_list list,
             const std::vector<Site>& sites) {
  Ints tails, vertices;
  for (const Site site : sites) {
    tails.push_back(site.tail);
    vertices.push_back(site.vertex);
  }
  return ff_instance_set_list(instance, list, sites.size(), tails.data(),
                              vertices.data()) == FF_OK;
}

bool SetRules(ff_instance* instance, const Game& game) {
  const Rules& rules = game.rules;
  if (rules == Rules()) return true;
  Reals times;
  for (const Time time : rules.releases)
    times.push_back((time - rules.haste) * game.unit);
  return ff_instance_set_protection(
             instance, rules.closes_edges ? FF_PROTECTION_EDGES
                                          : FF_PROTECTION_VERTICES) == FF_OK &&
         SetList(instance, FF_LIST_PROTECTED, rules.in_place) &&
         SetList(
             instance,
             rules.only_listed ? FF_LIST_PROTECTABLE : FF_LIST_UNPROTECTABLE,
             rules.listed) &&
         (times.empty() ||
          ff_instance_set_releases(instance, times.size(), times.data(),
                                   game.budgets.data()) == FF_OK) &&
         (rules.holds == kNever ||
          ff_instance_set_holds(instance, rules.holds * game.unit) == FF_OK);
}

}  // namespace

Handle<ff_instance> Create(const Game& game) {
  Ints tails, heads;
  Reals delays, ignitions;
  for (const Edge& edge : game.edges) {
    tails.push_back(edge.tail);
    heads.push_back(edge.head);
    delays.push_back(edge.delay * game.unit);
  }
  for (const Time time : game.ignitions) ignitions.push_back(time * game.unit);
  const auto way =
      game.directed ? FF_DIRECTION_DIRECTED : FF_DIRECTION_UNDIRECTED;
  ff_instance* made = nullptr;
  const ff_status status =
      game.timed
          ? ff_instance_create_timed(
                game.size, tails.size(), tails.data(), heads.data(),
                delays.data(), way, game.sources.size(), game.sources.data(),
                ignitions.data(), game.step * game.unit,
                game.horizon == kNever ? INFINITY : game.horizon * game.unit,
                &made)
          : ff_instance_create_network(game.size, tails.size(), tails.data(),
                                       heads.data(), way, game.sources.size(),
                                       game.sources.data(), nullptr, &made);
  Handle<ff_instance> instance(made, ff_instance_destroy);
  if (status != FF_OK ||
      ff_instance_set_weights(made, game.size, game.weights.data()) != FF_OK ||
      ff_instance_set_budgets(made, game.budgets.size(), game.budgets.data()) !=
          FF_OK ||
      ff_instance_set_targets(made, game.targets.size(), game.targets.data()) !=
          FF_OK ||
      !SetRules(made, game)) {
    instance.reset();
  }
  return instance;
}

Handle<ff_options> How::Options() const {
  ff_options* options = nullptr;
  ff_options_create(&options);
  ff_options_set_algorithm(options, algorithm);
  ff_options_set_threads(options, threads);
  ff_options_set_time_limit(options, seconds);
  options->limits.tuning = tuning;
  return {options, ff_options_destroy};
}

Handle<ff_solution> Solved(const ff_instance* instance, bool rmfc,
                           double epsilon, const ff_options* options) {
  ff_solution* solution = nullptr;
  rmfc ? ff_solve_rmfc(instance, options, &solution)
       : ff_solve_ptas(instance, epsilon, options, &solution);
  return {solution, ff_solution_destroy};
}

Handle<ff_plan> ClaimsOf(const ff_solution* solution) {
  ff_plan* plan = nullptr;
  ff_solution_plan(solution, &plan);
  return {plan, ff_plan_destroy};
}

std::vector<Move> PlanOf(const ff_solution* solution) {
  const size_t count = ff_solution_move_count(solution);
  Ints steps(count), vertices(count), tails(count);
  ff_solution_get_moves(solution, count, steps.data(), vertices.data());
  ff_plan_get_tails(ClaimsOf(solution).get(), count, tails.data());
  std::vector<Move> plan(count);
  for (size_t i = 0; i < count; ++i)
    plan[i] = {steps[i], {vertices[i], tails[i]}};
  return plan;
}

Handle<ff_replay> Replayed(const ff_instance* instance,
                           const std::vector<Move>& plan, int multiplier) {
  Ints steps, tails, vertices;
  for (const Move& move : plan) {
    steps.push_back(move.step);
    tails.push_back(move.site.tail);
    vertices.push_back(move.site.vertex);
  }
  ff_plan* made = nullptr;
  ff_plan_create(plan.size(), steps.data(), tails.data(), vertices.data(),
                 &made);
  const Handle<ff_plan> owner(made, ff_plan_destroy);
  ff_plan_set_claims(made, FF_PROBLEM_RMFC, multiplier, NAN, 0, nullptr, 0,
                     nullptr);
  ff_replay* replay = nullptr;
  ff_plan_replay(instance, made, &replay);
  return {replay, ff_replay_destroy};
}

}  // namespace differential
