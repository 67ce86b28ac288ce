// The pieces that the commands' text, JSON and CSV are made of.
#ifndef FIREFIGHTER_SRC_CLI_REPORT_H_
#define FIREFIGHTER_SRC_CLI_REPORT_H_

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

namespace firefighter::cli {

// The extension .json or .csv decides; without either, --json does.
bool WantsJson(const std::string& path, const Arguments& args);

// The value of "fate", for an ff_fate.
std::string_view FateName(int32_t fate);

// The value of "status".
std::string_view StatusName(ff_termination termination);

// The gap as a share of the larger figure, rounded up: "0.25%".
std::string GapText(double objective, double bound);

// "2 firefighters a step", for `multiplier` times the budgets.
std::string BudgetText(const std::vector<int32_t>& budgets, int64_t multiplier);

// "112 of 186 (60.2%)".
std::string ShareText(double part, double whole);

// What a plan saves of the weight or, for RMFC, of the targets.
std::string SavedText(const ff_instance* instance, ff_problem problem,
                      const ff_replay* replay);

// One line of a summary, with the values of all lines aligned.
void WriteField(Output& out, std::string_view label, std::string_view value);

// How the file was read, and a blank line.
void WriteDescription(Output& out, const ff_instance* instance);

// The summary lines on what a legal plan achieves.
void WriteOutcomeFields(Output& out, const ff_instance* instance,
                        const Game& game, const ff_replay* replay);

// The description, the lines of `write_fields`, and the plan as a table. A plan
// that would push the rest out of a terminal comes first.
void WriteWithPlan(Output& out, const ff_instance* instance, const Moves& moves,
                   const std::function<void()>& write_fields);

// After a blank line. All columns but the last are aligned to the right.
void WriteTable(Output& out, const std::vector<std::vector<std::string>>& rows);

// The same, but without the second column unless there is real time.
void WriteStepTable(Output& out, const ff_instance* instance,
                    std::vector<std::vector<std::string>> rows);

void WritePlanCsv(Output& out, const ff_instance* instance, const Moves& moves);

// Opens a JSON result with its format, its problem and any real time.
void BeginJson(Output& out, const ff_instance* instance, ff_problem problem);
void EndJson(Output& out);

// Writes a further member, whose value is the JSON text in `parts`.
template <typename... Parts>
void WriteMember(Output& out, std::string_view key, const Parts&... parts) {
  out.Write(",\n  \"", key, "\": ", parts...);
}

// Writes a member that is a list, one item a line.
void WriteListMember(Output& out, std::string_view key, size_t count,
                     const std::function<void(size_t)>& write_item);

// The member "vertex" of an object, and "label" if the vertex has one.
std::string VertexMembers(const ff_instance* instance, size_t vertex);

// Writes a member that is a list of steps and vertices. With real time, each
// also has that of its step, or else its vertex's entry in `times`.
void WriteMovesMember(Output& out, std::string_view key,
                      const ff_instance* instance, const Moves& moves,
                      const std::vector<double>& times = {});

// Writes the members "vertices" and "budgets".
void WriteInstanceMembers(Output& out, const ff_instance* instance);

// null for NaN and infinity.
std::string JsonNumber(double value);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_REPORT_H_
