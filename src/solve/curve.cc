#include "src/solve/curve.h"

#include <algorithm>
#include <atomic>
#include <limits>
#include <map>
#include <mutex>
#include <thread>
#include <utility>

#include "src/base/parallel.h"
#include "src/base/phrases.h"
#include "src/base/status.h"
#include "src/solve/check.h"
#include "src/solve/solve.h"

namespace firefighter {
namespace {

// A plan stays legal with more firefighters, and a bound true with fewer.
void ShareAmongNeighbours(Curve& curve) {
  std::vector<Solution>& points = curve.points;
  for (size_t i = 1; i < points.size(); ++i) {
    if (points[i].objective >= points[i - 1].objective) continue;
    points[i].objective = points[i - 1].objective;
    points[i].plan = points[i - 1].plan;
    points[i].seen = points[i - 1].seen;
  }
  double bound = curve.ceiling;
  for (auto point = points.rbegin(); point != points.rend(); ++point) {
    bound = point->bound =
        std::max(point->objective, std::min(point->bound, bound));
    if (!Exceeds(point->bound, point->objective))
      point->termination = Termination::kOptimal;
  }
}

}  // namespace

Instance WithBudgetsTimes(Instance instance, int64_t multiplier) {
  for (int32_t& budget : instance.budgets) {
    budget = static_cast<int32_t>(std::min<int64_t>(
        budget * multiplier, std::numeric_limits<int32_t>::max()));
  }
  if (instance.graph.fires == nullptr) return instance;
  instance.total_budget = std::min(
      instance.total_budget.value_or(1) * static_cast<double>(multiplier),
      std::numeric_limits<double>::max());
  return instance;
}

absl::StatusOr<Curve> TraceCurve(const Instance& instance, int32_t up_to,
                                 Algorithm algorithm, double epsilon,
                                 const Limits& limits) {
  const auto solve = [&](const Instance& setting, Control& own) {
    return Solve(setting, Problem::kFirefighter, algorithm, epsilon, own);
  };
  Control control(limits);
  return TraceCurve(instance, up_to, {algorithm, {}, Ceiling(instance)}, solve,
                    limits, control);
}

// Each thread solves one point after another.
absl::StatusOr<Curve> TraceCurve(
    const Instance& instance, int32_t up_to, Curve curve,
    absl::FunctionRef<absl::StatusOr<Solution>(const Instance&, Control&)>
        solve,
    const Limits& limits, Control& control) {
  if (up_to < 1) return Invalid("a curve needs at least 1 point, not ", up_to);
  const int32_t threads = std::min(ThreadCount(), up_to);
  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<int64_t> next = 1;
  std::atomic<int64_t> last = up_to;
  std::mutex mutex;
  std::map<int64_t, Solution> early;
  absl::Status error;

  const auto point_at = [&](int64_t k) {
    // The time that is left is shared among the points that are left.
    const int64_t turns_left = (up_to - k) / threads + 1;
    Limits own = {.seconds = std::max(limits.seconds - control.Elapsed(), 0.0) /
                             static_cast<double>(turns_left),
                  .threads = threads == 1 ? limits.threads : 1,
                  .outer = &control,
                  .tuning = limits.tuning};
    if (limits.progress && std::this_thread::get_id() == caller) {
      own.progress = [&](double /*elapsed*/, double objective, double bound) {
        control.Report(objective, bound);
        return false;
      };
    }
    Control part(std::move(own));
    return solve(WithBudgetsTimes(instance, k), part);
  };
  // Points join the curve in order, up to the first that reaches the ceiling.
  const auto add = [&](int64_t k, absl::StatusOr<Solution> point) {
    const std::lock_guard lock(mutex);
    error.Update(point.status());
    if (!error.ok()) return static_cast<void>(last = 0);
    early.emplace(k, *std::move(point));
    while (std::ssize(curve.points) < last) {
      const auto due = early.extract(std::ssize(curve.points) + 1);
      if (due.empty()) return;
      curve.points.push_back(std::move(due.mapped()));
      if (!Exceeds(curve.ceiling, curve.points.back().objective)) last = 0;
    }
  };
  const auto work = [&](int32_t /*thread*/) {
    try {
      for (int64_t k;
           (k = next++) <= last && (k == 1 || !control.Interrupted());)
        add(k, point_at(k));
    } catch (...) {
      last = 0;
      throw;
    }
  };
  InParallel(threads, work, [&] { control.Interrupted(); });
  FF_RETURN_IF_ERROR(error);
  ShareAmongNeighbours(curve);
  return curve;
}

}  // namespace firefighter
