// The command `curve`.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/commands/commands.h"
#include "src/cli/draw/plot.h"
#include "src/cli/failure.h"
#include "src/cli/handles.h"
#include "src/cli/output.h"
#include "src/cli/report.h"
#include "src/cli/solver.h"
#include "src/cli/stats.h"
#include "src/cli/text.h"

namespace firefighter::cli {
namespace {

// Enough firefighters save all that has not burnt before the first arrive.
double Ceiling(const ff_instance* instance,
               const std::vector<int32_t>& budgets) {
  const auto first =
      std::ranges::find_if(budgets, [](int32_t b) { return b > 0; });
  if (first == budgets.end()) return 0;
  const std::vector<int32_t> steps = GetSpread(instance).steps;
  const std::vector<double> weights = GetWeights(instance);
  double ceiling = 0;
  for (size_t v = 0; v < steps.size(); ++v) {
    if (steps[v] > first - budgets.begin()) ceiling += weights[v];
  }
  return ceiling;
}

void SetBudgets(ff_instance* instance, std::vector<int32_t> budgets,
                int64_t multiplier) {
  for (int32_t& budget : budgets) {
    budget = static_cast<int32_t>(std::min<int64_t>(
        budget * multiplier, std::numeric_limits<int32_t>::max()));
  }
  Require(ff_instance_set_budgets(instance, budgets.size(), budgets.data()));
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

// Has at least one point. The time that is left is shared among the points that
// are left.
Curve Trace(ff_instance* instance, const Arguments& args, Stats& stats) {
  const std::vector<int32_t> budgets = GetBudgets(instance);
  Curve curve = {.points = {}, .ceiling = Ceiling(instance, budgets)};
  Solver solver(args);
  const Stopwatch stopwatch;
  for (int64_t k = 1; k <= args.most_firefighters; ++k) {
    const double time_left = args.time_limit - stopwatch.Seconds();
    if (k > 1 && time_left <= 0) break;
    const auto points_left =
        static_cast<double>(args.most_firefighters - k + 1);
    SetBudgets(instance, budgets, k);
    const Handle<ff_solution> solution = solver.Solve(
        instance, FF_PROBLEM_FIREFIGHTER,
        std::max(time_left, 0.0) / points_left, Join("point ", k, "  "));
    stats.AddCounters(solution.get());
    curve.points.push_back({ff_solution_objective(solution.get()),
                            ff_solution_bound(solution.get()),
                            ff_solution_termination(solution.get())});
    if (Interrupted() || !Exceeds(curve.ceiling, curve.points.back().saved)) {
      break;
    }
  }
  SetBudgets(instance, budgets, 1);
  ShareAmongNeighbours(curve);
  return curve;
}

// What "firefighters" stands for.
std::string Unit(const ff_instance* instance) {
  const std::vector<int32_t> budgets = GetBudgets(instance);
  return budgets == std::vector{1}
             ? "firefighters a step"
             : Join("times the budget ", JoinList(budgets, ","));
}

void WriteText(Output& out, const ff_instance* instance, const Curve& curve) {
  using Row = std::array<std::string, 5>;
  std::vector<Row> rows = {
      {"firefighters", "saved", "gain", "bound", "status"}};
  for (size_t i = 0; i < curve.points.size(); ++i) {
    const CurvePoint& point = curve.points[i];
    rows.push_back({Join(i + 1), GroupedNumber(point.saved),
                    Join("+", GroupedNumber(curve.Gain(i))),
                    GroupedNumber(point.bound),
                    std::string(StatusName(point.termination))});
  }
  std::array<size_t, 4> widths{};
  for (const Row& row : rows) {
    for (size_t i = 0; i < widths.size(); ++i) {
      widths[i] = std::max(widths[i], row[i].size());
    }
  }
  WriteDescription(out, instance);
  WriteField(out, "Budget",
             Join("1 to ", curve.points.size(), " ", Unit(instance)));
  WriteField(out, "Ceiling",
             Join("no number of firefighters saves more than ",
                  GroupedNumber(curve.ceiling)));
  out.Write("\n");
  for (const Row& row : rows) {
    for (size_t i = 0; i < widths.size(); ++i) {
      out.Write(PadLeft(row[i], widths[i]), "  ");
    }
    out.Write(row.back(), "\n");
  }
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
  BeginJson(out, FF_PROBLEM_FIREFIGHTER);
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
  const Curve curve = Trace(instance.get(), args, stats);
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
    out.Write(PlotCurve(curve, Unit(instance.get())));
  };
  Deliver(write_summary,
          {{args.output_file, write_table}, {args.drawing_file, write_plot}});
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

}  // namespace firefighter::cli
