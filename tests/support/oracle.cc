#include "tests/support/oracle.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <map>

namespace firefighter::test {
namespace {

using Vertices = std::vector<int>;

std::vector<Vertices> Children(const Case& given) {
  std::vector<Vertices> children(given.parents.size());
  for (size_t v = 0; v < children.size(); ++v) {
    if (given.parents[v] >= 0) children[given.parents[v]].push_back(v);
  }
  return children;
}

Vertices Sources(const Case& given) {
  Vertices sources;
  for (size_t v = 0; v < given.parents.size(); ++v) {
    if (given.parents[v] < 0) sources.push_back(v);
  }
  return sources;
}

// 1 for each target, 0 for the others.
std::vector<double> TargetMarks(const Case& given) {
  std::vector<double> marks(given.parents.size());
  if (given.targets.has_value()) {
    for (const int target : *given.targets) marks[target] = 1;
    return marks;
  }
  const std::vector<Vertices> children = Children(given);
  for (size_t v = 0; v < marks.size(); ++v) {
    marks[v] = children[v].empty() && given.parents[v] >= 0 ? 1 : 0;
  }
  return marks;
}

int64_t BudgetAt(const Case& given, size_t step, int multiplier) {
  return int64_t{multiplier} *
         given.budgets[std::min(step, given.budgets.size()) - 1];
}

// The least weight that burns beyond the sources, or `enough` if that is less.
double LeastBurnt(const Case& given, const std::vector<double>& weights,
                  int multiplier, double enough) {
  const std::vector<Vertices> children = Children(given);
  double best = enough;
  std::function<void(const Vertices&, size_t, double)> spread;
  spread = [&](const Vertices& burning, size_t step, double burnt) {
    Vertices front;
    for (const int v : burning) {
      front.insert(front.end(), children[v].begin(), children[v].end());
    }
    if (front.empty()) {
      best = std::min(best, burnt);
      return;
    }
    Vertices lost;
    const auto size = static_cast<int64_t>(front.size());
    std::function<void(int64_t, int64_t, double)> choose;
    choose = [&](int64_t next, int64_t slots, double so_far) {
      if (so_far >= best) return;
      if (next == size) return spread(lost, step + 1, so_far);
      if (slots > 0) choose(next + 1, slots - 1, so_far);
      if (slots >= size - next) return;
      lost.push_back(front[next]);
      choose(next + 1, slots, so_far + weights[front[next]]);
      lost.pop_back();
    };
    choose(0, BudgetAt(given, step, multiplier), burnt);
  };
  spread(Sources(given), 1, 0);
  return best;
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Case& given) {
  const auto list = [&](const char* name, const auto& values) {
    out << name << " {";
    for (const auto value : values) out << value << ",";
    out << "} ";
  };
  out.precision(std::numeric_limits<double>::max_digits10);
  list("parents", given.parents);
  list("weights", given.weights);
  list("budgets", given.budgets);
  if (given.targets.has_value()) list("targets", *given.targets);
  return out;
}

double MostSaved(const Case& given) {
  double total = 0;
  for (size_t v = 0; v < given.parents.size(); ++v) {
    if (given.parents[v] >= 0) total += given.weights[v];
  }
  return total - LeastBurnt(given, given.weights, 1, total);
}

std::optional<int> FewestFirefighters(const Case& given) {
  const std::vector<double> marks = TargetMarks(given);
  for (const int source : Sources(given)) {
    if (marks[source] > 0) return std::nullopt;
  }
  const int most = static_cast<int>(marks.size());
  if (LeastBurnt(given, marks, most, 1) > 0) return std::nullopt;
  int firefighters = 0;
  while (LeastBurnt(given, marks, firefighters, 1) > 0) ++firefighters;
  return firefighters;
}

std::optional<Played> Play(const Case& given,
                           const std::vector<std::pair<int, int>>& moves,
                           int multiplier) {
  enum State { kOpen, kProtected, kBurnt };
  const std::vector<Vertices> children = Children(given);
  std::map<int, Vertices> by_step;
  for (const auto& [step, vertex] : moves) {
    if (step < 1) return std::nullopt;
    by_step[step].push_back(vertex);
  }
  std::vector<State> state(children.size(), kOpen);
  Vertices burning = Sources(given);
  for (const int source : burning) state[source] = kBurnt;
  for (int step = 1; !burning.empty() || !by_step.empty(); ++step) {
    const Vertices chosen = by_step[step];
    by_step.erase(step);
    if (std::ssize(chosen) > BudgetAt(given, step, multiplier)) {
      return std::nullopt;
    }
    for (const int v : chosen) {
      if (state.at(v) != kOpen) return std::nullopt;
      state[v] = kProtected;
    }
    for (const int v : std::exchange(burning, {})) {
      for (const int child : children[v]) {
        if (state[child] != kOpen) continue;
        state[child] = kBurnt;
        burning.push_back(child);
      }
    }
  }
  const std::vector<double> marks = TargetMarks(given);
  Played played;
  for (size_t v = 0; v < state.size(); ++v) {
    if (state[v] != kBurnt) played.saved += given.weights[v];
    if (state[v] == kBurnt && marks[v] > 0) ++played.burnt_targets;
  }
  return played;
}

}  // namespace firefighter::test
