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
#include "src/cli/text.h"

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
  const size_t width =
      std::max<size_t>(4, Join(std::ranges::max(moves.steps)).size());
  out.Write("\n", PadLeft("step", width), "  vertex\n");
  for (size_t i = 0; i < moves.size(); ++i) {
    out.Write(PadLeft(Join(moves.steps[i]), width), "  ",
              Printable(ShownName(instance, moves.vertices[i])), "\n");
  }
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
  out.Write("step,vertex\n");
  for (size_t i = 0; i < moves.size(); ++i) {
    out.Write(moves.steps[i], ",",
              CsvField(GuardName(Name(instance, moves.vertices[i]))), "\n");
  }
}

void BeginJson(Output& out, ff_problem problem) {
  out.Write("{\n  \"format\": 1");
  WriteMember(out, "problem",
              JsonString(problem == FF_PROBLEM_RMFC ? "rmfc" : "firefighter"));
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
                      const ff_instance* instance, const Moves& moves) {
  WriteListMember(out, key, moves.size(), [&](size_t i) {
    out.Write("{\"step\": ", moves.steps[i], ", ",
              VertexMembers(instance, moves.vertices[i]), "}");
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
