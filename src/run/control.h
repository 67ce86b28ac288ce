// What every phase of a solve shares: its deadline, its progress and its work.
#ifndef FIREFIGHTER_SRC_RUN_CONTROL_H_
#define FIREFIGHTER_SRC_RUN_CONTROL_H_

#include <atomic>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "src/base/parallel.h"
#include "src/model/answers.h"
#include "src/run/tuning.h"

namespace firefighter {

class Control;

struct Limits {
  double seconds = std::numeric_limits<double>::infinity();
  int32_t threads = 1;
  const std::atomic<bool>* cancel = nullptr;
  // Of a larger task, whose interruption ends this one too.
  Control* outer = nullptr;
  double effort = 1;  // Scales the work after which `auto` is content.
  // Returns true to cancel. Runs only on the thread that made the Control.
  std::function<bool(double elapsed, double objective, double bound)> progress =
      {};
  Tuning tuning = {};
};

enum class Interruption { kNone, kTimeLimit, kCancelled, kError };

// Work is counted, not timed, so that results repeat. A unit is about one
// vertex of one pass: a few nanoseconds.
inline constexpr int64_t kUnlimitedWork =
    std::numeric_limits<int64_t>::max() / 2;

// While it exists, its thread's loops use the threads that the limits allow.
class Control {
 public:
  explicit Control(Limits limits = {});

  // Whether the solve must end now. Once true, it stays true. Call it at least
  // every few tens of milliseconds; it reads the clock.
  bool Interrupted();
  Interruption interruption() const { return interruption_; }

  // Ends the solve with an error, unless `status` is OK.
  void Fail(const absl::Status& status);
  const absl::Status& error() const { return error_; }

  double Elapsed() const;  // In seconds.
  double effort() const { return limits_.effort; }
  bool has_time_limit() const { return std::isfinite(limits_.seconds); }
  // A part of a larger task has that task's.
  const Tuning& tuning() const {
    return limits_.outer == nullptr ? limits_.tuning : limits_.outer->tuning();
  }
  // That of the tuning, unless another problem is being solved.
  std::optional<double> known_optimum() const {
    if (aside_ || limits_.outer != nullptr) return std::nullopt;
    return limits_.tuning.known_optimum;
  }

  // While one exists, reports are ignored: they are about another problem.
  class Aside {
   public:
    explicit Aside(Control& control)
        : control_(control), was_aside_(std::exchange(control.aside_, true)) {}
    Aside(const Aside&) = delete;
    Aside& operator=(const Aside&) = delete;
    ~Aside() { control_.aside_ = was_aside_; }

   private:
    Control& control_;
    bool was_aside_;
  };

  // The best objective and bound so far, for the progress callback. A known
  // optimum must lie between them.
  void Report(double objective, double bound);

  // Runs `work`, which may call GLPK, while this thread reports progress.
  void WithLp(absl::FunctionRef<void()> work);

  void Spend(int64_t work) { work_ += work; }
  int64_t work() const { return work_; }
  // Interrupted, or past `work_limit` units in all.
  bool Exhausted(int64_t work_limit) {
    return work_ >= work_limit || Interrupted();
  }

  void Count(const char* name, int64_t amount = 1);
  int64_t count(absl::string_view name) const;
  const Counters& counters() const { return counters_; }

 private:
  using Clock = std::chrono::steady_clock;

  void Interrupt(Interruption cause);
  void CallProgressIfDue(double elapsed);
  void CheckKnownOptimum(double objective, double bound);

  const Limits limits_;
  const Threads threads_{limits_.threads};
  const Clock::time_point start_ = Clock::now();
  const std::thread::id caller_ = std::this_thread::get_id();
  std::atomic<Interruption> interruption_ = Interruption::kNone;
  absl::Status error_;
  int64_t work_ = 0;
  Counters counters_;

  bool aside_ = false;
  double next_progress_ = 0;
  std::mutex report_mutex_;
  bool reported_ = false;
  double objective_ = 0;
  double bound_ = 0;
};

// Counts the work of one task, which may run on any thread.
class Meter {
 public:
  Meter(Control& control, int64_t limit) : control_(control), limit_(limit) {}

  void Spend(int64_t work) { work_ += work; }
  int64_t work() const { return work_; }
  int64_t limit() const { return limit_; }
  bool Exhausted() { return work_ >= limit_ || control_.Interrupted(); }
  bool Interrupted() { return control_.Interrupted(); }

 private:
  Control& control_;
  int64_t limit_;
  int64_t work_ = 0;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_RUN_CONTROL_H_
