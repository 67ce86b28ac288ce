// The appendix's reductions and their maps back, against exhaustive search.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <numeric>

#include "include/firefighter.h"
#include "src/tree/contain/solve.h"
#include "src/tree/save/solve.h"
#include "src/tree/save/unit_budgets.h"
#include "src/tree/save/unit_weights.h"
#include "tests/support/random_trees.h"

namespace firefighter::save {
namespace {

using test::Case;
using test::Random;

// For an instance whose vertices the fire can all reach.
Case ToCase(const Instance& instance) {
  const Tree& tree = *instance.tree;
  Case result = {{}, {}, instance.budgets, instance.targets};
  for (int32_t vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    const int32_t above = tree.parent_at(tree.position_of(vertex));
    result.parents.push_back(above == kNoVertex ? -1 : tree.vertex_at(above));
    result.weights.push_back(instance.weight(vertex));
  }
  return result;
}

Case WithAnyBudgets(Random& random, int vertices) {
  Case given = test::Shuffled(random, test::RandomCase(random, vertices));
  given.budgets.resize(random.Between(1, 4));
  for (int32_t& budget : given.budgets) budget = random.Between(0, 3);
  for (double& weight : given.weights) weight /= 8;
  return given;
}

Solution Best(const Instance& instance) {
  Control control;
  return Solve(instance, Algorithm::kExact, 0, control).value();
}

test::Played PlayBack(const Case& given, const Reduction& reduction,
                      const Plan& plan, int multiplier) {
  return Play(given,
              test::ToMoves(MapPlanBack(reduction, plan, multiplier).value()),
              multiplier)
      .value();
}

// A legal plan with early, late and needless moves.
Plan RandomPlan(Random& random, const Instance& instance, int multiplier) {
  Plan plan;
  for (int attempt = 0; attempt < 12; ++attempt) {
    plan.push_back(
        {static_cast<int32_t>(random.Between(1, instance.tree->depth() + 2)),
         static_cast<int32_t>(
             random.Between(0, instance.tree->vertex_count() - 1))});
    if (!Replay(instance, plan, multiplier).ok()) plan.pop_back();
  }
  return plan;
}

TEST(UnitBudgets, KeepBothOptimaAndTheValueOfEveryPlan) {
  Random random(1);
  int grown = 0;
  int shrunk = 0;
  int infeasible = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    const Case given = WithAnyBudgets(random, 16);
    SCOPED_TRACE(given);
    const Reduction reduction =
        ReduceToUnitBudgets(test::ToInstance(given)).value();
    const Instance& reduced = reduction.reduced;
    const Case unit = ToCase(reduced);
    ASSERT_EQ(unit.budgets, std::vector<int32_t>{1});
    grown += unit.parents.size() > given.parents.size() ? 1 : 0;
    shrunk += unit.parents.size() < given.parents.size() ? 1 : 0;
    ASSERT_EQ(MostSaved(unit), MostSaved(given));

    const int multiplier = 1 + trial % 2;
    const Plan any = RandomPlan(random, reduced, multiplier);
    ASSERT_EQ(PlayBack(given, reduction, any, multiplier).saved,
              Play(unit, test::ToMoves(any), multiplier).value().saved);

    const std::optional<int> fewest = FewestFirefighters(given);
    ASSERT_EQ(FewestFirefighters(unit), fewest);
    infeasible += fewest.has_value() ? 0 : 1;
    if (!fewest.has_value()) continue;
    Control control;
    const Plan cover =
        contain::Solve(reduced, Algorithm::kExact, control)->plan;
    ASSERT_EQ(PlayBack(given, reduction, cover, *fewest).burnt_targets, 0);
  }
  EXPECT_GT(grown, 200);
  EXPECT_GT(shrunk, 100);
  EXPECT_GT(infeasible, 20);
}

TEST(UnitWeights, LoseAtMostDeltaOfAnyShareFromAlphaUp) {
  Random random(2);
  int poor_plans = 0;
  int weights_matter = 0;
  for (int trial = 0; trial < 400; ++trial) {
    Case given = WithAnyBudgets(random, 14);
    if (trial % 2 == 0) given.budgets = {1};
    SCOPED_TRACE(given);
    const double delta = std::array{0.05, 0.3, 0.7}[trial % 3];
    const double alpha = std::array{1.0, 1.0, 0.5, 0.3, 0.7}[trial % 5];
    const Reduction reduction =
        ReduceToUnitWeights(test::ToInstance(given), delta, alpha).value();
    const Instance& reduced = reduction.reduced;
    ASSERT_EQ(reduced.graph.weights, nullptr);
    ASSERT_EQ(reduced.budgets, given.budgets);
    const double optimum = MostSaved(given);
    const Solution best = Best(reduced);
    Plan plan = best.plan;
    for (int attempt = 0; attempt < 4; ++attempt) {
      const double saved = PlayBack(given, reduction, plan, 1).saved;
      const double value = Replay(reduced, plan, 1)->saved_weight;
      if (value >= alpha * best.objective) {
        ASSERT_GE(saved, (1 - delta) * alpha * optimum);
        poor_plans += saved < optimum ? 1 : 0;
      }
      plan = RandomPlan(random, test::ToInstance(given), 1);
    }
    PlayBack(given, reduction, RandomPlan(random, reduced, 2), 2);

    Instance unweighted = test::ToInstance(given);
    unweighted.graph.weights = nullptr;
    weights_matter +=
        PlayBack(given, reduction, Best(unweighted).plan, 1).saved <
                (1 - delta) * alpha * optimum
            ? 1
            : 0;
    Control control;
    ASSERT_EQ(contain::Solve(reduced, Algorithm::kExact, control)->objective,
              FewestFirefighters(given).has_value() ? *FewestFirefighters(given)
                                                    : HUGE_VAL);
  }
  EXPECT_GT(poor_plans, 50);
  EXPECT_GT(weights_matter, 10);
}

// added1 - a - added2, and a second branch b; c - d is never reached.
Instance NamedForest() {
  Instance instance;
  instance.tree = std::make_shared<const Tree>(
      Tree::FromEdges(6, {0, 1, 0, 4}, {1, 2, 3, 5}, {0}).value());
  instance.graph.weights =
      std::make_shared<const Array<double>>(Array<double>{9, 1, 2, 0.5, 7, 7});
  auto names = std::make_shared<Names>();
  for (const char* name : {"added1", "a", "added2", "b", "c", "d"}) {
    names->Add(name);
  }
  instance.graph.names = std::move(names);
  instance.budgets = {2};
  instance.targets = {{2, 5}};
  return instance;
}

TEST(Reductions, KeepNamesAndUnreachedVerticesAndInventDistinctNames) {
  Instance instance = NamedForest();
  for (int trial = 0; trial < 4; ++trial) {
    if (trial == 2) instance.graph.names = nullptr;
    const Reduction reduction =
        (trial % 2 == 0 ? ReduceToUnitBudgets(instance)
                        : ReduceToUnitWeights(instance, 0.5, 1))
            .value();
    const Instance& reduced = reduction.reduced;
    ASSERT_GT(reduced.tree->vertex_count(), 6);
    for (int32_t vertex = 0; vertex < reduced.tree->vertex_count(); ++vertex) {
      const Instance& named = vertex < 6 ? instance : reduced;
      EXPECT_EQ(reduced.graph.names->Find(VertexName(named, vertex)), vertex);
      EXPECT_EQ(reduced.tree->position_of(vertex) == kNoVertex,
                vertex == 4 || vertex == 5);
    }
    EXPECT_EQ(reduced.targets, instance.targets);
    EXPECT_EQ(MapPlanBack(reduction, {{1, 1}, {99, 5}}, 1).value(),
              (Plan{{1, 1}}));
    EXPECT_EQ(MapPlanBack(reduction, {{99, 1}}, 1).status().code(),
              absl::StatusCode::kFailedPrecondition);
  }
}

TEST(Reductions, RefuseWhatIsTooLargeAndRejectBadShares) {
  Case star = {std::vector<int32_t>(5000), std::vector<double>(5000), {5000}};
  star.parents[0] = -1;
  std::iota(star.weights.begin(), star.weights.end(), 0);
  const Instance instance = test::ToInstance(star);
  for (const absl::Status& status :
       {ReduceToUnitBudgets(instance).status(),
        ReduceToUnitWeights(instance, 0.5, 1).status(),
        ReduceToUnitWeights(NamedForest(), 1e-200, 1e-200).status()}) {
    EXPECT_EQ(status.code(), absl::StatusCode::kOutOfRange);
    EXPECT_NE(status.message().find("limit of 10000000"), std::string::npos);
  }
  for (const auto& [delta, alpha] : std::vector<std::pair<double, double>>{
           {0, 1}, {1, 1}, {NAN, 1}, {0.5, 0}, {0.5, 1.1}, {0.5, NAN}}) {
    EXPECT_EQ(ReduceToUnitWeights(instance, delta, alpha).status().code(),
              absl::StatusCode::kInvalidArgument);
  }
}

TEST(Reductions, WorkThroughTheCApiAndOutliveTheirInstance) {
  const std::array<int32_t, 4> parents = {-1, 0, 0, 0};
  const int32_t budget = 2;
  ff_instance* instance = nullptr;
  ASSERT_EQ(ff_instance_create(4, parents.data(), nullptr, &instance), FF_OK);
  ASSERT_EQ(ff_instance_set_budgets(instance, 1, &budget), FF_OK);
  ff_reduction* reduction = nullptr;
  EXPECT_EQ(ff_reduce_to_unit_budgets(nullptr, &reduction),
            FF_INVALID_ARGUMENT);
  EXPECT_EQ(ff_reduce_to_unit_weights(instance, 0, 1, &reduction),
            FF_INVALID_ARGUMENT);
  ASSERT_EQ(ff_reduce_to_unit_budgets(instance, &reduction), FF_OK);
  ff_instance_destroy(instance);
  ASSERT_EQ(ff_reduction_instance(reduction, &instance), FF_OK);
  EXPECT_EQ(ff_instance_vertex_count(instance), 7U);
  std::array<int32_t, 2> steps = {1, 1};
  std::array<int32_t, 2> vertices = {0, 3};
  ASSERT_EQ(ff_instance_find_vertex(instance, "added1", vertices.data()),
            FF_OK);
  ff_instance_destroy(instance);

  ff_plan* plan = nullptr;
  const auto map_back = [&](const ff_reduction* from) {
    return ff_reduction_map_back(from, 1, 2, steps.data(), vertices.data(),
                                 &plan);
  };
  EXPECT_EQ(map_back(nullptr), FF_INVALID_ARGUMENT);
  EXPECT_EQ(map_back(reduction), FF_ILLEGAL_PLAN);
  steps[1] = 2;
  ASSERT_EQ(map_back(reduction), FF_OK);
  ff_reduction_destroy(reduction);
  EXPECT_EQ(ff_plan_get_moves(plan, 2, steps.data(), vertices.data()), FF_OK);
  EXPECT_EQ(steps, (std::array{1, 1}));
  EXPECT_EQ(vertices, (std::array{1, 3}));
  ff_plan_destroy(plan);
}

}  // namespace
}  // namespace firefighter::save
