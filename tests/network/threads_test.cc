// The network solver gives one answer at any number of threads.
#include <numeric>

#include "gtest/gtest.h"
#include "src/network/portfolio.h"
#include "tests/network/cases.h"

namespace firefighter::network {
namespace {

TEST(NetworkThreads, ChangeNothing) {
  test::Random random(1);
  const Kernel kernel = test::ToKernel(test::Gilbert(random, 90, 8, 5)).value();
  const auto climb = [&](int32_t threads) {
    Limits limits;
    limits.threads = threads;
    Control control(limits);
    Incumbent incumbent(kernel.total, test::kUnit);
    Portfolio portfolio(kernel, incumbent, control);
    portfolio.Run(15'000'000);
    EXPECT_GT(control.count("search_nodes"), 100);
    EXPECT_GT(control.count("annealing_work"), 0);
    EXPECT_GT(control.count("beam_work"), 0);
    EXPECT_GT(control.count("route_rounds"), 0);
    return std::tuple(incumbent.plan(), incumbent.bound(), control.work());
  };
  EXPECT_EQ(climb(1), climb(2));
}

TEST(NetworkThreads, ChangeNoRouteBound) {
  test::NetworkCase grid = test::SquareGrid(9);
  grid.budgets = {0, 3, 0};
  const Kernel kernel = test::ToKernel(grid).value();
  const auto climb = [&](int32_t threads) {
    Control control({.threads = threads});
    Incumbent incumbent(kernel.total, 1);
    RouteSearch search(kernel, incumbent);
    std::vector<std::vector<Nodes>> plans(25);
    for (auto& of_step : plans) of_step = search.Step(control);
    EXPECT_GT(control.count("route_rounds"), 30);
    return std::tuple(plans, search.bound(), control.work());
  };
  EXPECT_EQ(climb(1), climb(2));
}

TEST(NetworkThreads, ChangeNoRmfcPlan) {
  test::Random random(2);
  test::NetworkCase given = test::Gilbert(random, 90, 6, 1);
  given.targets.resize(30);
  std::iota(given.targets.begin(), given.targets.end(), 60);
  Limits two;
  two.threads = 2;
  EXPECT_EQ(Solved(given, Problem::kRmfc).plan,
            Solved(given, Problem::kRmfc, Algorithm::kExact, two).plan);
}

}  // namespace
}  // namespace firefighter::network
