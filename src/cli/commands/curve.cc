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

Exit RunCurve(const Arguments& args) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  stats.EndPhase("read");
  const auto curve = Solver(args).Run<ff_curve>(
      ff_solve_curve, instance.get(), args.most_firefighters, args.epsilon);
  Table rows = {{"firefighters", "saved", "gain", "bound", "status"}};
  double before = 0;
  for (size_t i = 0; i < ff_curve_point_count(curve.get()); ++i) {
    const auto point = Create<ff_solution>(ff_curve_point, curve.get(), i);
    stats.AddCounters(point.get());
    const double saved = ff_solution_objective(point.get());
    rows.push_back({Join(i + 1), GroupedNumber(saved),
                    "+" + GroupedNumber(saved - std::exchange(before, saved)),
                    GroupedNumber(ff_solution_bound(point.get())),
                    Join(StatusName(ff_solution_termination(point.get())))});
  }
  stats.EndPhase("solve");

  const auto summary = [&] {
    return Description(instance.get()) +
           (args.release_times.empty()
                ? Field("Budget", Join("1 to ", rows.size() - 1, " ",
                                       CurveUnit(GetBudgets(instance.get()))))
                : RuleFields(instance.get(), args, GetBudgets(instance.get()),
                             1, Join("1 to ", rows.size() - 1, " times "))) +
           Field("Ceiling", "no number of firefighters saves more than " +
                                GroupedNumber(ff_curve_ceiling(curve.get()))) +
           TableText(rows);
  };
  const Texts texts = std::bind_front(ff_curve_text, curve.get());
  Present(args, stats, summary, texts, texts);
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

}  // namespace firefighter::cli
