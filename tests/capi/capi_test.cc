// The promises of the C API: clear errors, odd trees, silence and no leaks.
#include <cmath>
#include <filesystem>
#include <iterator>
#include <limits>
#include <numeric>
#include <string>

#include "tests/capi/client.h"
#include "tests/capi/counting_new.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

using Ints = std::vector<int32_t>;

void ExpectError(ff_status status, const char* message,
                 ff_status expected = FF_INVALID_ARGUMENT) {
  EXPECT_EQ(status, expected) << message;
  EXPECT_NE(std::string(ff_last_error()).find(message), std::string::npos)
      << ff_last_error() << "\nlacks: " << message;
}

ff_status FromParents(const Ints& parents,
                      const std::vector<double>& weights = {}) {
  ff_instance* out = nullptr;
  return ff_instance_create(parents.size(), parents.data(),
                            weights.empty() ? nullptr : weights.data(), &out);
}

ff_status FromEdges(const Ints& tails, const Ints& heads, const Ints& sources) {
  ff_instance* out = nullptr;
  return ff_instance_create_from_edges(4, tails.size(), tails.data(),
                                       heads.data(), sources.size(),
                                       sources.data(), nullptr, &out);
}

TEST(BadInput, Trees) {
  constexpr double kHuge = std::numeric_limits<double>::max() / 3;
  ExpectError(FromParents({}), "needs a vertex");
  ExpectError(FromParents({-1, 7}), "vertex 1 has the unknown parent 7");
  ExpectError(FromParents({-1, 2, 3, 1}), "cycle 3 - 2 - 1 - 3");
  ExpectError(FromParents({0}), "cycle 0 - 0");
  ExpectError(FromParents({-1, 0}, {1, -2}), "of vertex 1 is negative");
  ExpectError(FromParents({-1, 0}, {1, NAN}), "of vertex 1 is not a number");
  ExpectError(FromParents({-1, 0}, {INFINITY, 1}), "of vertex 0 is infinite");
  ExpectError(FromParents({-1, 0}, {kHuge, kHuge}),
              "of vertex 1 makes the total overflow");
  ExpectError(FromEdges({0, 1, 2}, {1, 2, 0}, {0}), "cycle 1 - 0 - 2 - 1");
  ExpectError(FromEdges({0, 0, 1}, {1, 2, 2}, {}), "cycle");
  ExpectError(FromEdges({0, 1}, {1, 2}, {0, 2}),
              "two sources in one tree: 0 and 2");
  ExpectError(FromEdges({0, 1}, {2, 2}, {}),
              "vertex 2 has two parents, 0 and 1");
  ExpectError(FromEdges({0}, {1}, {4}), "unknown source 4");
  ExpectError(FromEdges({0}, {-1}, {}), "edge 0 has the unknown vertex -1");
}

ff_status FromNetwork(ff_direction direction, const Ints& sources,
                      ff_instance** out) {
  const Ints tails = {0, 1, 2, 2, 1, 3};
  const Ints heads = {1, 2, 0, 3, 2, 3};
  return ff_instance_create_network(4, tails.size(), tails.data(), heads.data(),
                                    direction, sources.size(), sources.data(),
                                    nullptr, out);
}

TEST(BadInput, Networks) {
  ff_instance* out = nullptr;
  ExpectError(FromNetwork(FF_DIRECTION_AUTO, {0}, &out),
              "directed or undirected");
  ExpectError(FromNetwork(FF_DIRECTION_UNDIRECTED, {}, &out), "needs a source");
  ExpectError(FromNetwork(FF_DIRECTION_DIRECTED, {}, &out), "as 1 has from 0");
  ExpectError(FromNetwork(FF_DIRECTION_DIRECTED, {4}, &out),
              "unknown source 4");
  ASSERT_EQ(FromNetwork(FF_DIRECTION_UNDIRECTED, {0}, &out), FF_OK);
  const InstancePtr network(out, ff_instance_destroy);
  ff_solution* solution = nullptr;
  ff_reduction* reduction = nullptr;
  ExpectError(ff_solve_rmfc(out, nullptr, &solution), "needs named targets");
  ExpectError(ff_solve_ptas(out, 0.1, Using(FF_ALGORITHM_DP).get(), &solution),
              "needs a forest", FF_UNSUPPORTED);
  ExpectError(ff_reduce_to_unit_budgets(out, &reduction), "needs a forest",
              FF_UNSUPPORTED);
}

TEST(Networks, ListEachEdgeOnce) {
  for (const auto& [direction, tails, heads] :
       {std::tuple(FF_DIRECTION_DIRECTED, Ints{0, 1, 2, 2}, Ints{1, 2, 0, 3}),
        std::tuple(FF_DIRECTION_UNDIRECTED, Ints{0, 0, 1, 2},
                   Ints{1, 2, 2, 3})}) {
    ff_instance* out = nullptr;
    ASSERT_EQ(FromNetwork(direction, {0, 0}, &out), FF_OK);
    const InstancePtr network(out, ff_instance_destroy);
    EXPECT_EQ(ff_instance_direction(out), direction);
    EXPECT_EQ(ff_instance_target_count(out), 0);
    std::pair listed(Ints(ff_instance_edge_count(out)), Ints(4));
    ASSERT_EQ(ff_instance_get_edges(out, 4, listed.first.data(),
                                    listed.second.data()),
              FF_OK);
    EXPECT_EQ(listed, std::pair(tails, heads));
  }
}

// What a fire from each vertex can reach.
std::vector<double> AtRisk(const InstancePtr& instance) {
  ff_ranking* ranking = nullptr;
  EXPECT_EQ(ff_rank(instance.get(), 0, nullptr, 0, nullptr, &ranking), FF_OK);
  const size_t count = ff_instance_vertex_count(instance.get());
  Ints vertices(count);
  std::vector<double> by_row(count);
  EXPECT_EQ(ff_ranking_get_rows(ranking, count, vertices.data(), by_row.data(),
                                nullptr, nullptr, nullptr),
            FF_OK);
  ff_ranking_destroy(ranking);
  std::vector<double> by_vertex(count);
  for (size_t row = 0; row < count; ++row)
    by_vertex[vertices[row]] = by_row[row];
  return by_vertex;
}

TEST(EdgeDirection, OfAForestIsChosenAndDecidesItsRanking) {
  const InstancePtr tree = Created({.parents = {-1, 0, 1, 0}, .weights = {}});
  EXPECT_EQ(ff_instance_edge_direction(tree.get()), FF_DIRECTION_UNDIRECTED);
  for (const auto& [direction, at_risk] :
       {std::pair(FF_DIRECTION_DIRECTED, std::vector<double>{3, 1, 0, 0}),
        std::pair(FF_DIRECTION_UNDIRECTED, std::vector<double>{3, 3, 3, 3})}) {
    ASSERT_EQ(ff_instance_set_edge_direction(tree.get(), direction), FF_OK);
    EXPECT_EQ(ff_instance_edge_direction(tree.get()), direction);
    EXPECT_EQ(ff_instance_direction(tree.get()), FF_DIRECTION_FOREST);
    EXPECT_EQ(AtRisk(tree), at_risk);
  }
  ExpectError(ff_instance_set_edge_direction(tree.get(), FF_DIRECTION_AUTO),
              "directed or undirected");
  ExpectError(ff_instance_set_edge_direction(nullptr, FF_DIRECTION_DIRECTED),
              "instance is NULL");
  EXPECT_EQ(ff_instance_edge_direction(nullptr), FF_DIRECTION_FOREST);
}

TEST(EdgeDirection, OfANetworkStays) {
  for (const auto& [own, other] :
       {std::pair(FF_DIRECTION_DIRECTED, FF_DIRECTION_UNDIRECTED),
        std::pair(FF_DIRECTION_UNDIRECTED, FF_DIRECTION_DIRECTED)}) {
    ff_instance* out = nullptr;
    ASSERT_EQ(FromNetwork(own, {0}, &out), FF_OK);
    const InstancePtr network(out, ff_instance_destroy);
    EXPECT_EQ(ff_instance_set_edge_direction(out, own), FF_OK);
    ExpectError(ff_instance_set_edge_direction(out, other), "only a forest",
                FF_UNSUPPORTED);
    EXPECT_EQ(ff_instance_edge_direction(out), own);
  }
}

TEST(Version, IsThatOfTheHeader) {
  EXPECT_EQ(ff_version(), std::to_string(FF_VERSION_MAJOR) + "." +
                              std::to_string(FF_VERSION_MINOR) + "." +
                              std::to_string(FF_VERSION_PATCH));
}

TEST(BadInput, Arguments) {
  const InstancePtr owned = Created({.parents = {-1, 0, 0}, .weights = {}});
  ff_instance* instance = owned.get();
  ff_solution* out = nullptr;
  ff_instance* made = instance;
  const int32_t negative = -3;
  ExpectError(ff_instance_create(2, nullptr, nullptr, &made),
              "parents is NULL");
  EXPECT_EQ(made, nullptr);
  ExpectError(ff_solve_rmfc(nullptr, nullptr, &out), "instance is NULL");
  ExpectError(ff_solve_rmfc(instance, nullptr, nullptr), "out is NULL");
  for (const double epsilon : {-0.1, 1.0, std::nan("")}) {
    ExpectError(ff_solve_ptas(instance, epsilon, nullptr, &out), "epsilon");
  }
  ExpectError(ff_instance_set_budgets(instance, 1, &negative),
              "budget -3 of step 1");
  ExpectError(ff_instance_set_targets(instance, 1, &negative),
              "unknown target -3");
  const char* const names[] = {"a", "b", "a"};
  ExpectError(ff_instance_set_names(instance, 3, names),
              "0 and 2 are both named \"a\"");
  ExpectError(ff_instance_set_names(instance, 2, names),
              "2 names for 3 vertices");
  ExpectError(ff_instance_read_buffer("", 0, nullptr, &made), "empty");
  const OptionsPtr options = Using(FF_ALGORITHM_LOG_STAR);
  ExpectError(ff_solve_ptas(instance, 0, options.get(), &out), "log-star");
  ExpectError(ff_solve_ptas(instance, 0, Using(FF_ALGORITHM_ENUM).get(), &out),
              "the enum algorithm solves RMFC");
  ExpectError(
      ff_options_set_algorithm(options.get(), static_cast<ff_algorithm>(99)),
      "unknown algorithm 99");
  ExpectError(ff_options_set_time_limit(options.get(), -1), "time limit");
  ExpectError(ff_options_set_threads(options.get(), 0), "threads");
  int32_t one[1];
  ExpectError(ff_instance_get_spread(instance, 1, one, nullptr),
              "3 elements are needed");
  EXPECT_TRUE(std::isnan(ff_solution_objective(nullptr)));
  EXPECT_STREQ(ff_last_error(), "solution is NULL");

  ff_replay* replay = nullptr;
  const int32_t steps[] = {2, 1, 1};
  const int32_t vertices[] = {1, 2, 1};
  ExpectError(ff_replay_create(instance, 1, 1, steps, vertices, &replay),
              "it burns at step 1", FF_ILLEGAL_PLAN);
  ExpectError(
      ff_replay_create(instance, 1, 2, steps + 1, vertices + 1, &replay),
      "the budget of that step is 1", FF_ILLEGAL_PLAN);
}

TEST(Rmfc, ALateResponseNamesTheDoomedTarget) {
  const SolutionPtr solution = Solved(
      Created({.parents = {-1, 0, 1, 0}, .weights = {}, .budgets = {0, 1}}),
      FF_PROBLEM_RMFC);
  EXPECT_EQ(ff_solution_termination(solution.get()), FF_TERMINATION_INFEASIBLE);
  EXPECT_EQ(ff_solution_doomed_target(solution.get()), 3);
}

void ExpectOptima(const Case& given, double saved, double firefighters) {
  const InstancePtr instance = Created(given);
  for (const Method method : kMethods) {
    if (given.parents.size() > 100 && method.algorithm != FF_ALGORITHM_AUTO)
      continue;
    const SolutionPtr solution =
        Solved(instance, method.problem, Using(method.algorithm));
    EXPECT_EQ(ff_solution_termination(solution.get()), FF_TERMINATION_OPTIMAL);
    EXPECT_EQ(ff_solution_objective(solution.get()),
              method.problem == FF_PROBLEM_RMFC ? firefighters : saved);
  }
}

TEST(OddTrees, AreOrdinaryInput) {
  constexpr int kMillion = 1'000'000;
  ExpectOptima({.parents = {-1}, .weights = {}}, 0, 0);
  ExpectOptima({.parents = {-1, -1}, .weights = {}}, 0, 0);
  ExpectOptima({.parents = {-1, 0, 1}, .weights = {0, 0, 0}}, 0, 1);
  Case large = {.parents = Ints(kMillion), .weights = {}};
  large.parents[0] = -1;
  ExpectOptima(large, 1, kMillion - 1);
  std::iota(large.parents.begin(), large.parents.end(), -1);
  ExpectOptima(large, kMillion - 1, 1);
}

TEST(EveryAlgorithm, IsSilentAndSoundUnderATimeLimitOfZero) {
  Random random(1);
  for (int trial = 0; trial < 20; ++trial) {
    const Case given = ForkedPaths(random, 24, 5);
    const InstancePtr instance = Created(given);
    for (const Method method : kMethods) {
      const OptionsPtr options = Using(method.algorithm);
      testing::internal::CaptureStdout();
      testing::internal::CaptureStderr();
      Solved(instance, method.problem, options);
      ff_options_set_time_limit(options.get(), 0);
      const SolutionPtr cut = Solved(instance, method.problem, options);
      EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
      EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
      const double optimum = method.problem == FF_PROBLEM_RMFC
                                 ? *FewestFirefighters(given)
                                 : MostSaved(given);
      const double objective = ff_solution_objective(cut.get());
      const double bound = ff_solution_bound(cut.get());
      EXPECT_LE(std::min(objective, bound), optimum);
      EXPECT_GE(std::max(objective, bound), optimum);
    }
  }
}

TEST(EveryAlgorithm, ReportsAnyFailedAllocationAndLeaksNothing) {
  Random random(2);
  const Case given = ForkedPaths(random, 24, 5);
  for (const Method method : kMethods) {
    const OptionsPtr options = Using(method.algorithm);
    int64_t count = 0;
    for (bool failed = true; failed; count += 1 + count / 100) {
      const int64_t before = LiveAllocations();
      ff_instance* instance = nullptr;
      ff_solution* solution = nullptr;
      FailAllocationAfter(count);
      ff_status status =
          ff_instance_create(given.parents.size(), given.parents.data(),
                             given.weights.data(), &instance);
      if (status == FF_OK)
        status = Solve(instance, method.problem, options.get(), &solution);
      failed = FailAllocationAfter(-1);
      ff_solution_destroy(solution);
      ff_instance_destroy(instance);
      ASSERT_EQ(LiveAllocations(), before) << count;
      ASSERT_EQ(status, failed ? FF_OUT_OF_MEMORY : FF_OK) << ff_last_error();
    }
    EXPECT_GT(count, 20);
  }
}

TEST(TenThousandSolves, GrowNeitherMemoryNorThreads) {
  const auto threads = [] {
    return std::distance(std::filesystem::directory_iterator("/proc/self/task"),
                         {});
  };
  Random random(3);
  const InstancePtr instance = Created(ForkedPaths(random, 16, 4));
  const OptionsPtr with_lp = Using(FF_ALGORITHM_LP_ROUNDING);
  const int64_t threads_before = threads();
  const int64_t blocks_before = LiveAllocations();
  for (int solve = 0; solve < 10'000; ++solve) {
    Solved(instance, FF_PROBLEM_FIREFIGHTER,
           solve % 10 == 0 ? with_lp : nullptr);
  }
  EXPECT_EQ(LiveAllocations(), blocks_before);
  EXPECT_LE(threads(), threads_before);
}

}  // namespace
}  // namespace firefighter::test
