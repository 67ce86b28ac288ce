#include "src/cli/outcome_files.h"

#include <cstddef>
#include <string>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/graphviz.h"
#include "src/draw/network_picture.h"
#include "src/draw/tree_picture.h"
#include "src/cli/handles.h"
#include "src/cli/output.h"
#include "src/cli/plan_rules.h"
#include "src/cli/report.h"
#include "src/base/format.h"
#include "src/cli/times.h"

namespace firefighter::cli {
namespace {

std::string StepText(const Fates& fates, size_t vertex, const char* none) {
  return fates.steps[vertex] < 0 ? none : Join(fates.steps[vertex]);
}

void WriteFatesJson(Output& out, const ff_instance* instance,
                    ff_problem problem, const Fates& fates,
                    const std::vector<double>& times) {
  BeginJson(out, instance, problem);
  WriteListMember(out, "fates", fates.fates.size(), [&](size_t v) {
    out.Write(
        "{", VertexMembers(instance, v), ", \"fate\": \"",
        FateName(fates.fates[v]), "\", \"step\": ", StepText(fates, v, "null"),
        times.empty() ? "" : ", \"time\": " + JsonTime(instance, times[v]),
        "}");
  });
  EndJson(out);
}

void WriteFatesCsv(Output& out, const ff_instance* instance, const Fates& fates,
                   const std::vector<double>& times) {
  out.Write("vertex,fate,step",
            times.empty() ? "" : Join(",time,", kTimedHeader), "\n");
  for (size_t v = 0; v < fates.fates.size(); ++v) {
    out.Write(CsvField(GuardFormula(Name(instance, v))), ",",
              FateName(fates.fates[v]), ",", StepText(fates, v, ""));
    if (!times.empty()) {
      out.Write(",", TimeText(instance, times[v]), ",",
                fates.fates[v] == FF_FATE_PROTECTED ? TimedCell(instance) : "");
    }
    out.Write("\n");
  }
}

}  // namespace

std::vector<Delivery> OutcomeFiles(const Arguments& args,
                                   const ff_instance* instance, Game game,
                                   const Moves& moves) {
  const auto write_fates = [&args, instance, game, &moves](Output& out) {
    const Handle<ff_replay> replay = Replay(instance, game.multiplier, moves);
    const Fates fates = GetFates(instance, replay.get());
    const auto times = HasRealTime(instance) ? GetTimes(instance, replay.get())
                                             : std::vector<double>();
    if (WantsJson(args.fates_file, args)) {
      WriteFatesJson(out, instance, game.problem, fates, times);
    } else {
      WriteFatesCsv(out, instance, fates, times);
    }
  };
  const auto write_drawing = [&args, instance, game, &moves](Output& out) {
    const auto draw = IsForest(instance) && args.position_columns.empty()
                          ? DrawTree
                          : DrawNetwork;
    out.Write(Render(
        draw(instance, game, Replay(instance, game.multiplier, moves).get()),
        Extension(args.drawing_file)));
  };
  return {{args.fates_file, write_fates}, {args.drawing_file, write_drawing}};
}

}  // namespace firefighter::cli
