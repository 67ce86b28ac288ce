// The command `curve`.
#include <functional>
#include <string>
#include <utility>

#include "firefighter.h"
#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/cli/commands/commands.h"
#include "src/cli/handles.h"
#include "src/cli/report.h"
#include "src/cli/results.h"
#include "src/cli/solver.h"

namespace firefighter::cli {
namespace {

std::string SettingFields(const ff_instance* instance, const ff_curve* curve,
                          const Arguments& args) {
  if (args.has_fires) {
    const auto point = Create<ff_solution>(ff_curve_point, curve, 0);
    const auto seen = Create<ff_forecast>(ff_solution_forecast, point.get(), 0);
    return RulesField(args) +
           Field(
               "At risk",
               Join(
                   GroupedNumber(RoundedMean(ff_forecast_at_risk(seen.get()))),
                   "; all figures are means over these ",
                   Count(ff_forecast_fire_count(seen.get()), "fire", "fires")));
  }
  const std::string range = Join("1 to ", ff_curve_point_count(curve), " ");
  return args.release_times.empty()
             ? Field("Budget", range + CurveUnit(GetBudgets(instance)))
             : RuleFields(instance, args, GetBudgets(instance), 1,
                          range + "times ");
}

}  // namespace

Exit RunCurve(const Arguments& args) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  stats.EndPhase("read");
  const auto curve = Solver(args).Run<ff_curve>(
      ff_solve_curve, instance.get(), args.most_firefighters, args.epsilon);
  const double unit = args.has_fires ? args.total_budget.value_or(1) : 1;
  const auto shown = [&](double figure) {
    return GroupedNumber(args.has_fires ? RoundedMean(figure) : figure);
  };
  Table rows = {{args.has_fires ? "budget" : "firefighters", "saved", "gain",
                 "bound", "status"}};
  double before = 0;
  for (size_t i = 0; i < ff_curve_point_count(curve.get()); ++i) {
    const auto point = Create<ff_solution>(ff_curve_point, curve.get(), i);
    stats.AddCounters(point.get());
    const double saved = ff_solution_objective(point.get());
    rows.push_back({ShortNumber(unit * static_cast<double>(i + 1)),
                    shown(saved),
                    Join("+", shown(saved - std::exchange(before, saved))),
                    shown(ff_solution_bound(point.get())),
                    Join(StatusName(ff_solution_termination(point.get())))});
  }
  stats.EndPhase("solve");

  const auto summary = [&] {
    return Description(instance.get()) +
           SettingFields(instance.get(), curve.get(), args) +
           Field(
               "Ceiling",
               Join("no ", args.has_fires ? "budget" : "number of firefighters",
                    " saves more than ",
                    shown(ff_curve_ceiling(curve.get())))) +
           TableText(rows);
  };
  const Texts texts = std::bind_front(ff_curve_text, curve.get());
  Present(args, stats, summary, texts, texts);
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

}  // namespace firefighter::cli
