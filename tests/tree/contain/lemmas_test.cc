// The paper's statements on RMFC, each against exhaustive search.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <set>

#include "src/model/schedule.h"
#include "src/tree/contain/bottom_cover.h"
#include "src/tree/contain/compression.h"
#include "src/tree/contain/dp.h"
#include "src/tree/contain/enumeration.h"
#include "src/tree/contain/large_budget.h"
#include "src/tree/contain/log_star.h"
#include "tests/tree/contain/cuts_oracle.h"

namespace firefighter::contain {
namespace {

using namespace test;  // NOLINT(google-build-using-namespace)

constexpr double kError = 1e-6;

// A compressed instance with all its plans.
struct Sample {
  Sample(const Case& given, Control& control)
      : instance(ToInstance(given)),
        task(instance, control),
        compressed(CompressByUpPushes(task.forest())),
        cuts(AllCuts(forest)) {
    for (const Nodes& cut : cuts) {
      optimum = std::min(optimum, WholeLoad(forest, cut));
    }
  }

  void ExpectPlan(const Nodes& picks, double most_firefighters) const {
    EXPECT_GE(LeastCover(forest, Indicator(forest, picks)), 1);
    EXPECT_LE(Load(forest, Indicator(forest, picks)),
              most_firefighters + kError);
  }

  // A fractional plan that is no vertex: the mean of a few cuts.
  Shares Mixture(Random& random) const {
    Shares shares(forest.size());
    const int64_t parts = random.Between(2, 7);
    for (int64_t part = 0; part < parts; ++part) {
      for (const int32_t node : cuts[random.Between(0, Size(cuts) - 1)]) {
        shares[node] += 1.0 / static_cast<double>(parts);
      }
    }
    return shares;
  }

  Instance instance;
  Task task;
  Compressed compressed;
  const Forest& forest = compressed.forest;
  std::vector<Nodes> cuts;
  int optimum = kMaxVertices;
};

// Shallow trees with any budgets and targets, and deep ones of up to 17 bands.
void ForSamples(Random& random, Control& control, int count,
                absl::FunctionRef<void(const Case&, Sample&)> check) {
  control.WithLp([&] {
    for (int trial = 0; trial < count && !testing::Test::HasFailure();
         ++trial) {
      const Case given = trial % 3 == 0
                             ? RandomCase(random, 26)
                             : Stretched(random, 26, 17, trial % 3 == 1);
      SCOPED_TRACE(given);
      if (DoomedTarget(ToInstance(given)) != kNoVertex) continue;
      Sample sample(given, control);
      if (sample.optimum > 0) check(given, sample);
    }
  });
  EXPECT_TRUE(control.error().ok()) << control.error();
}

// Whether `picks` of the task's forest save all targets, by the oracle's rules.
bool Contains(const Case& given, const Task& task, const Nodes& picks,
              int firefighters) {
  const Plan plan =
      Schedule(ToInstance(given), Origins(task.forest(), picks), firefighters);
  const std::optional<Played> played = Play(given, ToMoves(plan), firefighters);
  return played.has_value() && played->burnt_targets == 0;
}

bool Compatible(const CleanPair& pair, const Nodes& cut) {
  return std::ranges::includes(cut, pair.chosen) &&
         std::ranges::find_first_of(cut, pair.excluded) == cut.end();
}

class Lemma : public testing::Test {
 protected:
  void Check(int count, absl::FunctionRef<void(const Case&, Sample&)> check) {
    ForSamples(random_, control_, count, check);
  }

  Random random_{1};
  Control control_;
};

TEST_F(Lemma, CompressionGivesThePapersLevelsAndBudgets) {
  Case caterpillar = {.parents = {-1, 0}, .weights = {}};
  for (int spine = 1; Size(caterpillar.parents) < 60;) {
    caterpillar.parents.insert(caterpillar.parents.end(), 2, spine);
    spine = Size(caterpillar.parents) - 1;
  }
  // A leaf for each of the steps 1 to 30 gives every step a level.
  Case spider = {.parents = {-1}, .weights = {}};
  for (int length = 1; length <= 30; ++length) {
    for (int step = 0; step < length; ++step) {
      spider.parents.push_back(step == 0 ? 0 : Size(spider.parents) - 1);
    }
  }
  const Sample legs(spider, control_);
  EXPECT_EQ(legs.compressed.band, (std::vector{0, 1, 2, 3, 4}));
  EXPECT_EQ(legs.forest.budget, (Array<int64_t>{0, 2, 4, 8, 16}));
  // The first vertex has a leaf in its own band, so it becomes the only target.
  EXPECT_EQ(Sample(caterpillar, control_).forest.size(), 2);
}

TEST_F(Lemma, CompressionLosesAtMostHalf) {
  int cheaper = 0;
  int with_zeros = 0;
  Check(900, [&](const Case& given, Sample& sample) {
    int optimum = kMaxVertices;
    for (const Nodes& cut : AllCuts(sample.task.forest())) {
      optimum = std::min(optimum, WholeLoad(sample.task.forest(), cut));
    }
    if (Size(given.parents) <= 26) {
      EXPECT_EQ(optimum, FewestFirefighters(given));
    }
    EXPECT_LE(sample.optimum, optimum);
    const Nodes& cut = sample.cuts[random_.Between(0, Size(sample.cuts) - 1)];
    EXPECT_TRUE(Contains(given, sample.task,
                         MapBack(sample.compressed, cut, sample.task.forest()),
                         2 * WholeLoad(sample.forest, cut)));
    int64_t budget = 0;
    for (int32_t level = 1; level <= sample.forest.depth(); ++level) {
      budget += sample.forest.budget[level];
      EXPECT_GT(sample.compressed.band[level],
                sample.compressed.band[level - 1]);
      EXPECT_GE(budget, (1 << sample.compressed.band[level]) - 1);
    }
    cheaper += sample.optimum < optimum ? 1 : 0;
    with_zeros += std::ranges::count(given.budgets, 0) > 0 ? 1 : 0;
  });
  EXPECT_GT(cheaper, 50);
  EXPECT_GT(with_zeros, 10);
}

TEST_F(Lemma, IteratedLogStopsAtZero) {
  EXPECT_EQ(IteratedLog(17, 0), 17);
  EXPECT_EQ(IteratedLog(15, 2), 1);
  EXPECT_EQ(IteratedLog(16, 2), 2);
  EXPECT_EQ(IteratedLog(3, 9), 0);
  EXPECT_EQ(SlicesToTheRoot(1), 1);
  EXPECT_EQ(SlicesToTheRoot(15), 3);
  EXPECT_EQ(SlicesToTheRoot(16), 4);
}

TEST_F(Lemma, SliceCoverAddsLessThanOneNodeForEachLevel) {
  Check(600, [&](const Case& /*given*/, Sample& sample) {
    const Forest& forest = sample.forest;
    const int32_t above = random_.Between(0, 1);
    const int32_t last = above + random_.Between(2, 5);
    const Shares x =
        OnBands(sample.compressed, sample.Mixture(random_), above, last);
    const double eta = 1.0 / static_cast<double>(random_.Between(1, 2));
    const Shares cover =
        Indicator(forest, SliceCover(sample.compressed, x, eta, control_));
    std::set<int32_t> levels;
    for (int32_t node = 1; node < forest.size(); ++node) {
      if (x[node] > 0) levels.insert(forest.level[node]);
      EXPECT_TRUE(cover[node] == 0 || x[node] > 0);
      if (forest.is_leaf(node) && OnPath(forest, x, node) >= eta - kError) {
        EXPECT_EQ(OnPath(forest, cover, node), 1);
      }
    }
    for (const int32_t level : levels) {
      EXPECT_LT(UpTo(forest, cover, level),
                UpTo(forest, x, level) / eta + Size(levels));
    }
  });
  EXPECT_GT(control_.count("loose_vertices"), 50);
}

TEST_F(Lemma, BottomCoverStaysWithinItsBudget) {
  Check(600, [&](const Case& /*given*/, Sample& sample) {
    const Forest& forest = sample.forest;
    const int32_t depth = sample.compressed.depth();
    const int32_t q = random_.Between(1, 3);
    const double mu = static_cast<double>(random_.Between(2, 4)) / 4;
    const int32_t h = IteratedLog(depth, q);
    const Shares x =
        OnBands(sample.compressed, sample.Mixture(random_), h, depth);
    const Shares cover =
        Indicator(forest, BottomCover(sample.compressed, x, mu, q, control_));
    for (int32_t node = 1; node < forest.size(); ++node) {
      EXPECT_TRUE(cover[node] == 0 || sample.compressed.band_of(node) > h);
      if (forest.is_leaf(node) && OnPath(forest, x, node) >= mu - kError) {
        EXPECT_EQ(OnPath(forest, cover, node), 1);
      }
    }
    EXPECT_LE(Load(forest, cover), Load(forest, x) * q / mu + 1);
  });
  EXPECT_GT(control_.count("loose_vertices"), 20);
}

TEST_F(Lemma, BothRoundingsOfTheRelaxationKeepTheirFactors) {
  int large = 0;
  Check(600, [&](const Case& /*given*/, Sample& sample) {
    const Compressed& compressed = sample.compressed;
    const Fractional x = RelaxAndProve(compressed, sample.task).value();
    EXPECT_LE(x.firefighters, sample.optimum + kError);
    // Its prices prove its value, so it is optimal.
    EXPECT_GE(sample.task.bound(), x.firefighters - kError);
    const int log_depth = IteratedLog(compressed.depth(), 1);
    sample.ExpectPlan(RoundForLargeBudget(compressed, x.shares, control_),
                      2 * x.firefighters + std::max(log_depth, 1));
    sample.ExpectPlan(RoundAllSlices(compressed, x.shares, control_),
                      SlicesToTheRoot(compressed.depth()) * x.firefighters + 1);
    large += sample.optimum > log_depth ? 1 : 0;
  });
  EXPECT_GT(large, 100);
  EXPECT_GT(control_.count("loose_vertices"), 10);
}

// Checks LP(A,D), W_x and F_x by their definitions, and returns Q_x.
Nodes CheckTriple(const Sample& sample, const CleanPair& pair,
                  const Fractional& x, int32_t top) {
  const Forest& forest = sample.forest;
  const Compressed& compressed = sample.compressed;
  EXPECT_GE(LeastCover(forest, x.shares), 1 - kError);
  EXPECT_LE(Load(forest, x.shares), x.firefighters + kError);
  const Shares excluded = Indicator(forest, pair.excluded);
  for (const int32_t node : pair.chosen) EXPECT_NEAR(x.shares[node], 1, kError);
  for (const int32_t node : pair.excluded) EXPECT_EQ(x.shares[node], 0);

  const Shares bottom = OnBands(compressed, x.shares, top, compressed.depth());
  const Array<uint8_t> w = BottomCutLeaves(compressed, x.shares, top);
  std::set<int32_t> firsts;
  for (int32_t leaf = 1; leaf < forest.size(); ++leaf) {
    if (!forest.is_leaf(leaf)) continue;
    EXPECT_EQ(w[leaf] != 0, OnPath(forest, bottom, leaf) >= 2.0 / 3 - kError);
    int32_t first = kRoot;
    for (int32_t node = leaf; node != kRoot; node = forest.parent[node]) {
      if (excluded[node] == 0) first = node;
    }
    if (w[leaf] == 0) firsts.insert(first);
  }
  for (const int32_t node : pair.chosen) firsts.erase(node);
  const Nodes f = BranchNodes(compressed, pair, x.shares, top);
  EXPECT_EQ(f, Nodes(firsts.begin(), firsts.end()));

  Nodes q;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (compressed.band_of(node) <= top &&
        OnPath(forest, Indicator(forest, f), node) > 0) {
      q.push_back(node);
    }
  }
  return q;
}

TEST_F(Lemma, EnumReachesAGoodPairForEveryOptimum) {
  // By h: the trees on which some optimum was not served by the first pair.
  std::array<int, 3> recursed = {};
  Check(240, [&](const Case& /*given*/, Sample& sample) {
    const EnumScope scope = PaperScope(sample.compressed);
    if (sample.optimum > scope.most_firefighters) return;
    std::vector<Nodes> waiting = sample.cuts;
    std::erase_if(waiting, [&](const Nodes& cut) {
      return WholeLoad(sample.forest, cut) > sample.optimum;
    });
    std::set<CleanPair> seen;
    const auto visit = [&](const CleanPair& pair, const Fractional& x) {
      EXPECT_TRUE(seen.insert(pair).second);
      const Nodes q = CheckTriple(sample, pair, x, scope.top);
      const size_t served = std::erase_if(waiting, [&](const Nodes& cut) {
        if (!Compatible(pair, cut)) return false;
        EXPECT_LE(x.firefighters, sample.optimum + kError);
        return std::ranges::find_first_of(cut, q) == cut.end();
      });
      if (served > 0) {  // lem:goodEnum
        sample.ExpectPlan(CompleteBelowTop(sample.compressed, pair.chosen,
                                           scope.top, control_)
                              .value(),
                          5 * sample.optimum + 1);
      }
      return !waiting.empty();
    };
    Enumerate(sample.compressed, scope, visit, control_);
    EXPECT_TRUE(waiting.empty());
    recursed[scope.top] += seen.size() > 1 ? 1 : 0;
  });
  EXPECT_GT(recursed[1], 10);
  EXPECT_GT(recursed[2], 10);
}

TEST_F(Lemma, EnumerationAloneIsWithinSix) {
  int needed_top = 0;
  Check(150, [&](const Case& /*given*/, Sample& sample) {
    if (sample.optimum > 3) return;
    const EnumScope scope = {.top = 2, .most_firefighters = 3};
    const auto good = [&](const std::optional<Nodes>& best) {
      return best.has_value() &&
             WholeLoad(sample.forest, *best) <= 2 * sample.optimum;
    };
    sample.ExpectPlan(
        BestOfEnumeration(sample.compressed, scope, good, control_).value(),
        6 * sample.optimum);
    needed_top +=
        CompleteBelowTop(sample.compressed, {}, scope.top, control_) ? 0 : 1;
  });
  EXPECT_GT(needed_top, 30);
  EXPECT_GT(control_.count("enum_branches"), 300);
}

TEST_F(Lemma, EnumerationKeepsTheBestCompletion) {
  int first_loses = 0;
  int last_loses = 0;
  Check(450, [&](const Case& /*given*/, Sample& sample) {
    const Compressed& compressed = sample.compressed;
    const EnumScope scope = PaperScope(compressed);
    if (scope.top != 1) return;
    std::set<Nodes> seen;
    std::vector<int> loads;
    const auto complete = [&](const CleanPair& pair, const Fractional& /*x*/) {
      if (!seen.insert(pair.chosen).second) return true;
      const std::optional<Nodes> picks =
          CompleteBelowTop(compressed, pair.chosen, scope.top, control_);
      if (picks.has_value()) loads.push_back(WholeLoad(sample.forest, *picks));
      return true;
    };
    Enumerate(compressed, scope, complete, control_);
    const std::optional<Nodes> best = BestOfEnumeration(
        compressed, scope, [](const auto& /*best*/) { return false; },
        control_);
    ASSERT_EQ(best.has_value(), !loads.empty());
    if (loads.empty()) return;
    const int least = std::ranges::min(loads);
    sample.ExpectPlan(*best, least);
    first_loses += loads.front() > least ? 1 : 0;
    last_loses += loads.back() > least ? 1 : 0;
  });
  EXPECT_GT(first_loses, 10);
  EXPECT_GT(last_loses, 10);
}

TEST_F(Lemma, TablesSolveTheCompressedInstance) {
  Check(900, [&](const Case& /*given*/, Sample& sample) {
    sample.ExpectPlan(
        SolveByTables(sample.compressed, control_).value().value(),
        sample.optimum);
  });
}

}  // namespace
}  // namespace firefighter::contain
