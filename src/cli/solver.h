// Solving while someone watches: live progress, and Ctrl-C as a cancel.
#ifndef FIREFIGHTER_SRC_CLI_SOLVER_H_
#define FIREFIGHTER_SRC_CLI_SOLVER_H_

#include <cstddef>
#include <string>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/handles.h"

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

  // Calls a function whose last parameters are options and a new handle.
  template <typename T, typename Function, typename... Inputs>
  Handle<T> Run(Function function, Inputs... inputs) {
    return Create<T>(function, inputs..., options_.get());
  }

 private:
  static int OnProgress(void* self, double elapsed_seconds, double objective,
                        double bound) noexcept;
  void Show(std::string line);

  bool counts_rows_;  // Or else the figures are an objective and a bound.
  Handle<ff_cancel_token> token_;
  Handle<ff_options> options_;
  double next_showing_ = 1;
  size_t shown_width_ = 0;
};

// Whether Ctrl-C has reached a Solver.
bool Interrupted();

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_SOLVER_H_
