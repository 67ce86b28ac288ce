#include "src/cli/report.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/handles.h"
#include "src/cli/output.h"
#include "src/cli/plan_rules.h"
#include "src/base/format.h"
#include "src/cli/times.h"

namespace firefighter::cli {

std::string_view FateName(int32_t fate) {
  switch (fate) {
    case FF_FATE_BURNT:
      return "burnt";
    case FF_FATE_PROTECTED:
      return "protected";
    case FF_FATE_SAVED:
      return "saved";
    default:
      return "unreached";
  }
}

bool WantsJson(const std::string& path, const Arguments& args) {
  const std::string extension = Extension(path);
  return extension == ".json" || (args.json && extension != ".csv");
}

std::string_view StatusName(ff_termination termination) {
  switch (termination) {
    case FF_TERMINATION_OPTIMAL:
      return "optimal";
    case FF_TERMINATION_WITHIN_TOLERANCE:
      return "within_tolerance";
    case FF_TERMINATION_TIME_LIMIT:
      return "time_limit";
    case FF_TERMINATION_CANCELLED:
      return "cancelled";
    case FF_TERMINATION_INFEASIBLE:
      return "infeasible";
    default:
      return "approximate";
  }
}

std::string GapText(double objective, double bound) {
  const double high = std::max(objective, bound);
  const double low = std::min(objective, bound);
  if (!Exceeds(high, low)) return "0%";
  const double hundredths = std::ceil((high - low) / high * 1e4 - 1e-9);
  return FixedNumber(std::max(hundredths, 1.0) / 100, 2) + "%";
}

std::string BudgetText(const std::vector<int32_t>& budgets,
                       int64_t multiplier) {
  const auto last = static_cast<size_t>(multiplier * budgets.back());
  if (budgets.size() == 1) {
    return Count(last, "firefighter", "firefighters") + " a step";
  }
  std::string text;
  for (size_t i = 0; i + 1 < budgets.size(); ++i) {
    Append(text, multiplier * budgets[i], ", ");
  }
  return Join(text, "then ", BudgetText({budgets.back()}, multiplier));
}

std::string ShareText(double part, double whole) {
  std::string text = Join(GroupedNumber(part), " of ", GroupedNumber(whole));
  if (whole > 0) {
    // Only all is 100%.
    const double percent =
        std::min(part / whole * 100, part < whole ? 99.9 : 100);
    Append(text, " (", FixedNumber(percent, 1), "%)");
  }
  return text;
}

std::string SavedText(const ff_instance* instance, ff_problem problem,
                      const ff_replay* replay) {
  if (problem == FF_PROBLEM_RMFC) {
    const size_t targets = ff_instance_target_count(instance);
    const size_t saved = targets - ff_replay_burnt_target_count(replay);
    return Join(GroupedNumber(static_cast<double>(saved)), " of ",
                Count(targets, "target", "targets"));
  }
  const double saved = ff_replay_saved_weight(replay);
  return ShareText(saved, saved + ff_replay_burnt_weight(replay));
}

void WriteField(Output& out, std::string_view label, std::string_view value) {
  constexpr size_t kLabelWidth = 10;
  std::string padded(label);
  padded.resize(std::max(kLabelWidth, label.size() + 1), ' ');
  out.Write(padded, Printable(value), "\n");
}

void WriteDescription(Output& out, const ff_instance* instance) {
  for (const std::string& line :
       Split(ff_instance_description(instance), '\n')) {
    // The library's "label: value" lines join the layout of the summary.
    const size_t colon = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz");
    if (colon > 0 && colon != std::string::npos &&
        line.compare(colon, 2, ": ") == 0) {
      std::string label = line.substr(0, colon);
      label[0] = static_cast<char>(label[0] - 'a' + 'A');
      WriteField(out, label, line.substr(colon + 2));
    } else if (!line.empty()) {
      out.Write(Printable(line), "\n");
    }
  }
  out.Write("\n");
}

void WriteOutcomeFields(Output& out, const ff_instance* instance,
                        const Game& game, const ff_replay* replay) {
  const bool rmfc = game.problem == FF_PROBLEM_RMFC;
  WriteField(out, "Budget",
             Join(rmfc ? Join("B = ", game.multiplier, ", so ") : "",
                  BudgetText(GetBudgets(instance), game.multiplier)));
  WriteField(out, "Saved", SavedText(instance, game.problem, replay));
}

void WriteTable(Output& out,
                const std::vector<std::vector<std::string>>& rows) {
  std::vector<size_t> widths(rows.front().size() - 1);
  for (const auto& row : rows) {
    for (size_t i = 0; i < widths.size(); ++i)
      widths[i] = std::max(widths[i], row[i].size());
  }
  out.Write("\n");
  for (const auto& row : rows) {
    for (size_t i = 0; i < widths.size(); ++i)
      out.Write(PadLeft(row[i], widths[i]), "  ");
    out.Write(row.back(), "\n");
  }
}

void WriteStepTable(Output& out, const ff_instance* instance,
                    std::vector<std::vector<std::string>> rows) {
  for (auto& row : rows) {
    if (!HasRealTime(instance)) row.erase(row.begin() + 1);
  }
  WriteTable(out, rows);
}

namespace {

bool WouldScroll(const Moves& moves) {
  constexpr size_t kSummaryRows = 16;
  winsize size{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0) return false;
  return moves.size() + kSummaryRows > (size.ws_row > 0 ? size.ws_row : 24U) &&
         moves.size() > 0;
}

void WritePlanTable(Output& out, const ff_instance* instance,
                    const Moves& moves) {
  if (moves.size() == 0) {
    out.Write("\nThe plan protects no vertex.\n");
    return;
  }
  std::vector<std::vector<std::string>> rows = {{"step", "time", "vertex"}};
  for (size_t i = 0; i < moves.size(); ++i) {
    rows.push_back({Join(moves.steps[i]),
                    TimeText(instance, TimeOfStep(instance, moves.steps[i])),
                    Printable(ShownName(instance, moves.vertices[i]))});
  }
  WriteStepTable(out, instance, std::move(rows));
}

}  // namespace

void WriteWithPlan(Output& out, const ff_instance* instance, const Moves& moves,
                   const std::function<void()>& write_fields) {
  const bool plan_first = WouldScroll(moves);
  if (plan_first) {
    WritePlanTable(out, instance, moves);
    out.Write("\n");
  }
  WriteDescription(out, instance);
  write_fields();
  if (!plan_first) WritePlanTable(out, instance, moves);
}

void WritePlanCsv(Output& out, const ff_instance* instance,
                  const Moves& moves) {
  const bool timed = HasRealTime(instance);
  out.Write("step,vertex", timed ? Join(",time,", kTimedHeader) : "", "\n");
  for (size_t i = 0; i < moves.size(); ++i) {
    out.Write(moves.steps[i], ",",
              CsvField(GuardName(Name(instance, moves.vertices[i]))));
    if (timed) {
      out.Write(",", TimeText(instance, TimeOfStep(instance, moves.steps[i])),
                ",", TimedCell(instance));
    }
    out.Write("\n");
  }
}

void BeginJson(Output& out, const ff_instance* instance, ff_problem problem) {
  out.Write("{\n  \"format\": ", HasRealTime(instance) ? 2 : 1);
  WriteMember(out, "problem",
              JsonString(problem == FF_PROBLEM_RMFC ? "rmfc" : "firefighter"));
  if (!HasRealTime(instance)) return;
  WriteMember(out, "time",
              "{\"start\": ", JsonTime(instance, ff_instance_start(instance)),
              ", \"step_length\": ", ff_instance_step_length(instance),
              ", \"horizon\": ",
              JsonTime(instance, ff_instance_horizon(instance)), "}");
}

void EndJson(Output& out) { out.Write("\n}\n"); }

void WriteListMember(Output& out, std::string_view key, size_t count,
                     const std::function<void(size_t)>& write_item) {
  WriteMember(out, key, "[");
  for (size_t i = 0; i < count; ++i) {
    out.Write(i == 0 ? "\n    " : ",\n    ");
    write_item(i);
  }
  out.Write(count == 0 ? "]" : "\n  ]");
}

std::string VertexMembers(const ff_instance* instance, size_t vertex) {
  const std::string_view label = Label(instance, vertex);
  return Join("\"vertex\": ", JsonString(Name(instance, vertex)),
              label.empty() ? "" : ", \"label\": " + JsonString(label));
}

void WriteMovesMember(Output& out, std::string_view key,
                      const ff_instance* instance, const Moves& moves,
                      const std::vector<double>& times) {
  WriteListMember(out, key, moves.size(), [&](size_t i) {
    out.Write("{\"step\": ", moves.steps[i], ", ",
              VertexMembers(instance, moves.vertices[i]));
    if (HasRealTime(instance)) {
      out.Write(", \"time\": ",
                JsonTime(instance, times.empty()
                                       ? TimeOfStep(instance, moves.steps[i])
                                       : times[moves.vertices[i]]));
    }
    out.Write("}");
  });
}

void WriteInstanceMembers(Output& out, const ff_instance* instance) {
  WriteMember(out, "vertices", ff_instance_vertex_count(instance));
  WriteMember(out, "budgets", "[", JoinList(GetBudgets(instance), ", "), "]");
}

std::string JsonNumber(double value) {
  return std::isfinite(value) ? ExactNumber(value) : "null";
}

}  // namespace firefighter::cli
