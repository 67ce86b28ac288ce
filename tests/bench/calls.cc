// What an embedder feels through the C API: the cost of a small call, and how
// long a large solve runs on after its time limit or a cancel.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <thread>
#include <vector>

#include "include/firefighter.h"
#include "tests/bench/timing.h"
#include "tests/support/oracle.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

constexpr int kSmallVertices = 100;
constexpr int kSmallTrees = 2001;
constexpr int kLargeVertices = 1'000'000;
constexpr std::array kStopSeconds = {0.0,  0.005, 0.01, 0.02, 0.04,
                                     0.07, 0.1,   0.15, 0.3,  0.6};

struct Shape {
  const char* name;
  Case (*make)(Random& random, int vertices);
};

Case Forked(Random& random, int vertices) {
  return ForkedPaths(random, vertices, vertices > kSmallVertices ? 500 : 8);
}

constexpr std::array kShapes = {Shape{"recursive", RecursiveTree},
                                Shape{"forked paths", Forked}};

struct Algorithm {
  const char* name;
  ff_algorithm id;
  bool solves_firefighter = true;
  bool solves_rmfc = true;
};

constexpr std::array kAlgorithms = {
    Algorithm{"auto", FF_ALGORITHM_AUTO},
    Algorithm{"exact", FF_ALGORITHM_EXACT},
    Algorithm{"greedy", FF_ALGORITHM_GREEDY},
    Algorithm{"lp-rounding", FF_ALGORITHM_LP_ROUNDING, true, false},
    Algorithm{"log-star", FF_ALGORITHM_LOG_STAR, false, true},
    Algorithm{"paper", FF_ALGORITHM_PAPER},
    Algorithm{"dp", FF_ALGORITHM_DP}};

ff_instance* Create(const Case& given) {
  ff_instance* instance = nullptr;
  Require(ff_instance_create(given.parents.size(), given.parents.data(),
                             given.weights.data(), &instance));
  return instance;
}

// An algorithm may refuse a tree for its size: that is an answer too.
void Solve(const ff_instance* instance, bool rmfc, const ff_options* options) {
  ff_solution* solution = nullptr;
  const ff_status status =
      rmfc ? ff_solve_rmfc(instance, options, &solution)
           : ff_solve_ptas(instance, 0.01, options, &solution);
  if (status != FF_LIMIT_EXCEEDED) Require(status);
  ff_solution_destroy(solution);
}

const char* ProblemName(bool rmfc) { return rmfc ? "RMFC" : "Firefighter"; }

void ReportSmallCalls(const Shape& shape, bool rmfc) {
  Random random(1);
  std::vector<double> micros;
  for (int i = 0; i < kSmallTrees; ++i) {
    Case given = shape.make(random, kSmallVertices);
    given.parents.resize(kSmallVertices);
    given.weights.resize(kSmallVertices);
    const Clock::time_point start = Clock::now();
    ff_instance* instance = Create(given);
    Solve(instance, rmfc, nullptr);
    ff_instance_destroy(instance);
    micros.push_back(SecondsSince(start) * 1e6);
  }
  std::sort(micros.begin(), micros.end());
  std::printf("| %s | %s | %.0f µs | %.0f µs |\n", shape.name,
              ProblemName(rmfc), micros[kSmallTrees / 2],
              micros[kSmallTrees * 9 / 10]);
}

// Seconds from the stop, which is due after `seconds`, to the solver's return.
// Negative if the solve ended first.
double Overshoot(const ff_instance* instance, bool rmfc, ff_algorithm algorithm,
                 bool cancel, double seconds) {
  ff_options* options = nullptr;
  ff_cancel_token* token = nullptr;
  Require(ff_options_create(&options));
  Require(ff_cancel_token_create(&token));
  Require(ff_options_set_algorithm(options, algorithm));
  Require(cancel ? ff_options_set_cancel_token(options, token)
                 : ff_options_set_time_limit(options, seconds));
  const Clock::time_point start = Clock::now();
  double stopped = seconds;
  std::thread canceller;
  if (cancel) {
    canceller = std::thread([&] {
      std::this_thread::sleep_for(Seconds(seconds));
      stopped = SecondsSince(start);
      ff_cancel_token_cancel(token);
    });
  }
  Solve(instance, rmfc, options);
  const double returned = SecondsSince(start);
  if (cancel) canceller.join();
  ff_options_destroy(options);
  ff_cancel_token_destroy(token);
  return returned - stopped;
}

double WorstOvershoot(const std::vector<ff_instance*>& instances, bool rmfc,
                      ff_algorithm algorithm, bool cancel) {
  double worst = 0;
  for (const ff_instance* instance : instances) {
    for (const double seconds : kStopSeconds) {
      const double late = Overshoot(instance, rmfc, algorithm, cancel, seconds);
      if (late < 0) break;
      worst = std::max(worst, late);
    }
  }
  return worst;
}

void ReportStops() {
  Random random(1);
  std::vector<ff_instance*> instances;
  instances.reserve(kShapes.size());
  for (const Shape& shape : kShapes) {
    instances.push_back(Create(shape.make(random, kLargeVertices)));
  }
  std::puts("\n| Problem | Algorithm | After a time limit | After a cancel |");
  std::puts("|---|---|---|---|");
  for (const bool rmfc : {false, true}) {
    for (const Algorithm& algorithm : kAlgorithms) {
      if (!(rmfc ? algorithm.solves_rmfc : algorithm.solves_firefighter)) {
        continue;
      }
      std::printf("| %s | `%s` |", ProblemName(rmfc), algorithm.name);
      for (const bool cancel : {false, true}) {
        std::printf(
            " %.0f ms |",
            WorstOvershoot(instances, rmfc, algorithm.id, cancel) * 1e3);
      }
      std::puts("");
      std::fflush(stdout);
    }
  }
  for (ff_instance* instance : instances) ff_instance_destroy(instance);
}

}  // namespace
}  // namespace firefighter::test

int main() {
  std::puts("| Trees | Problem | Median | 90th percentile |");
  std::puts("|---|---|---|---|");
  for (const auto& shape : firefighter::test::kShapes) {
    for (const bool rmfc : {false, true}) {
      firefighter::test::ReportSmallCalls(shape, rmfc);
    }
  }
  firefighter::test::ReportStops();
}
