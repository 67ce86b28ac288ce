#include "tests/differential/game.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace differential {

int64_t Game::Budget(int at) const {
  return budgets[std::min<size_t>(at, budgets.size()) - 1];
}

int64_t Game::Supply(Time time) const {
  int64_t sum = 0;
  for (int at = 1; at <= time / step && sum < size; ++at) sum += Budget(at);
  return sum;
}

std::vector<std::vector<Edge>> Game::Arcs() const {
  std::vector<std::vector<Edge>> arcs(size);
  for (const auto [tail, head, delay] : edges) {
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
}

}  // namespace differential
