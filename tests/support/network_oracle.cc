#include "tests/support/network_oracle.h"

#include <algorithm>
#include <functional>

namespace firefighter::test {
namespace {

int64_t BudgetAt(const NetworkCase& given, int step, int multiplier) {
  return int64_t{multiplier} *
         given.budgets[std::min<size_t>(step, given.budgets.size()) - 1];
}

// By vertex: when the fire meets it, or -1, if it never passes `walls`.
std::vector<int> Meetings(const NetworkCase& given,
                          const std::vector<bool>& walls) {
  std::vector<int> met(given.size, -1);
  for (const int source : given.sources) met[source] = 0;
  for (int step = 1, moved = 1; moved > 0; ++step) {
    moved = 0;
    const auto cross = [&](int from, int to) {
      if (met[from] != step - 1 || walls[from] || met[to] >= 0) return;
      met[to] = step;
      ++moved;
    };
    for (const auto& [tail, head] : given.edges) {
      cross(tail, head);
      if (!given.directed) cross(head, tail);
    }
  }
  return met;
}

// Calls `visit(walls, meetings)` for each set that can be protected in time.
void EachPlan(const NetworkCase& given, int multiplier,
              const std::function<void(const std::vector<bool>&,
                                       const std::vector<int>&)>& visit) {
  std::vector<bool> walls(given.size);
  for (unsigned set = 0; set < 1U << given.size; ++set) {
    for (int v = 0; v < given.size; ++v) walls[v] = (set >> v & 1) != 0;
    const std::vector<int> met = Meetings(given, walls);
    int64_t spare = 0;
    for (int step = 0; step < given.size && spare >= 0; ++step) {
      if (step > 0) spare += BudgetAt(given, step, multiplier);
      for (int v = 0; v < given.size; ++v) {
        if (walls[v] && met[v] == step) --spare;
      }
    }
    if (spare >= 0) visit(walls, met);
  }
}

double Saved(const NetworkCase& given, const std::vector<int>& unhindered,
             const std::function<bool(int)>& burns) {
  double saved = 0;
  for (int v = 0; v < given.size; ++v) {
    if (unhindered[v] < 0 || burns(v)) continue;
    saved += given.weights.empty() ? 1 : given.weights[v];
  }
  return saved;
}

}  // namespace

std::optional<std::vector<int>> Burn(const NetworkCase& given,
                                     const NetworkMoves& moves,
                                     int multiplier) {
  std::vector<bool> walls(given.size);
  for (const auto& [step, vertex] : moves) {
    const auto used =
        std::ranges::count(moves, step, &std::pair<int, int>::first);
    if (step < 1 || walls[vertex] || used > BudgetAt(given, step, multiplier)) {
      return std::nullopt;
    }
    walls[vertex] = true;
  }
  std::vector<int> met = Meetings(given, walls);
  for (const auto& [step, vertex] : moves) {
    if (met[vertex] >= 0 && met[vertex] < step) return std::nullopt;
    met[vertex] = -1;
  }
  return met;
}

double WeightSaved(const NetworkCase& given, const NetworkMoves& moves) {
  const std::vector<int> burnt = Burn(given, moves).value();
  return Saved(given, Burn(given, {}).value(),
               [&](int v) { return burnt[v] >= 0; });
}

double MostSaved(const NetworkCase& given) {
  const std::vector<int> unhindered = Burn(given, {}).value();
  double most = 0;
  EachPlan(given, 1, [&](const auto& walls, const auto& met) {
    most = std::max(most, Saved(given, unhindered, [&](int v) {
                      return met[v] >= 0 && !walls[v];
                    }));
  });
  return most;
}

std::optional<int> FewestFirefighters(const NetworkCase& given) {
  const auto suffice = [&](int firefighters) {
    bool found = false;
    EachPlan(given, firefighters, [&](const auto& walls, const auto& met) {
      found = found || std::ranges::all_of(given.targets, [&](int target) {
                return met[target] < 0 || walls[target];
              });
    });
    return found;
  };
  if (!suffice(given.size)) return std::nullopt;
  int firefighters = 0;
  while (!suffice(firefighters)) ++firefighters;
  return firefighters;
}

}  // namespace firefighter::test
