// The whole RMFC algorithms: their guarantees, and that each branch of the
// paper takes effect in them.
#include <gtest/gtest.h>

#include <array>

#include "src/model/price_bound.h"
#include "src/tree/contain/compression.h"
#include "src/tree/contain/enumeration.h"
#include "src/tree/contain/ladder.h"
#include "src/tree/contain/large_budget.h"
#include "src/tree/contain/paper.h"
#include "src/tree/contain/solve.h"
#include "src/tree/search/greedy.h"
#include "tests/tree/contain/cuts_oracle.h"

namespace firefighter::contain {
namespace {

using namespace test;  // NOLINT(google-build-using-namespace)

constexpr std::array kAlgorithms = {Algorithm::kPaper, Algorithm::kEnum,
                                    Algorithm::kLogStar, Algorithm::kDp};

absl::StatusOr<Solution> Contained(const Case& given, Algorithm algorithm,
                                   Limits limits = {}) {
  Control control(std::move(limits));
  return Solve(ToInstance(given), algorithm, control);
}

void ExpectSound(const Case& given, const Solution& solution, double optimum) {
  const std::optional<Played> played =
      Play(given, ToMoves(solution.plan), static_cast<int>(solution.objective));
  EXPECT_TRUE(played.has_value() && played->burnt_targets == 0);
  EXPECT_LE(solution.bound, optimum);
  EXPECT_LE(
      *BoundFromPrices(ToInstance(given), Problem::kRmfc, solution.prices),
      solution.bound);
}

// The B of `picks`, which must be a plan for the task's forest.
int Needs(const Task& task, const Nodes& picks) {
  EXPECT_GE(LeastCover(task.forest(), Indicator(task.forest(), picks)), 1);
  return WholeLoad(task.forest(), picks);
}

TEST(Algorithms, KeepTheirFactorsAndTrueBounds) {
  Random random(2);
  for (int trial = 0; trial < 500; ++trial) {
    Case given = Shuffled(random, RandomCase(random, 30));
    if (trial % 5 == 0) given.budgets = {1, 0, 1, 2'000'000'000};
    SCOPED_TRACE(given);
    Case tame = given;  // The oracle multiplies budgets in 32 bits.
    for (int32_t& budget : tame.budgets) budget = std::min(budget, 30);
    const std::optional<int> optimum = FewestFirefighters(tame);
    if (!optimum.has_value()) continue;
    for (const Algorithm algorithm : kAlgorithms) {
      const Solution solution = Contained(given, algorithm).value();
      ExpectSound(tame, solution, *optimum);
      ASSERT_LE(solution.objective,
                (algorithm == Algorithm::kDp ? 2 : 12) * solution.bound);
    }
  }
}

TEST(Algorithms, SucceedWhereSimplePlansMissTheFactor) {
  Random random(3);
  for (int trial = 0; trial < 4; ++trial) {
    const Case given = Decoys(random, 40);
    const Instance instance = ToInstance(given);
    const auto optimum =
        static_cast<int>(Contained(given, Algorithm::kExact)->objective);
    const int allowed = 12 * optimum;
    // Neither the most targets first nor the task's first plan will do.
    const Array<uint8_t> targets = TargetFlags(instance);
    Instance ample = instance;
    ample.budgets = {allowed};
    ASSERT_GT(
        HeaviestFirst(MakeForest(ample, {targets.begin(), targets.end()})).loss,
        0);
    Control control;
    Task task(instance, control);
    ASSERT_GT(task.objective(), allowed);

    Task own(instance, control);
    EXPECT_LE(Needs(own, BetterOfBothBranches(own).value()), allowed);
    EXPECT_GT(control.count("enum_pairs"), 0);
    EXPECT_LE(Contained(given, Algorithm::kLogStar)->objective,
              2 * (3 * optimum + 1));
    EXPECT_LE(Contained(given, Algorithm::kDp).value().objective, 2 * optimum);

    ClimbLadder(task, /*exact=*/false, /*work_limit=*/0);
    EXPECT_EQ(control.count("paper_fallbacks"), 1);
    const Solution fallen_back = task.Finish().value();
    ExpectSound(given, fallen_back, optimum);
    EXPECT_LE(fallen_back.objective, allowed);
  }
}

TEST(Algorithms, GiveAPlanWhenOutOfTime) {
  Random random(4);
  const Case given = Decoys(random, 20);
  const double optimum = Contained(given, Algorithm::kExact)->objective;
  for (const Algorithm algorithm : kAlgorithms) {
    Limits limits;
    limits.seconds = 0;
    const Solution at_once = Contained(given, algorithm, limits).value();
    EXPECT_EQ(at_once.termination, Termination::kTimeLimit);
    // Wherever the limit falls, the answer is sound.
    for (limits.seconds = 1e-5; limits.seconds < 1e-2; limits.seconds *= 1.5) {
      ExpectSound(given, Contained(given, algorithm, limits).value(), optimum);
    }
  }
}

// A tree on which the plan that cuts next to the source misses the factor, and
// whose optimum is beyond the scope of Enum.
TEST(Algorithms, RoundForLargeBWhereEnumHasNoPlan) {
  Random random(7);
  Case given = Decoys(random, 150);
  given.parents.insert(given.parents.end(), 7, 0);
  given.weights.resize(given.parents.size(), 1);
  const double optimum = Contained(given, Algorithm::kExact)->objective;
  ASSERT_GT(std::ranges::count(given.parents, 0), 12 * optimum);
  for (const Algorithm algorithm : {Algorithm::kPaper, Algorithm::kEnum}) {
    Control control;
    const Solution solution =
        Solve(ToInstance(given), algorithm, control).value();
    ExpectSound(given, solution, optimum);
    EXPECT_EQ(control.count("enum_pairs"), 1);
    EXPECT_EQ(control.count("enum_triples"), 0);
    EXPECT_LE(solution.objective, 6 * optimum);
  }
}

TEST(Paper, TakesTheBetterOfBothBranches) {
  Random random(8);
  int rounding_wins = 0;
  int enum_wins = 0;
  for (int trial = 0; trial < 900; ++trial) {
    const Case given = trial % 3 == 0
                           ? TemptingForks(random)
                           : Stretched(random, 40, 17, trial % 3 == 1);
    SCOPED_TRACE(given);
    const Instance instance = ToInstance(given);
    Control control;
    Task task(instance, control);
    const Compressed compressed = CompressByUpPushes(task.forest());
    Nodes rounded;
    std::optional<Nodes> enumerated;
    control.WithLp([&] {
      rounded = RoundForLargeBudget(
          compressed, SolveLp(compressed, {}, control)->shares, control);
      // The rounding is within the factor, so Enum gets one turn.
      enumerated = BestOfEnumeration(
          compressed, PaperScope(compressed),
          [](const auto& /*best*/) { return true; }, control);
    });
    if (!enumerated.has_value()) continue;
    const int by_rounding =
        Needs(task, MapBack(compressed, rounded, task.forest()));
    const int by_enum =
        Needs(task, MapBack(compressed, *enumerated, task.forest()));
    const int better = std::min(by_rounding, by_enum);
    ASSERT_EQ(Needs(task, BetterOfBothBranches(task).value()), better);
    ASSERT_LE(Contained(given, Algorithm::kPaper)->objective, better);
    rounding_wins += by_rounding < by_enum ? 1 : 0;
    enum_wins += by_enum < by_rounding ? 1 : 0;
  }
  EXPECT_GT(rounding_wins, 10);
  EXPECT_GT(enum_wins, 20);
}

TEST(Paper, StopsEnumOnceAPlanIsWithinTheFactor) {
  const Instance instance = ToInstance(Forks(7, 6, 15));
  Control stopped;
  ASSERT_TRUE(Solve(instance, Algorithm::kPaper, stopped).ok());
  EXPECT_EQ(stopped.count("enum_pairs"), 1);
  Control whole;
  ASSERT_TRUE(Solve(instance, Algorithm::kEnum, whole).ok());
  EXPECT_GT(whole.count("enum_pairs"), 10);
}

TEST(Enum, KeepsItsFactorAloneOnAnOptimumWithinItsScope) {
  Random random(9);
  int recursed = 0;
  int beyond_scope = 0;
  for (int trial = 0; trial < 180; ++trial) {
    const Case given = Stretched(random, 14, 1 + trial % 18, /*doubling=*/true);
    SCOPED_TRACE(given);
    const int optimum = FewestFirefighters(given).value();
    Control control;
    const Solution solution =
        Solve(ToInstance(given), Algorithm::kEnum, control).value();
    ExpectSound(given, solution, optimum);
    ASSERT_LE(solution.objective, 12 * optimum);
    ASSERT_EQ(control.count("enum_finished"), 1);
    if (optimum > control.count("enum_budget_limit")) {
      ++beyond_scope;
      continue;
    }
    ASSERT_GE(control.count("enum_firefighters"), solution.objective);
    ASSERT_LE(control.count("enum_firefighters"), 12 * optimum);
    ASSERT_EQ(control.count("large_budget_roundings"), 0);
    recursed += control.count("enum_depth") > 1 ? 1 : 0;
  }
  EXPECT_GT(recursed, 30);
  EXPECT_GT(beyond_scope, 5);
}

TEST(Enum, GoesDownToItsDepthBoundAndNoFurther) {
  const Case given = Forks(12, 14, 15);
  Control control;
  ASSERT_TRUE(Solve(ToInstance(given), Algorithm::kEnum, control).ok());
  ASSERT_LT(control.count("enum_depth_limit"), 9);
  EXPECT_EQ(control.count("enum_depth"), control.count("enum_depth_limit"));
}

// Its pairs on this tree would outlast any test.
TEST(Enum, EndsAtATimeLimitOrACancel) {
  Case given = Forks(60, 5, 17);
  for (int step = 1; step < 17; ++step) given.budgets.push_back(1 << step);
  const double optimum = Contained(given, Algorithm::kExact)->objective;
  const auto in_a_while = [](double elapsed, double, double) {
    return elapsed > 0.1;
  };
  for (const auto& [limits, cause] :
       {std::pair(Limits{.seconds = 0.1, .progress = {}},
                  Interruption::kTimeLimit),
        std::pair(Limits{.progress = in_a_while}, Interruption::kCancelled)}) {
    Control control(limits);
    ExpectSound(given,
                Solve(ToInstance(given), Algorithm::kEnum, control).value(),
                optimum);
    EXPECT_EQ(control.interruption(), cause);
    EXPECT_EQ(control.count("enum_finished"), 0);
  }
}

TEST(Dp, TakesSmallTreesOfAnyDepth) {
  Random random(5);
  for (int trial = 0; trial < 300; ++trial) {
    const Case given = Stretched(random, 38, 30, trial % 2 == 0);
    SCOPED_TRACE(given);
    const Solution solution = Contained(given, Algorithm::kDp).value();
    ASSERT_LE(solution.objective, 2 * solution.bound);
  }
}

TEST(Dp, RefusesALargeTreeBeforeItBuildsATable) {
  Random random(6);
  Control control;
  const absl::Status status =
      Solve(ToInstance(ForkedPaths(random, 60'000, 300)), Algorithm::kDp,
            control)
          .status();
  EXPECT_EQ(status.code(), absl::StatusCode::kOutOfRange);
  EXPECT_NE(status.message().find("limit of "), std::string::npos);
  EXPECT_EQ(control.count("dp_vectors"), 0);
}

}  // namespace
}  // namespace firefighter::contain
