#include "tests/differential/games.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <vector>

#include "tests/differential/graphs.h"
#include "tests/differential/oracle.h"

namespace differential {

namespace {

void AddWeights(Game& game, Dice& dice) {
  const int kind = dice.Between(0, 14);
  Ints degree(game.size);
  for (const Edge& edge : game.edges) ++degree[edge.tail], ++degree[edge.head];
  const auto draw = [&](int vertex) -> double {
    switch (kind) {
      case 0:
        return dice.Between(0, 1);
      case 1:
        return dice.Between(0, 3);
      case 2:
        return dice.Between(1, 2);
      case 3:
        return dice.Between(1, 100);
      case 4:
        return dice.OneIn(4) ? dice.Between(1, 30) : 0;
      case 5:
        return std::ldexp(1, dice.Between(0, 12));
      case 6:
        return 1e6 + dice.Between(0, 3);
      case 7:
        return std::floor(0x1p52 / game.size) * dice.OneIn(2) +
               dice.Between(0, 3);
      case 8:
        return dice.Between(0, 30) / 10.0;
      case 9:
        return std::pow(10, 12 * dice.Share() - 6);
      case 10:
        return degree[vertex] == 1 ? dice.Between(9, 11) : 0;
      case 11:
        return degree[vertex] == 1;
      default:
        return 1;
    }
  };
  const double scale =
      dice.OneIn(12) ? dice.OneOf({1e280, 1e-280, 1e15, 1.0 / 3}) : 1;
  for (int v = 0; v < game.size; ++v) game.weights.push_back(draw(v) * scale);
}

void AddTime(Game& game, Dice& dice) {
  game.timed = true;
  game.step = dice.OneOf({1, 1, 2, 3, 5, 12, 10007});
  game.unit =
      dice.OneOf({1.0, 1.0, 0.1, 1.0 / 3, 86400.0, 1e-7, std::numbers::pi});
  const int kind = dice.Between(0, 4), most = dice.Between(1, 3 * game.step);
  for (Edge& edge : game.edges) {
    edge.delay = kind == 0   ? game.step
                 : kind == 1 ? dice.Between(0, most)
                 : kind == 2 ? game.step * !dice.OneIn(3)
                             : dice.Between(1, most);
    if (kind == 4 && dice.OneIn(8)) edge.delay *= 6;
  }
  if (dice.OneIn(2))
    for (Time& time : game.ignitions)
      time = dice.Between(-game.step, 3 * game.step);
  if (dice.OneIn(2)) {
    game.horizon = std::ranges::min(game.ignitions) +
                   dice.Between(0, (most + game.step) * std::sqrt(game.size));
  }
}

// About one in `rarity` of the vertices, or of the edges.
std::vector<Site> RandomSites(const Game& game, bool edges, int rarity,
                              Dice& dice) {
  std::vector<Site> sites((edges ? game.edges.size() : game.size) / rarity);
  for (Site& site : sites) site = RandomSite(game, edges, dice);
  return sites;
}

void AddReleases(Game& game, Dice& dice) {
  game.budgets.clear();
  Time time = dice.Between(0, 2 * game.step);
  game.rules.haste = time > 0 && dice.OneIn(3) ? 0.25 : 0;
  for (int left = dice.Between(1, 4); left > 0; --left) {
    game.rules.releases.push_back(time);
    game.budgets.push_back(dice.OneOf({0, 1, 1, 1, 2, 3}));
    time += dice.Between(1, 2 * game.step);
  }
  game.budgets.push_back(0);
}

}  // namespace

Game RandomGame(int size, bool tree, Dice& dice) {
  Game game;
  if (tree) {
    GrowTree(game, size, dice);
  } else {
    GrowCore(game,
             dice.OneIn(2) ? size : dice.Between(std::max(3, size / 3), size),
             dice);
    Decorate(game, size, dice);
    game.directed = dice.OneIn(3);
    const int back = dice.OneOf({2, 4, 1000});
    for (const Edge& edge : std::vector(game.edges))
      if (game.directed && dice.OneIn(back))
        game.edges.push_back({edge.head, edge.tail});
  }
  game.sources = {
      tree || game.directed || dice.OneIn(2) ? 0 : dice.Below(game.size)};
  while (!tree && dice.OneIn(4)) {
    const int source = dice.Below(game.size);
    if (std::ranges::count(game.sources, source) == 0)
      game.sources.push_back(source);
  }
  game.ignitions.resize(game.sources.size());
  game.budgets = {dice.OneOf({1, 1, 1, 2, 2, 3})};
  if (dice.OneIn(2)) {
    game.budgets.resize(dice.Between(2, 6));
    for (int& budget : game.budgets) budget = dice.OneOf({0, 0, 1, 1, 1, 2, 3});
    if (dice.OneIn(40)) game.budgets.back() = INT32_MAX;
  }
  AddWeights(game, dice);
  if (tree &&
      !dice.OneIn(3)) {  // Nearly enough firefighters; only leaves count.
    int first = 0;
    for (const Edge& edge : game.edges) {
      first += edge.tail == 0;
      game.weights[edge.tail] = 0;
    }
    game.budgets = {dice.Between(1 + first / 8, 1 + first / 3)};
  }
  if (dice.OneIn(tree ? 6 : 2)) AddTime(game, dice);
  // Mostly far from the sources, so that most games can be won.
  Game early = game;
  early.horizon = std::min(game.horizon, game.step * dice.Between(0, 4));
  const std::vector<bool> near = *Play(early, {});
  const int rarity = dice.OneOf({1, 2, 4});
  for (int vertex = 0; vertex < game.size; ++vertex)
    if (dice.OneIn(near[vertex] ? 100 : rarity)) game.targets.push_back(vertex);
  return game;
}

Site RandomSite(const Game& game, bool edge, Dice& dice) {
  if (!edge) return {dice.Below(game.size)};
  for (;;) {
    const Edge& drawn = game.edges[dice.Below(game.edges.size())];
    if (drawn.tail == drawn.head) continue;
    return game.directed || dice.OneIn(2) ? Site{drawn.head, drawn.tail}
                                          : Site{drawn.tail, drawn.head};
  }
}

Game RandomGameWithRules(int size, bool tree, Dice& dice) {
  Game game;
  while (std::ranges::all_of(game.edges,
                             [](const Edge& e) { return e.tail == e.head; }))
    game = RandomGame(size, tree, dice);
  Rules& rules = game.rules;
  while (rules == Rules()) {
    rules.closes_edges = dice.OneIn(3);
    if (dice.OneIn(3)) {
      rules.only_listed = dice.OneIn(2);
      rules.listed = RandomSites(game, rules.closes_edges,
                                 rules.only_listed ? 1 : 3, dice);
    }
    if (dice.OneIn(4)) {
      rules.in_place = RandomSites(game, false, 8, dice);
      for (const Site edge :
           RandomSites(game, true, dice.OneOf({6, 1000}), dice))
        rules.in_place.push_back(edge);
      for (const int source : game.sources)
        std::erase(rules.in_place, Site{source});
    }
    if (dice.OneIn(3)) {
      game.timed = true;
      rules.holds = dice.Between(0, 4 * game.step);
      if (game.horizon == kNever)
        game.horizon = std::ranges::min(game.ignitions) +
                       dice.Between(game.step, 7 * game.step);
    }
    if (dice.OneIn(3)) AddReleases(game, dice);
  }
  return game;
}

Game WithFineDelays(Game game, Dice& dice) {
  game.timed = true;
  game.unit = 1e-6;
  game.step = 60'000'000;
  game.horizon = dice.OneIn(2) ? kNever : dice.Between(2, 5) * game.step;
  std::ranges::fill(game.ignitions, 0);
  for (Edge& edge : game.edges)
    edge.delay = dice.OneIn(3) ? dice.Between(1, game.step)
                               : dice.Between(1, 6) * 10'000'000;
  return game;
}

Game Disguised(Game game, Dice& dice) {
  const bool names_edges =
      game.rules.closes_edges || !game.rules.in_place.empty();
  if (!game.directed && !names_edges && dice.OneIn(3)) {
    game.directed = true;
    for (const Edge& edge : std::vector(game.edges))
      game.edges.push_back({edge.head, edge.tail, edge.delay});
  }
  if (dice.OneIn(
          2)) {  // A weightless detour, which makes a tree a timed network.
    game.timed = true;
    const int detour = game.size++, source = game.sources[0];
    game.weights.push_back(0);
    game.sources.push_back(detour);
    game.ignitions.push_back(std::ranges::max(game.ignitions) + 1);
    game.edges.push_back({source, detour, 0});
  }
  if (game.timed) game.unit *= dice.OneOf({1.0, 0.7, 60.0});
  if (!game.edges.empty() && dice.OneIn(4)) {  // A slower copy of an edge.
    Edge copy = game.edges[dice.Below(game.edges.size())];
    copy.delay += game.timed;
    game.edges.push_back(copy);
  }
  Ints label(game.size);
  std::iota(label.begin(), label.end(), 0);
  dice.Shuffle(label);
  dice.Shuffle(game.edges);
  for (Edge& e : game.edges) e = {label[e.tail], label[e.head], e.delay};
  for (int& source : game.sources) source = label[source];
  for (int& target : game.targets) target = label[target];
  for (auto* const sites : {&game.rules.in_place, &game.rules.listed}) {
    for (Site& site : *sites)
      site = {label[site.vertex], site.tail < 0 ? -1 : label[site.tail]};
  }
  const Reals weights = game.weights;
  for (int v = 0; v < game.size; ++v) game.weights[label[v]] = weights[v];
  return game;
}

}  // namespace differential
