// The exact search alone, with no plan from the heuristics to lean on.
#include "gtest/gtest.h"
#include "src/network/search/search.h"
#include "tests/network/cases.h"

namespace firefighter::network {
namespace {

using test::kUnit;

struct Searched {
  Value loss;
  int64_t nodes;
};

// Looks only for plans that lose less than `known`.
Searched SearchAlone(const Kernel& kernel, Pruning rules,
                     Value known = kMustSave,
                     int64_t memory = Search::kMemory) {
  Incumbent incumbent(kernel.total, kUnit);
  incumbent.Offer({{}, known});
  Control control;
  Search search(kernel, incumbent, rules, memory);
  // A bound that is too high would otherwise hide behind the plan.
  Value bound = 0;
  while (!incumbent.closed()) {
    bound = incumbent.bound();
    search.Run(control.work() + 1, control);
  }
  EXPECT_LE(bound, incumbent.loss());
  return {incumbent.loss(), control.count("search_nodes")};
}

constexpr Pruning kNone = {false, false, false, false, false};

TEST(Search, FindsWhatExhaustiveSearchFinds) {
  test::Random random(1);
  for (int round = 0; round < 1000; ++round) {
    SCOPED_TRACE(round);
    test::NetworkCase given = test::RandomNetwork(random, 5, 11);
    if (round % 2 == 1) given = test::WithRandomTime(given, random);
    const std::optional<Kernel> kernel = test::ToKernel(given);
    if (!kernel) continue;
    const Value least =
        kernel->total - kUnit * static_cast<Value>(MostSaved(given));
    ASSERT_EQ(SearchAlone(*kernel, {}).loss, least);
    ASSERT_EQ(SearchAlone(*kernel, kNone).loss, least);
  }
}

TEST(Search, KeepsItsOptimumUnderAllRulesWithDelays) {
  test::Random random(3);
  for (int round = 0; round < 600; ++round) {
    SCOPED_TRACE(round);
    const std::optional<Kernel> kernel = test::ToKernel(
        test::WithRandomTime(test::RandomNetwork(random, 12, 22), random));
    if (!kernel) continue;
    ASSERT_EQ(SearchAlone(*kernel, {}).loss, SearchAlone(*kernel, kNone).loss);
  }
}

// Tips that the fire reaches very late change only the length of the front.
TEST(Search, BurnsALongFrontAsItDoesAShortOne) {
  test::Random random(4);
  for (int round = 0; round < 150; ++round) {
    SCOPED_TRACE(round);
    test::NetworkCase given =
        test::WithRandomTime(test::RandomNetwork(random, 6, 12), random);
    given.horizon.reset();
    given.budgets = {1};
    given.weights.resize(given.size, 1);
    const std::optional<Kernel> kernel = test::ToKernel(given);
    if (!kernel) continue;
    for (int tip = 0; tip < 70; ++tip) {
      given.edges.emplace_back(given.sources[0], given.size++);
      given.delays.push_back(1000 + tip);
      given.weights.push_back(1);
    }
    if (!given.ignitions.empty()) given.ignitions.resize(given.size);
    ASSERT_EQ(SearchAlone(test::ToKernel(given).value(), {}).loss,
              SearchAlone(*kernel, {}).loss);
  }
}

// The fire gets to 3 after the horizon, so 1 may burn and 2 is protected.
TEST(Search, StopsALongFrontAtTheHorizon) {
  test::NetworkCase given = {.size = 4,
                             .edges = {{0, 1}, {0, 2}, {1, 3}, {2, 3}},
                             .weights = {0, 1, 1, 500},
                             .budgets = {0, 0, 1, 0},
                             .delays = {4, 3, 7, 1},
                             .horizon = 10};
  constexpr int kTips = 70;
  for (int tip = 0; tip < kTips; ++tip) {
    given.edges.emplace_back(0, given.size++);
    given.delays.push_back(5);
    given.weights.push_back(1);
  }
  EXPECT_EQ(SearchAlone(test::ToKernel(given).value(), {}).loss,
            (kTips + 1) * kUnit);
}

// Two fires have the same front at different times, so their firefighters come
// differently.
TEST(Search, RemembersWhenItMetAFront) {
  const test::NetworkCase given = {
      .size = 7,
      .edges = {{0, 1}, {1, 3}, {2, 4}, {2, 5}, {4, 6}, {1, 2}, {4, 0}, {3, 6}},
      .sources = {6},
      .weights = {1, 0, 0, 0, 0, 1, 0},
      .budgets = {1, 0, 1, 0}};
  const Kernel kernel = test::ToKernel(given).value();
  EXPECT_EQ(SearchAlone(kernel, {}).loss, SearchAlone(kernel, kNone).loss);
}

// The fire may come from either side, and the swap must lose nothing.
TEST(Passages, AreNoHeavierThanBothNeighbours) {
  test::NetworkCase ring = {.size = 4,
                            .edges = {{0, 1}, {0, 2}, {1, 3}, {2, 3}}};
  for (const double left : {1, 2}) {
    for (const double right : {1, 2}) {
      ring.weights = {0, left, right, 2};
      EXPECT_EQ(test::ToKernel(ring).value().is_passage[3] != 0,
                left == 2 && right == 2);
    }
  }
}

class EachRule : public testing::TestWithParam<bool Pruning::*> {};

TEST_P(EachRule, SavesNodesAndKeepsTheOptimum) {
  Pruning without;
  without.*GetParam() = false;
  // Alone, or else with the bound that it needs.
  Pruning alone = kNone;
  alone.*GetParam() = true;
  Pruning none = kNone;
  none.bound = alone.regrets;
  alone.bound |= none.bound;
  test::Random random(2);
  int64_t saved = 0;
  for (int round = 0; round < 600; ++round) {
    SCOPED_TRACE(round);
    const bool small = round % 2 == 0;
    const std::optional<Kernel> kernel =
        test::ToKernel(test::RandomNetwork(random, 12, small ? 22 : 40));
    if (!kernel) continue;
    const Value least = SearchAlone(*kernel, small ? none : without).loss;
    const Searched with =
        SearchAlone(*kernel, small ? alone : Pruning(), least + kUnit);
    const Searched other =
        SearchAlone(*kernel, small ? none : without, least + kUnit);
    ASSERT_EQ(with.loss, least);
    ASSERT_EQ(SearchAlone(*kernel, small ? alone : Pruning()).loss, least);
    saved += other.nodes - with.nodes;
  }
  EXPECT_GT(saved, 0);
}

INSTANTIATE_TEST_SUITE_P(Search, EachRule,
                         testing::Values(&Pruning::bound, &Pruning::regrets,
                                         &Pruning::dead_ends,
                                         &Pruning::passages, &Pruning::memo));

TEST(Search, GoesDepthFirstWithoutMemory) {
  test::Random random(3);
  for (int round = 0; round < 30; ++round) {
    const Kernel kernel =
        test::ToKernel(test::Gilbert(random, 50, 4, 2)).value();
    ASSERT_EQ(SearchAlone(kernel, {}, kMustSave, 2000).loss,
              SearchAlone(kernel, {}).loss);
  }
  const Kernel kernel =
      test::ToKernel(test::Gilbert(random, 300, 8, 5)).value();
  Incumbent incumbent(kernel.total, kUnit);
  Control control;
  Search search(kernel, incumbent, {}, 2000);
  search.Run(1'000'000, control);
  EXPECT_TRUE(search.depth_first());
}

// With even shares on a grid, much of the weight meets at a few nodes.
TEST(FlowBound, RisesAsSharesMove) {
  test::NetworkCase grid = test::SquareGrid(15);
  grid.budgets = {0, 0, 2};
  const Kernel kernel = test::ToKernel(grid).value();
  Fire fire(kernel);
  fire.Advance(kernel);
  Layers layers(kernel);
  Control control;
  layers.Explore(fire, kMaxTotal, TimeCheck(control));
  FlowBound flow(layers.routes());
  flow.Start();
  const Value first = flow.bound();
  for (int pass = 0; pass < 8; ++pass) flow.Improve();
  EXPECT_GT(flow.bound(), std::max<Value>(first, 0) + 10 * kUnit);
}

}  // namespace
}  // namespace firefighter::network
