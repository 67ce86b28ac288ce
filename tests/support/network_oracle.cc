#include "tests/support/network_oracle.h"

#include <algorithm>
#include <functional>

namespace firefighter::test {
namespace {

int64_t BudgetAt(const NetworkCase& given, int step, int multiplier) {
  return int64_t{multiplier} *
         given.budgets[std::min<size_t>(step, given.budgets.size()) - 1];
}

bool IsSource(const NetworkCase& given, int vertex) {
  return std::ranges::count(given.sources, vertex) > 0;
}

int TimeOfStep(const NetworkCase& given, int step) {
  return given.start + step * given.step_length;
}

// By vertex: when the fire meets it, or -1, if it never passes `walls`.
std::vector<int> Meetings(const NetworkCase& given,
                          const std::vector<bool>& walls) {
  std::vector<int> met(given.size, -1);
  const auto meet = [&](int vertex, int time) {
    if (time > given.horizon.value_or(time) ||
        (met[vertex] >= 0 && met[vertex] <= time))
      return false;
    met[vertex] = time;
    return true;
  };
  for (const int source : given.sources)
    meet(source, given.ignitions.empty() ? 0 : given.ignitions[source]);
  for (bool moved = true; std::exchange(moved, false);) {
    for (size_t edge = 0; edge < given.edges.size(); ++edge) {
      const auto cross = [&](int from, int to) {
        if (met[from] < 0 || walls[from] || IsSource(given, to)) return;
        moved |= meet(
            to, met[from] + (given.delays.empty() ? 1 : given.delays[edge]));
      };
      const auto [tail, head] = given.edges[edge];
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
  std::vector<int> open;
  for (int v = 0; v < given.size; ++v) {
    if (!IsSource(given, v) && std::ranges::count(given.unprotectable, v) == 0)
      open.push_back(v);
  }
  for (unsigned set = 0; set < 1U << open.size(); ++set) {
    for (size_t i = 0; i < open.size(); ++i)
      walls[open[i]] = (set >> i & 1) != 0;
    const std::vector<int> met = Meetings(given, walls);
    const auto is_in_time = [&](int wall) {
      if (!walls[wall] || met[wall] < 0) return true;
      int64_t supply = 0;
      for (int step = 1; TimeOfStep(given, step) <= met[wall]; ++step)
        supply += BudgetAt(given, step, multiplier);
      return supply >= std::ranges::count_if(open, [&](int v) {
               return walls[v] && met[v] >= 0 && met[v] <= met[wall];
             });
    };
    if (std::ranges::all_of(open, is_in_time)) visit(walls, met);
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
    if (met[vertex] >= 0 &&
        (met[vertex] < TimeOfStep(given, step) || IsSource(given, vertex)))
      return std::nullopt;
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
