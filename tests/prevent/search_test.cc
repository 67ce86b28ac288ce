// The solver for many fires, against exhaustive search.
#include <gtest/gtest.h>

#include <random>
#include <string_view>

#include "tests/prevent/cases.h"

namespace firefighter::test {
namespace {

// The plan is legal and saves what it claims, and the bound allows the optimum.
void ExpectTrue(const FiresCase& given, double least_loss,
                const SolutionPtr& solution) {
  const auto count = static_cast<double>(given.fires.size());
  const double total = given.Loss({});
  const double leeway = 1e-9 * total;
  const Spots plan = SpotsOf(solution);
  EXPECT_LE(given.Cost(plan), given.budget + 1e-12);
  EXPECT_NEAR(ff_solution_objective(solution.get()) * count,
              total - given.Loss(plan), leeway);
  EXPECT_GE(ff_solution_bound(solution.get()) * count,
            total - least_loss - leeway);
  if (ff_solution_termination(solution.get()) == FF_TERMINATION_OPTIMAL) {
    EXPECT_NEAR(given.Loss(plan), least_loss, leeway);
  }
}

constexpr Tuning kTunings[] = {
    {}, {.heuristics = false}, {.small_thresholds = true, .heuristics = false}};

TEST(Prevention, ExactIsOptimalUnderEveryRule) {
  for (uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const FiresCase given = RandomRuledFires(seed);
    const double least = given.LeastLoss();
    const InstancePtr instance = Recorded(given);
    for (const Tuning& tuning : kTunings) {
      const SolutionPtr solution =
          Prevented(instance, Tuned(FF_ALGORITHM_EXACT, tuning));
      EXPECT_EQ(ff_solution_termination(solution.get()),
                FF_TERMINATION_OPTIMAL);
      ExpectTrue(given, least, solution);
    }
    ExpectTrue(given, least, Prevented(instance, Tuned(FF_ALGORITHM_GREEDY)));
  }
}

TEST(Prevention, SplitsAndTolerancesKeepTheBoundTrue) {
  int64_t splits = 0;
  int32_t open_gaps = 0;
  for (uint64_t seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    FiresCase given = RandomFires(seed, 18, 12);
    given.budget = 3;
    const double least = given.LeastLoss();
    const InstancePtr instance = Recorded(given);
    for (const Tuning& tuning : kTunings) {
      const SolutionPtr exact =
          Prevented(instance, Tuned(FF_ALGORITHM_EXACT, tuning));
      EXPECT_EQ(given.Loss(SpotsOf(exact)), least);
      splits += Counted(exact, "splits");
      const SolutionPtr near =
          Prevented(instance, Tuned(FF_ALGORITHM_AUTO, tuning), 0.3);
      ExpectTrue(given, least, near);
      EXPECT_GE(ff_solution_objective(near.get()),
                0.7 * ff_solution_bound(near.get()));
      open_gaps += given.Loss(SpotsOf(near)) > least ? 1 : 0;
    }
  }
  EXPECT_GT(splits, 100);
  EXPECT_GT(open_gaps, 0);
}

// The gains are those of dominator trees, by either way of finding them.
TEST(Prevention, GreedyTakesWhatSavesTheMost) {
  for (uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    FiresCase given = RandomFires(seed, 60, 2);
    given.budget = 5;
    std::mt19937_64 random(seed);
    for (double& weight : given.weights)
      weight = static_cast<double>(1 + random() % 1'000'000);
    Spots plan;
    while (given.Cost(plan) < given.budget) {
      Spots best = plan;
      for (const auto& [spot, cost] : given.costs) {
        Spots more = plan;
        more.insert(spot);
        if (given.Loss(more) < given.Loss(best)) best = more;
      }
      if (std::exchange(plan, best) == best) break;
    }
    for (const bool general : {false, true}) {
      const SolutionPtr greedy =
          Prevented(Recorded(given),
                    Tuned(FF_ALGORITHM_GREEDY, {.small_thresholds = general}));
      EXPECT_LE(given.Loss(SpotsOf(greedy)), given.Loss(plan));
    }
  }
}

TEST(Prevention, ALargeBudgetBuysOnlyWhatAFireMeets) {
  FiresCase given = RandomFires(1, 40, 1);
  given.budget = 1e300;
  const Spots plan =
      SpotsOf(Prevented(Recorded(given), Tuned(FF_ALGORITHM_AUTO)));
  EXPECT_EQ(given.Loss(plan), 0);
  for (const Spot& spot : plan) {
    Spots fewer = plan;
    fewer.erase(spot);
    EXPECT_GT(given.Loss(fewer), 0);
  }
}

TEST(Prevention, DecimalCostsFitAsOnPaper) {
  const FiresCase given = {
      .weights = {1, 1, 1, 1},
      .fires = {{{0, 1}, {0, 2}, {0, 3}}},
      .budget = 0.3,
      .costs = {{{-1, 1}, 0.1}, {{-1, 2}, 0.2}, {{-1, 3}, 0.2000001}}};
  EXPECT_EQ(SpotsOf(Prevented(Recorded(given), Tuned(FF_ALGORITHM_EXACT))),
            (Spots{{-1, 1}, {-1, 2}}));
}

TEST(Prevention, ACancelKeepsATruePlanAndBound) {
  FiresCase given = RandomFires(2, 200, 100);
  given.budget = 30;
  const OptionsPtr options = Tuned(FF_ALGORITHM_EXACT);
  const auto once_saving = [](void*, double, double objective, double) {
    return objective > 0 ? 1 : 0;
  };
  ASSERT_EQ(
      ff_options_set_progress_callback(options.get(), once_saving, nullptr),
      FF_OK);
  const SolutionPtr cut = Prevented(Recorded(given), options);
  EXPECT_EQ(ff_solution_termination(cut.get()), FF_TERMINATION_CANCELLED);
  EXPECT_GT(ff_solution_objective(cut.get()), 0);
  ExpectTrue(given, given.Loss(SpotsOf(cut)), cut);

  ASSERT_EQ(ff_options_set_time_limit(options.get(), 0), FF_OK);
  const SolutionPtr late = Prevented(Recorded(given), options);
  EXPECT_EQ(ff_solution_termination(late.get()), FF_TERMINATION_TIME_LIMIT);
  ExpectTrue(given, given.Loss(SpotsOf(cut)), late);
}

TEST(Prevention, EachPointOfACurveIsOptimal) {
  for (uint64_t seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    FiresCase given = RandomRuledFires(seed);
    given.budget = 0.75;
    ff_curve* curve = nullptr;
    ASSERT_EQ(ff_solve_curve(Recorded(given).get(), 4, 0, nullptr, &curve),
              FF_OK);
    for (size_t i = 0; i < ff_curve_point_count(curve);
         ++i, given.budget += 0.75) {
      ff_solution* point = nullptr;
      ASSERT_EQ(ff_curve_point(curve, i, &point), FF_OK);
      EXPECT_EQ(ff_solution_termination(point), FF_TERMINATION_OPTIMAL);
      ExpectTrue(given, given.LeastLoss(), {point, ff_solution_destroy});
    }
    Spots all;
    for (const auto& [spot, cost] : given.costs) all.insert(spot);
    EXPECT_NEAR(
        ff_curve_ceiling(curve) * static_cast<double>(given.fires.size()),
        given.Loss({}) - given.Loss(all), 1e-6);
    ff_curve_destroy(curve);
  }
}

TEST(Prevention, ACycleThatNoSourceFeedsGetsANotice) {
  FiresCase given = RandomFires(1, 4, 1);
  given.fires = {{{0, 1}, {2, 3}, {3, 2}}};
  const InstancePtr instance = Recorded(given);
  EXPECT_TRUE(std::string_view(ff_instance_notices(instance.get()))
                  .starts_with("no source leads to vertex 2"));
  EXPECT_EQ(ff_instance_direction(instance.get()), FF_DIRECTION_DIRECTED);
}

TEST(Prevention, OneSpreadAndManyFiresRefuseEachOther) {
  const InstancePtr many = Recorded(RandomFires(1, 5, 2));
  constexpr int32_t kParents[] = {-1, 0};
  ff_instance* one = nullptr;
  ASSERT_EQ(ff_instance_create(2, kParents, nullptr, &one), FF_OK);
  ff_solution* solution = nullptr;
  ff_ranking* ranking = nullptr;
  ff_replay* replay = nullptr;
  ff_reduction* reduction = nullptr;
  for (const ff_status status :
       {ff_solve_ptas(many.get(), 0, nullptr, &solution),
        ff_solve_rmfc(many.get(), nullptr, &solution),
        ff_rank(many.get(), 0, nullptr, 0, nullptr, &ranking),
        ff_replay_create(many.get(), 1, 0, nullptr, nullptr, &replay),
        ff_reduce_to_unit_budgets(many.get(), &reduction),
        ff_instance_set_budgets(many.get(), 1, kParents + 1),
        ff_instance_set_list(many.get(), FF_LIST_SOURCES, 1, nullptr,
                             kParents + 1),
        ff_instance_set_total_budget(one, 1),
        ff_solve_prevention(one, 0, nullptr, &solution)})
    EXPECT_EQ(status, FF_UNSUPPORTED);
  ff_instance_destroy(one);
}

}  // namespace
}  // namespace firefighter::test
