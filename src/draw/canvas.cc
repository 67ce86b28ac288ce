#include "src/draw/canvas.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "src/base/format.h"
#include "src/draw/dot_text.h"
#include "src/draw/palette.h"

namespace firefighter::draw {
namespace {

std::string Pixels(double value) { return FixedNumber(value, 1); }

// A string in Graphviz's drawing operations.
std::string Counted(std::string_view text) {
  return Join(text.size(), " -", text, " ");
}

}  // namespace

void Canvas::Line(const std::vector<std::array<double, 2>>& points, Pen pen) {
  svg_ += "<path d=\"";
  Append(xdot_, "c ", Counted(pen.colour), "S ",
         Counted(Join("setlinewidth(", pen.width, ")")), "S ",
         Counted(pen.dashed ? "dashed" : "solid"), "L ", points.size(), " ");
  for (const char* verb = "M"; const auto& [x, y] : points) {
    Append(svg_, verb, Pixels(x), " ", Pixels(y));
    Append(xdot_, Pixels(x), " ", Pixels(height_ - y), " ");
    verb = "L";
  }
  Append(svg_, "\" fill=\"none\" stroke=\"", pen.colour, "\" stroke-width=\"",
         pen.width, pen.dashed ? "\" stroke-dasharray=\"7 4" : "", "\"/>\n");
}

std::string FireColour(double lateness) {
  const double along =
      std::clamp(lateness, 0.0, 1.0) * (kFireColours.size() - 1);
  const size_t stop =
      std::min(static_cast<size_t>(along), kFireColours.size() - 2);
  std::string colour = "#";
  for (size_t channel = 0; channel < 3; ++channel) {
    const auto level = std::lround(
        std::lerp(kFireColours[stop][channel], kFireColours[stop + 1][channel],
                  along - static_cast<double>(stop)));
    colour += {"0123456789ABCDEF"[level / 16], "0123456789ABCDEF"[level % 16]};
  }
  return colour;
}

void Canvas::Marker(double x, double y, std::string_view colour, int radius) {
  Append(svg_, "<circle cx=\"", Pixels(x), "\" cy=\"", Pixels(y), "\" r=\"",
         radius, "\" fill=\"", colour, "\"/>\n");
  Append(xdot_, "S ", Counted("setlinewidth(1)"), "S ", Counted("solid"), "c ",
         Counted(colour), "C ", Counted(colour), "E ", Pixels(x), " ",
         Pixels(height_ - y), " ", radius, " ", radius, " ");
}

void Canvas::Text(double x, double y, std::string_view text, Font font) {
  constexpr std::array kAnchors = {"start", "middle", "end"};
  Append(svg_, "<text x=\"", Pixels(x), "\" y=\"", Pixels(y),
         "\" text-anchor=\"", kAnchors[font.anchor + 1], "\" font-size=\"",
         font.size, "\" fill=\"", font.colour, "\">", XmlText(text),
         "</text>\n");
  // Some releases of Graphviz crash on text among the drawing operations, so it
  // is the label of a node that reaches to the edge of the canvas.
  const double left = font.anchor == Font::kEnd ? 0 : x;
  const double right = font.anchor == Font::kStart ? width_ : x;
  constexpr std::array kSides = {"left", "center", "right"};
  Append(labels_, "  t", ++label_count_,
         " [label=<<table border=\"0\" cellspacing=\"0\" "
         "cellpadding=\"0\"><tr><td",
         Attribute("width", FixedNumber(right - left, 0)),
         Attribute("align", kSides[font.anchor + 1]), ">", LabelText(text),
         "</td></tr></table>> fontsize=", font.size,
         Attribute("fontcolor", font.colour), " pos=\"",
         Pixels((left + right) / 2), ",", Pixels(height_ - y + 0.3 * font.size),
         "\"]\n");
}

std::string Canvas::Svg() const {
  return Join("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"", width_,
              "\" height=\"", height_, "\" viewBox=\"0 0 ", width_, " ",
              height_, "\" font-family=\"", kFont, "\">\n",
              "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n", svg_,
              "</svg>\n");
}

std::string Canvas::Dot() const {
  // Graphviz limits the length of each piece of a string.
  constexpr size_t kPiece = 4096;
  std::string pieces = "\"";
  for (size_t since = 0; const char c : xdot_) {
    pieces += c;
    if (++since < kPiece || c != ' ') continue;
    pieces += "\" +\n  \"";
    since = 0;
  }
  return Join(
      "graph plot {\n  graph [layout=nop notranslate=true pad=0 "
      "bgcolor=white _background=",
      pieces, "\"]\n  node [shape=plaintext margin=0 height=0",
      Attribute("fontname", kFont),
      "]\n  frame [label=\"\" width=", width_ / 72, " height=", height_ / 72,
      " pos=\"", width_ / 2, ",", height_ / 2, "\"]\n", labels_, "}\n");
}

}  // namespace firefighter::draw
