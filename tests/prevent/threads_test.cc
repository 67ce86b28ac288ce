// Many fires give one answer at any number of threads.
#include <gtest/gtest.h>

#include <tuple>

#include "capi/handles.h"
#include "tests/prevent/cases.h"

namespace firefighter::test {
namespace {

auto Outcome(const InstancePtr& instance, int32_t threads, int32_t samples) {
  const OptionsPtr options =
      Tuned(FF_ALGORITHM_AUTO, {.small_thresholds = true});
  options->limits.effort = 0.02;
  options->limits.threads = threads;
  options->sampling.count = samples;
  const SolutionPtr solution = Prevented(instance, options, 0);
  const Solution& found = solution->solution;
  EXPECT_GT(Counted(solution, "route_turns"), 0);
  return std::tuple(found.plan, found.bound, found.counters,
                    found.seen.with_plan, found.fresh.burnt,
                    found.fresh.without_plan);
}

TEST(PreventionThreads, ChangeNothingForRecordedFires) {
  FiresCase given = RandomFires(1, 60, 80);
  given.budget = 8;
  const InstancePtr instance = Recorded(given);
  EXPECT_EQ(Outcome(instance, 1, 0), Outcome(instance, 2, 0));
}

TEST(PreventionThreads, ChangeNothingForSampledFires) {
  const FiresCase given = RandomFires(2, 100, 1);
  std::vector<int32_t> tails;
  std::vector<int32_t> heads;
  for (const auto& [tail, head] : given.fires[0]) {
    tails.push_back(tail);
    heads.push_back(head);
  }
  const std::vector<double> chances(tails.size(), 0.6);
  ff_instance* made = nullptr;
  ASSERT_EQ(ff_instance_create_sampled(
                100, tails.size(), tails.data(), heads.data(), chances.data(),
                FF_DIRECTION_UNDIRECTED, 0, nullptr, &made),
            FF_OK);
  const InstancePtr instance(made, ff_instance_destroy);
  ASSERT_EQ(ff_instance_set_total_budget(made, 6), FF_OK);
  EXPECT_EQ(Outcome(instance, 1, 300), Outcome(instance, 2, 300));
}

}  // namespace
}  // namespace firefighter::test
