// Solves side by side, and progress and cancels across threads.
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "tests/capi/client.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

// Everything that a solution says, its counters included.
std::vector<double> Contents(const SolutionPtr& owned) {
  const ff_solution* solution = owned.get();
  std::vector<double> all(ff_solution_price_count(solution));
  EXPECT_EQ(ff_solution_get_prices(solution, all.size(), all.data()), FF_OK);
  const size_t moves = ff_solution_move_count(solution);
  std::vector<int32_t> plan(2 * moves);
  EXPECT_EQ(
      ff_solution_get_moves(solution, moves, plan.data(), plan.data() + moves),
      FF_OK);
  all.insert(all.end(), plan.begin(), plan.end());
  all.push_back(ff_solution_objective(solution));
  all.push_back(ff_solution_bound(solution));
  for (size_t i = 0; i < ff_solution_counter_count(solution); ++i) {
    all.push_back(static_cast<double>(ff_solution_counter_value(solution, i)));
  }
  return all;
}

InstancePtr HardInstance() {
  Random random(1);
  return Created(MarketSplit(random));
}

TEST(Threads, EightSolvingOneInstanceGetTheSameResult) {
  Random random(2);
  Case given = ForkedPaths(random, 3000, 30);
  given.budgets = {3};
  const InstancePtr instance = Created(given);
  for (const Method method : kMethods) {
    if (method.algorithm == FF_ALGORITHM_DP)
      continue;  // The tree is too large.
    const OptionsPtr options = Using(method.algorithm);
    const std::vector<double> alone =
        Contents(Solved(instance, method.problem, options));
    ASSERT_EQ(ff_options_set_threads(options.get(), 3), FF_OK);
    std::vector<std::jthread> threads(8);
    for (std::jthread& thread : threads) {
      thread = std::jthread([&] {
        EXPECT_EQ(Contents(Solved(instance, method.problem, options)), alone);
      });
    }
  }
}

// As a table whose rows are in no order, with unusual ones among them.
InstancePtr ReadOnThreads(const Case& given, int threads) {
  std::string table = "parent,child,weight\n";
  const auto name = [](int vertex) {
    return std::to_string(vertex) + (vertex % 3 == 0 ? "v" : "");
  };
  for (int v = 0; v < Size(given.parents); ++v) {
    if (v % 5000 == 0) table += "# a comment\n";
    table += (given.parents[v] < 0 ? "" : name(given.parents[v])) + "," +
             name(v) + "," + std::to_string(given.weights[v] / 4) + "\n";
  }
  const std::string path = testing::TempDir() + std::to_string(getpid());
  std::ofstream(path) << table;
  ff_read_options* options = nullptr;
  ff_instance* instance = nullptr;
  EXPECT_EQ(ff_read_options_create(&options), FF_OK);
  EXPECT_EQ(ff_read_options_set_threads(options, threads), FF_OK);
  EXPECT_EQ(ff_instance_read_file(path.c_str(), options, &instance), FF_OK);
  ff_read_options_destroy(options);
  std::filesystem::remove(path);
  return {instance, ff_instance_destroy};
}

TEST(Threads, ChangeNothingInReadingAndSolvingALargeTree) {
  Random random(3);
  // Wide levels, with and without edges that skip some.
  for (const Case& tree :
       {RecursiveTree(random, 120'000), ForkedPaths(random, 300'000, 9)}) {
    const Case given = Shuffled(random, tree);
    const InstancePtr alone = ReadOnThreads(given, 1);
    const InstancePtr together = ReadOnThreads(given, 3);
    const OptionsPtr options = Using(FF_ALGORITHM_AUTO);
    ASSERT_EQ(ff_options_set_threads(options.get(), 3), FF_OK);
    for (const ff_problem problem : {FF_PROBLEM_FIREFIGHTER, FF_PROBLEM_RMFC}) {
      EXPECT_EQ(Contents(Solved(together, problem, options)),
                Contents(Solved(alone, problem)));
    }
  }
}

TEST(Threads, ACopyChangesOnItsOwn) {
  const InstancePtr original = Created({.parents = {-1, 0, 0}, .weights = {}});
  ff_instance* handle = nullptr;
  ASSERT_EQ(ff_instance_copy(original.get(), &handle), FF_OK);
  const InstancePtr copy(handle, ff_instance_destroy);
  const int32_t budget = 2;
  ASSERT_EQ(ff_instance_set_budgets(handle, 1, &budget), FF_OK);
  const auto saved = [](const InstancePtr& instance) {
    return ff_solution_objective(
        Solved(instance, FF_PROBLEM_FIREFIGHTER).get());
  };
  EXPECT_EQ(saved(original), 1);
  EXPECT_EQ(saved(copy), 2);
}

TEST(Threads, EachHasItsOwnLastError) {
  ff_solution_bound(nullptr);
  std::jthread([] {
    EXPECT_STREQ(ff_last_error(), "");
    ff_instance_vertex_count(nullptr);
  }).join();
  EXPECT_STREQ(ff_last_error(), "solution is NULL");
}

struct Watcher {
  std::thread::id caller = std::this_thread::get_id();
  std::atomic<int> calls = 0;
  int stop_at = 0;

  static int Call(void* self, double /*elapsed*/, double objective,
                  double bound) {
    Watcher& watcher = *static_cast<Watcher*>(self);
    EXPECT_EQ(std::this_thread::get_id(), watcher.caller);
    EXPECT_LE(objective, bound);
    return ++watcher.calls == watcher.stop_at ? 1 : 0;
  }
};

void ExpectCutShort(const OptionsPtr& options, ff_termination reason) {
  const SolutionPtr solution =
      Solved(HardInstance(), FF_PROBLEM_FIREFIGHTER, options);
  EXPECT_EQ(ff_solution_termination(solution.get()), reason);
  EXPECT_GT(ff_solution_objective(solution.get()), 0);
  EXPECT_GT(ff_solution_bound(solution.get()),
            ff_solution_objective(solution.get()));
}

TEST(Interruptions, TheCallbackRunsOnTheCallersThreadAndCancels) {
  Watcher watcher;
  watcher.stop_at = 8;
  const OptionsPtr options = Using(FF_ALGORITHM_EXACT);
  ff_options_set_progress_callback(options.get(), Watcher::Call, &watcher);
  ExpectCutShort(options, FF_TERMINATION_CANCELLED);
  EXPECT_EQ(watcher.calls, 8);
}

TEST(Interruptions, ATokenCancelsFromAnotherThread) {
  Watcher watcher;
  ff_cancel_token* token = nullptr;
  ASSERT_EQ(ff_cancel_token_create(&token), FF_OK);
  const OptionsPtr options = Using(FF_ALGORITHM_EXACT);
  ff_options_set_cancel_token(options.get(), token);
  ff_options_set_progress_callback(options.get(), Watcher::Call, &watcher);
  const std::jthread canceller([&] {
    while (watcher.calls < 4)
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    ff_cancel_token_cancel(token);
    ff_cancel_token_destroy(token);
  });
  ExpectCutShort(options, FF_TERMINATION_CANCELLED);
}

TEST(Interruptions, ATimeLimitLeavesAPlanAndABound) {
  const OptionsPtr options = Using(FF_ALGORITHM_EXACT);
  ff_options_set_time_limit(options.get(), 0.2);
  ExpectCutShort(options, FF_TERMINATION_TIME_LIMIT);
}

}  // namespace
}  // namespace firefighter::test
