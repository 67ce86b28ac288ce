// What the pictures of outcomes share, in Graphviz's DOT language.
#ifndef FIREFIGHTER_SRC_DRAW_DOT_TEXT_H_
#define FIREFIGHTER_SRC_DRAW_DOT_TEXT_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/cli/plan_rules.h"

namespace firefighter::draw {

// With a blank in front. `value` holds no quote or backslash.
std::string Attribute(std::string_view name, std::string_view value);

// For an HTML-like label: any text, and a vertex's name, shortened.
std::string LabelText(std::string_view text);
std::string NameLabel(const ff_instance* instance, int32_t vertex);

// What a picture adds up, by vertex: weights, or targets for RMFC.
std::vector<double> Values(const ff_instance* instance, ff_problem problem);

struct Swatch {
  std::string colour;
  std::string text;
};

// An HTML-like label: what the plan saves, the legend, and a line for each
// note.
std::string Caption(const ff_instance* instance, const Game& game,
                    const ff_replay* replay,
                    const std::vector<Swatch>& swatches,
                    const std::vector<std::string>& notes);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_DOT_TEXT_H_
