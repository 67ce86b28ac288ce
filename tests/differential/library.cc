#include "tests/differential/library.h"

#include <cmath>

#include "capi/handles.h"

namespace differential {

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
          FF_OK) {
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

std::vector<Move> PlanOf(const ff_solution* solution) {
  Ints steps(ff_solution_move_count(solution)), vertices(steps.size());
  ff_solution_get_moves(solution, steps.size(), steps.data(), vertices.data());
  std::vector<Move> plan(steps.size());
  for (size_t i = 0; i < steps.size(); ++i) plan[i] = {steps[i], vertices[i]};
  return plan;
}

Handle<ff_replay> Replayed(const ff_instance* instance,
                           const std::vector<Move>& plan, int multiplier) {
  Ints steps, vertices;
  for (const Move& move : plan) {
    steps.push_back(move.step);
    vertices.push_back(move.vertex);
  }
  ff_replay* replay = nullptr;
  ff_replay_create(instance, multiplier, plan.size(), steps.data(),
                   vertices.data(), &replay);
  return {replay, ff_replay_destroy};
}

}  // namespace differential
