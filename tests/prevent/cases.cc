#include "tests/prevent/cases.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <random>
#include <string_view>

#include "capi/handles.h"

namespace firefighter::test {
namespace {

struct Columns {
  std::vector<int32_t> tails;
  std::vector<int32_t> heads;

  void Add(Spot spot) {
    tails.push_back(spot.first);
    heads.push_back(spot.second);
  }
};

}  // namespace

double FiresCase::Loss(const Spots& plan) const {
  const auto stops = [&](Spot spot) {
    return plan.contains(spot) || in_place.contains(spot);
  };
  double loss = 0;
  for (const Spots& fire : fires) {
    std::vector<bool> burns(weights.size(), true);
    for (const auto& [tail, head] : fire) burns[head] = false;
    for (bool spreads = true; std::exchange(spreads, false);) {
      for (const auto& [tail, head] : fire) {
        if (!burns[tail] || burns[head] || stops({tail, head}) ||
            stops({-1, head}))
          continue;
        burns[head] = spreads = true;
        loss += weights[head];
      }
    }
  }
  return loss;
}

double FiresCase::LeastLoss() const {
  Spots plan;
  const std::function<double(std::map<Spot, double>::const_iterator, double)>
      least = [&](auto next, double left) {
        if (next == costs.end()) return Loss(plan);
        const auto [spot, cost] = *next++;
        const double without = least(next, left);
        if (cost > left + 1e-12) return without;
        plan.insert(spot);
        const double with = least(next, left - cost);
        plan.erase(spot);
        return std::min(with, without);
      };
  return least(costs.begin(), budget);
}

double FiresCase::Cost(const Spots& plan) const {
  double cost = 0;
  for (const Spot& spot : plan) cost += costs.at(spot);
  return cost;
}

FiresCase RandomFires(uint64_t seed, int32_t vertices, int32_t fires) {
  std::mt19937_64 random(seed);
  const auto below = [&](size_t count) {
    return static_cast<int32_t>(random() % count);
  };
  FiresCase given = {std::vector<double>(vertices, 1),
                     std::vector<Spots>(fires)};
  for (Spots& fire : given.fires) {
    std::vector<int32_t> order;
    for (int32_t v = 0; v < vertices; ++v) {
      if (below(5) > 0)
        order.insert(order.begin() + below(order.size() + 1), v);
    }
    const int32_t sources = 1 + below(3);
    const int32_t reach = 2 + below(6);
    const auto size = static_cast<int32_t>(order.size());
    for (int32_t at = sources; at < size; ++at) {
      fire.emplace(order[at - 1 - below(std::min(at, reach))], order[at]);
      const int32_t other = below(2 * order.size());
      if (other < size && other != at) fire.emplace(order[other], order[at]);
    }
  }
  for (int32_t v = 0; v < vertices; ++v) given.costs[{-1, v}] = 1;
  return given;
}

FiresCase RandomRuledFires(uint64_t seed) {
  std::mt19937_64 random(~seed);
  const auto one_of = [&](const std::vector<double>& values) {
    return values[random() % values.size()];
  };
  const bool closes_edges = seed % 4 == 0;
  FiresCase given = RandomFires(seed, closes_edges ? 6 : 13,
                                1 + static_cast<int32_t>(random() % 6));
  given.closes_edges = closes_edges;
  given.budget = one_of({0, 1, 2, 2, 3, 3, 2.5, 4});
  Spots edges;
  for (const Spots& fire : given.fires) edges.insert(fire.begin(), fire.end());
  if (closes_edges) {
    given.costs.clear();
    for (const Spot& edge : edges) given.costs[edge] = 1;
  }
  const std::vector<double> weights[] = {
      {1}, {0, 1, 5, 40}, {0.1, 0.7, 1e3 / 3}};
  for (double& weight : given.weights) weight = one_of(weights[seed % 3]);
  if (seed % 5 < 3) {
    for (auto& [spot, cost] : given.costs)
      cost = one_of({0, 0.7, 1, 1, 1.3, 2, 3});
  }
  if (seed % 7 < 2) {
    std::erase_if(given.costs, [&](const auto& entry) {
      return entry != *given.costs.begin() && random() % 4 == 0;
    });
    given.in_place = {{-1, static_cast<int32_t>(random() % 6)}};
    if (!edges.empty()) given.in_place.insert(*edges.rbegin());
  }
  return given;
}

InstancePtr Recorded(const FiresCase& given) {
  Columns edges;
  std::vector<int32_t> fires;
  for (int32_t number = 0; const Spots& fire : given.fires) {
    for (const Spot& edge : fire) edges.Add(edge);
    fires.resize(edges.tails.size(), number++);
  }
  Columns sites;
  std::vector<double> costs;
  for (const auto& [spot, cost] : given.costs) {
    sites.Add(spot);
    costs.push_back(cost);
  }
  Columns in_place;
  for (const Spot& spot : given.in_place) in_place.Add(spot);
  ff_instance* instance = nullptr;
  for (const ff_status status :
       {ff_instance_create_recorded(
            given.weights.size(), fires.size(), edges.tails.data(),
            edges.heads.data(), given.fires.size(), fires.data(), &instance),
        ff_instance_set_weights(instance, given.weights.size(),
                                given.weights.data()),
        ff_instance_set_total_budget(instance, given.budget),
        ff_instance_set_protection(instance, given.closes_edges
                                                 ? FF_PROTECTION_EDGES
                                                 : FF_PROTECTION_VERTICES),
        ff_instance_set_costs(instance, costs.size(), sites.tails.data(),
                              sites.heads.data(), costs.data()),
        ff_instance_set_list(instance, FF_LIST_PROTECTED, in_place.tails.size(),
                             in_place.tails.data(), in_place.heads.data())})
    EXPECT_EQ(status, FF_OK) << ff_last_error();
  return {instance, ff_instance_destroy};
}

OptionsPtr Tuned(ff_algorithm algorithm, const Tuning& tuning) {
  const auto options = std::make_shared<ff_options>();
  options->limits.tuning = tuning;
  EXPECT_EQ(ff_options_set_algorithm(options.get(), algorithm), FF_OK);
  return options;
}

SolutionPtr Prevented(const InstancePtr& instance, const OptionsPtr& options,
                      double epsilon) {
  ff_solution* solution = nullptr;
  EXPECT_EQ(
      ff_solve_prevention(instance.get(), epsilon, options.get(), &solution),
      FF_OK)
      << ff_last_error();
  return {solution, ff_solution_destroy};
}

Spots SpotsOf(const SolutionPtr& solution) {
  Spots spots;
  if (solution == nullptr) return spots;
  for (const Move& move : solution->solution.plan)
    spots.emplace(move.tail, move.vertex);
  return spots;
}

int64_t Counted(const SolutionPtr& solution, const char* counter) {
  for (size_t i = 0; i < ff_solution_counter_count(solution.get()); ++i) {
    if (std::string_view(counter) ==
        ff_solution_counter_name(solution.get(), i))
      return ff_solution_counter_value(solution.get(), i);
  }
  return 0;
}

}  // namespace firefighter::test
