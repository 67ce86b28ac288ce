// Sampled fires and forecasts, against expectations over all outcomes.
#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <string_view>

#include "tests/prevent/cases.h"

namespace firefighter::test {
namespace {

using ForecastPtr = std::shared_ptr<ff_forecast>;

// Six vertices and a few edges, of which vertex 3 is protected.
struct Lottery {
  static constexpr int32_t kVertices = 6;
  static constexpr int32_t kProtected = 3;

  explicit Lottery(uint64_t seed)
      : directed(seed % 2 == 0), from_zero(seed % 4 < 2) {
    std::mt19937_64 random(seed);
    for (int32_t tail = 0; tail < kVertices; ++tail) {
      for (int32_t head = tail + 1; head < kVertices; ++head) {
        if (head > tail + 1 && random() % 2 == 0) continue;
        tails.push_back(tail);
        heads.push_back(head);
        chances.push_back(
            static_cast<double>(random() % 9 + (tail == 0 ? 2 : 0)) / 10);
      }
    }
  }

  InstancePtr Instance() const {
    constexpr int32_t kZero = 0;
    ff_instance* instance = nullptr;
    EXPECT_EQ(
        ff_instance_create_sampled(
            kVertices, tails.size(), tails.data(), heads.data(), chances.data(),
            directed ? FF_DIRECTION_DIRECTED : FF_DIRECTION_UNDIRECTED,
            from_zero ? 1 : 0, &kZero, &instance),
        FF_OK);
    return {instance, ff_instance_destroy};
  }

  std::vector<bool> Burn(int32_t source, uint32_t open) const {
    std::vector<bool> burns(kVertices);
    burns[source] = true;
    for (int32_t round = 0; round < kVertices; ++round) {
      for (size_t e = 0; e < tails.size(); ++e) {
        if ((open >> e & 1) == 0) continue;
        if (burns[tails[e]] && heads[e] != kProtected) burns[heads[e]] = true;
        if (!directed && burns[heads[e]] && tails[e] != kProtected)
          burns[tails[e]] = true;
      }
    }
    return burns;
  }

  // By vertex. A fire tries an edge only once, so both ways may share a draw.
  std::vector<double> ChancesOfBurning() const {
    const int32_t sources = from_zero ? 1 : kVertices;
    std::vector<double> sums(kVertices);
    for (uint32_t open = 0; open < 1U << tails.size(); ++open) {
      double chance = 1.0 / sources;
      for (size_t e = 0; e < tails.size(); ++e)
        chance *= (open >> e & 1) != 0 ? chances[e] : 1 - chances[e];
      for (int32_t source = 0; source < sources; ++source) {
        const std::vector<bool> burns = Burn(source, open);
        for (int32_t v = 0; v < kVertices; ++v)
          sums[v] += burns[v] ? chance : 0;
      }
    }
    return sums;
  }

  double ExpectedBurnt() const {
    double sum = -1;  // The source is not counted.
    for (const double chance : ChancesOfBurning()) sum += chance;
    return sum;
  }

  bool directed;
  bool from_zero;
  std::vector<int32_t> tails;
  std::vector<int32_t> heads;
  std::vector<double> chances;
};

ForecastPtr Foreseen(const InstancePtr& instance, int32_t seed, size_t first,
                     size_t count) {
  constexpr int32_t kStep = 0;
  const OptionsPtr options = Tuned(FF_ALGORITHM_AUTO);
  ff_plan* plan = nullptr;
  ff_forecast* forecast = nullptr;
  EXPECT_EQ(ff_options_set_seed(options.get(), seed), FF_OK);
  EXPECT_EQ(ff_plan_create(1, &kStep, nullptr, &Lottery::kProtected, &plan),
            FF_OK);
  EXPECT_EQ(ff_forecast_create(instance.get(), plan, first, count,
                               options.get(), &forecast),
            FF_OK);
  ff_plan_destroy(plan);
  return {forecast, ff_forecast_destroy};
}

std::vector<double> BurntByFire(const ff_forecast* forecast) {
  std::vector<double> burnt(ff_forecast_fire_count(forecast));
  EXPECT_EQ(
      ff_forecast_get_fires(forecast, burnt.size(), nullptr, burnt.data()),
      FF_OK);
  return burnt;
}

// Of 2,000 intervals, 1,900 should cover, with a standard deviation of 10.
TEST(Forecast, ItsIntervalCoversTheExpectationAsOftenAsItSays) {
  int32_t covered = 0;
  for (int32_t graph = 0; graph < 8; ++graph) {
    const Lottery lottery(graph);
    const double expected = lottery.ExpectedBurnt();
    const InstancePtr instance = lottery.Instance();
    for (int32_t seed = 0; seed < 250; ++seed) {
      const ForecastPtr forecast =
          Foreseen(instance, 250 * graph + seed, 0, 200);
      covered += std::abs(ff_forecast_burnt(forecast.get()) - expected) <=
                         ff_forecast_margin(forecast.get())
                     ? 1
                     : 0;
    }
  }
  EXPECT_NEAR(covered, 1900, 30);
}

TEST(Forecast, ChoosesEnoughFiresAndKnowsEachChanceOfBurning) {
  for (int32_t graph = 0; graph < 8; ++graph) {
    const Lottery lottery(graph);
    const ForecastPtr forecast = Foreseen(lottery.Instance(), graph, 0, 0);
    EXPECT_LE(ff_forecast_margin(forecast.get()),
              0.05 * ff_forecast_burnt(forecast.get()));
    EXPECT_STREQ(ff_forecast_notices(forecast.get()), "");
    const auto fires =
        static_cast<double>(ff_forecast_fire_count(forecast.get()));
    std::vector<int32_t> counts(Lottery::kVertices);
    ASSERT_EQ(ff_forecast_get_counts(forecast.get(), counts.size(), nullptr,
                                     counts.data()),
              FF_OK);
    for (int32_t v = 0; const double chance : lottery.ChancesOfBurning())
      EXPECT_NEAR(counts[v++] / fires, chance, 2 / std::sqrt(fires));
  }
}

TEST(Forecast, GoesOnWhileTheMarginIsWide) {
  Lottery rare(0);
  for (double& chance : rare.chances) chance /= 20;
  const ForecastPtr forecast = Foreseen(rare.Instance(), 1, 0, 0);
  EXPECT_GT(ff_forecast_fire_count(forecast.get()), 20'000);
  EXPECT_LE(ff_forecast_margin(forecast.get()), 0.05 * rare.ExpectedBurnt());
  EXPECT_TRUE(std::string_view(ff_forecast_notices(
                                   Foreseen(rare.Instance(), 1, 0, 500).get()))
                  .starts_with("more fires would help"));
}

TEST(Forecast, PartsJoinToTheWhole) {
  const InstancePtr instance = Lottery(1).Instance();
  std::vector<double> joined = BurntByFire(Foreseen(instance, 7, 0, 120).get());
  for (const double burnt : BurntByFire(Foreseen(instance, 7, 120, 80).get()))
    joined.push_back(burnt);
  EXPECT_EQ(joined, BurntByFire(Foreseen(instance, 7, 0, 200).get()));
  EXPECT_NE(joined, BurntByFire(Foreseen(instance, 8, 0, 200).get()));
}

TEST(Forecast, OfASolveIsOnOtherFiresThanItsPlan) {
  const InstancePtr instance = Lottery(3).Instance();
  const OptionsPtr options = Tuned(FF_ALGORITHM_AUTO);
  ASSERT_EQ(ff_options_set_samples(options.get(), 50), FF_OK);
  const SolutionPtr solution = Prevented(instance, options);
  std::vector<double> burnt[2];
  for (const int32_t is_fresh : {0, 1}) {
    ff_forecast* forecast = nullptr;
    ASSERT_EQ(ff_solution_forecast(solution.get(), is_fresh, &forecast), FF_OK);
    burnt[is_fresh] = BurntByFire(forecast);
    ff_forecast_destroy(forecast);
  }
  EXPECT_EQ(burnt[0].size(), 50);
  burnt[1].resize(50);
  EXPECT_NE(burnt[0], burnt[1]);

  ff_solution* none = nullptr;
  ASSERT_EQ(ff_options_set_samples(options.get(), 2'000'000'000), FF_OK);
  EXPECT_EQ(ff_solve_prevention(instance.get(), 0, options.get(), &none),
            FF_LIMIT_EXCEEDED);
}

}  // namespace
}  // namespace firefighter::test
