#include "src/cli/solver.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <csignal>
#include <cstdint>
#include <ctime>
#include <new>
#include <string>
#include <utility>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/failure.h"
#include "src/cli/handles.h"
#include "src/cli/output.h"
#include "src/cli/report.h"
#include "src/base/format.h"

namespace firefighter::cli {
namespace {

constexpr int64_t kNever = -1;

// All that the signal handler touches.
struct Interrupt {
  std::atomic<ff_cancel_token*> token = nullptr;
  std::atomic<int64_t> first_millisecond = kNever;
};

Interrupt& TheInterrupt() {
  static constinit Interrupt interrupt;
  return interrupt;
}

// timeout(1) and some wrappers deliver one interrupt twice, so only a later one
// means that the user will not wait.
void OnInterrupt(int /*signal*/) {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  const int64_t now = int64_t{time.tv_sec} * 1000 + time.tv_nsec / 1000000;
  int64_t first = kNever;
  if (TheInterrupt().first_millisecond.compare_exchange_strong(first, now)) {
    if (ff_cancel_token* const token = TheInterrupt().token) {
      ff_cancel_token_cancel(token);
    }
  } else if (now - first >= 1000) {
    _exit(static_cast<int>(Exit::kInterrupted));
  }
}

// One less than the terminal's, since a line that wraps cannot be redrawn.
size_t UsableWidth() {
  winsize size{};
  const bool known =
      ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
  return (known ? size.ws_col : 80) - 1;
}

std::string ProgressBar(double elapsed, double done, double all) {
  constexpr size_t kWidth = 20;
  std::string bar(static_cast<size_t>(kWidth * done / all), '#');
  bar.resize(kWidth, '.');
  const double left = std::ceil(elapsed * (all - done) / done);
  return Join("[", bar, "] ", GroupedNumber(done), " of ", GroupedNumber(all),
              done == 0    ? ""
              : left < 120 ? Join(", ", left, " s left")
                           : Join(", ", GroupedNumber(std::round(left / 60)),
                                  " min left"));
}

}  // namespace

Solver::Solver(const Arguments& args)
    : algorithm_(args.algorithm),
      epsilon_(args.epsilon),
      token_(Create<ff_cancel_token>(ff_cancel_token_create)) {
  TheInterrupt().token = token_.get();
  struct sigaction action {};
  action.sa_handler = OnInterrupt;
  action.sa_flags = SA_RESTART;
  // A shell has its background jobs ignore Ctrl-C.
  sigaction(SIGINT, nullptr, &previous_action_);
  if (previous_action_.sa_handler != SIG_IGN)
    sigaction(SIGINT, &action, nullptr);
}

Solver::~Solver() {
  if (!Interrupted()) sigaction(SIGINT, &previous_action_, nullptr);
  TheInterrupt().token = nullptr;
  if (shown_width_ > 0) {
    if (Interrupted()) shown_width_ += 2;  // The terminal has echoed "^C".
    Show("");
    WriteAll(STDERR_FILENO, "\r");
  }
}

bool Solver::is_watched() const {
  return std::this_thread::get_id() == maker_ && isatty(STDERR_FILENO) != 0;
}

Handle<ff_options> Solver::MakeOptions(double time_limit, int32_t threads) {
  auto options = Create<ff_options>(ff_options_create);
  Require(ff_options_set_algorithm(options.get(), algorithm_));
  Require(ff_options_set_time_limit(options.get(), time_limit));
  Require(ff_options_set_threads(options.get(), threads));
  Require(ff_options_set_cancel_token(options.get(), token_.get()));
  if (is_watched())
    Require(ff_options_set_progress_callback(options.get(), OnProgress, this));
  return options;
}

Handle<ff_ranking> Solver::Rank(
    const ff_instance* instance,
    const std::optional<std::vector<int32_t>>& sources, double time_limit,
    int32_t threads) {
  describe_ = ProgressBar;
  return Create<ff_ranking>(ff_rank, instance, sources ? sources->size() : 0,
                            sources ? sources->data() : nullptr, epsilon_,
                            MakeOptions(time_limit, threads).get());
}

Handle<ff_solution> Solver::Solve(const ff_instance* instance,
                                  ff_problem problem, double time_limit,
                                  int32_t threads, const std::string& label) {
  const auto options = MakeOptions(time_limit, threads);
  if (is_watched()) {
    describe_ = [label](double elapsed, double objective, double bound) {
      return Join(FixedNumber(elapsed, 1), " s  ", label, "best ",
                  ShortNumber(objective), "  bound ", ShortNumber(bound),
                  "  gap ", GapText(objective, bound));
    };
  }
  return problem == FF_PROBLEM_RMFC
             ? Create<ff_solution>(ff_solve_rmfc, instance, options.get())
             : Create<ff_solution>(ff_solve_ptas, instance, epsilon_,
                                   options.get());
}

// The library's clock starts again with each solve, so this keeps its own.
int Solver::OnProgress(void* self, double /*elapsed_seconds*/, double objective,
                       double bound) noexcept {
  constexpr double kRedrawSeconds = 0.1;
  Solver& solver = *static_cast<Solver*>(self);
  const double elapsed = solver.stopwatch_.Seconds();
  if (elapsed < solver.next_showing_ || Interrupted()) return 0;
  solver.next_showing_ = elapsed + kRedrawSeconds;
  try {
    solver.Show(solver.describe_(elapsed, objective, bound) +
                "  (Ctrl-C stops)");
  } catch (const std::bad_alloc&) {
    return 1;
  }
  return 0;
}

void Solver::Show(std::string line) {
  line.resize(std::min(std::max(line.size(), shown_width_), UsableWidth()),
              ' ');
  shown_width_ = line.size();
  WriteAll(STDERR_FILENO, "\r" + line);
}

bool Interrupted() { return TheInterrupt().first_millisecond != kNever; }

}  // namespace firefighter::cli
