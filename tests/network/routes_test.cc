// The route bound alone, against the search over fires and known optima.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "gtest/gtest.h"
#include "src/model/rules.h"
#include "src/network/bound/flow_bound.h"
#include "src/network/bound/sure.h"
#include "src/network/search/route_search.h"
#include "src/network/search/search.h"
#include "src/solve/gates.h"
#include "tests/network/cases.h"

namespace firefighter::network {
namespace {

using test::kUnit;

Value LeastLoss(const Kernel& kernel) {
  Incumbent incumbent(kernel.total, kUnit);
  Control control;
  Search(kernel, incumbent).Run(kUnlimitedWork, control);
  return incumbent.loss();
}

Instance WithHolds(const test::NetworkCase& given, int64_t length) {
  Instance instance = test::ToInstance(given);
  EXPECT_TRUE(SetHolds(Real(length), instance).ok());
  return WithGates(instance).instance;
}

// It knows a plan that loses `known`, and finds no other.
Value BoundAfter(int steps, const Kernel& kernel, Value known,
                 int64_t memory = RouteSearch::kMemory) {
  Incumbent incumbent(known, kUnit);
  Control control;
  RouteSearch search(kernel, incumbent, memory);
  for (; steps > 0 && !incumbent.closed(); --steps) search.Step(control);
  return incumbent.bound();
}

// Returns the share of the kernels on which the bound meets the optimum.
template <typename Make>
double NeverPassesTheOptimum(const Make& make,
                             int64_t memory = RouteSearch::kMemory) {
  test::Random random(1);
  double tried = 0;
  double met = 0;
  for (int round = 0; round < 300; ++round) {
    const std::optional<Kernel> kernel =
        test::ToKernel(make(test::RandomNetwork(random, 6, 20), random));
    const Value least = kernel ? LeastLoss(*kernel) : 0;
    if (least == 0) continue;
    const Value bound = BoundAfter(30, *kernel, least + kUnit, memory);
    EXPECT_LE(bound, least) << round;
    tried += 1;
    met += bound == least ? 1 : 0;
  }
  EXPECT_GT(tried, 100);
  return met / tried;
}

test::NetworkCase AsItIs(test::NetworkCase given, test::Random& /*random*/) {
  return given;
}

TEST(RouteSearch, ProvesMostOptimaAndNoMore) {
  EXPECT_GT(NeverPassesTheOptimum(AsItIs), 0.95);
}

TEST(RouteSearch, DoesSoWithDelays) {
  EXPECT_GT(NeverPassesTheOptimum(test::WithRandomTime), 0.95);
}

TEST(RouteSearch, DoesSoWhenTheBudgetEnds) {
  const auto ending = [](test::NetworkCase given, test::Random& random) {
    given.budgets.push_back(0);
    if (random.OneIn(2)) given = test::WithRandomTime(given, random);
    return given;
  };
  EXPECT_GT(NeverPassesTheOptimum(ending), 0.95);
}

TEST(RouteSearch, DoesSoUnderShortHolds) {
  const auto holding = [](test::NetworkCase given, test::Random& random) {
    given = test::WithRandomTime(given, random);
    given.horizon = random.Between(5, 12);
    return WithHolds(given, random.Between(1, 5));
  };
  EXPECT_GT(NeverPassesTheOptimum(holding), 0.8);
}

TEST(RouteSearch, RemembersWhatItHadNoRoomFor) {
  EXPECT_LT(NeverPassesTheOptimum(AsItIs, /*memory=*/1),
            NeverPassesTheOptimum(AsItIs));
}

// Holding the path twice delays the fire too little to save its far end.
TEST(RouteSearch, KnowsThatARouteMayNeedSeveralHolds) {
  test::NetworkCase path = {.size = 6,
                            .edges = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}},
                            .weights = {0, 0, 0, 0, 0, 1},
                            .budgets = {2, 0},
                            .delays = {1, 1, 1, 1, 1},
                            .horizon = 9};
  const Kernel kernel = test::ToKernel(WithHolds(path, 2)).value();
  EXPECT_EQ(BoundAfter(4, kernel, kUnit), kUnit);
}

// With delays that never tie, the quickest routes are a tree.
TEST(RouteSearch, SaysFarMoreOnLandThanTheQuickestRoutes) {
  test::Random random(2);
  test::NetworkCase land = test::SquareGrid(21);
  land.step_length = 1000;
  for (size_t edge = 0; edge < land.edges.size(); ++edge)
    land.delays.push_back(static_cast<int>(random.Between(500, 1500)));
  const Kernel kernel = test::ToKernel(land).value();
  Incumbent incumbent(kernel.total, kUnit);
  Control control;
  Search(kernel, incumbent).Run(1, control);
  EXPECT_GT(BoundAfter(12, kernel, kernel.total),
            3 * incumbent.bound() + 100 * kUnit);
}

// Nothing that the game hands it is trusted.
TEST(FlowBound, HoldsOnDetoursForAnySharesAndPrices) {
  test::Random random(3);
  for (int round = 0; round < 300; ++round) {
    const std::optional<Kernel> kernel = test::ToKernel(
        test::WithRandomTime(test::RandomNetwork(random, 6, 14), random));
    if (!kernel) continue;
    Control control;
    Meter meter(control, kUnlimitedWork);
    Detours detours(*kernel, {});
    Survey survey;
    for (int lays = 0; lays < 3; ++lays) {
      survey = detours.Lay(survey, {}, kernel->total, control, meter);
      survey.mixture =
          RouteGame().Play(survey.routes, 5, survey.regrets, meter);
    }
    const Value least = LeastLoss(*kernel);
    for (int tries = 0; tries < 20; ++tries) {
      Array<float> shares(survey.routes.arc_count());
      for (float& share : shares) share = random.Between(0, 4) / 2.0F;
      Prices prices(survey.routes.depth() + 1);
      for (Value& price : prices) price = random.Between(0, 3 * kUnit);
      ASSERT_LE(FlowBound(survey.routes).At(shares, prices), least) << round;
    }
  }
}

TEST(SureNodes, AreMetByTheFireUnderEveryPlan) {
  test::Random random(4);
  int found = 0;
  for (int round = 0; round < 200; ++round) {
    test::NetworkCase given = test::RandomNetwork(random, 6, 14);
    given.budgets = {2, 0};
    const std::optional<Kernel> kernel = test::ToKernel(given);
    if (!kernel) continue;
    Control control;
    for (const int32_t node : SureNodes(*kernel, control)) {
      ++found;
      // If it cannot be protected itself, no plan saves it.
      test::NetworkCase own = given;
      own.unprotectable = {kernel->vertex[node]};
      own.weights.assign(own.size, 0);
      own.weights[kernel->vertex[node]] = 1;
      ASSERT_EQ(MostSaved(own), 0) << round;
    }
  }
  EXPECT_GT(found, 300);
}

// Half a firefighter on each rail would stop half the fire.
TEST(Ladder, CannotBeCutByOneFirefighter) {
  test::NetworkCase ladder = test::Ladder(2500);
  ladder.budgets = {1, 0};
  const Solution solution =
      Solved(ladder, Problem::kFirefighter, Algorithm::kAuto);
  EXPECT_EQ(solution.objective, 1);
  EXPECT_EQ(solution.bound, 1);
}

}  // namespace
}  // namespace firefighter::network
