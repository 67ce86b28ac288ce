// Each method on its own, and both ladders, against exhaustive search.
#include <gtest/gtest.h>

#include <array>

#include "src/model/price_bound.h"
#include "src/tree/contain/solve.h"
#include "src/tree/contain/task.h"
#include "src/tree/save/solve.h"
#include "src/tree/save/task.h"
#include "src/tree/search/branch_and_bound.h"
#include "src/tree/search/front_search.h"
#include "src/tree/search/shrink.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

Solution Saved(const Case& given, Algorithm algorithm, double epsilon) {
  Control control;
  return save::Solve(ToInstance(given), algorithm, epsilon, control).value();
}

Solution Contained(const Case& given, Algorithm algorithm) {
  Control control;
  return contain::Solve(ToInstance(given), algorithm, control).value();
}

// The plan is legal and saves what it claims, and no claim is false.
void ExpectSound(const Case& given, const Solution& solution, double optimum) {
  const std::optional<Played> played = Play(given, ToMoves(solution.plan), 1);
  ASSERT_TRUE(played.has_value());
  EXPECT_EQ(played->saved, solution.objective);
  EXPECT_GE(solution.bound, optimum);
  EXPECT_EQ(solution.termination == Termination::kOptimal,
            solution.objective == solution.bound);
  EXPECT_GE(*BoundFromPrices(ToInstance(given), Problem::kFirefighter,
                             solution.prices),
            solution.bound);
}

void ExpectSoundRmfc(const Case& given, const Solution& solution, int optimum) {
  const std::optional<Played> played =
      Play(given, ToMoves(solution.plan), static_cast<int>(solution.objective));
  ASSERT_TRUE(played.has_value());
  EXPECT_EQ(played->burnt_targets, 0);
  EXPECT_LE(solution.bound, optimum);
  EXPECT_EQ(solution.termination == Termination::kOptimal,
            solution.objective == solution.bound);
  EXPECT_LE(
      *BoundFromPrices(ToInstance(given), Problem::kRmfc, solution.prices),
      solution.bound);
}

Prices RandomPrices(Random& random, const Forest& forest, Value highest) {
  Prices prices(forest.step.size());
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    highest = prices[level] = random.Between(highest / 3, highest);
  }
  return prices;
}

void BranchToTheEnd(const Forest& forest, Problem problem, const Prices& prices,
                    Incumbent& incumbent, Control& control) {
  BranchAndBound search(forest, problem, prices, std::nullopt, incumbent,
                        control);
  EXPECT_TRUE(search.Run(kUnlimitedWork));
}

TEST(Firefighter, MatchesExhaustiveSearch) {
  Random random(1);
  int greedy_misses = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const Case given = RandomCase(random, 26);
    SCOPED_TRACE(given);
    const double optimum = MostSaved(given);
    const Solution exact =
        Saved(Shuffled(random, given), Algorithm::kExact, 0.3);
    ASSERT_EQ(exact.objective, optimum);
    ASSERT_EQ(exact.termination, Termination::kOptimal);

    const Solution near = Saved(given, Algorithm::kAuto, 0.1);
    ExpectSound(given, near, optimum);
    ASSERT_EQ(near.termination, Termination::kOptimal);

    const Solution greedy = Saved(given, Algorithm::kGreedy, 0);
    ExpectSound(given, greedy, optimum);
    ASSERT_GE(2 * greedy.objective, greedy.bound);
    greedy_misses += greedy.objective < optimum ? 1 : 0;
  }
  EXPECT_GT(greedy_misses, 300);
}

TEST(Rmfc, MatchesExhaustiveSearch) {
  Random random(2);
  int infeasible = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const Case given = Shuffled(random, RandomCase(random, 30));
    SCOPED_TRACE(given);
    const std::optional<int> optimum = FewestFirefighters(given);
    for (const Algorithm algorithm :
         {Algorithm::kAuto, Algorithm::kExact, Algorithm::kGreedy}) {
      const Solution solution = Contained(given, algorithm);
      if (!optimum.has_value()) {
        ASSERT_EQ(solution.termination, Termination::kInfeasible);
        Case alone = given;
        alone.targets = {{solution.doomed_target}};
        ASSERT_EQ(FewestFirefighters(alone), std::nullopt);
        ++infeasible;
        continue;
      }
      ExpectSoundRmfc(given, solution, *optimum);
      if (algorithm == Algorithm::kGreedy) continue;
      ASSERT_EQ(solution.objective, *optimum);
      ASSERT_EQ(solution.termination, Termination::kOptimal);
    }
  }
  EXPECT_GT(infeasible, 30);
}

// The ladder seldom gets this far on small trees, so these start from nothing.
TEST(Searches, EachFindsTheOptimumAlone) {
  Random random(3);
  int gaps = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const Case given = RandomCase(random, 32);
    SCOPED_TRACE(given);
    const Instance instance = ToInstance(given);
    const double optimum = MostSaved(given);
    for (const bool by_fronts : {true, false}) {
      Control control;
      save::Task task(instance, control);
      const Incumbent& greedy = task.incumbent();
      Incumbent own(greedy.total(), greedy.grain());
      const Prices prices =
          RandomPrices(random, task.forest(), own.total() / 4);
      if (by_fronts) {
        SearchFronts(task.forest(), prices, Problem::kFirefighter,
                     kUnlimitedWork, own, control);
      } else {
        BranchToTheEnd(task.forest(), Problem::kFirefighter, prices, own,
                       control);
        gaps += control.count("branches") > 2 ? 1 : 0;
      }
      ASSERT_TRUE(own.closed());
      task.incumbent() = own;
      const Solution solution = task.Finish(0).value();
      ASSERT_EQ(solution.objective, optimum);
      ASSERT_EQ(solution.bound, optimum);
    }
  }
  EXPECT_GT(gaps, 30) << "too few trees needed branching";
}

TEST(Searches, EachDecidesRmfcAlone) {
  Random random(4);
  int branched = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    const Case given = RandomCase(random, 36);
    SCOPED_TRACE(given);
    const int optimum = FewestFirefighters(given).value_or(0);
    if (optimum == 0) continue;
    const Instance instance = ToInstance(given);
    Control control;
    contain::Task task(instance, control);
    for (int count = std::max(optimum - 1, 1); count <= optimum; ++count) {
      task.SetFirefighters(count);
      const Prices prices = RandomPrices(random, task.forest(), 1 << 30);
      Incumbent by_fronts = Incumbent::ForDecision();
      SearchFronts(task.forest(), prices, Problem::kRmfc, kUnlimitedWork,
                   by_fronts, control);
      Incumbent by_lp = Incumbent::ForDecision();
      const int64_t before = control.count("branches");
      BranchToTheEnd(task.forest(), Problem::kRmfc, prices, by_lp, control);
      branched += control.count("branches") > before + 1 ? 1 : 0;
      ASSERT_TRUE(by_fronts.closed() && by_lp.closed());
      ASSERT_EQ(by_fronts.loss() == 0, count == optimum);
      ASSERT_EQ(by_lp.loss() == 0, count == optimum);
    }
  }
  EXPECT_GT(branched, 10);
}

// Beyond the reach of exhaustive search, the two searches check each other.
TEST(Searches, AgreeOnLargerTrees) {
  Random random(5);
  int64_t branches = 0;
  for (int trial = 0; trial < 200; ++trial) {
    Case given = ForkedPaths(random, 400, 14);
    given.budgets = {static_cast<int32_t>(random.Between(1, 2))};
    SCOPED_TRACE(given);
    const Instance instance = ToInstance(given);
    Control control;
    save::Task task(instance, control);
    BranchToTheEnd(task.forest(), Problem::kFirefighter, task.prices(),
                   task.incumbent(), control);
    const Solution by_lp = task.Finish(0).value();
    const Solution by_ladder = Saved(given, Algorithm::kExact, 0);
    ExpectSound(given, by_ladder, by_lp.objective);
    ExpectSound(given, by_lp, by_ladder.objective);
    ASSERT_EQ(by_lp.termination, Termination::kOptimal);
    branches += control.count("branches");
  }
  EXPECT_GT(branches, 200);
}

TEST(Searches, ATolerantSearchKeepsItsBoundTrue) {
  Random random(6);
  int inexact = 0;
  for (int trial = 0; trial < 500; ++trial) {
    const Case given = ForkedPaths(random, 24, 5);
    SCOPED_TRACE(given);
    const Instance instance = ToInstance(given);
    Control control;
    save::Task task(instance, control);
    task.incumbent().set_tolerance(0.08);
    if (trial % 2 == 0) {
      BranchToTheEnd(task.forest(), Problem::kFirefighter, task.prices(),
                     task.incumbent(), control);
    } else {
      SearchFronts(task.forest(), task.prices(), Problem::kFirefighter,
                   kUnlimitedWork, task.incumbent(), control);
    }
    const Solution solution = task.Finish(0.08).value();
    const double optimum = MostSaved(given);
    ExpectSound(given, solution, optimum);
    ASSERT_GE(solution.objective, 0.92 * solution.bound);
    inexact += solution.objective < optimum ? 1 : 0;
  }
  EXPECT_GT(inexact, 10);
}

TEST(Shrink, KeepsAnOptimumThatBeatsTheCutoff) {
  Random random(7);
  int dropped = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    const Case given = RandomCase(random, 30);
    SCOPED_TRACE(given);
    const Instance instance = ToInstance(given);
    Control control;
    save::Task task(instance, control);
    Incumbent& best = task.incumbent();
    SearchFronts(task.forest(), task.prices(), Problem::kFirefighter,
                 kUnlimitedWork, best, control);
    Appraisal appraisal;
    Appraise(task.forest(), task.prices(), appraisal);
    const std::optional<Forest> small =
        Shrink(task.forest(), task.prices(), appraisal, best.loss() + 1, 1);
    dropped += task.forest().size() - small->size();
    Incumbent again(best.total(), best.grain());
    SearchFronts(*small, Prices(small->step.size()), Problem::kFirefighter,
                 kUnlimitedWork, again, control);
    ASSERT_EQ(again.loss(), best.loss());
  }
  EXPECT_GT(dropped, 3000);
}

TEST(Weights, LargeWholeOnesAreExactToTheLastUnit) {
  Random random(8);
  for (int trial = 0; trial < 400; ++trial) {
    Case given = RandomCase(random, 24);
    for (double& weight : given.weights) {
      weight = weight * 0x1p37 + static_cast<double>(random.Between(0, 3));
    }
    SCOPED_TRACE(given);
    const Instance instance = ToInstance(given);
    const double optimum = MostSaved(given);
    ASSERT_EQ(Saved(given, Algorithm::kExact, 0).objective, optimum);
    Control control;
    save::Task task(instance, control);
    BranchToTheEnd(task.forest(), Problem::kFirefighter, task.prices(),
                   task.incumbent(), control);
    const Solution solution = task.Finish(0).value();
    ASSERT_EQ(solution.objective, optimum);
    ASSERT_EQ(solution.bound, optimum);
  }
}

TEST(Weights, OthersAreSolvedToTheStatedTolerance) {
  Random random(9);
  for (int trial = 0; trial < 600; ++trial) {
    const Case whole = RandomCase(random, 22);
    const double unit =
        std::array{0.1, 5e-324, 1e-310, 3.3e299, 1e17}[trial % 5];
    Case given = whole;
    for (double& weight : given.weights) weight *= unit;
    SCOPED_TRACE(given);
    const double optimum = MostSaved(whole) * unit;
    const Solution solution = Saved(given, Algorithm::kExact, 0);
    ASSERT_EQ(solution.termination, Termination::kOptimal);
    ASSERT_NEAR(solution.objective, optimum, 1e-9 * optimum);
    ASSERT_GE(solution.bound, optimum * (1 - 1e-14));
    ASSERT_GE(*BoundFromPrices(ToInstance(given), Problem::kFirefighter,
                               solution.prices),
              optimum * (1 - 1e-14));
  }
}

TEST(Weights, ManyTinyOnesDoNotAddUpTheirRounding) {
  Case given = {.parents = {-1, 0}, .weights = {0, 0}};
  given.parents.resize(40'002, 0);
  given.weights.resize(40'002, 1.1);
  given.parents.resize(100'002, 1);
  given.weights.resize(100'002, 0.00002);
  const Solution solution = Saved(given, Algorithm::kExact, 0);
  EXPECT_EQ(solution.termination, Termination::kOptimal);
  EXPECT_NEAR(solution.objective, 1.2, 1e-9);
}

TEST(PriceBound, IsTrueForAnyPrices) {
  Random random(10);
  for (int trial = 0; trial < 1500; ++trial) {
    const Case given = RandomCase(random, 20);
    SCOPED_TRACE(given);
    std::vector<double> prices(random.Between(0, 8));
    for (double& price : prices) price = random.Between(0, 9000) / 70.0;
    const Instance instance = ToInstance(given);
    ASSERT_GE(*BoundFromPrices(instance, Problem::kFirefighter, prices),
              MostSaved(given));
    if (const std::optional<int> fewest = FewestFirefighters(given)) {
      ASSERT_LE(*BoundFromPrices(instance, Problem::kRmfc, prices), *fewest);
    }
  }
}

// The relaxation exceeds arity - 1 by far less than a double can show.
TEST(Arities, SettlesDeepTreesWhereEveryVertexForks) {
  Random random(11);
  for (const int arity : {2, 3, 4}) {
    Case given = {.parents = {-1}, .weights = {}};
    std::vector<int> leaves = {0};
    while (given.parents.size() < 6000) {
      std::swap(leaves.back(),
                leaves[random.Between(std::max(0, Size(leaves) - 5),
                                      Size(leaves) - 1)]);
      const int parent = leaves.back();
      leaves.pop_back();
      for (int child = 0; child < arity; ++child) {
        leaves.push_back(Size(given.parents));
        given.parents.push_back(parent);
      }
    }
    given.weights.assign(given.parents.size(), 1);
    const Solution solution = Contained(given, Algorithm::kAuto);
    EXPECT_EQ(solution.objective, arity);
    EXPECT_EQ(solution.bound, arity);
  }
}

}  // namespace
}  // namespace firefighter::test
