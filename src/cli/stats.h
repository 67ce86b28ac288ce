// What --stats adds.
#ifndef FIREFIGHTER_SRC_CLI_STATS_H_
#define FIREFIGHTER_SRC_CLI_STATS_H_

#include <chrono>
#include <string>
#include <utility>
#include <vector>

#include "firefighter.h"

namespace firefighter::cli {

class Stopwatch {
 public:
  double Seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

// Named figures about a run. Unless enabled, it records and writes nothing.
class Stats {
 public:
  explicit Stats(bool enabled) : enabled_(enabled) {}

  // Records the time since the last phase ended, and the peak memory so far.
  void EndPhase(const std::string& name);

  void AddCounters(const ff_solution* solution);

  // Lines for the end of a summary.
  std::string Text() const;
  // The library's JSON, with a further member.
  std::string InJson(std::string json) const;

 private:
  double& Figure(const std::string& name);

  bool enabled_;
  Stopwatch phase_;
  std::vector<std::pair<std::string, double>> figures_;
};

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_STATS_H_
