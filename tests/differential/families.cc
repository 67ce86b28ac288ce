#include "tests/differential/families.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "tests/differential/games.h"
#include "tests/differential/oracle.h"

namespace differential {

namespace {

How RandomHow(Dice& dice) {
  return {.algorithm = dice.OneOf(
              {FF_ALGORITHM_AUTO, FF_ALGORITHM_AUTO, FF_ALGORITHM_GREEDY}),
          .epsilon = dice.OneOf({0.0, 0.01, 0.1, 0.5}),
          .seconds =
              dice.OneIn(4) ? kSeconds * std::pow(dice.Share(), 8) : kSeconds,
          .tuning = {.small_thresholds = dice.OneIn(2)}};
}

// Mostly one that the greedy plan and its bound leave open.
Game HardGame(Maker make, int size, bool tree, bool rmfc, Dice& dice) {
  const auto options =
      How{.algorithm = FF_ALGORITHM_GREEDY, .seconds = INFINITY}.Options();
  for (;;) {
    Game game = make(size, tree, dice);
    const auto got = Solved(Create(game).get(), rmfc, 0, options.get());
    if (ff_solution_objective(got.get()) != ff_solution_bound(got.get()) ||
        dice.OneIn(20))
      return game;
  }
}

// The searches on their own, and the code for large inputs.
void CheckTunings(const Game& game, bool rmfc, Dice& dice, Referee& referee,
                  Pool& pool) {
  for (const bool small : {false, true}) {
    const How alone = {.tuning = {.small_thresholds = small,
                                  .heuristics = false,
                                  .front_search = dice.OneIn(2),
                                  .known_optimum = dice.OneIn(4)
                                                       ? std::nullopt
                                                       : pool.optimum()}};
    referee.Solve(small ? Disguised(game, dice) : game, rmfc, alone, pool);
  }
  referee.Solve(game, rmfc,
                {.algorithm = FF_ALGORITHM_AUTO,
                 .epsilon = dice.OneOf({0.0, 0.1, 0.5, 0.9}),
                 .tuning = {.small_thresholds = true,
                            .front_search = dice.OneIn(2),
                            .known_optimum = pool.optimum()}},
                pool);
}

// Games whose optimum follows from that of `game`.
void CheckRelatives(Game game, bool rmfc, Dice& dice, Referee& referee,
                    const Pool& pool) {
  if (!rmfc && pool.tolerance == 0 && dice.OneIn(2)) {
    // Weights scale the optimum.
    for (double& weight : game.weights) weight *= 0.3;
    Pool scaled = {2e-9, pool.low * 0.3, pool.high * 0.3};
    referee.Solve(game, rmfc, {}, scaled);
    return;
  }
  // One more edge never helps, and may put more at risk.
  const std::vector<bool> at_risk = *Play(game, {});
  game.edges.push_back(
      {dice.Below(game.size), dice.Below(game.size), game.step});
  if (!rmfc && *Play(game, {}) != at_risk) return;
  Pool harder = {pool.tolerance};
  (rmfc ? harder.low : harder.high) = rmfc ? pool.low : pool.high;
  referee.Solve(game, rmfc, {}, harder);
}

void CheckGame(const Game& game, bool rmfc, Dice& dice, Referee& referee) {
  Pool pool = referee.Searched(game, rmfc);
  const auto plan = referee.Solve(game, rmfc, {}, pool);
  if (dice.OneIn(20) && plan.has_value()) {
    referee.Expect(
        referee.Solve(game, rmfc, {.threads = 2}, pool).value_or(*plan) ==
            *plan,
        game, "two threads give another plan");
  }
  referee.Solve(Disguised(game, dice), rmfc, {}, pool);
  const How how = RandomHow(dice);
  referee.Solve(Disguised(game, dice), rmfc, how, pool);
  CheckTunings(game, rmfc, dice, referee, pool);
  Reals prices(dice.Between(1, 12));
  for (double& price : prices)
    price = dice.Between(0, 4) * game.weights[dice.Below(game.size)];
  referee.CheckPrices(game, Create(game).get(), rmfc, prices, pool);
  if (dice.OneIn(3)) CheckRelatives(game, rmfc, dice, referee, pool);
}

void CheckHardGame(Maker make, int size, bool tree, Dice& dice,
                   Referee& referee) {
  const bool rmfc = dice.OneIn(4);
  CheckGame(HardGame(make, size, tree, rmfc, dice), rmfc, dice, referee);
}

void Small(Maker make, Dice& dice, Referee& referee) {
  CheckHardGame(make, dice.Between(8, dice.OneIn(3) ? 40 : 20), false, dice,
                referee);
}

void Large(Maker make, Dice& dice, Referee& referee) {
  CheckHardGame(make, dice.Between(30, 200), false, dice, referee);
}

void Trees(Maker make, Dice& dice, Referee& referee) {
  CheckHardGame(make, dice.Between(20, dice.OneIn(3) ? 600 : 60), true, dice,
                referee);
}

// A tree in one case out of four.
Game AnyGame(Maker make, int most_vertices, Dice& dice) {
  const bool tree = dice.OneIn(4);
  return make(dice.Between(8, most_vertices), tree, dice);
}

void Fine(Maker make, Dice& dice, Referee& referee) {
  const bool rmfc = dice.OneIn(4);
  CheckGame(WithFineDelays(AnyGame(make, 20, dice), dice), rmfc, dice, referee);
}

// Each row of a ranking against a solve of its own.
void Rankings(Maker make, Dice& dice, Referee& referee) {
  constexpr int kRows = 6;
  const Game game = AnyGame(make, 120, dice);
  Ints vertices(kRows), endings(kRows);
  for (int& vertex : vertices) {
    vertex = dice.Below(game.size);
    if (game.Lists(game.rules.in_place, {vertex})) vertex = game.sources[0];
  }
  Reals at_risk(kRows), objectives(kRows), bounds(kRows);
  const How how = dice.OneIn(2) ? How() : RandomHow(dice);
  ff_ranking* got = nullptr;
  ff_rank(Create(game).get(), kRows, vertices.data(), how.epsilon,
          how.Options().get(), &got);
  const Handle<ff_ranking> owner(got, ff_ranking_destroy);
  if (!referee.Expect(got != nullptr, game,
                      std::string("rank failed: ") + ff_last_error()))
    return;
  ff_ranking_get_rows(got, kRows, vertices.data(), at_risk.data(),
                      objectives.data(), bounds.data(), endings.data());
  for (size_t row = 0; row < ff_ranking_row_count(got); ++row) {
    if (std::isnan(objectives[row])) continue;
    referee.Count("rows of rankings");
    Game alone = game;
    alone.sources = {vertices[row]};
    alone.ignitions = {std::ranges::min(game.ignitions)};
    std::vector<bool> source(game.size);
    source[vertices[row]] = true;
    const double risk = Saved(alone, source);
    Pool pool = referee.Searched(alone, false);
    referee.Expect(std::abs(risk - at_risk[row]) <= pool.tolerance * risk,
                   alone, "wrong weight at risk", {at_risk[row], risk});
    referee.CheckEnding(alone, how, endings[row], objectives[row], bounds[row]);
    referee.Add(alone, objectives[row], bounds[row], pool);
    referee.Solve(alone, false, {}, pool);
  }
}

// Each point of a curve against exhaustive search.
void Curves(Maker make, Dice& dice, Referee& referee) {
  constexpr int kPoints = 4;
  const Game game = AnyGame(make, 30, dice);
  // Its plans are so poor that a point must often take that of the one before.
  const How careless = {.algorithm = FF_ALGORITHM_AUTO,
                        .epsilon = 0.9,
                        .tuning = {.heuristics = false}};
  const How how = dice.OneOf({How(), careless, RandomHow(dice)});
  ff_curve* got = nullptr;
  ff_solve_curve(Create(game).get(), kPoints, how.epsilon, how.Options().get(),
                 &got);
  const Handle<ff_curve> owner(got, ff_curve_destroy);
  if (!referee.Expect(got != nullptr, game,
                      std::string("curve failed: ") + ff_last_error()))
    return;
  for (int times = 1; times <= kPoints; ++times) {
    Game more = game;
    for (int& budget : more.budgets)
      budget = std::min<int64_t>(int64_t{times} * budget, INT32_MAX);
    Pool pool = referee.Searched(more, false);
    referee.Add(more, 0, ff_curve_ceiling(got), pool);
    ff_solution* point = nullptr;
    if (ff_curve_point(got, times - 1, &point) != FF_OK) continue;
    referee.Count("points of curves");
    referee.CheckSolution(more, false, how,
                          Handle<ff_solution>(point, ff_solution_destroy).get(),
                          pool);
  }
}

// An edge that leads back, or to a source. To close it changes nothing, and in
// a forest the library never calls that late.
bool IsBesideAForest(const Game& game, const ff_instance* instance, Site site) {
  if (site.tail < 0 || ff_instance_direction(instance) != FF_DIRECTION_FOREST)
    return false;
  Ints parents(game.size);
  ff_instance_get_spread(instance, parents.size(), parents.data(), nullptr);
  return parents[site.vertex] != site.tail &&
         (game.directed || parents[site.tail] != site.vertex);
}

// A plan grows by random moves, of which many are illegal.
void Replays(Maker make, Dice& dice, Referee& referee) {
  constexpr int kTries = 30;
  Game game = AnyGame(make, 24, dice);
  if (game.rules == Rules() && dice.OneIn(6)) game = WithFineDelays(game, dice);
  const auto instance = Create(game);
  const int multiplier = dice.OneOf({1, 1, 2});
  std::vector<Move> plan;
  for (int tries = 0; tries < kTries; ++tries) {
    const int step = dice.Between(0, 6);
    const Site site = RandomSite(game, game.rules.closes_edges, dice);
    if (IsBesideAForest(game, instance.get(), site)) continue;
    plan.push_back({step, site});
    const auto burns = Play(game, plan, multiplier);
    const auto replay = Replayed(instance.get(), plan, multiplier);
    Reals moves;
    for (const Move& move : plan)
      moves.insert(moves.end(), {1.0 * move.step, 1.0 * move.site.tail,
                                 1.0 * move.site.vertex});
    if (!referee.Expect(burns.has_value() == (replay != nullptr), game,
                        "wrong verdict on the steps, tails and vertices",
                        moves))
      return;
    referee.Count(burns.has_value() ? "legal plans" : "illegal plans");
    if (!burns.has_value()) {
      plan.pop_back();
      continue;
    }
    const double saved = Saved(game, *burns);
    referee.Expect(std::abs(ff_replay_saved_weight(replay.get()) - saved) <=
                       game.Tolerance() * saved,
                   game, "wrong saved weight for the steps, tails and vertices",
                   moves);
    referee.Expect(
        std::cmp_equal(ff_replay_burnt_target_count(replay.get()),
                       std::ranges::count_if(
                           game.targets, [&](int v) { return (*burns)[v]; })),
        game, "wrong burnt targets for the steps, tails and vertices", moves);
    Ints fates(game.size);
    ff_replay_get_fates(replay.get(), game.size, fates.data(), nullptr);
    referee.CheckFates(game, plan, *burns, fates);
  }
}

constexpr Family kFamilies[] = {
    {"small", Small, RandomGame, 2000},
    {"large", Large, RandomGame, 20},
    {"tree", Trees, RandomGame, 300},
    {"fine", Fine, RandomGame, 500},
    {"rank", Rankings, RandomGame, 60},
    {"curve", Curves, RandomGame, 400},
    {"replay", Replays, RandomGame, 1000},
    {"rules", Small, RandomGameWithRules, 400},
    {"rules_large", Large, RandomGameWithRules, 8},
    {"rules_tree", Trees, RandomGameWithRules, 60},
    {"rules_rank", Rankings, RandomGameWithRules, 20},
    {"rules_curve", Curves, RandomGameWithRules, 100},
    {"rules_replay", Replays, RandomGameWithRules, 1000}};

}  // namespace

std::span<const Family> Families() { return kFamilies; }

void RunCase(const Family& family, uint64_t seed, Referee& referee) {
  referee.Begin(std::string(family.name) + " " + std::to_string(seed));
  Dice dice(seed);
  family.check(family.make, dice, referee);
}

}  // namespace differential
