// A plot as lines, dots and text.
#ifndef FIREFIGHTER_SRC_DRAW_CANVAS_H_
#define FIREFIGHTER_SRC_DRAW_CANVAS_H_

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace firefighter::draw {

// Writes SVG itself, and DOT for the formats that Graphviz makes. Units are
// pixels from the top left.
class Canvas {
 public:
  struct Pen {
    std::string_view colour;
    int width = 1;
    bool dashed = false;
  };

  struct Font {
    enum Anchor { kStart = -1, kMiddle, kEnd } anchor = kStart;
    int size = 13;
    std::string_view colour = "#000000";
  };

  Canvas(double width, double height) : width_(width), height_(height) {}

  void Line(const std::vector<std::array<double, 2>>& points, Pen pen);
  void Marker(double x, double y, std::string_view colour, int radius = 4);
  void Text(double x, double y, std::string_view text, Font font);

  std::string Svg() const;
  std::string Dot() const;

 private:
  double width_;
  double height_;
  std::string svg_;
  std::string xdot_;
  std::string labels_;
  int label_count_ = 0;
};

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_CANVAS_H_
