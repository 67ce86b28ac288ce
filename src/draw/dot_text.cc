#include "src/draw/dot_text.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/draw/palette.h"

namespace firefighter::draw {

namespace {

std::string BoundPhrase(const Scene& scene) {
  const StoredPlan& plan = scene.plan;
  // That of a plan from a file is only a claim.
  if (!plan.termination.has_value() || !std::isfinite(plan.bound)) return "";
  if (plan.termination == Termination::kOptimal) return " (optimal)";
  if (plan.is_rmfc()) return Join(" (B is at least ", plan.bound, ")");
  return Join(" (no plan saves more than ", GroupedNumber(plan.bound), "; gap ",
              GapText(scene.outcome.saved_weight, plan.bound), ")");
}

}  // namespace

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

std::string NameLabel(const Instance& instance, int32_t vertex) {
  constexpr size_t kLongestName = 32;
  return LabelText(Shorten(ShownName(instance, vertex), kLongestName));
}

std::string Caption(const Scene& scene, const std::vector<Swatch>& swatches,
                    const std::vector<std::string>& notes) {
  const auto [saved, burnt, burnt_targets] = scene.outcome;
  const size_t targets = std::ranges::count(scene.values, 1);
  std::string rows = Join(
      "<tr><td height=\"8\"></td></tr><tr><td><b>Saved ",
      scene.plan.is_rmfc() ? TargetsText(targets, burnt_targets)
                           : ShareText(saved, saved + burnt),
      " with ",
      BudgetText(scene.instance.budgets, scene.plan.multiplier(),
                 scene.instance.graph.calendar.ReleaseTexts()),
      "</b>", BoundPhrase(scene), "</td></tr><tr><td><table border=\"0\"><tr>");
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
