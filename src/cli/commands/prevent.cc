// The command `prevent`, and `check` on many fires.
#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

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

std::string Fires(const ff_forecast* forecast, const char* kind) {
  return Count(ff_forecast_fire_count(forecast), Join(kind, "fire"),
               Join(kind, "fires"));
}

std::string OutcomeOf(const ff_forecast* forecast, const Arguments& args) {
  const double at_risk = ff_forecast_at_risk(forecast);
  const double saved = at_risk - ff_forecast_burnt(forecast);
  return Field("Budget", args.total_budget
                             ? Join(GroupedNumber(*args.total_budget),
                                    ", of which the plan spends ",
                                    GroupedNumber(ff_forecast_cost(forecast)))
                             : "the plan spends " +
                                   GroupedNumber(ff_forecast_cost(forecast))) +
         RulesField(args) +
         Field("Saved",
               Join(ShareText(RoundedMean(saved), RoundedMean(at_risk)),
                    ", in the mean of these ", Fires(forecast, "")));
}

std::string ForecastField(const ff_forecast* forecast, const char* kind) {
  const double burnt = ff_forecast_burnt(forecast);
  const double margin = ff_forecast_margin(forecast);
  const auto text = [](double mean) {
    return GroupedNumber(RoundedMean(mean));
  };
  return Field(
      "Forecast",
      Join(text(burnt), " of ", text(ff_forecast_at_risk(forecast)),
           " burn, by ", Fires(forecast, kind),
           std::isnan(margin)
               ? ""
               : Join("; 95% interval ", text(std::max(burnt - margin, 0.0)),
                      " to ", text(burnt + margin))));
}

}  // namespace

Exit RunPrevent(const Arguments& args) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  stats.EndPhase("read");
  const auto solution = Solver(args).Run<ff_solution>(
      ff_solve_prevention, instance.get(), args.epsilon);
  stats.EndPhase("solve");
  stats.AddCounters(solution.get());

  const auto plan = Create<ff_plan>(ff_solution_plan, solution.get());
  const auto seen =
      Create<ff_forecast>(ff_solution_forecast, solution.get(), 0);
  Handle<ff_forecast> fresh;
  if (!args.chance.empty() || args.holdout > 0) {
    fresh = Create<ff_forecast>(ff_solution_forecast, solution.get(), 1);
    PrintNotices(WithFlags(ff_forecast_notices(fresh.get())));
  }
  const auto summary = [&] {
    const double burnt = ff_forecast_burnt(seen.get());
    const double gap =
        ff_plan_bound(plan.get()) - ff_plan_objective(plan.get());
    const double least = std::max(burnt - gap, 0.0);
    return WithPlan(
        instance.get(), plan.get(),
        Field("Status",
              StatusText(ff_solution_termination(solution.get()), args)) +
            OutcomeOf(seen.get(), args) +
            Field("Burnt", Join(GroupedNumber(RoundedMean(burnt)),
                                ", and in these fires no plan burns less than ",
                                GroupedNumber(RoundedMean(least)), " (gap ",
                                GapText(burnt, least), ")")) +
            (fresh ? ForecastField(fresh.get(), "unseen ")
                   : Field("Forecast",
                           "none; more may burn in new fires, and --holdout "
                           "0.2 or check tells how much")));
  };
  // The chances of burning are the honest ones, if there are such.
  const Texts texts = [&](ff_form form, ff_text** out) {
    return form == FF_FORM_CSV || form == FF_FORM_JSON
               ? ff_plan_text(instance.get(), plan.get(), form, out)
               : ff_forecast_text((fresh ? fresh : seen).get(), form, out);
  };
  Present(args, stats, summary, texts, texts);
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

Exit RunForecast(const Arguments& args) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  const auto plan = Create<ff_plan>(ff_plan_read_file, instance.get(),
                                    args.plan_file.c_str());
  stats.EndPhase("read");
  const auto forecast = Solver(args).Run<ff_forecast>(
      ff_forecast_create, instance.get(), plan.get(), 0, 0);
  stats.EndPhase("check");
  PrintNotices(WithFlags(ff_forecast_notices(forecast.get())));
  const auto summary = [&] {
    return Description(instance.get()) + Field("Check", "passed") +
           OutcomeOf(forecast.get(), args) + ForecastField(forecast.get(), "");
  };
  const Texts texts = std::bind_front(ff_forecast_text, forecast.get());
  Present(args, stats, summary, texts, texts);
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

}  // namespace firefighter::cli
