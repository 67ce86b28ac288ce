// Usage: rank_benchmark FILE BUDGET...
// Prints the seconds for solving from each vertex of a tree: separately from
// its edge list, by ff_rank, and by ff_rank on two threads.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "include/firefighter.h"
#include "tests/bench/timing.h"

using firefighter::test::Clock;
using firefighter::test::Require;
using firefighter::test::SecondsSince;

namespace {

// Extrapolated from a sample.
double SeparateSeconds(const ff_instance* tree,
                       const std::vector<int32_t>& budgets) {
  const size_t count = ff_instance_vertex_count(tree);
  std::vector<int32_t> tails(ff_instance_edge_count(tree));
  std::vector<int32_t> heads(tails.size());
  std::vector<double> weights(count);
  std::vector<int32_t> sources(std::min<size_t>(count, 500));
  Require(
      ff_instance_get_edges(tree, tails.size(), tails.data(), heads.data()));
  Require(ff_instance_get_weights(tree, count, weights.data()));
  Require(ff_instance_sample(tree, sources.size(), 1, sources.data()));
  const Clock::time_point start = Clock::now();
  for (const int32_t source : sources) {
    ff_instance* instance = nullptr;
    ff_solution* solution = nullptr;
    Require(ff_instance_create_from_edges(count, tails.size(), tails.data(),
                                          heads.data(), 1, &source,
                                          weights.data(), &instance));
    Require(ff_instance_set_budgets(instance, budgets.size(), budgets.data()));
    Require(ff_solve_ptas(instance, 0.01, nullptr, &solution));
    ff_solution_destroy(solution);
    ff_instance_destroy(instance);
  }
  return SecondsSince(start) * static_cast<double>(count) /
         static_cast<double>(sources.size());
}

double RankSeconds(const ff_instance* tree, int32_t threads) {
  ff_options* options = nullptr;
  ff_ranking* ranking = nullptr;
  Require(ff_options_create(&options));
  Require(ff_options_set_threads(options, threads));
  const Clock::time_point start = Clock::now();
  Require(ff_rank(tree, 0, nullptr, 0.01, options, &ranking));
  const double seconds = SecondsSince(start);
  ff_ranking_destroy(ranking);
  ff_options_destroy(options);
  return seconds;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 3) return EXIT_FAILURE;
  std::vector<int32_t> budgets;
  for (int i = 2; i < argc; ++i)
    budgets.push_back(static_cast<int32_t>(std::strtol(argv[i], nullptr, 10)));
  ff_instance* tree = nullptr;
  Require(ff_instance_read_file(argv[1], nullptr, &tree));
  Require(ff_instance_set_budgets(tree, budgets.size(), budgets.data()));
  std::printf("%f", SeparateSeconds(tree, budgets));
  for (const int32_t threads : {1, 2})
    std::printf(" %f", RankSeconds(tree, threads));
  std::puts("");
  ff_instance_destroy(tree);
}
