// Solving while someone watches: live progress, and Ctrl-C as a cancel.
#ifndef FIREFIGHTER_SRC_CLI_SOLVER_H_
#define FIREFIGHTER_SRC_CLI_SOLVER_H_

#include <csignal>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/handles.h"
#include "src/cli/stats.h"

namespace firefighter::cli {

// While one exists, Ctrl-C cancels its solves; another, a second or more later,
// ends the program. If standard error is a terminal, it shows progress there
// after the first second. There is one at a time.
class Solver {
 public:
  explicit Solver(const Arguments& args);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  ~Solver();

  // `label` goes before the figures in the progress line. Several threads may
  // solve at once, and the one that made the Solver shows its progress.
  Handle<ff_solution> Solve(const ff_instance* instance, ff_problem problem,
                            double time_limit, int32_t threads,
                            const std::string& label);

  // No `sources` stands for all vertices.
  Handle<ff_ranking> Rank(const ff_instance* instance,
                          const std::optional<std::vector<int32_t>>& sources,
                          double time_limit, int32_t threads);

 private:
  Handle<ff_options> MakeOptions(double time_limit, int32_t threads);
  bool is_watched() const;
  static int OnProgress(void* self, double elapsed_seconds, double objective,
                        double bound) noexcept;
  void Show(std::string line);

  ff_algorithm algorithm_;
  double epsilon_;
  std::thread::id maker_ = std::this_thread::get_id();
  Handle<ff_cancel_token> token_;
  struct sigaction previous_action_ {};
  Stopwatch stopwatch_;
  double next_showing_ = 1;
  // Words the progress, from the seconds so far and the callback's figures.
  std::function<std::string(double, double, double)> describe_;
  size_t shown_width_ = 0;
};

// Whether Ctrl-C has reached a Solver.
bool Interrupted();

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_SOLVER_H_
