#include "src/cli/solver.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <optional>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/base/process.h"
#include "src/cli/failure.h"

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
void Cancel() {
  const int64_t now = std::chrono::steady_clock::now().time_since_epoch() /
                      std::chrono::milliseconds(1);
  int64_t first = kNever;
  if (TheInterrupt().first_millisecond.compare_exchange_strong(first, now)) {
    if (ff_cancel_token* const token = TheInterrupt().token) {
      ff_cancel_token_cancel(token);
    }
  } else if (now - first >= 1000) {
    std::_Exit(static_cast<int>(Exit::kInterrupted));
  }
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
    : counts_rows_(args.command == Command::kRank ||
                   args.command == Command::kCheck),
      token_(Create<ff_cancel_token>(ff_cancel_token_create)),
      options_(Create<ff_options>(ff_options_create)) {
  Require(ff_options_set_algorithm(options_.get(), args.algorithm));
  Require(ff_options_set_time_limit(options_.get(), args.time_limit));
  Require(ff_options_set_threads(options_.get(), args.threads));
  Require(ff_options_set_samples(options_.get(), args.samples));
  Require(ff_options_set_seed(options_.get(), args.seed));
  Require(ff_options_set_holdout(options_.get(), args.holdout));
  Require(ff_options_set_cancel_token(options_.get(), token_.get()));
  if (TerminalOf(Stream::kError).has_value())
    Require(ff_options_set_progress_callback(options_.get(), OnProgress, this));
  TheInterrupt().token = token_.get();
  OnInterrupt(Cancel);
}

Solver::~Solver() {
  if (!Interrupted()) OnInterrupt(nullptr);
  TheInterrupt().token = nullptr;
  if (shown_width_ > 0) {
    if (Interrupted()) shown_width_ += 2;  // The terminal has echoed "^C".
    Show("");
    WriteToStandardError("\r");
  }
}

int Solver::OnProgress(void* self, double elapsed, double objective,
                       double bound) noexcept {
  constexpr double kRedrawSeconds = 0.1;
  Solver& solver = *static_cast<Solver*>(self);
  if (elapsed < solver.next_showing_ || Interrupted()) return 0;
  solver.next_showing_ = elapsed + kRedrawSeconds;
  try {
    solver.Show(
        (solver.counts_rows_
             ? ProgressBar(elapsed, objective, bound)
             : Join(FixedNumber(elapsed, 1), " s  best ",
                    ShortNumber(objective), "  bound ", ShortNumber(bound),
                    "  gap ", GapText(objective, bound))) +
        "  (Ctrl-C stops)");
  } catch (const std::bad_alloc&) {
    return 1;
  }
  return 0;
}

// Short of the terminal's width, since a line that wraps cannot be redrawn.
void Solver::Show(std::string line) {
  const std::optional<TerminalSize> terminal = TerminalOf(Stream::kError);
  line.resize(std::min(std::max(line.size(), shown_width_),
                       terminal ? terminal->columns - 1 : 0),
              ' ');
  shown_width_ = line.size();
  WriteToStandardError("\r" + line);
}

bool Interrupted() { return TheInterrupt().first_millisecond != kNever; }

}  // namespace firefighter::cli
