#include "src/cli/report.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/base/process.h"
#include "src/cli/handles.h"
#include "src/cli/options.h"

namespace firefighter::cli {

namespace {

std::string TimeOfStep(const ff_instance* instance, int32_t step) {
  return TimeText(ff_instance_time_of_step(instance, step),
                  ff_instance_timescale(instance) == FF_TIMESCALE_DATES,
                  ff_instance_step_length(instance));
}

}  // namespace

std::string Field(std::string_view label, std::string_view value) {
  constexpr size_t kLabelWidth = 10;
  std::string padded(label);
  padded.resize(std::max(kLabelWidth, label.size() + 1), ' ');
  return Join(padded, Printable(value), "\n");
}

std::string Description(const ff_instance* instance) {
  std::string text;
  for (const std::string& line :
       Split(ff_instance_description(instance), '\n')) {
    // The library's "label: value" lines join the layout of the summary.
    const size_t colon = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz");
    if (colon > 0 && colon != std::string::npos &&
        line.compare(colon, 2, ": ") == 0) {
      std::string label = line.substr(0, colon);
      label[0] = static_cast<char>(label[0] - 'a' + 'A');
      text += Field(label, line.substr(colon + 2));
    } else if (!line.empty()) {
      Append(text, Printable(line), "\n");
    }
  }
  return text + "\n";
}

std::string Shown(const ff_instance* instance, int32_t vertex) {
  const char* const label = ff_instance_vertex_label(instance, vertex);
  return ShownName(Name(instance, vertex), label == nullptr ? "" : label);
}

std::string ShownList(const ff_instance* instance, const int32_t* vertices,
                      size_t count) {
  std::vector<std::string> names(std::min(count, kMostListed));
  for (std::string& name : names) name = Shown(instance, *vertices++);
  return NameList(names, count);
}

std::string StatusText(ff_termination termination, const Arguments& args) {
  const std::string by = Join(" (", AlgorithmName(args.algorithm), ")");
  switch (termination) {
    case FF_TERMINATION_WITHIN_TOLERANCE:
      return Join("within ", ShortNumber(100 * args.epsilon),
                  "% of the optimum", by);
    case FF_TERMINATION_TIME_LIMIT:
      return "the best plan within the time limit" + by;
    case FF_TERMINATION_CANCELLED:
      return "the best plan before the interrupt" + by;
    default:
      return Join(StatusName(termination), by);
  }
}

std::string SavedBoundField(double saved, double bound) {
  return Field("Bound", Join("no plan saves more than ", GroupedNumber(bound),
                             " (gap ", GapText(saved, bound), ")"));
}

std::string BurntField(double burnt, double gap) {
  const double least = std::max(0.0, burnt - gap);
  return Field(
      "Burnt",
      Join(GroupedNumber(burnt), ", and no plan burns less than ",
           GroupedNumber(least), " (gap ", GapText(burnt, least), ")"));
}

std::string SavedText(const ff_instance* instance, const ff_plan* plan,
                      const ff_replay* replay) {
  if (IsRmfc(plan)) {
    return TargetsText(ff_instance_target_count(instance),
                       ff_replay_burnt_target_count(replay));
  }
  const double saved = ff_replay_saved_weight(replay);
  return ShareText(saved, saved + ff_replay_burnt_weight(replay));
}

double RoundedMean(double mean) {
  return ParseNumber<double>(SignificantDigits(mean, 5)).value_or(mean);
}

std::string RulesField(const Arguments& args) {
  std::vector<std::string> rules;
  if (args.protection == FF_PROTECTION_EDGES)
    rules.emplace_back("moves close edges");
  for (const auto& [words, value] :
       {std::pair("protection holds for ", args.holds),
        std::pair("protected from the start: ", args.protected_file),
        std::pair("protectable: ", args.protectable_file),
        std::pair("unprotectable: ", args.unprotectable_file)}) {
    if (!value.empty()) rules.push_back(words + value);
  }
  return rules.empty() ? "" : Field("Rules", JoinList(rules, "; "));
}

std::string RuleFields(const ff_instance* instance, const Arguments& args,
                       const std::vector<int32_t>& budgets, int64_t multiplier,
                       const std::string& lead) {
  std::vector<std::string> times;
  for (int32_t step = 1;
       !args.release_times.empty() && step < std::ssize(budgets); ++step)
    times.push_back(TimeOfStep(instance, step));
  return Field("Budget", lead + BudgetText(budgets, multiplier, times)) +
         RulesField(args);
}

std::string OutcomeFields(const ff_instance* instance, const Arguments& args,
                          const ff_plan* plan, const ff_replay* replay) {
  const auto multiplier =
      static_cast<int64_t>(IsRmfc(plan) ? ff_plan_objective(plan) : 1);
  const auto budgets =
      GetArray(plan, ff_plan_budget_count, ff_plan_get_budgets);
  return RuleFields(instance, args, budgets, multiplier,
                    IsRmfc(plan) ? Join("B = ", multiplier, ", so ") : "") +
         Field("Saved", SavedText(instance, plan, replay));
}

std::string TableText(const Table& rows) {
  std::vector<size_t> widths(rows.front().size() - 1);
  for (const auto& row : rows) {
    for (size_t i = 0; i < widths.size(); ++i)
      widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text = "\n";
  for (const auto& row : rows) {
    for (size_t i = 0; i < widths.size(); ++i)
      Append(text, PadLeft(row[i], widths[i]), "  ");
    Append(text, Printable(row.back()), "\n");
  }
  return text;
}

std::string StepTable(const ff_instance* instance, const char* time_heading,
                      const char* heading, const std::vector<int32_t>& steps,
                      const std::vector<std::string>& cells) {
  const ff_timescale scale = ff_instance_timescale(instance);
  Table rows = {{"step", time_heading, heading}};
  for (size_t i = 0; i < steps.size(); ++i) {
    rows.push_back({Join(steps[i]), TimeOfStep(instance, steps[i]), cells[i]});
  }
  for (auto& row : rows) {
    if (scale == FF_TIMESCALE_STEPS) row.erase(row.begin() + 1);
  }
  return TableText(rows);
}

std::string WithPlan(const ff_instance* instance, const ff_plan* plan,
                     const std::string& fields) {
  constexpr size_t kSummaryRows = 16;
  const std::string summary = Description(instance) + fields;
  const auto [steps, vertices] = GetMoves(plan);
  if (steps.empty()) return summary + "\nThe plan protects nothing.\n";
  std::vector<std::string> names;
  names.reserve(vertices.size());
  const auto tails = GetArray(plan, ff_plan_move_count, ff_plan_get_tails);
  for (size_t i = 0; i < steps.size(); ++i) {
    names.push_back((tails[i] < 0 ? "" : Shown(instance, tails[i]) + " -> ") +
                    Shown(instance, vertices[i]));
  }
  const char* const heading = tails[0] < 0 ? "vertex" : "edge";
  Table list = {{heading}};
  const bool has_steps = ff_plan_problem(plan) != FF_PROBLEM_PREVENTION;
  for (size_t i = 0; !has_steps && i < names.size(); ++i)
    list.push_back({names[i]});
  const std::string table =
      has_steps ? StepTable(instance, "time", heading, steps, names)
                : TableText(list);
  const std::optional<TerminalSize> terminal = TerminalOf(Stream::kOutput);
  const bool scrolls = terminal && steps.size() + kSummaryRows > terminal->rows;
  return scrolls ? Join(table, "\n", summary) : summary + table;
}

}  // namespace firefighter::cli
