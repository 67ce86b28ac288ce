// What the pictures of outcomes share, in Graphviz's DOT language.
#ifndef FIREFIGHTER_SRC_DRAW_DOT_TEXT_H_
#define FIREFIGHTER_SRC_DRAW_DOT_TEXT_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "src/draw/scene.h"

namespace firefighter::draw {

// With a blank in front. `value` holds no quote or backslash.
std::string Attribute(std::string_view name, std::string_view value);

// For an HTML-like label: any text, and a vertex's name, shortened.
std::string LabelText(std::string_view text);
std::string NameLabel(const Instance& instance, int32_t vertex);

struct Swatch {
  std::string colour;
  std::string text;
};

// An HTML-like label: what the plan saves, the legend, and a line for each
// note.
std::string Caption(const Scene& scene, const std::vector<Swatch>& swatches,
                    const std::vector<std::string>& notes);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_DOT_TEXT_H_
