#include "src/run/control.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "src/lp/thread.h"

namespace firefighter {

Control::Control(Limits limits) : limits_(std::move(limits)) {}

double Control::Elapsed() const {
  return std::chrono::duration<double>(Clock::now() - start_).count();
}

void Control::Interrupt(Interruption cause) {
  Interruption none = Interruption::kNone;
  interruption_.compare_exchange_strong(none, cause);
}

void Control::CallProgressIfDue(double elapsed) {
  constexpr double kInterval = 0.05;
  if (!limits_.progress || std::this_thread::get_id() != caller_ ||
      elapsed < next_progress_ || interruption_ == Interruption::kCancelled) {
    return;
  }
  std::unique_lock lock(report_mutex_);
  if (!reported_) return;
  const double objective = objective_;
  const double bound = bound_;
  lock.unlock();
  if (limits_.progress(elapsed, objective, bound)) {
    Interrupt(Interruption::kCancelled);
  }
  next_progress_ = Elapsed() + kInterval;
}

bool Control::Interrupted() {
  if (limits_.outer != nullptr && limits_.outer->Interrupted())
    Interrupt(limits_.outer->interruption());
  const double elapsed = Elapsed();
  if (limits_.cancel != nullptr && *limits_.cancel) {
    Interrupt(Interruption::kCancelled);
  }
  if (elapsed >= limits_.seconds) Interrupt(Interruption::kTimeLimit);
  CallProgressIfDue(elapsed);
  return interruption_ != Interruption::kNone;
}

void Control::Fail(const absl::Status& status) {
  if (status.ok()) return;
  error_.Update(status);
  interruption_ = Interruption::kError;
}

void Control::CheckKnownOptimum(double objective, double bound) {
  const std::optional<double> optimum = known_optimum();
  if (!optimum.has_value()) return;
  // Twice the gap that counts as optimal where weights are not whole.
  const double leeway = 2e-9 * *optimum;
  if (*optimum < std::min(objective, bound) - leeway ||
      *optimum > std::max(objective, bound) + leeway) {
    Fail(absl::InternalError(absl::StrCat(
        "the known optimum ", *optimum, " is cut off by the objective ",
        objective, " and the bound ", bound)));
  }
}

void Control::Report(double objective, double bound) {
  CheckKnownOptimum(objective, bound);
  if (!limits_.progress || aside_) return;
  {
    const std::lock_guard lock(report_mutex_);
    reported_ = true;
    objective_ = objective;
    bound_ = bound;
  }
  CallProgressIfDue(Elapsed());
}

void Control::WithLp(absl::FunctionRef<void()> work) {
  Fail(lp::RunOnLpThread(work, [this] {
    Control& top = limits_.outer == nullptr ? *this : *limits_.outer;
    top.CallProgressIfDue(top.Elapsed());
  }));
}

void Control::Count(const char* name, int64_t amount) {
  for (auto& [known, value] : counters_) {
    if (absl::string_view(known) != name) continue;
    value += amount;
    return;
  }
  counters_.emplace_back(name, amount);
}

int64_t Control::count(absl::string_view name) const {
  for (const auto& [known, value] : counters_) {
    if (known == name) return value;
  }
  return 0;
}

}  // namespace firefighter
