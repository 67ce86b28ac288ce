// The command `curve`.
#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <future>
#include <limits>
#include <map>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/commands/commands.h"
#include "src/draw/plot.h"
#include "src/cli/failure.h"
#include "src/cli/handles.h"
#include "src/cli/output.h"
#include "src/cli/report.h"
#include "src/cli/solver.h"
#include "src/cli/stats.h"
#include "src/base/format.h"

namespace firefighter::cli {
namespace {

Handle<ff_instance> WithBudgetsTimes(const ff_instance* instance,
                                     int64_t multiplier) {
  std::vector<int32_t> budgets = GetBudgets(instance);
  for (int32_t& budget : budgets) {
    budget = static_cast<int32_t>(std::min<int64_t>(
        budget * multiplier, std::numeric_limits<int32_t>::max()));
  }
  auto copy = Create<ff_instance>(ff_instance_copy, instance);
  Require(ff_instance_set_budgets(copy.get(), budgets.size(), budgets.data()));
  return copy;
}

// A plan stays legal with more firefighters, and a bound true with fewer.
void ShareAmongNeighbours(Curve& curve) {
  std::vector<CurvePoint>& points = curve.points;
  for (size_t i = 1; i < points.size(); ++i) {
    points[i].saved = std::max(points[i].saved, points[i - 1].saved);
  }
  double bound = curve.ceiling;
  for (auto point = points.rbegin(); point != points.rend(); ++point) {
    bound = point->bound =
        std::max(point->saved, std::min(point->bound, bound));
    if (!Exceeds(point->bound, point->saved)) {
      point->termination = FF_TERMINATION_OPTIMAL;
    }
  }
}

// Solves for one multiple of the budgets after another, a point on each thread.
class Tracer {
 public:
  Tracer(const ff_instance* instance, const Arguments& args, Stats& stats)
      : instance_(instance),
        args_(args),
        stats_(stats),
        solver_(args),
        curve_{.points = {}, .ceiling = Ceiling(instance)},
        threads_(std::min(
            {args.threads, args.most_firefighters,
             std::max<int32_t>(std::thread::hardware_concurrency(), 1)})),
        last_(args.most_firefighters) {}

  // Has at least one point.
  Curve Trace() && {
    std::vector<std::future<void>> others;
    for (int32_t i = 1; i < threads_; ++i) {
      // With both policies, work that gets no thread is done in get().
      others.push_back(std::async([this] { Work(); }));
    }
    Work();
    for (std::future<void>& other : others) other.get();
    ShareAmongNeighbours(curve_);
    return std::move(curve_);
  }

 private:
  // The time that is left is shared among the points that are left.
  void Work() {
    for (int64_t k = next_++; k <= last_; k = next_++) {
      const double time_left = args_.time_limit - stopwatch_.Seconds();
      if (k > 1 && (time_left <= 0 || Interrupted())) return;
      const int64_t turns_left = (args_.most_firefighters - k) / threads_ + 1;
      try {
        Record(k,
               solver_.Solve(
                   WithBudgetsTimes(instance_, k).get(), FF_PROBLEM_FIREFIGHTER,
                   std::max(time_left, 0.0) / static_cast<double>(turns_left),
                   args_.threads / threads_, Join("point ", k, "  ")));
      } catch (...) {
        last_ = 0;
        throw;
      }
    }
  }

  // Points join the curve in order, up to the first that reaches the ceiling.
  void Record(int64_t k, Handle<ff_solution> solution) {
    const std::lock_guard lock(mutex_);
    early_.emplace(k, std::move(solution));
    while (std::ssize(curve_.points) < last_) {
      const auto next = early_.extract(std::ssize(curve_.points) + 1);
      if (next.empty()) return;
      const ff_solution* const point = next.mapped().get();
      stats_.AddCounters(point);
      curve_.points.push_back({ff_solution_objective(point),
                               ff_solution_bound(point),
                               ff_solution_termination(point)});
      if (!Exceeds(curve_.ceiling, curve_.points.back().saved)) last_ = 0;
    }
  }

  const ff_instance* const instance_;
  const Arguments& args_;
  Stats& stats_;
  Solver solver_;
  Curve curve_;
  const int32_t threads_;
  const Stopwatch stopwatch_;
  std::atomic<int64_t> next_ = 1;
  std::atomic<int64_t> last_;
  std::mutex mutex_;
  std::map<int64_t, Handle<ff_solution>> early_;
};

void WriteText(Output& out, const ff_instance* instance, const Curve& curve) {
  std::vector<std::vector<std::string>> rows = {
      {"firefighters", "saved", "gain", "bound", "status"}};
  for (size_t i = 0; i < curve.points.size(); ++i) {
    const CurvePoint& point = curve.points[i];
    rows.push_back({Join(i + 1), GroupedNumber(point.saved),
                    Join("+", GroupedNumber(curve.Gain(i))),
                    GroupedNumber(point.bound),
                    std::string(StatusName(point.termination))});
  }
  WriteDescription(out, instance);
  WriteField(
      out, "Budget",
      Join("1 to ", curve.points.size(), " ", CurveUnit(GetBudgets(instance))));
  WriteField(out, "Ceiling",
             Join("no number of firefighters saves more than ",
                  GroupedNumber(curve.ceiling)));
  WriteTable(out, rows);
}

void WriteCsv(Output& out, const Curve& curve) {
  out.Write("firefighters,objective,gain,bound,status\n");
  for (size_t i = 0; i < curve.points.size(); ++i) {
    const CurvePoint& point = curve.points[i];
    out.Write(i + 1, ",", point.saved, ",", curve.Gain(i), ",", point.bound,
              ",", StatusName(point.termination), "\n");
  }
}

void WriteJson(Output& out, const ff_instance* instance, const Arguments& args,
               const Curve& curve, const Stats& stats) {
  BeginJson(out, instance, FF_PROBLEM_FIREFIGHTER);
  WriteMember(out, "algorithm", JsonString(AlgorithmName(args.algorithm)));
  WriteInstanceMembers(out, instance);
  WriteMember(out, "ceiling", curve.ceiling);
  WriteListMember(out, "curve", curve.points.size(), [&](size_t i) {
    const CurvePoint& point = curve.points[i];
    out.Write("{\"firefighters\": ", i + 1, ", \"objective\": ", point.saved,
              ", \"gain\": ", curve.Gain(i), ", \"bound\": ", point.bound,
              ", \"status\": ", JsonString(StatusName(point.termination)), "}");
  });
  stats.WriteJson(out);
  EndJson(out);
}

}  // namespace

Exit RunCurve(const Arguments& args) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  stats.EndPhase("read");
  const Curve curve = Tracer(instance.get(), args, stats).Trace();
  stats.EndPhase("solve");

  const auto write_summary = [&](Output& out) {
    if (args.json) {
      WriteJson(out, instance.get(), args, curve, stats);
    } else {
      WriteText(out, instance.get(), curve);
      stats.WriteText(out);
    }
  };
  const auto write_table = [&](Output& out) {
    if (WantsJson(args.output_file, args)) {
      WriteJson(out, instance.get(), args, curve, stats);
    } else {
      WriteCsv(out, curve);
    }
  };
  const auto write_plot = [&](Output& out) {
    out.Write(PlotCurve(curve, GetBudgets(instance.get()))
                  .Content(Extension(args.drawing_file)));
  };
  Deliver(write_summary,
          {{args.output_file, write_table}, {args.drawing_file, write_plot}});
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

}  // namespace firefighter::cli
