// Whole solves on networks, against exhaustive search and known results.
#include <algorithm>
#include <cmath>
#include <vector>

#include "gtest/gtest.h"
#include "src/model/price_bound.h"
#include "tests/network/cases.h"

namespace firefighter::test {
namespace {

constexpr Problem kSave = Problem::kFirefighter;
constexpr Algorithm kOnNetworks[] = {Algorithm::kAuto, Algorithm::kExact,
                                     Algorithm::kGreedy};

double Burnt(const NetworkCase& given, const Solution& solution) {
  return given.size - solution.objective;
}

TEST(Networks, SaveWhatExhaustiveSearchSaves) {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    SCOPED_TRACE(round);
    const NetworkCase given = RandomNetwork(random, 2, 11);
    const double most = MostSaved(given);
    for (const Algorithm algorithm : kOnNetworks) {
      const Solution solution = Solved(given, kSave, algorithm);
      ASSERT_EQ(WeightSaved(given, ToMoves(solution.plan)), solution.objective);
      ASSERT_GE(solution.bound, most);
      ASSERT_GE(*BoundFromPrices(ToInstance(given), kSave, solution.prices),
                most);
      ASSERT_EQ(solution.termination == Termination::kOptimal,
                solution.objective == solution.bound);
      if (algorithm == Algorithm::kGreedy) continue;
      ASSERT_GE(solution.objective,
                (algorithm == Algorithm::kAuto ? 0.99 : 1) * solution.bound);
    }
  }
}

TEST(Networks, NeedTheFirefightersThatExhaustiveSearchNeeds) {
  Random random(2);
  for (int round = 0; round < 500; ++round) {
    SCOPED_TRACE(round);
    const NetworkCase given = RandomNetwork(random, 2, 10);
    const std::optional<int> fewest = FewestFirefighters(given);
    for (const Algorithm algorithm : kOnNetworks) {
      const Solution solution = Solved(given, Problem::kRmfc, algorithm);
      ASSERT_EQ(solution.termination == Termination::kInfeasible, !fewest);
      if (!fewest) continue;
      const auto burnt = Burn(given, ToMoves(solution.plan),
                              static_cast<int>(solution.objective));
      ASSERT_TRUE(burnt.has_value());
      for (const int target : given.targets) ASSERT_EQ((*burnt)[target], -1);
      ASSERT_LE(solution.bound, *fewest);
      if (algorithm == Algorithm::kGreedy) continue;
      ASSERT_EQ(solution.objective, solution.bound);
    }
  }
}

TEST(Networks, KeepTheirBoundsUnderFractionalWeights) {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    SCOPED_TRACE(round);
    NetworkCase given = RandomNetwork(random, 4, 10);
    const double scale = std::pow(10, random.Between(-300, 290));
    given.weights.resize(given.size);
    for (double& weight : given.weights) {
      weight = scale * static_cast<double>(random.Between(0, 1000)) / 7;
    }
    const double most = MostSaved(given);
    const Solution solution = Solved(given, kSave);
    ASSERT_GE(solution.bound, most * (1 - 1e-15));
    ASSERT_GE(solution.objective, most * (1 - 1e-9));
    ASSERT_EQ(solution.termination, Termination::kOptimal);
  }
}

TEST(Networks, BurnNoLessWithOneMoreEdge) {
  Random random(4);
  for (int round = 0; round < 150; ++round) {
    SCOPED_TRACE(round);
    NetworkCase given = RandomNetwork(random, 15, 45);
    const double before = Solved(given, kSave).objective;
    given.edges.emplace_back(random.Between(0, given.size - 1),
                             random.Between(0, given.size - 1));
    ASSERT_LE(Solved(given, kSave).objective, before);
  }
}

// An edge between two children of the source changes nothing.
TEST(Networks, AgreeWithTheTreeSolvers) {
  Random random(5);
  for (int round = 0; round < 40; ++round) {
    SCOPED_TRACE(round);
    const Case tree = ForkedPaths(random, 120, 8);
    NetworkCase given;
    given.size = Size(tree.parents) + 4;
    given.weights = tree.weights;
    given.weights.resize(given.size);
    given.budgets = tree.budgets;
    for (int v = 1; v < Size(tree.parents); ++v) {
      given.edges.emplace_back(tree.parents[v], v);
    }
    const double most = Solved(given, kSave).objective;
    ASSERT_TRUE(ToInstance(given).is_forest);
    const int extra = Size(tree.parents);
    given.edges.insert(given.edges.end(),
                       {{0, extra}, {0, extra + 1}, {extra, extra + 1}});
    ASSERT_FALSE(ToInstance(given).is_forest);
    ASSERT_EQ(Solved(given, kSave).objective, most);
    // A square whose far corner is too light to matter keeps the search in use.
    given.edges.back() = {extra, extra + 2};
    given.edges.emplace_back(extra + 1, extra + 2);
    for (double& weight : given.weights) weight *= 2;
    given.weights[extra + 2] = 1;
    ASSERT_EQ(std::floor(Solved(given, kSave).objective / 2), most);
  }
}

// Wang and Moeller contain it with 18 burnt; Develin and Hartke show that this
// is the least.
TEST(Lattices, TwoFirefightersLetEighteenBurnOnTheSquareGrid) {
  NetworkCase grid = SquareGrid(101);
  grid.budgets = {2};
  const Solution solution = Solved(grid, kSave);
  EXPECT_EQ(Burnt(grid, solution), 18);
  EXPECT_EQ(solution.termination, Termination::kOptimal);
}

TEST(Lattices, TheSquareGridNeedsTwoFirefighters) {
  NetworkCase grid = SquareGrid(13);
  for (int v = 0; v < grid.size; ++v) {
    if (v % 13 % 12 == 0 || v / 13 % 12 == 0) grid.targets.push_back(v);
  }
  EXPECT_EQ(Solved(grid, Problem::kRmfc).objective, 2);
}

// MacGillivray and Wang: from a corner, n (n - 1) are saved.
TEST(Lattices, OneFirefighterSavesAllButAColumnFromTheCorner) {
  for (int side = 3; side <= 7; ++side) {
    NetworkCase grid = SquareGrid(side);
    grid.sources = {0};
    EXPECT_EQ(Solved(grid, kSave).objective, side * (side - 1));
  }
}

// Two diagonal walls save a quarter.
TEST(Lattices, OneFirefighterSheltersAWedgeOfALargeGrid) {
  const NetworkCase grid = SquareGrid(201);
  EXPECT_GT(
      Solved(grid, kSave, Algorithm::kAuto, {.effort = 0.05, .progress = {}})
          .objective,
      0.2 * grid.size);
}

TEST(Networks, TakeAHubWithManyNeighbours) {
  NetworkCase wheel;
  wheel.size = 50'001;
  wheel.budgets = {3};
  for (int v = 1; v < wheel.size; ++v) {
    wheel.edges.insert(wheel.edges.end(), {{0, v}, {v, v % 50'000 + 1}});
  }
  EXPECT_EQ(Solved(wheel, kSave).objective, 3);
  wheel.sources = {7};
  EXPECT_EQ(Solved(wheel, kSave).objective, 50'000);
  wheel.budgets = {1};
  EXPECT_EQ(Burnt(wheel, Solved(wheel, kSave)), 4);
}

// The prices of the second step, times the first budget, pass 64 bits.
TEST(Networks, TakeManyFirefightersAtTheFirstStepAlone) {
  NetworkCase given;
  given.size = 103;
  given.budgets = {100, 0};
  given.weights.assign(given.size, 0.5);
  given.weights.back() = 1e6;
  given.edges = {{1, 102}, {2, 102}};
  for (int v = 1; v < 102; ++v) given.edges.emplace_back(0, v);
  EXPECT_EQ(Solved(given, kSave).objective, 1e6 + 50);
}

TEST(Networks, RefuseWhatNeedsAForest) {
  Instance instance = ToInstance(SquareGrid(3));
  Control control;
  for (const Problem problem : {kSave, Problem::kRmfc}) {
    EXPECT_TRUE(absl::IsUnimplemented(
        Solve(instance, problem, Algorithm::kPaper, 0.1, control).status()));
  }
  instance.targets.reset();
  EXPECT_TRUE(absl::IsInvalidArgument(
      Solve(instance, Problem::kRmfc, Algorithm::kAuto, 0, control).status()));
}

TEST(Networks, ReportOnlyTrueFiguresAndStopWhenTold) {
  Random random(6);
  NetworkCase given = Gilbert(random, 3000, 6, 3);
  given.budgets = {0, 1};
  const std::vector<int> steps = Burn(given, {}).value();
  for (int v = 0; v < given.size; v += 8) {
    if (steps[v] > 2) given.targets.push_back(v);
  }
  for (const Problem problem : {kSave, Problem::kRmfc}) {
    const double sign = problem == kSave ? 1 : -1;
    std::vector<std::pair<double, double>> reports;
    Limits limits;
    limits.progress = [&](double /*elapsed*/, double objective, double bound) {
      reports.emplace_back(sign * objective, sign * bound);
      return reports.size() == 3;
    };
    const Solution solution = Solved(given, problem, Algorithm::kExact, limits);
    EXPECT_EQ(solution.termination, Termination::kCancelled);
    for (const auto& [objective, bound] : reports) {
      EXPECT_LE(objective, sign * solution.objective);
      EXPECT_GE(bound, sign * solution.bound);
    }
    limits = {};
    limits.seconds = 0;
    EXPECT_EQ(Solved(given, problem, Algorithm::kAuto, limits).termination,
              Termination::kTimeLimit);
  }
}

TEST(Networks, GiveUpALongPassWithATrueAnswer) {
  NetworkCase grid = SquareGrid(200);
  grid.targets = {0, 199};
  Limits limits;
  limits.seconds = 0;
  const Solution most = Solved(grid, kSave, Algorithm::kExact, limits);
  EXPECT_EQ(most.termination, Termination::kTimeLimit);
  EXPECT_EQ(most.bound, grid.size - 1);
  EXPECT_EQ(Solved(grid, Problem::kRmfc, Algorithm::kExact, limits).objective,
            1);
}

TEST(Replay, OnANetworkFollowsTheRules) {
  Random random(7);
  int legal = 0;
  for (int round = 0; round < 2000; ++round) {
    SCOPED_TRACE(round);
    const NetworkCase given = RandomNetwork(random, 4, 20);
    Plan plan(random.Between(0, 4));
    for (Move& move : plan) {
      move = {static_cast<int32_t>(random.Between(1, 4)),
              static_cast<int32_t>(random.Between(0, given.size - 1))};
    }
    const Instance instance = ToInstance(given);
    const auto burnt = Burn(given, ToMoves(plan));
    const absl::StatusOr<Outcome> outcome = Replay(instance, plan, 1);
    ASSERT_EQ(outcome.ok(), burnt.has_value());
    if (!burnt) continue;
    ++legal;
    ASSERT_EQ(outcome->saved_weight, WeightSaved(given, ToMoves(plan)));
    std::vector<int32_t> fates(given.size);
    std::vector<int32_t> steps(given.size);
    WriteFates(instance, plan, absl::MakeSpan(fates), absl::MakeSpan(steps));
    for (int v = 0; v < given.size; ++v) {
      const auto fate = static_cast<Fate>(fates[v]);
      ASSERT_EQ(fate == kBurnt ? steps[v] : -1, (*burnt)[v]);
      if (fate != kSaved) continue;
      // The moves up to its step save it, and the earlier ones do not.
      for (const int last : {steps[v], steps[v] - 1}) {
        NetworkMoves early = ToMoves(plan);
        std::erase_if(early, [&](auto move) { return move.first > last; });
        ASSERT_EQ(Burn(given, early).value()[v] < 0, last == steps[v]);
      }
    }
  }
  EXPECT_GT(legal, 500);
}

}  // namespace
}  // namespace firefighter::test
