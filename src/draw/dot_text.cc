#include "src/draw/dot_text.h"

#include <string>
#include <string_view>
#include <vector>

#include "src/draw/palette.h"
#include "src/cli/handles.h"
#include "src/cli/report.h"
#include "src/base/format.h"

namespace firefighter::draw {

std::string Attribute(std::string_view name, std::string_view value) {
  return Join(" ", name, "=\"", value, "\"");
}

std::string LabelText(std::string_view text) {
  std::string label;
  for (const char c : XmlText(text)) {
    // Graphviz expands \N and the like, and trips over a bracket at the end.
    label += c == '\\' ? "\\\\" : c == ']' ? "&#93;" : std::string(1, c);
  }
  return label;
}

std::string NameLabel(const ff_instance* instance, int32_t vertex) {
  constexpr size_t kLongestName = 32;
  return LabelText(Shorten(ShownName(instance, vertex), kLongestName));
}

std::vector<double> Values(const ff_instance* instance, ff_problem problem) {
  if (problem != FF_PROBLEM_RMFC) return GetWeights(instance);
  std::vector<double> values(ff_instance_vertex_count(instance));
  for (const int32_t target : GetTargets(instance)) values[target] = 1;
  return values;
}

std::string Caption(const ff_instance* instance, const Game& game,
                    const ff_replay* replay,
                    const std::vector<Swatch>& swatches,
                    const std::vector<std::string>& notes) {
  std::string rows = Join("<tr><td height=\"8\"></td></tr><tr><td><b>Saved ",
                          SavedText(instance, game.problem, replay), " with ",
                          BudgetText(GetBudgets(instance), game.multiplier),
                          "</b></td></tr><tr><td><table border=\"0\"><tr>");
  for (const auto& [colour, text] : swatches) {
    Append(rows, "<td width=\"22\" border=\"1\"", Attribute("color", kGrey),
           Attribute("bgcolor", colour), "></td><td align=\"left\">", text,
           "   </td>");
  }
  rows += "</tr></table></td></tr>";
  if (!notes.empty()) {
    Append(rows, "<tr><td><font point-size=\"10\"", Attribute("color", kGrey),
           ">", JoinList(notes, "<br/>"), "</font></td></tr>");
  }
  return Join("<table border=\"0\">", rows, "</table>");
}

}  // namespace firefighter::draw
