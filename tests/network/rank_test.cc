// Each row of a ranking, against the solve of that source alone.
#include "src/solve/rank.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "gtest/gtest.h"
#include "tests/network/cases.h"

namespace firefighter::test {
namespace {

Ranking RankAll(const NetworkCase& given, Algorithm algorithm,
                Limits limits = {}) {
  std::vector<int32_t> sources(given.size);
  std::iota(sources.begin(), sources.end(), 0);
  Control control(std::move(limits));
  const Instance instance = ToInstance(given);
  return Summarise(instance, algorithm,
                   Rank(instance, sources, algorithm, 0.01, control).value(),
                   /*is_sample=*/true);
}

TEST(Rank, GivesEachSourceWhatItsOwnSolveDoes) {
  Random random(7);
  for (int round = 0; round < 60; ++round) {
    SCOPED_TRACE(round);
    // Large enough for most fires to stay in a region.
    NetworkCase given = RandomNetwork(random, 60, round % 2 == 0 ? 250 : 90);
    given.edges.resize(
        std::min<size_t>(given.edges.size(), given.size - 1 + round % 2 * 8));
    if (round % 3 == 0) given = WithRandomTime(given, random);
    given.ignitions.clear();
    const Ranking exact = RankAll(given, Algorithm::kExact);
    const Ranking greedy = RankAll(given, Algorithm::kGreedy);
    const auto weight = [&](int v) {
      return given.weights.empty() ? 1 : given.weights[v];
    };
    double total = 0;
    for (int v = 0; v < given.size; ++v) total += weight(v);
    double rate = 0;
    for (const RankedSource& row : exact.rows) {
      given.sources = {row.vertex};
      const std::vector<int> burnt = Burn(given, {}).value();
      double at_risk = -weight(row.vertex);
      for (int v = 0; v < given.size; ++v)
        at_risk += burnt[v] >= 0 ? weight(v) : 0;
      const double most = Solved(given, Problem::kFirefighter).objective;
      ASSERT_EQ(row.at_risk, at_risk);
      ASSERT_EQ(row.objective, most);
      ASSERT_EQ(row.bound, most);
      const auto rough =
          std::ranges::find(greedy.rows, row.vertex, &RankedSource::vertex);
      ASSERT_TRUE(rough->objective <= most && most <= rough->bound);
      rate +=
          (total - weight(row.vertex) - at_risk + most) / total / given.size;
    }
    ASSERT_TRUE(std::ranges::is_sorted(
        exact.rows, {},
        [](const RankedSource& row) { return row.objective - row.at_risk; }));
    ASSERT_NEAR(exact.surviving_rate, rate, 1e-12);
    ASSERT_EQ(exact.rate_margin, 0);
  }
}

TEST(Rank, LeavesNoRoundingErrorWhereAllOrNothingIsSaved) {
  Random random(8);
  NetworkCase given = RandomNetwork(random, 200, 200);
  given.edges.resize(given.size - 1);
  given.weights.clear();
  for (int v = 0; v < given.size; ++v) given.weights.push_back(0.1 * (v % 13));
  given.budgets = {0};
  for (const RankedSource& row : RankAll(given, Algorithm::kAuto).rows)
    ASSERT_EQ(row.bound, 0);
  given.budgets = {given.size};
  for (const RankedSource& row : RankAll(given, Algorithm::kAuto).rows)
    ASSERT_EQ(row.objective, row.at_risk);
}

// Two vertices burn, or one if the fire starts at an end.
TEST(Rank, GivesAPathItsKnownSurvivingRate) {
  NetworkCase path;
  for (path.size = 1; path.size < 500; ++path.size)
    path.edges.emplace_back(path.size - 1, path.size);
  EXPECT_NEAR(RankAll(path, Algorithm::kAuto).surviving_rate,
              1 - 2.0 / 500 + 2.0 / 500 / 500, 1e-12);
}

TEST(Rank, HasAMarginThatMostSamplesKeep) {
  Random random(8);
  NetworkCase given = RandomNetwork(random, 400, 400);
  given.edges.resize(given.size - 1);
  const double rate = RankAll(given, Algorithm::kAuto).surviving_rate;
  int within = 0;
  for (int seed = 0; seed < 100; ++seed) {
    Control control;
    const Ranking sample =
        Summarise(ToInstance(given), Algorithm::kAuto,
                  Rank(ToInstance(given), DrawSample(given.size, 200, seed),
                       Algorithm::kAuto, 0.01, control)
                      .value(),
                  /*is_sample=*/true);
    within +=
        std::abs(sample.surviving_rate - rate) <= sample.rate_margin ? 1 : 0;
  }
  EXPECT_GE(within, 85);
  EXPECT_LE(within, 99);
}

TEST(Rank, KeepsNoRowThatWasCutShort) {
  const Ranking ranking =
      RankAll(SquareGrid(5), Algorithm::kAuto, {.seconds = 0, .progress = {}});
  ASSERT_EQ(ranking.rows.size(), 25);
  EXPECT_FALSE(ranking.rows[0].is_finished());
  EXPECT_EQ(ranking.rows[0].termination, Termination::kTimeLimit);
  EXPECT_TRUE(std::isnan(ranking.surviving_rate));
}

}  // namespace
}  // namespace firefighter::test
