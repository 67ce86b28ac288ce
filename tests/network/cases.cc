#include "tests/network/cases.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "gtest/gtest.h"
#include "src/model/real_time.h"
#include "src/model/spread.h"

namespace firefighter::test {

NetworkCase RandomNetwork(Random& random, int least_size, int most_size) {
  const auto below = [&](int64_t count) {
    return static_cast<int>(random.Between(0, count - 1));
  };
  NetworkCase made;
  const int size = made.size =
      static_cast<int>(random.Between(least_size, most_size));
  const int reach = random.OneIn(2) ? size : 1 + below(5);
  for (int v = 1; v < size; ++v) {
    made.edges.emplace_back(v - 1 - below(std::min(v, reach)), v);
  }
  const std::vector extras = {1, 2, size / 4, size / 2, size, 2 * size};
  for (int left = extras[below(Size(extras))]; left > 0; --left) {
    const int tail = below(size);
    made.edges.emplace_back(
        tail, random.OneIn(2) ? below(size) : (tail + below(6)) % size);
  }
  made.directed = random.OneIn(3);
  made.sources = {made.directed ? 0 : below(size)};
  if (random.OneIn(4)) made.sources.push_back(below(size));
  const std::vector<std::vector<double>> kinds = {
      {}, {}, {1, 2}, {0, 0, 0, 1}, {0, 1, 5, 9, 40}};
  const std::vector<double>& kind = kinds[below(Size(kinds))];
  for (int v = 0; v < size && !kind.empty(); ++v) {
    made.weights.push_back(kind[below(Size(kind))]);
  }
  const std::vector<std::vector<int>> budgets = {
      {1}, {1}, {1}, {2}, {0, 1}, {0, 0, 2}, {1, 0, 2}, {2, 0}, {1, 0, 1, 0}};
  made.budgets = budgets[below(Size(budgets))];
  for (int left = 1 + below(size / 2 + 1); left > 0; --left) {
    made.targets.push_back(below(size));
  }
  return made;
}

NetworkCase WithRandomTime(NetworkCase given, Random& random) {
  const auto between = [&](int least, int most) {
    return static_cast<int>(random.Between(least, most));
  };
  given.step_length = between(1, 3);
  const int least = between(0, 1);
  const int most = between(1, 3) * given.step_length;
  for (size_t edge = 0; edge < given.edges.size(); ++edge)
    given.delays.push_back(between(least, most));
  if (random.OneIn(3)) {
    for (int v = 0; v < given.size; ++v)
      given.ignitions.push_back(between(0, 4));
  }
  if (random.OneIn(4)) given.start = between(0, 3);
  if (random.OneIn(3)) given.horizon = between(4, 4 + 3 * most);
  return given;
}

NetworkCase Gilbert(Random& random, int size, int degree, int budget) {
  NetworkCase made;
  made.size = size;
  made.budgets = {budget};
  for (int edge = 0; edge < size * degree / 2; ++edge) {
    const auto tail =
        static_cast<int>(edge < 2 * degree ? 0 : random.Between(0, size - 1));
    made.edges.emplace_back(tail, random.Between(0, size - 1));
  }
  return made;
}

NetworkCase Lattice(int side, const std::vector<std::pair<int, int>>& offsets) {
  NetworkCase made;
  made.size = side * side;
  made.sources = {side / 2 * (side + 1)};
  for (int v = 0; v < made.size; ++v) {
    for (const auto& [right, up] : offsets) {
      const int x = v % side + right;
      const int y = v / side + up;
      if (x >= 0 && x < side && y < side)
        made.edges.emplace_back(v, y * side + x);
    }
  }
  return made;
}

NetworkCase SquareGrid(int side) { return Lattice(side, {{1, 0}, {0, 1}}); }

NetworkCase Ladder(int rungs) {
  NetworkCase made = {.size = 2 * rungs};
  for (int v = 0; v < made.size; ++v) {
    if (v % 2 == 0) made.edges.emplace_back(v, v + 1);
    if (v >= 2) made.edges.emplace_back(v - 2, v);
  }
  return made;
}

Instance ToInstance(const NetworkCase& given, double scale) {
  std::vector<int32_t> tails;
  std::vector<int32_t> heads;
  for (const auto& [tail, head] : given.edges) {
    tails.push_back(tail);
    heads.push_back(head);
  }
  Instance instance = MakeNetworkInstance({given.size, tails, heads},
                                          given.directed, given.sources)
                          .value();
  if (!given.delays.empty()) {
    const auto scaled = [scale](const std::vector<int>& times) {
      std::vector<double> result(times.begin(), times.end());
      for (double& time : result) time *= scale;
      return result;
    };
    const Calendar calendar = {
        .start = given.start * scale,
        .step_length = given.step_length * scale,
        .horizon = given.horizon ? *given.horizon * scale : kNoHorizon};
    instance =
        WithRealTime(instance, {given.size, tails, heads}, given.directed,
                     {calendar, scaled(given.delays), scaled(given.ignitions)})
            .value();
  }
  instance.budgets = given.budgets;
  if (!given.weights.empty()) {
    instance.graph.weights = std::make_shared<const Array<double>>(
        given.weights.begin(), given.weights.end());
  }
  instance.targets = *DistinctVertices(given.targets, instance, "target");
  return instance;
}

std::optional<network::Kernel> ToKernel(const Instance& instance) {
  const Tree& tree = *instance.tree;
  Array<Value> weights(tree.reached_count());
  for (int32_t rank = network::DoomedCount(instance);
       rank < tree.reached_count(); ++rank) {
    const int32_t at = instance.timing == nullptr
                           ? rank
                           : tree.position_of(instance.timing->order[rank]);
    weights[at] =
        static_cast<Value>(instance.weight(tree.vertex_at(at))) * kUnit;
  }
  if (instance.is_forest || std::ranges::max(weights) == 0) {
    return std::nullopt;
  }
  Control control;
  return network::MakeKernel(instance, std::move(weights), control);
}

Solution Solved(const NetworkCase& given, Problem problem, Algorithm algorithm,
                Limits limits) {
  Control control(std::move(limits));
  const absl::StatusOr<Solution> solution =
      Solve(ToInstance(given), problem, algorithm, 0.01, control);
  EXPECT_TRUE(solution.ok()) << solution.status();
  return solution.value_or(Solution());
}

}  // namespace firefighter::test
