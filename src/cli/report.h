// The pieces that the commands' summaries are made of.
#ifndef FIREFIGHTER_SRC_CLI_REPORT_H_
#define FIREFIGHTER_SRC_CLI_REPORT_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"

namespace firefighter::cli {

using Table = std::vector<std::vector<std::string>>;

// One line of a summary, with the values of all lines aligned.
std::string Field(std::string_view label, std::string_view value);

// How the file was read, and a blank line.
std::string Description(const ff_instance* instance);

// The name, and any label beside it.
std::string Shown(const ff_instance* instance, int32_t vertex);
// "Ana, Ben and 3 more".
std::string ShownList(const ff_instance* instance, const int32_t* vertices,
                      size_t count);

// For any termination but FF_TERMINATION_INFEASIBLE.
std::string StatusText(ff_termination termination, const Arguments& args);

// The bound on what is saved, and on what burns if plans may save `gap` more.
std::string SavedBoundField(double saved, double bound);
std::string BurntField(double burnt, double gap);

// What a plan saves of the weight or, for RMFC, of the targets.
std::string SavedText(const ff_instance* instance, const ff_plan* plan,
                      const ff_replay* replay);

// To five digits, as a mean over fires deserves.
double RoundedMean(double mean);

// The line of the rules other than the budget, if there are any.
std::string RulesField(const Arguments& args);

// The lines of the budget, which starts with `lead`, and of any other rules.
std::string RuleFields(const ff_instance* instance, const Arguments& args,
                       const std::vector<int32_t>& budgets, int64_t multiplier,
                       const std::string& lead = "");

// The summary lines on what a legal plan achieves.
std::string OutcomeFields(const ff_instance* instance, const Arguments& args,
                          const ff_plan* plan, const ff_replay* replay);

// The description, the `fields`, and the plan as a table. A plan that would
// push the rest out of a terminal comes first.
std::string WithPlan(const ff_instance* instance, const ff_plan* plan,
                     const std::string& fields);

// After a blank line. All columns but the last are aligned to the right.
std::string TableText(const Table& rows);

// The same for a heading and a cell for each step, with its time if it has one.
std::string StepTable(const ff_instance* instance, const char* time_heading,
                      const char* heading, const std::vector<int32_t>& steps,
                      const std::vector<std::string>& cells);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_REPORT_H_
