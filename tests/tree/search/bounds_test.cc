// The parts of a bound that whole solves seldom put to the test.
#include <gtest/gtest.h>

#include "src/tree/contain/task.h"
#include "src/tree/save/solve.h"
#include "src/tree/save/task.h"
#include "src/tree/search/arities.h"
#include "src/tree/search/basis.h"
#include "src/tree/search/branch_and_bound.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

TEST(Incumbent, AdoptsABoundLessItsAllowance) {
  Incumbent part(100, 1);
  part.Offer({{1}, 50});
  part.Prove(50);
  Incumbent whole(100, 1);
  whole.Adopt(part, 8);
  EXPECT_EQ(whole.loss(), 50);
  EXPECT_EQ(whole.bound(), 42);
}

TEST(KnownOptimum, FailsASolveThatCutsItOff) {
  const Instance star =
      ToInstance({.parents = {-1, 0, 0}, .weights = {0, 3, 2}});
  for (const double claimed : {2, 3, 4}) {
    Control control(
        {.tuning = {.heuristics = false, .known_optimum = claimed}});
    EXPECT_EQ(
        save::Solve(star, Algorithm::kExact, 0, control).status().code(),
        claimed == 3 ? absl::StatusCode::kOk : absl::StatusCode::kInternal);
  }
}

// The firefighter of the first level may wait for a node of the second.
TEST(ProvenBound, HoldsForPricesThatRise) {
  const Instance instance = ToInstance(
      {.parents = {-1, 0, 0, 0, 2, 3}, .weights = {0, 1, 0, 0, 9, 9}});
  const Forest forest = MakeForest(instance, {0, 1, 0, 0, 9, 9});
  Basis basis;
  basis.prices = {0, 0, 9, 0};
  EXPECT_LE(ProvenBound(forest, FindShapes(forest, /*merge=*/true), basis), 1);
}

// Neither of two leaves may burn, and there is one firefighter. The price and
// the tolls prove that only by their difference, which is a millionth of each.
TEST(ProvenBound, TakesTollsFarAboveAnyWeight) {
  const Instance fork =
      ToInstance({.parents = {-1, 0, 0}, .weights = {0, 1, 2}});
  const Forest forest = MakeForest(fork, {0, 1, 2});
  const Shapes shapes = FindShapes(forest, /*merge=*/false);
  const double huge = 0x1p70;
  Basis basis;
  basis.prices = {0, huge, 0};
  basis.QuotaOn({.shape = shapes.of_node[1]}).most = 0;
  basis.QuotaOn({.shape = shapes.of_node[2]}).most = 0;
  basis.quotas[0].toll = huge;
  basis.quotas[1].toll = 0x1p50;
  EXPECT_EQ(ProvenBound(forest, shapes, basis), (Value{1} << 50) + 2);
}

TEST(Arities, CountTheFirefightersThatAreCarried) {
  const Instance fork =
      ToInstance({.parents = {-1, 0, 0}, .weights = {1, 1, 1}});
  Control control;
  const contain::Task task(fork, control);
  const Arities arities(task.forest());
  EXPECT_TRUE(arities.Hopeless({kRoot}, 0));
  EXPECT_FALSE(arities.Hopeless({kRoot}, 1));
}

// With a full heap, the bound must also cover the branches on the stack.
TEST(BranchAndBound, KeepsItsBoundTrueDepthFirst) {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    Case given = SplittingTips(random, 300, 12, 100);
    given.budgets = {static_cast<int32_t>(random.Between(2, 4))};
    SCOPED_TRACE(given);
    const Instance instance = ToInstance(given);
    Control usual;
    const double optimum =
        save::Solve(instance, Algorithm::kExact, 0, usual).value().objective;
    Control control(
        {.tuning = {.small_thresholds = true, .heuristics = false}});
    save::Task task(instance, control);
    BranchAndBound(task.forest(), Problem::kFirefighter, task.prices(),
                   std::nullopt, task.incumbent(), control)
        .Run(kUnlimitedWork);
    ASSERT_EQ(task.Finish(0).value().objective, optimum);
  }
}

}  // namespace
}  // namespace firefighter::test
