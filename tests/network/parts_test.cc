// The parts of the network solver, each against a plain recomputation.
#include <algorithm>
#include <numeric>
#include <vector>

#include "gtest/gtest.h"
#include "src/model/schedule.h"
#include "src/model/spread.h"
#include "src/network/plans/anneal.h"
#include "src/network/plans/arrivals.h"
#include "src/network/plans/beam.h"
#include "src/network/plans/cut.h"
#include "src/network/plans/exposure.h"
#include "src/network/plans/hanging_trees.h"
#include "src/network/plans/shelter.h"
#include "src/network/portfolio.h"
#include "src/network/two_trees.h"
#include "tests/network/cases.h"

namespace firefighter::network {
namespace {

using test::kUnit;

template <typename Check>
void ForKernels(int count, int most_size, const Check& check) {
  test::Random random(1);
  for (int round = 0; round < count; ++round) {
    SCOPED_TRACE(round);
    const test::NetworkCase given = test::RandomNetwork(random, 4, most_size);
    if (const auto kernel = test::ToKernel(given))
      check(given, *kernel, random);
    if (testing::Test::HasFailure()) return;
  }
}

Array<Time> TimesUnder(const Kernel& kernel, const Nodes& plan) {
  Instance instance;
  instance.graph.network = std::make_shared<Network>(Network{kernel.out, true});
  return ArrivalTimes(WithSources(instance, {kRoot}), plan);
}

// By the oracle, which also judges whether the plan is legal.
Value LossOf(const test::NetworkCase& given, const Kernel& kernel,
             const Nodes& nodes) {
  const Instance instance = ToInstance(given);
  const Plan plan = ScheduleByDeadline(
      instance, DeadlinesOf(instance, kernel.VerticesAt(nodes)), 1);
  return kernel.total -
         kUnit * static_cast<Value>(WeightSaved(given, test::ToMoves(plan)));
}

TEST(Dominators, AreWhatCutsEachNodeOff) {
  ForKernels(300, 60, [](const auto&, const Kernel& kernel, auto&) {
    Nodes nearest(kernel.size(), kRoot);
    for (int32_t wall = 1; wall < kernel.size(); ++wall) {
      const Array<Time> times = TimesUnder(kernel, {wall});
      for (int32_t node = 1; node < kernel.size(); ++node) {
        if (times[node] == kNever) nearest[node] = wall;
      }
    }
    EXPECT_TRUE(std::ranges::equal(kernel.dominator, nearest));
  });
}

TEST(Kernel, LeavesOutWhatLeadsToNoWeight) {
  test::NetworkCase given = test::SquareGrid(3);
  given.size = 14;
  given.edges.insert(given.edges.end(),
                     {{0, 9}, {9, 10}, {4, 11}, {4, 12}, {11, 12}, {8, 13}});
  given.weights.resize(given.size);
  given.weights[13] = 1;
  EXPECT_EQ(test::ToKernel(given).value().size(), 10);
}

TEST(DominatorTree, GivesALegalPlanThatSavesWhatItDominates) {
  // Two ways lead to vertex 3, and one from there to all the rest.
  test::NetworkCase given;
  given.size = 8;
  given.edges = {{0, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 4},
                 {3, 5}, {4, 6}, {5, 6}, {6, 7}};
  const Kernel kernel = test::ToKernel(given).value();
  Control control;
  const Nodes plan = SolveDominatorTree(kernel, Problem::kFirefighter,
                                        Algorithm::kExact, control)
                         .value();
  EXPECT_EQ(LossOf(given, kernel, plan), kUnit);
  ForKernels(200, 60, [&](const auto& other, const Kernel& own, auto&) {
    EXPECT_LT(LossOf(other, own,
                     SolveDominatorTree(own, Problem::kFirefighter,
                                        Algorithm::kAuto, control)
                         .value()),
              own.total);
  });
}

// With moves on cycles kept, the old plan is among those that the tree solver
// chooses from, unless a move was dropped.
TEST(HangingTrees, AreReplannedLegallyAndOftenForTheBetter) {
  int better = 0;
  int worse = 0;
  ForKernels(400, 60, [&](const auto& given, const Kernel& kernel, auto&) {
    Control control;
    Arrivals arrivals(kernel, control);
    arrivals.Reset({});
    const ScoredPlan before = arrivals.Completed();
    Random random(1);
    Value least = kMustSave;
    for (int tries = 0; tries < 10; ++tries) {
      least = std::min(
          least, LossOf(given, kernel,
                        ReplanHangingTrees(kernel, before.plan, random, control)
                            .value()));
    }
    better += least < before.loss ? 1 : 0;
    worse += least > before.loss ? 1 : 0;
  });
  EXPECT_GT(better, 100);
  EXPECT_LT(worse, 5);
}

TEST(Arrivals, FollowChangesAsAFreshReplayWould) {
  ForKernels(
      200, 60, [](const auto&, const Kernel& kernel, test::Random& random) {
        Control control;
        Arrivals arrivals(kernel, control);
        arrivals.Reset({});
        for (int change = 0; change < 60; ++change) {
          for (int64_t left = random.Between(1, 3); left > 0; --left) {
            const auto node =
                static_cast<int32_t>(random.Between(1, kernel.size() - 1));
            arrivals.is_protected(node) ? arrivals.Release(node)
                                        : arrivals.Protect(node);
          }
          const Value most = random.OneIn(4) ? arrivals.loss() : kMustSave;
          arrivals.Settle(most) && !random.OneIn(3) ? arrivals.Commit()
                                                    : arrivals.RollBack();
          const Array<Time> times = TimesUnder(kernel, arrivals.plan());
          Value loss = 0;
          for (int32_t node = 0; node < kernel.size(); ++node) {
            ASSERT_EQ(arrivals.is_met(node) ? arrivals.time(node) : kNever,
                      times[node]);
            loss += arrivals.burns(node) ? kernel.weight[node] : 0;
          }
          ASSERT_EQ(arrivals.loss(), loss);
        }
      });
}

TEST(Arrivals, LookAtEachArcOfAHubOnlyOnce) {
  constexpr int kWays = 3000;
  test::NetworkCase given;
  given.size = kWays + 5;
  const int hub = kWays + 4;
  given.edges = {{0, 1}, {0, 2}, {2, hub - 1}, {hub - 1, hub}};
  for (int v = 3; v < hub - 1; ++v)
    given.edges.insert(given.edges.end(), {{1, v}, {v, hub}});
  const Kernel kernel = test::ToKernel(given).value();
  Control control;
  Arrivals arrivals(kernel, control);
  arrivals.Reset({});
  arrivals.Protect(1);
  arrivals.Settle(kMustSave);
  EXPECT_EQ(arrivals.time(3), 4);
  EXPECT_LT(arrivals.work(), 100 * kWays);
}

TEST(Exposure, CountsAlikeByEveryMethod) {
  test::Random random(2);
  for (const int size : {40, 512, 1500}) {
    const Kernel kernel =
        test::ToKernel(test::Gilbert(random, size, 12, 1)).value();
    Nodes nodes(kernel.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    NodeSet seen;
    for (int32_t node = 0; node < kernel.size() / 2; node += 3)
      seen.Insert(node);
    for (const Exposure::Method method : Exposure::Available()) {
      std::vector<int32_t> counts;
      Exposure(kernel, method).Count(nodes, seen, counts);
      for (const int32_t node : nodes) {
        ASSERT_EQ(
            counts[node],
            std::ranges::count_if(kernel.out.heads(node), [&](int32_t head) {
              return head % 3 != 0 || head >= kernel.size() / 2;
            }));
      }
    }
  }
}

ScoredPlan Beamed(const Kernel& kernel, int32_t width) {
  Control control;
  Meter meter(control, kUnlimitedWork);
  return SearchBeam(kernel, Exposure(kernel), {width, 1, kMustSave}, meter);
}

ScoredPlan Annealed(const Kernel& kernel, int64_t work) {
  Control control;
  Arrivals arrivals(kernel, control);
  Meter meter(control, work);
  return Anneal(kernel, {}, {2.0 * kUnit, 0.1 * kUnit, 1}, arrivals, meter);
}

TEST(Heuristics, LoseWhatTheyClaim) {
  ForKernels(200, 60, [](const auto& given, const Kernel& kernel, auto&) {
    for (const ScoredPlan& found :
         {Beamed(kernel, 5), Annealed(kernel, 20'000)}) {
      EXPECT_EQ(LossOf(given, kernel, found.plan), found.loss);
    }
  });
}

// The usual baseline, straight from its definition.
test::NetworkMoves ByDegree(const test::NetworkCase& given) {
  const Arcs arcs = ToInstance(given).graph.network->arcs;
  test::NetworkMoves moves;
  for (int step = 1; step < given.size; ++step) {
    const std::vector<int> burns = Burn(given, moves).value();
    const auto unseen = [&](int v) { return burns[v] > step; };
    std::vector<std::pair<int64_t, int>> front;
    for (int v = 0; v < given.size; ++v) {
      if (burns[v] != step) continue;
      front.emplace_back(-std::ranges::count_if(arcs.heads(v), unseen), v);
    }
    std::ranges::sort(front);
    front.resize(std::min<size_t>(front.size(), given.budgets[0]));
    for (const auto& [degree, v] : front) moves.emplace_back(step, v);
  }
  return moves;
}

TEST(Greedy, SavesAtLeastWhatTheDegreeBaselineSaves) {
  ForKernels(300, 80, [](test::NetworkCase given, const Kernel&, auto&) {
    given.weights.clear();
    given.budgets = {1 + given.size % 2};
    EXPECT_GE(
        Solved(given, Problem::kFirefighter, Algorithm::kGreedy).objective,
        WeightSaved(given, ByDegree(given)));
  });
}

TEST(Beam, ContainsAFireOnAGridAtACostThatIgnoresItsSize) {
  std::vector<int64_t> work;
  for (const int side : {51, 201}) {
    test::NetworkCase grid = test::SquareGrid(side);
    grid.budgets = {2};
    const Kernel kernel = test::ToKernel(grid).value();
    Control control;
    Meter meter(control, kUnlimitedWork);
    EXPECT_EQ(
        SearchBeam(kernel, Exposure(kernel), {40, 1, kMustSave}, meter).loss,
        17 * kUnit);
    work.push_back(meter.work());
  }
  EXPECT_LT(work[1], work[0] + work[0] / 10);
}

// A wide beam would stumble on the optimum whatever its ranks.
TEST(Beam, RanksWellEnoughToNeedNoWidth) {
  int missed = 0;
  ForKernels(100, 40, [&](test::NetworkCase given, const Kernel&, auto&) {
    given.weights.clear();
    const Kernel kernel = test::ToKernel(given).value();
    const double saved = Solved(given, Problem::kFirefighter).objective;
    missed += Beamed(kernel, 1).loss >
                      kernel.total - kUnit * static_cast<Value>(saved)
                  ? 1
                  : 0;
  });
  EXPECT_LE(missed, 22);
}

TEST(Shelter, IsLegalAndSavesWhatItClaims) {
  int found = 0;
  ForKernels(300, 60, [&](const auto& given, const Kernel& kernel, auto&) {
    Control control;
    const ScoredPlan shelter = FindShelter(kernel, 9, 0, TimeCheck(control));
    EXPECT_LE(LossOf(given, kernel, shelter.plan), shelter.loss);
    found += shelter.plan.size() > 1 ? 1 : 0;
  });
  EXPECT_GT(found, 50);
}

TEST(CheapestLine, CostsTheLeastOfAllLines) {
  ForKernels(
      200, 11, [](const auto&, const Kernel& kernel, test::Random& random) {
        const double worth = static_cast<double>(random.Between(1, 30)) / 10;
        const Array<int32_t> supplies =
            UnhinderedSupplies(kernel, kernel.size());
        const auto cost = [&](const Nodes& line) {
          const Array<Time> times = TimesUnder(kernel, line);
          double sum = 0;
          for (int32_t node = 1; node < kernel.size(); ++node) {
            if (std::ranges::count(line, node) > 0) {
              sum += 1.0 / supplies[node];
            } else if (times[node] != kNever) {
              sum += worth * static_cast<double>(kernel.weight[node]) /
                     static_cast<double>(kernel.total);
            }
          }
          return sum;
        };
        Control control;
        Meter meter(control, kUnlimitedWork);
        const double found =
            cost(CheapestLine(kernel, kernel.size(), worth, meter).value());
        for (int set = 0; set < 1 << kernel.size(); set += 2) {
          Nodes line;
          for (int32_t node = 1; node < kernel.size(); ++node) {
            if ((set >> node & 1) != 0) line.push_back(node);
          }
          ASSERT_LE(found, cost(line) + 1e-5);
        }
      });
}

// No local change finds this line within the work.
TEST(Portfolio, ContainsALateFireOnAPatchyGrid) {
  test::Random random(3);
  test::NetworkCase grid = test::SquareGrid(201);
  std::erase_if(grid.edges, [&](auto) { return random.Between(0, 99) >= 64; });
  grid.budgets.assign(30, 0);
  grid.budgets.push_back(3);
  const Kernel kernel = test::ToKernel(grid).value();
  Incumbent incumbent(kernel.total, kUnit);
  Control control;
  Portfolio(kernel, incumbent, control).Run(12'000'000);
  EXPECT_LT(incumbent.loss(), kernel.total / 8);
}

TEST(Annealing, FindsTheOptimumOfMostSmallNetworksFromNothing) {
  int missed = 0;
  ForKernels(60, 40, [&](const auto& given, const Kernel& kernel, auto&) {
    const double saved = Solved(given, Problem::kFirefighter).objective;
    const Value least = kernel.total - kUnit * static_cast<Value>(saved);
    missed += Annealed(kernel, 300'000).loss > least ? 1 : 0;
  });
  EXPECT_LE(missed, 6);
}

}  // namespace
}  // namespace firefighter::network
