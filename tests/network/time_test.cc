// Real time, against exhaustive search and against its own equivalences.
#include <numbers>
#include <vector>

#include "gtest/gtest.h"
#include "src/model/price_bound.h"
#include "tests/network/cases.h"

namespace firefighter::test {
namespace {

// Every other one is a forest.
template <typename Check>
void ForTimedCases(int count, int most_size, const Check& check) {
  Random random(5);
  for (int round = 0; round < count && !testing::Test::HasFailure(); ++round) {
    SCOPED_TRACE(round);
    NetworkCase given = RandomNetwork(random, 2, most_size);
    if (round % 2 == 0) given.edges.resize(given.size - 1);
    check(WithRandomTime(given, random));
  }
}

struct Guarantee {
  Algorithm algorithm;
  double factor;  // On a forest.
};

bool Takes(const Instance& instance, Algorithm algorithm) {
  return instance.is_forest || algorithm <= Algorithm::kGreedy;
}

TEST(RealTime, KeepsEachGuaranteeOfFirefighter) {
  ForTimedCases(600, 10, [](const NetworkCase& given) {
    const double most = MostSaved(given);
    const Instance instance = ToInstance(given);
    for (const auto [algorithm, factor] :
         {Guarantee{Algorithm::kExact, 1},
          {Algorithm::kAuto, 0.99},
          {Algorithm::kPaper, 0.99},
          {Algorithm::kDp, 0.99},
          {Algorithm::kLpRounding, 1 - 1 / std::numbers::e},
          {Algorithm::kGreedy, 0.5}}) {
      if (!Takes(instance, algorithm)) continue;
      const Solution solution = Solved(given, Problem::kFirefighter, algorithm);
      ASSERT_EQ(WeightSaved(given, ToMoves(solution.plan)), solution.objective);
      ASSERT_GE(solution.bound, most);
      ASSERT_GE(
          *BoundFromPrices(instance, Problem::kFirefighter, solution.prices),
          most);
      if (!instance.is_forest && algorithm == Algorithm::kGreedy) continue;
      ASSERT_GE(solution.objective, factor * most);
    }
  });
}

TEST(RealTime, KeepsEachGuaranteeOfRmfc) {
  ForTimedCases(500, 9, [](const NetworkCase& given) {
    const std::optional<int> fewest = FewestFirefighters(given);
    const Instance instance = ToInstance(given);
    for (const auto [algorithm, factor] : {Guarantee{Algorithm::kExact, 1},
                                           {Algorithm::kAuto, 1},
                                           {Algorithm::kPaper, 12},
                                           {Algorithm::kEnum, 12},
                                           {Algorithm::kDp, 2},
                                           {Algorithm::kLogStar, 99},
                                           {Algorithm::kGreedy, 99}}) {
      if (!Takes(instance, algorithm)) continue;
      const Solution solution = Solved(given, Problem::kRmfc, algorithm);
      ASSERT_EQ(solution.termination == Termination::kInfeasible, !fewest);
      if (!fewest) {
        NetworkCase alone = given;
        alone.targets = {solution.doomed_target};
        ASSERT_FALSE(FewestFirefighters(alone));
        return;
      }
      const auto burnt = Burn(given, ToMoves(solution.plan),
                              static_cast<int>(solution.objective));
      ASSERT_TRUE(burnt.has_value());
      for (const int target : given.targets) ASSERT_EQ((*burnt)[target], -1);
      ASSERT_LE(solution.bound, *fewest);
      ASSERT_LE(*BoundFromPrices(instance, Problem::kRmfc, solution.prices),
                *fewest);
      ASSERT_LE(solution.objective, factor * *fewest);
    }
  });
}

TEST(RealTime, ReplaysAnyPlanAsTheRulesDo) {
  Random random(6);
  ForTimedCases(3000, 9, [&](const NetworkCase& given) {
    Plan plan;
    for (int step = 1; step <= 3; ++step) {
      if (random.OneIn(2))
        plan.push_back(
            {step, static_cast<int32_t>(random.Between(0, given.size - 1))});
    }
    const Instance instance = ToInstance(given);
    const auto burnt = Burn(given, ToMoves(plan));
    const absl::StatusOr<Outcome> outcome = Replay(instance, plan, 1);
    ASSERT_EQ(outcome.ok(), burnt.has_value());
    if (!burnt) return;
    ASSERT_EQ(outcome->saved_weight, WeightSaved(given, ToMoves(plan)));
    const auto [fates, steps, times] = FatesOf(instance, plan);
    const std::vector<int> unhindered = Burn(given, {}).value();
    for (int v = 0; v < given.size; ++v) {
      const auto fate = static_cast<Fate>(fates[v]);
      ASSERT_EQ(fate == kBurnt ? times[v] : -1, (*burnt)[v]);
      if (fate == kProtected) continue;
      ASSERT_EQ(fate == kUnreached, unhindered[v] < 0);
    }
  });
}

TEST(RealTime, ADelayIsAPathThatCannotBeProtected) {
  ForTimedCases(200, 8, [](NetworkCase given) {
    given.ignitions.clear();
    given.weights.resize(given.size, 1);
    for (int& delay : given.delays) delay = 1 + delay % 3;
    NetworkCase paths = given;
    paths.edges.clear();
    paths.delays.clear();
    for (size_t edge = 0; edge < given.edges.size(); ++edge) {
      int tail = given.edges[edge].first;
      for (int left = given.delays[edge]; left > 1; --left) {
        paths.edges.emplace_back(tail, paths.size);
        paths.unprotectable.push_back(tail = paths.size++);
        paths.weights.push_back(0);
      }
      paths.edges.emplace_back(tail, given.edges[edge].second);
    }
    ASSERT_EQ(Solved(given, Problem::kFirefighter).objective, MostSaved(paths));
  });
}

TEST(RealTime, ScalingChangesNothing) {
  ForTimedCases(300, 25, [](const NetworkCase& given) {
    const Solution plain = Solved(given, Problem::kFirefighter);
    for (const double scale : {0.1, 1.0 / 3, std::numbers::pi, 1e9, 1e-200}) {
      Control control;
      const Solution scaled =
          Solve(ToInstance(given, scale), Problem::kFirefighter,
                Algorithm::kExact, 0, control)
              .value();
      ASSERT_EQ(scaled.plan, plain.plan) << scale;
      ASSERT_EQ(scaled.bound, plain.bound) << scale;
    }
  });
}

// Far from 0, a moment has lost digits that its distance from the start needs.
TEST(RealTime, CountsFromALateStartInWholeSteps) {
  NetworkCase given = {.size = 2, .edges = {{0, 1}}, .delays = {1}};
  for (given.start = 10'000'000; given.start < 10'000'020; ++given.start) {
    given.ignitions = {given.start + 2, 0};
    const Instance instance = ToInstance(given, 0.1);
    EXPECT_TRUE(Replay(instance, {{3, 1}}, 1).ok()) << given.start;
    EXPECT_FALSE(Replay(instance, {{4, 1}}, 1).ok()) << given.start;
  }
}

// As on a network, and whichever of them the fire gets to first.
TEST(RealTime, OrdersTheMovesOfOneDeadlineByVertex) {
  const NetworkCase star = {.size = 3,
                            .edges = {{0, 1}, {0, 2}},
                            .delays = {25, 22},
                            .step_length = 10};
  EXPECT_EQ(Solved(star, Problem::kFirefighter).plan, (Plan{{1, 1}, {2, 2}}));
}

TEST(RealTime, TellsAllTimesApartBeforeAHorizon) {
  const Instance instance = ToInstance({.size = 1});
  const Supply endless(instance, {.step = 2}, 0, 100);
  EXPECT_EQ(endless.Phase(3), endless.Phase(5));
  EXPECT_NE(endless.Phase(3), endless.Phase(4));
  const Supply ending(instance, {.step = 2, .horizon = 9}, 0, 100);
  EXPECT_NE(ending.Phase(3), ending.Phase(5));
}

TEST(RealTime, CostsNothingForTheLengthOfADelay) {
  NetworkCase star;
  for (star.size = 1; star.size <= 1000; ++star.size) {
    star.edges.emplace_back(0, star.size);
    star.delays.push_back(star.size <= 10 ? 3 : 1'000'000 * star.size);
  }
  const Solution solution = Solved(star, Problem::kFirefighter);
  EXPECT_EQ(solution.objective, 993);
  EXPECT_LE(solution.prices.size(), 2);
}

}  // namespace
}  // namespace firefighter::test
