#include "src/model/ticks.h"

#include <algorithm>
#include <cstdint>
#include <numbers>
#include <random>
#include <vector>

#include "gtest/gtest.h"

namespace firefighter {
namespace {

Ticks TicksOf(double step, const std::vector<double>& times,
              int64_t most = int64_t{1} << 56) {
  Ticks ticks(step, false);
  for (const double time : times) ticks.Admit({time});
  ticks.Settle(most);
  return ticks;
}

TEST(Ticks, AreAsLongAsTheyCanBe) {
  EXPECT_EQ(TicksOf(60, {20, 40, 0, 600}).per_step(), 3);
  EXPECT_EQ(TicksOf(0.3, {0.1, 0.2}).per_step(), 3);
  EXPECT_EQ(TicksOf(86'400, {172'800}).per_step(), 1);
  EXPECT_EQ(TicksOf(1, {0.333333333333333, 1.0 / 7}).per_step(), 21);
  EXPECT_EQ(TicksOf(std::numbers::pi, {std::numbers::pi / 2}).per_step(), 2);
}

TEST(Ticks, KeepEveryDecimalExact) {
  std::mt19937_64 random(1);
  for (const int64_t parts : {100LL, 1'000'000LL, 10'000'000'000LL}) {
    std::vector<int64_t> digits(2000);
    std::vector<double> times;
    for (int64_t& own : digits) {
      own = static_cast<int64_t>(random() % (99 * parts));
      times.push_back(static_cast<double>(own) / static_cast<double>(parts));
    }
    const Ticks ticks = TicksOf(60, times);
    ASSERT_EQ(ticks.per_step(), 60 * parts);
    for (size_t i = 0; i < times.size(); ++i)
      ASSERT_EQ(ticks.Of({times[i]}), digits[i]);
  }
}

TEST(Ticks, KeepARoundTimeExactOnAGridFinerThanItsError) {
  const Measured half = {0.5 + 1e-10, 1e-9};
  Ticks ticks(1, false);
  ticks.Admit(half);
  ticks.Admit({1e-11});
  ticks.Settle(int64_t{1} << 56);
  EXPECT_EQ(2 * ticks.Of(half), ticks.per_step());
}

TEST(Ticks, KeepRoundTimesExactAmongAnyOthersInAnyOrder) {
  std::mt19937_64 random(2);
  std::vector<double> times = {20, 60.0 / 7, 0.001, 59.999};
  while (times.size() < 20'000)
    times.push_back(static_cast<double>(random() >> 11) * 0x1p-45);
  const Time per_step = TicksOf(60, times, int64_t{1} << 40).per_step();
  for (int round = 0; round < 3; ++round) {
    std::ranges::shuffle(times, random);
    const Ticks ticks = TicksOf(60, times, int64_t{1} << 40);
    ASSERT_EQ(ticks.per_step(), per_step);
    EXPECT_EQ(3 * ticks.Of({20}), per_step);
    EXPECT_EQ(7 * ticks.Of({60.0 / 7}), per_step);
    EXPECT_EQ(ticks.Of({0.001}) + ticks.Of({59.999}), per_step);
    for (const double time : times) {
      ASSERT_NEAR(60.0 * ticks.Of({time}) / per_step, time, 60 * 0x1p-39);
    }
  }
}

}  // namespace
}  // namespace firefighter
