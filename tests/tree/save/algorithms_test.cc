// The whole Firefighter algorithms: their guarantees, and that each step of the
// paper takes effect in them.
#include <gtest/gtest.h>

#include <array>
#include <cmath>

#include "src/model/price_bound.h"
#include "src/tree/save/dp.h"
#include "src/tree/save/ladder.h"
#include "src/tree/save/linear_programs.h"
#include "src/tree/save/paper.h"
#include "src/tree/save/solve.h"
#include "tests/tree/save/trees.h"

namespace firefighter::save {
namespace {

using test::Case;
using test::Random;
using test::Sample;

// Each scheme starts from the empty plan, so greedy cannot stand in for it.
TEST(Schemes, EachMeetsItsGuaranteeAlone) {
  Random random(7);
  int greedy_fails = 0;
  int several_z = 0;
  int with_loose = 0;
  int inexact = 0;
  for (int trial = 0; trial < 3600; ++trial) {
    const Sample sample(test::HardCase(random));
    SCOPED_TRACE(sample.given);
    const double epsilon = std::array{0.0, 0.02, 0.1, 0.3, 0.5, 0.9}[trial % 6];
    Control control;
    Incumbent by_paper = sample.EmptyIncumbent();
    RunScheme(sample.forest, epsilon, by_paper, control);
    Incumbent by_dp = sample.EmptyIncumbent();
    ASSERT_TRUE(RunDp(sample.forest, epsilon, by_dp, control).ok());
    for (const Incumbent* result : {&by_paper, &by_dp}) {
      const Value bound = sample.total - result->bound();
      ASSERT_GE(bound, sample.optimum);
      ASSERT_GE(sample.Saved(*result), (1 - epsilon) * bound);
    }
    ASSERT_EQ(control.count("exact_retries"), 0);
    if (epsilon == 0) continue;
    greedy_fails += sample.greedy < (1 - epsilon) * sample.optimum ? 1 : 0;
    several_z += control.count("branches") > 2 ? 1 : 0;
    with_loose += control.count("loose_vertices") > 0 ? 1 : 0;
    inexact += sample.Saved(by_paper) < sample.optimum ? 1 : 0;
  }
  EXPECT_GT(greedy_fails, 300);
  EXPECT_GT(several_z, 30);
  EXPECT_GT(with_loose, 100);
  EXPECT_GT(inexact, 10);
}

// Bare paths of the lengths 1 to `count`, each with a weight of 1 at its tip.
// The optimum needs every step's firefighter, and saves them all.
Case Legs(int count) {
  Case tree = {.parents = {-1}, .weights = {0}};
  for (int length = 1; length <= count; ++length) {
    for (int step = 1; step <= length; ++step) {
      tree.parents.push_back(step == 1 ? 0 : Size(tree.parents) - 1);
      tree.weights.push_back(step == length ? 1 : 0);
    }
  }
  return tree;
}

TEST(Scheme, WorksOnTheCompressedTree) {
  const Sample sample(Legs(100), Sample::kNoOptimum);
  constexpr double kEpsilon = 0.9;
  Control control;
  Incumbent best = sample.EmptyIncumbent();
  RunScheme(sample.forest, kEpsilon, best, control);
  EXPECT_LE(control.count("compressed_levels"),
            1 + std::log(100) / std::log1p(kEpsilon / 3));
  // The firefighters after the last level that is kept are lost.
  EXPECT_LT(sample.Saved(best), sample.total);
  EXPECT_GE(sample.Saved(best), sample.total / (1 + kEpsilon / 3));
  EXPECT_EQ(best.bound(), 0);
}

TEST(Scheme, WorksOnThePrunedTree) {
  Case star = {.parents = {-1}, .weights = {0}};
  for (int leaf = 1; leaf <= 100; ++leaf) {
    star.parents.push_back(0);
    star.weights.push_back(leaf);
  }
  const Instance instance = test::ToInstance(star);
  for (const double epsilon : {0.125, 0.25, 0.5}) {
    Control control;
    EXPECT_EQ(Solve(instance, Algorithm::kPaper, epsilon, control)->objective,
              100);
    // What lambda firefighters save, and all that is left to enumerate.
    EXPECT_EQ(control.count("nodes_after_pruning"), 3 / epsilon);
    EXPECT_LE(control.count("q_paths"), 3 / epsilon);
  }
}

TEST(Scheme, EnumeratesOnlyWhatIsHeavierThanEta) {
  Random random(17);
  const Instance instance =
      test::ToInstance(test::RecursiveTree(random, 20'000));
  for (const double epsilon : {0.3, 0.5, 0.9}) {
    Control control;
    ASSERT_TRUE(Solve(instance, Algorithm::kPaper, epsilon, control).ok());
    // lem:setQ, with w(V) / eta = 12 L / epsilon^2.
    const double parts =
        12.0 * control.count("compressed_levels") / (epsilon * epsilon);
    ASSERT_GT(control.count("nodes_after_pruning"), 4 * parts);
    EXPECT_LE(control.count("q_paths"), 2 * parts);
    EXPECT_GE(control.count("q_paths"), parts / 4);
    EXPECT_EQ(control.count("exact_retries"), 0);
  }
}

// An eta that is too coarse for the tolerance leaves the enumeration open, as
// trouble in the simplex would.
TEST(Scheme, RetriesExactlyIfTheEnumerationLeavesAGap) {
  Random random(18);
  int retries = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Sample sample(test::ForkedPaths(random, 30, 3 + trial % 3));
    SCOPED_TRACE(sample.given);
    Incumbent best = sample.EmptyIncumbent();
    Control control;
    control.WithLp([&] {
      SolvePreprocessed(sample.forest, sample.total / 2, best, control);
    });
    ASSERT_TRUE(best.closed());
    ASSERT_EQ(sample.Saved(best), sample.optimum);
    retries += control.count("exact_retries");
  }
  EXPECT_GT(retries, 20);
}

// A wide tolerance ends the enumeration before its best Z is decided.
TEST(Scheme, RoundsTheProgramOfTheBestZLast) {
  Random random(19);
  int improved = 0;
  for (int trial = 0; trial < 500; ++trial) {
    const Sample sample(test::ForkedPaths(random, 60, 4 + trial % 5),
                        Sample::kNoOptimum);
    SCOPED_TRACE(sample.given);
    const Forest& forest = sample.forest;
    const Value eta = sample.total / random.Between(4, 24);
    Incumbent enumerated = sample.EmptyIncumbent();
    enumerated.set_tolerance(0.3);
    Incumbent best = enumerated;
    Control control;
    const Relaxation root = test::Relaxed(forest);
    enumerated.Prove(root.bound);
    EnumerateZ(forest, HeavyPaths(forest, eta), root.prices, enumerated,
               control);
    if (!enumerated.closed()) continue;
    control.WithLp([&] { SolvePreprocessed(forest, eta, best, control); });
    ASSERT_EQ(sample.Saved(best), sample.total - best.loss());
    ASSERT_LE(best.loss(), enumerated.loss());
    improved += best.loss() < enumerated.loss() ? 1 : 0;
  }
  EXPECT_GT(improved, 30);
}

// The limit is on the control's count of work, so spending that beforehand
// stands for a direct search that has run for minutes.
TEST(Auto, EndsInTheSchemeOnceTheDirectSearchRunsOut) {
  Random random(8);
  int fallbacks = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const Sample sample(test::HardCase(random));
    SCOPED_TRACE(sample.given);
    const auto falls_back = [&](Algorithm algorithm, int64_t spent) {
      Control control;
      control.Spend(spent);
      const Solution solution =
          Solve(sample.instance, algorithm, 0.1, control).value();
      EXPECT_GE(solution.objective, 0.9 * solution.bound);
      EXPECT_GE(solution.bound, test::MostSaved(sample.given));
      return control.count("compressed_levels") > 0;
    };
    const int64_t limit = DirectWorkLimit(sample.forest, 0.1);
    ASSERT_LT(limit, 200'000'000'000);
    fallbacks += falls_back(Algorithm::kAuto, limit) ? 1 : 0;
    ASSERT_FALSE(falls_back(Algorithm::kAuto, limit / 2));
    ASSERT_FALSE(falls_back(Algorithm::kExact, limit));
  }
  EXPECT_GT(fallbacks, 50);
}

TEST(Dp, RefusesLargeTablesBeforeItBuildsAny) {
  Random random(12);
  const Instance instance =
      test::ToInstance(test::ForkedPaths(random, 5000, 60));
  Control control;
  const absl::Status status =
      Solve(instance, Algorithm::kDp, 0.01, control).status();
  EXPECT_EQ(status.code(), absl::StatusCode::kOutOfRange);
  EXPECT_NE(status.message().find("limit of 16 MiB"), std::string::npos);
  EXPECT_EQ(control.count("dp_vectors"), 0);
  EXPECT_TRUE(Solve(instance, Algorithm::kDp, 0.8, control).ok());
}

constexpr std::array kAlgorithms = {Algorithm::kLpRounding, Algorithm::kPaper,
                                    Algorithm::kDp};

TEST(Solve, GivesLegalPlansAndTrueBoundsForAnyWeights) {
  Random random(13);
  for (int trial = 0; trial < 300; ++trial) {
    Case given = test::Shuffled(random, test::HardCase(random));
    for (double& weight : given.weights) {
      weight *= std::array{1.0, 0.1, 1e-300, 0.0,
                           std::exp2(random.Between(0, 36))}[trial % 5];
    }
    SCOPED_TRACE(given);
    const Instance instance = test::ToInstance(given);
    const double optimum = test::MostSaved(given);
    const double rounding = 1e-13 * std::ranges::max(given.weights);
    const double epsilon = std::array{0.0, 1e-7, 0.1, 0.5}[trial % 4];
    for (const Algorithm algorithm : kAlgorithms) {
      Control control;
      const Solution solution =
          Solve(instance, algorithm, epsilon, control).value();
      ASSERT_NEAR(Play(given, test::ToMoves(solution.plan), 1).value().saved,
                  solution.objective, rounding);
      ASSERT_GE(solution.bound, optimum - rounding);
      if (algorithm != Algorithm::kLpRounding) {
        ASSERT_LE(solution.termination, Termination::kWithinTolerance);
        continue;
      }
      const double by_prices =
          *BoundFromPrices(instance, Problem::kFirefighter, solution.prices);
      ASSERT_GE(solution.objective, 0.632 * by_prices - rounding);
    }
  }
}

// Cancels at each better plan or bound in turn.
TEST(Solve, TheSchemesBoundIsTrueWhereverItIsCut) {
  Random random(14);
  int cut_short = 0;
  for (int trial = 0; trial < 600; ++trial) {
    const Sample sample(test::HardCase(random));
    SCOPED_TRACE(sample.given);
    std::atomic<bool> cancel = false;
    Control control({.cancel = &cancel, .progress = {}});
    Incumbent best = sample.EmptyIncumbent();
    int left = 1 + trial % 3;
    best.set_listener([&] { cancel = cancel || --left == 0; });
    RunScheme(sample.forest, trial % 2 == 0 ? 0.05 : 0.9, best, control);
    ASSERT_GE(sample.total - best.bound(), sample.optimum);
    ASSERT_EQ(sample.Saved(best), sample.total - best.loss());
    cut_short += sample.Saved(best) < sample.optimum ? 1 : 0;
  }
  EXPECT_GT(cut_short, 100);
}

TEST(Solve, ATimeLimitLeavesTheGreedyPlan) {
  Random random(15);
  const Sample sample(test::GreedyTrap(random));
  for (const Algorithm algorithm : kAlgorithms) {
    Control control({.seconds = 0, .progress = {}});
    const Solution solution =
        Solve(sample.instance, algorithm, 0.01, control).value();
    EXPECT_EQ(solution.termination, Termination::kTimeLimit);
    EXPECT_GE(solution.bound, test::MostSaved(sample.given));
    EXPECT_GE(2 * solution.objective, solution.bound);
  }
}

}  // namespace
}  // namespace firefighter::save
