#include "tests/differential/game.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace differential {

int64_t Game::Budget(int at) const {
  return budgets[std::min<size_t>(at, budgets.size()) - 1];
}

Site Game::Canonical(Site site) const {
  if (!directed && site.tail > site.vertex) return {site.tail, site.vertex};
  return site;
}

bool Game::Lists(const std::vector<Site>& sites, Site site) const {
  return std::ranges::any_of(
      sites, [&](Site other) { return Canonical(other) == Canonical(site); });
}

bool Game::MayProtect(Site site) const {
  return (site.tail >= 0) == rules.closes_edges &&
         Lists(rules.listed, site) == rules.only_listed &&
         !Lists(rules.in_place, site);
}

Time Game::TimeOf(int at) const {
  if (rules.releases.empty()) return at * step;
  return at <= std::ssize(rules.releases) ? rules.releases[at - 1] : kNever;
}

int64_t Game::Supply(Time time) const {
  const int64_t enough = size + std::ssize(edges);
  int64_t sum = 0;
  for (int at = 1; TimeOf(at) <= time && sum < enough; ++at) sum += Budget(at);
  return sum;
}

std::vector<std::vector<Edge>> Game::Arcs() const {
  std::vector<std::vector<Edge>> arcs(size);
  for (const auto [tail, head, delay] : edges) {
    if (tail == head || Lists(rules.in_place, {tail}) ||
        Lists(rules.in_place, {head}) || Lists(rules.in_place, {head, tail}))
      continue;
    arcs[tail].push_back({tail, head, delay});
    if (!directed) arcs[head].push_back({head, tail, delay});
  }
  return arcs;
}

double Game::Tolerance() const {
  double total = 0;
  for (const double weight : weights) {
    if (weight != std::floor(weight)) return 2e-9;
    total += weight;
  }
  return total < 0x1p53 ? 0 : 2e-9;
}

void Print(const Game& game) {
  const auto list = [](const char* name, const auto& values) {
    std::printf("  %s", name);
    for (const double value : values) std::printf(" %.17g", value);
    std::printf("\n");
  };
  std::printf("  %s, timed %d, unit %.17g\n  edges",
              game.directed ? "directed" : "undirected", game.timed, game.unit);
  for (const Edge& e : game.edges)
    std::printf(" %d-%d:%.17g", e.tail, e.head, 1.0 * e.delay);
  std::printf("\n");
  list("step, horizon", std::vector{game.step, game.horizon});
  list("sources", game.sources);
  list("ignitions", game.ignitions);
  list("budgets", game.budgets);
  list("weights", game.weights);
  list("targets", game.targets);
  const Rules& rules = game.rules;
  if (rules == Rules()) return;
  const auto sites = [](const char* name, const std::vector<Site>& all) {
    std::printf("  %s", name);
    for (const auto [vertex, tail] : all)
      tail < 0 ? std::printf(" %d", vertex)
               : std::printf(" %d-%d", tail, vertex);
    std::printf("\n");
  };
  std::printf("  moves protect %s\n",
              rules.closes_edges ? "edges" : "vertices");
  sites("protected", rules.in_place);
  sites(rules.only_listed ? "protectable" : "unprotectable", rules.listed);
  list("holds, haste", Reals{static_cast<double>(rules.holds), rules.haste});
  list("releases", rules.releases);
}

}  // namespace differential
