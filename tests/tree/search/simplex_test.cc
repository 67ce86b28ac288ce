// The simplex on shapes against GLPK, and the steps that keep the search from
// stalling. Effort is the solver's own count of work, which always repeats.
#include <gtest/gtest.h>

#include <cmath>

#include "src/tree/contain/solve.h"
#include "src/tree/save/linear_programs.h"
#include "src/tree/save/solve.h"
#include "src/tree/save/task.h"
#include "src/tree/search/branch_and_bound.h"
#include "src/tree/search/sifting.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

// A case as the Firefighter solvers see it.
struct Scaled {
  explicit Scaled(const Case& given)
      : instance(ToInstance(given)), task(instance, control) {}

  const Forest& forest() const { return task.forest(); }
  double Real(Value value) {
    return static_cast<double>(value) /
           static_cast<double>(task.incumbent().grain());
  }
  Value BoundByGlpk() {
    Value bound = 0;
    control.WithLp([&] { bound = save::SolveLp(forest(), control).bound; });
    return bound;
  }

  Instance instance;
  Control control;
  save::Task task;
};

Case NearTies(Random& random, int vertices) {
  const int first = static_cast<int>(random.Between(3, 20));
  Case given = random.OneIn(3) ? ForkedPaths(random, vertices, 12)
                               : SplittingTips(random, vertices, first,
                                               random.OneIn(2) ? 1 : 100);
  given.budgets = {static_cast<int32_t>(random.Between(1, first / 3))};
  return given;
}

Case Spider(Random& random, int legs) {
  Case given = {.parents = {-1}, .weights = {0}};
  for (int v = 1; v <= legs * legs; ++v) {
    given.parents.push_back(std::max(0, v - legs));
    given.weights.push_back(random.Between(1, 100));
  }
  return given;
}

TEST(Shapes, ARegularTreeHasOneForEachLevel) {
  Case given = {.parents = {-1}, .weights = {1}};
  for (int v = 1; v < 1023; ++v) given.parents.push_back((v - 1) / 2);
  given.weights.assign(1023, 1);
  EXPECT_EQ(FindShapes(Scaled(given).forest(), true).size(), 10);
  EXPECT_EQ(FindShapes(Scaled(given).forest(), false).size(), 1023);
  given.weights.back() = 2;  // Sets one node of each level apart.
  EXPECT_EQ(FindShapes(Scaled(given).forest(), true).size(), 19);
}

TEST(PriceSimplex, ReachesTheValueThatGlpkFinds) {
  Random random(1);
  int fractional = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Case given = NearTies(random, 200);
    SCOPED_TRACE(given);
    Scaled scaled(given);
    const Shapes shapes = FindShapes(scaled.forest(), trial % 4 > 0);
    const Prices start = trial % 2 == 0 ? scaled.task.prices()
                                        : Prices(scaled.task.prices().size());
    PriceSimplex simplex(scaled.forest(), shapes, Problem::kFirefighter, start,
                         1, scaled.control);
    ASSERT_EQ(simplex.Solve(kMaxTotal, 100'000, kUnlimitedWork),
              PriceSimplex::Ending::kOptimal);
    const double value = scaled.Real(scaled.BoundByGlpk());
    ASSERT_NEAR(scaled.Real(simplex.proven_bound()), value, 1e-4);

    const Array<double> burnt = simplex.Burnt();
    double loss = 0;
    for (int32_t shape = 0; shape < shapes.size(); ++shape) {
      loss += burnt[shape] * scaled.Real(shapes.weight[shape]);
    }
    ASSERT_NEAR(loss, value, 1e-4);
    fractional += std::abs(value - std::round(value)) > 1e-3 ? 1 : 0;
  }
  EXPECT_GT(fractional, 50);
}

// Without shapes of several nodes, tallies and dives, the enumeration of the
// paper is a second search.
TEST(BranchAndBound, AgreesWithBranchingOnSingleNodes) {
  Random random(2);
  int64_t branches = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Case given = NearTies(random, 70);
    SCOPED_TRACE(given);
    Scaled scaled(given);
    Nodes all;
    for (int32_t node = 1; node < scaled.forest().size(); ++node) {
      all.push_back(node);
    }
    const auto least_loss = [&](const std::optional<Nodes>& branch_on) {
      Control control;
      Incumbent own(scaled.task.incumbent().total(),
                    scaled.task.incumbent().grain());
      BranchAndBound(scaled.forest(), Problem::kFirefighter,
                     scaled.task.prices(), branch_on, own, control)
          .Run(kUnlimitedWork);
      EXPECT_TRUE(own.closed());
      branches += branch_on.has_value() ? 0 : control.count("branches");
      return own.loss();
    };
    ASSERT_EQ(least_loss(std::nullopt), least_loss(all));
  }
  EXPECT_GT(branches, 100);
}

// Ends a solve that stalls, so that the test fails rather than hangs.
Control Impatient() { return Control({.seconds = 60, .progress = {}}); }

TEST(Exact, ProvesNearTiesInFewBranches) {
  Random random(3);
  int64_t branches = 0;
  for (int trial = 0; trial < 40; ++trial) {
    Case given = SplittingTips(random, 1000, 50, trial % 2 == 0 ? 100 : 1);
    given.budgets = {static_cast<int32_t>(random.Between(9, 14))};
    Control control = Impatient();
    ASSERT_EQ(save::Solve(ToInstance(given), Algorithm::kExact, 0, control)
                  ->termination,
              Termination::kOptimal);
    branches += control.count("branches");
  }
  EXPECT_GT(branches, 20);
  EXPECT_LT(branches, 400);
}

// It takes five times as many without merging equal subtrees, or without dives.
TEST(Exact, ProvesTreesOfEqualTipsInFewBranches) {
  Random random(3);
  int64_t branches = 0;
  for (int trial = 0; trial < 30; ++trial) {
    Case given = SplittingTips(random, 4000, 50, 1);
    given.budgets = {static_cast<int32_t>(random.Between(9, 13))};
    Control control = Impatient();
    ASSERT_EQ(save::Solve(ToInstance(given), Algorithm::kExact, 0, control)
                  ->termination,
              Termination::kOptimal);
    branches += control.count("branches");
  }
  EXPECT_LT(branches, 300);
}

TEST(Auto, SettlesTheLastFirefighterOfRmfc) {
  Random random(4);
  int searched = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const Case given = SplittingTips(random, 20'000, 20 + 5 * trial, 1);
    Control control = Impatient();
    ASSERT_EQ(contain::Solve(ToInstance(given), Algorithm::kAuto, control)
                  ->termination,
              Termination::kOptimal);
    searched += control.count("pivots") > 0 ? 1 : 0;
  }
  EXPECT_GT(searched, 3);
}

TEST(Sift, SolvesTheRelaxationOfALongPlanInFewPivots) {
  Random random(5);
  Scaled scaled(Spider(random, 200));
  ASSERT_TRUE(SiftingPays(scaled.forest(), scaled.task.prices()));
  BestPrices best(scaled.forest(), scaled.task.prices());
  Incumbent& incumbent = scaled.task.incumbent();
  Sift(scaled.forest(), kUnlimitedWork, best, incumbent, scaled.control);
  EXPECT_LT(scaled.control.count("pivots"), 300);
  // The relaxation of a spider is an assignment problem, and has no gap.
  EXPECT_TRUE(incumbent.closed());
  EXPECT_NEAR(scaled.Real(incumbent.loss()), scaled.Real(scaled.BoundByGlpk()),
              1e-2);
}

}  // namespace
}  // namespace firefighter::test
