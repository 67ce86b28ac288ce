// The paper's Firefighter statements, each against exhaustive search.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <numbers>

#include "src/tree/save/compress.h"
#include "src/tree/save/dominance.h"
#include "src/tree/save/dp.h"
#include "src/tree/save/linear_programs.h"
#include "src/tree/save/lp_rounding.h"
#include "src/tree/save/paper.h"
#include "src/tree/save/prune.h"
#include "src/tree/search/greedy.h"
#include "tests/tree/save/trees.h"

namespace firefighter::save {
namespace {

using test::Case;
using test::Random;
using test::Sample;

// Of the scaled weights: far below one real unit, and above GLPK's error.
constexpr Value kLpError = Value{1} << 28;

TEST(Compression, KeepsItsShareOnFewLevels) {
  Random random(1);
  int lossy = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const Sample sample(test::HardCase(random));
    SCOPED_TRACE(sample.given);
    const double delta = std::array{0.0, 0.3, 0.5, 1.0, 2.5}[trial % 5];
    const Compressed compressed = Compress(sample.forest, delta);
    const Forest& small = compressed.forest;
    const Value kept = test::Optimum(small);
    ASSERT_EQ(kept, test::Optimum(DownPush(sample.forest, delta).forest));
    ASSERT_LE(kept, sample.optimum);
    ASSERT_GE(compressed.BoundOnOriginal(kept), sample.optimum);
    ASSERT_LE(compressed.whole, (1 + delta) * compressed.kept);
    ASSERT_LE(std::pow(1 + delta, small.depth() - 1), sample.forest.size());
    lossy += kept < sample.optimum ? 1 : 0;

    const Nodes picks = HeaviestFirst(small).picks;
    Incumbent back = sample.EmptyIncumbent();
    MapBack(Origins(small, picks), sample.forest, back);
    ASSERT_EQ(sample.Saved(back), sample.total - LossOf(small, picks));
  }
  EXPECT_GT(lossy, 200);
}

TEST(Pruning, KeepsItsShareAndLeavesLittleElse) {
  Random random(2);
  int lossy = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const Sample sample(test::HardCase(random));
    SCOPED_TRACE(sample.given);
    const int lambda = 1 + trial % 3;
    const Pruned pruned = Prune(sample.forest, lambda);
    const Value kept = test::Optimum(pruned.forest);
    ASSERT_EQ(pruned.total, SubtreeWeights(pruned.forest)[kRoot]);
    ASSERT_LE(kept, sample.optimum);
    ASSERT_GE(kept * lambda, sample.optimum * (lambda - 1));
    ASSERT_GE(kept * lambda, pruned.total);
    ASSERT_GE(pruned.BoundOnOriginal(kept), sample.optimum);
    lossy += lambda > 1 && kept < sample.optimum ? 1 : 0;
  }
  EXPECT_GT(lossy, 10);
}

TEST(SetQ, HasItsThreePropertiesAndItsPathsPartitionTheHeavyTree) {
  Random random(3);
  int inner_nodes = 0;
  for (int trial = 0; trial < 500; ++trial) {
    const Sample sample(test::RandomCase(random, 150), Sample::kNoOptimum);
    SCOPED_TRACE(sample.given);
    const Forest& forest = sample.forest;
    const Value eta = sample.total / random.Between(2, 30) + 1;
    const QPaths paths = HeavyPaths(forest, eta);
    ASSERT_LE(Size(paths.ends), 2 * sample.total / eta);

    const Array<Value> below = SubtreeWeights(forest);
    const Array<uint8_t> heavy = HeavyTree(forest, eta);
    Array<Value> part = forest.weight;
    std::vector<Nodes> heavy_children(forest.size());
    for (int32_t node = forest.size() - 1; node > kRoot; --node) {
      ASSERT_EQ(heavy[node] != 0, below[node] >= eta);
      const int32_t parent = forest.parent[node];
      if (heavy[node] != 0) heavy_children[parent].push_back(node);
      if (std::ranges::binary_search(paths.ends, node)) {
        ASSERT_TRUE(heavy[node]);
        ASSERT_EQ(paths.end_of[node], node);
        continue;
      }
      ASSERT_LE(part[node], eta);
      part[parent] += part[node];
      if (heavy[node] == 0) {
        ASSERT_EQ(paths.end_of[node], kRoot);
        continue;
      }
      ASSERT_EQ(heavy_children[node].size(), 1U);
      ASSERT_EQ(paths.end_of[node], paths.end_of[heavy_children[node][0]]);
      ++inner_nodes;
    }
  }
  EXPECT_GT(inner_nodes, 500);
  EXPECT_EQ(HeavyThreshold(4800, 5, 0.5), 20);
}

TEST(Lp, HasAtMostOneLooseVertexForEachLevel) {
  Random random(4);
  int most_loose = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Sample sample(test::ForkedPaths(random, 300, 3 + trial % 10),
                        Sample::kNoOptimum);
    SCOPED_TRACE(sample.given);
    const Relaxation lp = test::Relaxed(sample.forest);
    ASSERT_TRUE(lp.has_solution);
    ASSERT_NEAR(lp.lp.value, lp.bound, kLpError);
    const int loose = Size(LooseNodes(lp.lp));
    ASSERT_LE(loose, sample.forest.depth());
    most_loose = std::max(most_loose, loose);
  }
  EXPECT_GE(most_loose, 3);
}

struct Reached {
  int feasible = 0;
  int infeasible = 0;
  int loose = 0;
  int loose_and_heavy = 0;
  int lossy = 0;
};

// Checks the program for one Z and its rounding, and gives its bound.
Value CheckLpOfZ(const Forest& forest, const QPaths& paths, Value eta,
                 const Nodes& z, Reached& reached, Control& control) {
  const std::optional<Relaxation> solved =
      SolveLpOfZ(forest, paths, z, Prices(forest.step.size()), {}, control);
  ++(solved.has_value() ? reached.feasible : reached.infeasible);
  if (!solved.has_value()) return kMustSave;
  std::vector<double> load(forest.size());
  for (const LpColumn& candidate : solved->lp.candidates) {
    load[paths.end_of[candidate.node]] += candidate.share;
  }
  for (const int32_t q : paths.ends) {
    EXPECT_NEAR(load[q], std::ranges::count(z, q), 1e-6);
  }
  const Nodes loose = LooseNodes(solved->lp);
  EXPECT_LE(Size(loose), forest.depth());
  reached.loose += Size(loose);
  for (const int32_t node : loose) {
    reached.loose_and_heavy += paths.end_of[node] != kRoot ? 1 : 0;
  }
  const Nodes picks = Reoptimize(forest, solved->lp);
  EXPECT_TRUE(FitsBudgets(forest, picks));
  const Value rounding_loss = LossOf(forest, picks) - solved->bound;
  EXPECT_LE(rounding_loss, Size(loose) * eta + kLpError);
  reached.lossy += rounding_loss > kLpError ? 1 : 0;
  return solved->bound;
}

// Steps 3 and 4 of alg:FF as written, over every Z.
TEST(LpOfZ, BoundsTheOptimumAndRoundsWithLittleLoss) {
  Random random(5);
  Reached reached;
  for (int trial = 0; trial < 600; ++trial) {
    const Sample sample(test::ForkedPaths(random, 22, 4 + trial % 3));
    SCOPED_TRACE(sample.given);
    const Value eta = sample.total / random.Between(3, 8);
    const QPaths paths = HeavyPaths(sample.forest, eta);
    if (paths.ends.size() > 6) continue;
    Value least = kMustSave;
    Control control;
    control.WithLp([&] {
      for (int mask = 0; mask < 1 << Size(paths.ends); ++mask) {
        Nodes z;
        for (int i = 0; i < Size(paths.ends); ++i) {
          if ((mask >> i & 1) != 0) z.push_back(paths.ends[i]);
        }
        least = std::min(
            least, CheckLpOfZ(sample.forest, paths, eta, z, reached, control));
      }
    });
    ASSERT_GE(sample.total - least, sample.optimum);
    ASSERT_FALSE(HasFailure());
  }
  EXPECT_GT(reached.feasible, 1000);
  EXPECT_GT(reached.infeasible, 1000);
  EXPECT_GT(reached.loose, 100);
  EXPECT_GT(reached.loose_and_heavy, 10);
  EXPECT_GT(reached.lossy, 50);
}

void Enumerate(const Forest& forest, const QPaths& paths, Incumbent& best,
               Control& control) {
  EnumerateZ(forest, paths, Prices(forest.step.size()), best, control);
}

// With no tolerance, only a decided Z or the best plan ends a branch.
TEST(EnumerateZ, EndsWithinDepthTimesEtaOfATrueBound) {
  Random random(6);
  int several_z = 0;
  int left_open = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const Sample sample(test::ForkedPaths(random, 30, 3 + trial % 3));
    SCOPED_TRACE(sample.given);
    const Forest& forest = sample.forest;
    const Value eta = sample.total / random.Between(4, 24);
    const QPaths paths = HeavyPaths(forest, eta);
    Incumbent best = sample.EmptyIncumbent();
    Control control;
    Enumerate(forest, paths, best, control);
    ASSERT_GE(sample.total - best.bound(), sample.optimum);
    ASSERT_EQ(sample.Saved(best), sample.total - best.loss());
    ASSERT_LE(best.loss() - best.bound(), forest.depth() * eta);
    ASSERT_LT(control.count("branches"), std::exp2(Size(paths.ends) + 1));
    several_z += control.count("branches") > 2 ? 1 : 0;
    left_open += control.count("enumerated_sets") > 0 ? 1 : 0;
  }
  EXPECT_GT(several_z, 100);
  EXPECT_GT(left_open, 30);
}

TEST(EnumerateZ, NeverBranchesOnLightVertices) {
  Random random(16);
  int several_z = 0;
  for (int trial = 0; trial < 400; ++trial) {
    Case given = test::ForkedPaths(random, 6, 2 + trial % 3);
    const int heavy_count = Size(given.parents);
    for (double& weight : given.weights) weight *= random.Between(1, 9) * 100;
    for (int light = 0; light < 40; ++light) {
      given.parents.push_back(random.Between(0, Size(given.parents) - 1));
      given.weights.push_back(random.Between(5, 9));
    }
    const Sample sample(given, Sample::kNoOptimum);
    SCOPED_TRACE(given);
    const QPaths paths = HeavyPaths(sample.forest, 1000 * sample.unit);
    ASSERT_LT(Size(paths.ends), heavy_count);
    Incumbent best = sample.EmptyIncumbent();
    Control control;
    Enumerate(sample.forest, paths, best, control);
    ASSERT_LT(control.count("branches"), std::exp2(Size(paths.ends) + 1));
    several_z += control.count("branches") > 2 ? 1 : 0;
  }
  EXPECT_GT(several_z, 10);
}

TEST(EnumerateZ, EndsABranchThatOverspendsHoweverLittleElseIsAtStake) {
  Case given = {.parents = {-1, 0, 0}, .weights = {0, 1e6, 1e6}};
  for (int light = 1; light <= 10; ++light) {
    given.parents.push_back(0);
    given.weights.push_back(light);
  }
  const Sample sample(given);
  const QPaths paths = HeavyPaths(sample.forest, 1000 * sample.unit);
  Forest decided = sample.forest;
  for (const int32_t q : paths.ends) decided.weight[q] = kMustSave;
  Incumbent best = sample.EmptyIncumbent();
  Control control;
  Enumerate(decided, paths, best, control);
  EXPECT_TRUE(best.closed());
  EXPECT_EQ(control.count("branches"), 0);
}

// Any shares that fit, seldom whole, with the cover of each.
RestrictedLp RandomShares(Random& random, const Forest& forest) {
  const Array<int64_t> cumulative = CumulativeBudgets(forest);
  RestrictedLp shares;
  std::vector<double> cover(forest.size());
  double spent = 0;
  for (int32_t node = 1; node < forest.size(); ++node) {
    const double above = cover[forest.parent[node]];
    const double share = std::min({random.Between(0, 7) / 10.0, 1 - above,
                                   cumulative[forest.level[node]] - spent});
    spent += share;
    cover[node] = above + share;
    shares.candidates.push_back(
        {.node = node, .share = share, .cover = cover[node]});
  }
  return shares;
}

TEST(LpRounding, SavesWhatRandomDrawsWouldOnAverage) {
  Random random(9);
  constexpr double kShare = 1 - 1 / std::numbers::e;
  int greedy_fails = 0;
  int with_loose = 0;
  for (int trial = 0; trial < 1200; ++trial) {
    const Sample sample(test::HardCase(random));
    SCOPED_TRACE(sample.given);
    const Forest& forest = sample.forest;
    const auto saved_by_rounding = [&](const RestrictedLp& shares) {
      Control control;
      const Nodes picks = RoundByExpectations(forest, shares, control);
      Incumbent plan = sample.EmptyIncumbent();
      plan.Offer(forest, picks, LossOf(forest, picks));
      return sample.Saved(plan);
    };
    const Relaxation lp = test::Relaxed(forest);
    const Value value = sample.total - lp.bound;
    ASSERT_GE(value, sample.optimum);
    ASSERT_GE(saved_by_rounding(lp.lp), kShare * value);
    greedy_fails += sample.greedy < kShare * value ? 1 : 0;
    with_loose += LooseNodes(lp.lp).empty() ? 0 : 1;

    const RestrictedLp shares = RandomShares(random, forest);
    double expected = 0;
    for (const LpColumn& it : shares.candidates) {
      expected -= forest.weight[it.node] * std::expm1(-it.cover);
    }
    ASSERT_GE(saved_by_rounding(shares), expected * (1 - 1e-9));
  }
  EXPECT_GT(greedy_fails, 100);
  EXPECT_GT(with_loose, 50);
}

TEST(Dp, DominanceMatchesComparingAllPairs) {
  Random random(10);
  for (int trial = 0; trial < 200; ++trial) {
    MaximalVectors trie;
    std::vector<std::vector<int32_t>> added;
    for (int i = 0; i < 40; ++i) {
      std::vector<int32_t> next(trial % 7);
      for (int32_t& value : next) value = random.Between(0, 3);
      const bool maximal = std::ranges::none_of(added, [&](const auto& old) {
        return std::ranges::equal(old, next, std::greater_equal<>());
      });
      ASSERT_EQ(trie.AddUnlessDominated(next), maximal);
      added.push_back(next);
    }
  }
}

TEST(Dp, SolvesTreesOfFortyVerticesWithinItsEstimate) {
  Random random(11);
  for (int trial = 0; trial < 400; ++trial) {
    const Sample sample(trial % 2 == 0 ? test::RandomCase(random, 40)
                                       : test::Caterpillars(random, 40));
    SCOPED_TRACE(sample.given);
    Control control;
    const int64_t estimate = EstimateTables(sample.forest, control).value();
    const Nodes picks = OptimumByTables(sample.forest, control).value();
    ASSERT_TRUE(FitsBudgets(sample.forest, picks));
    ASSERT_EQ(sample.total - LossOf(sample.forest, picks), sample.optimum);
    ASSERT_LE(control.count("dp_vectors"), estimate);
  }
}

}  // namespace
}  // namespace firefighter::save
