#include "src/cli/draw/plot.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>

#include "src/cli/draw/palette.h"
#include "src/cli/text.h"

namespace firefighter::cli {
namespace {

constexpr double kWidth = 720;
constexpr double kHeight = 440;
constexpr double kLeft = 110;
constexpr double kRight = kWidth - 45;
constexpr double kTop = 75;
constexpr double kBottom = kHeight - 55;
constexpr size_t kMostMarkers = 40;
constexpr size_t kMostGainLabels = 12;

// The least of 1, 2 or 5 times a power of ten that cuts `range` into at most
// `most` parts.
double TickSpacing(double range, double most) {
  const double power = std::pow(10, std::floor(std::log10(range / most)));
  for (const double factor : {1, 2, 5}) {
    if (range / (factor * power) <= most) return factor * power;
  }
  return 10 * power;
}

// Short enough for a label.
std::string RoundedNumber(double value) {
  return value == std::trunc(value) && value < 1e9
             ? GroupedNumber(value)
             : SignificantDigits(value, 4);
}

std::string Pixels(double value) { return FixedNumber(value, 1); }

std::string Stroke(std::string_view colour, int width,
                   std::string_view dashes) {
  return Join(" fill=\"none\" stroke=\"", colour, "\" stroke-width=\"", width,
              "\" stroke-dasharray=\"", dashes, "\"");
}

std::string Line(double x1, double y1, double x2, double y2,
                 std::string_view stroke) {
  return Join("<path d=\"M", Pixels(x1), " ", Pixels(y1), "L", Pixels(x2), " ",
              Pixels(y2), "\"", stroke, "/>\n");
}

std::string Text(double x, double y, std::string_view anchor,
                 std::string_view text, std::string_view attributes = "") {
  return Join("<text x=\"", Pixels(x), "\" y=\"", Pixels(y),
              "\" text-anchor=\"", anchor, "\"", attributes, ">", XmlText(text),
              "</text>\n");
}

// From firefighters and weights to pixels.
struct Scale {
  double most_firefighters;
  double most_weight;

  double X(size_t firefighters) const {
    return kLeft + (kRight - kLeft) *
                       (static_cast<double>(firefighters) / most_firefighters);
  }
  double Y(double weight) const {
    return kBottom - (kBottom - kTop) * (weight / most_weight);
  }
};

std::string Axes(const Scale& scale, std::string_view x_label) {
  std::string svg;
  const double weight_tick = TickSpacing(scale.most_weight, 7);
  for (int i = 0; i * weight_tick <= scale.most_weight; ++i) {
    const double y = scale.Y(i * weight_tick);
    svg += Line(kLeft, y, kRight, y,
                Stroke(i == 0 ? kGrey : kPaleGrey, 1, "none"));
    svg += Text(kLeft - 8, y + 4, "end", RoundedNumber(i * weight_tick));
  }
  const auto tick = static_cast<size_t>(
      std::max(1.0, std::round(TickSpacing(scale.most_firefighters, 14))));
  for (size_t k = 0; static_cast<double>(k) <= scale.most_firefighters;
       k += tick) {
    svg += Line(scale.X(k), kBottom, scale.X(k), kBottom + 5,
                Stroke(kGrey, 1, "none"));
    svg += Text(scale.X(k), kBottom + 20, "middle", Join(k));
  }
  return svg + Text((kLeft + kRight) / 2, kHeight - 12, "middle", x_label) +
         Text(-(kTop + kBottom) / 2, 22, "middle", "saved weight",
              " transform=\"rotate(-90)\"");
}

std::string Polyline(const Curve& curve, const Scale& scale,
                     double CurvePoint::*figure, std::string_view stroke) {
  std::string svg = Join("<path d=\"M", Pixels(kLeft), " ", Pixels(kBottom));
  for (size_t i = 0; i < curve.points.size(); ++i) {
    Append(svg, "L", Pixels(scale.X(i + 1)), " ",
           Pixels(scale.Y(curve.points[i].*figure)));
  }
  return Join(svg, "\"", stroke, "/>\n");
}

std::string Markers(const Curve& curve, const Scale& scale) {
  std::string svg;
  if (curve.points.size() > kMostMarkers) return svg;
  const std::string fill = Join(" fill=\"", kBlue, "\"");
  for (size_t i = 0; i < curve.points.size(); ++i) {
    const double x = scale.X(i + 1);
    const double y = scale.Y(curve.points[i].saved);
    Append(svg, "<circle cx=\"", Pixels(x), "\" cy=\"", Pixels(y), "\" r=\"4\"",
           fill, "/>\n");
    if (curve.points.size() <= kMostGainLabels) {
      svg += Text(x + 6, y - 10, "end", Join("+", RoundedNumber(curve.Gain(i))),
                  fill + " font-size=\"11\"");
    }
  }
  return svg;
}

std::string LegendEntry(double x, std::string_view stroke,
                        std::string_view text) {
  return Line(x, 46, x + 28, 46, stroke) + Text(x + 34, 50, "start", text);
}

}  // namespace

std::string PlotCurve(const Curve& curve, std::string_view x_label) {
  // A ceiling far above the curve would flatten it.
  const double highest = curve.points.back().bound;
  const bool show_ceiling = curve.ceiling / 2 <= highest;
  const double top = show_ceiling ? std::max(curve.ceiling, highest) : highest;
  const Scale scale = {static_cast<double>(curve.points.size()),
                       top > 1e-300 ? top : 1};
  const std::string saved = Stroke(kBlue, 2, "none");
  const std::string bound = Stroke(kOrange, 5, "7 4");
  const std::string ceiling = Stroke(kGrey, 1, "2 3");

  std::string svg =
      Join("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"", kWidth,
           "\" height=\"", kHeight, "\" viewBox=\"0 0 ", kWidth, " ", kHeight,
           "\" font-family=\"Helvetica,Arial,sans-serif\" font-size=\"13\">\n",
           "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n",
           Text(kLeft, 24, "start", "What one more firefighter saves",
                " font-size=\"16\" font-weight=\"bold\""),
           Axes(scale, x_label), LegendEntry(kLeft, saved, "best plan"),
           LegendEntry(kLeft + 115, bound, "proven bound"));
  const std::string all =
      "all that can be saved: " + RoundedNumber(curve.ceiling);
  if (show_ceiling) {
    const double y = scale.Y(curve.ceiling);
    Append(svg, Line(kLeft, y, kRight, y, ceiling),
           LegendEntry(kLeft + 255, ceiling, all));
  } else {
    svg += Text(kLeft + 255, 50, "start", all);
  }
  return Join(svg, Polyline(curve, scale, &CurvePoint::bound, bound),
              Polyline(curve, scale, &CurvePoint::saved, saved),
              Markers(curve, scale), "</svg>\n");
}

}  // namespace firefighter::cli
