#include "src/cli/draw/plot.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "src/cli/draw/palette.h"
#include "src/cli/text.h"

namespace firefighter::cli {
namespace {

constexpr double kWidth = 720;
constexpr double kHeight = 440;
constexpr double kLeft = 110;
constexpr double kRight = kWidth - 45;
constexpr double kTop = 95;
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

using Font = Canvas::Font;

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

void DrawAxes(const Scale& scale, std::string_view x_label, Canvas& canvas) {
  const double weight_tick = TickSpacing(scale.most_weight, 7);
  for (int i = 0; i * weight_tick <= scale.most_weight; ++i) {
    const double y = scale.Y(i * weight_tick);
    canvas.Line({{kLeft, y}, {kRight, y}}, {i == 0 ? kGrey : kPaleGrey});
    canvas.Text(kLeft - 8, y + 4, RoundedNumber(i * weight_tick), {Font::kEnd});
  }
  const auto tick = static_cast<size_t>(
      std::max(1.0, std::round(TickSpacing(scale.most_firefighters, 14))));
  for (size_t k = 0; static_cast<double>(k) <= scale.most_firefighters;
       k += tick) {
    canvas.Line({{scale.X(k), kBottom}, {scale.X(k), kBottom + 5}}, {kGrey});
    canvas.Text(scale.X(k), kBottom + 20, Join(k), {Font::kMiddle});
  }
  canvas.Text((kLeft + kRight) / 2, kHeight - 12, x_label, {Font::kMiddle});
  canvas.Text(kLeft - 8, kTop - 18, "saved weight", {Font::kEnd});
}

void DrawSeries(const Curve& curve, const Scale& scale,
                double CurvePoint::*figure, Canvas::Pen pen, Canvas& canvas) {
  std::vector<std::array<double, 2>> points = {{kLeft, kBottom}};
  for (size_t i = 0; i < curve.points.size(); ++i) {
    points.push_back({scale.X(i + 1), scale.Y(curve.points[i].*figure)});
  }
  canvas.Line(points, pen);
}

void DrawMarkers(const Curve& curve, const Scale& scale, Canvas& canvas) {
  if (curve.points.size() > kMostMarkers) return;
  for (size_t i = 0; i < curve.points.size(); ++i) {
    const double x = scale.X(i + 1);
    const double y = scale.Y(curve.points[i].saved);
    canvas.Dot(x, y, kBlue);
    if (curve.points.size() > kMostGainLabels) continue;
    canvas.Text(x + 6, y - 10, Join("+", RoundedNumber(curve.Gain(i))),
                {Font::kEnd, 11, kBlue});
  }
}

}  // namespace

Canvas PlotCurve(const Curve& curve, std::string_view x_label) {
  // A ceiling far above the curve would flatten it.
  const double highest = curve.points.back().bound;
  const bool show_ceiling = curve.ceiling / 2 <= highest;
  const double top = show_ceiling ? std::max(curve.ceiling, highest) : highest;
  const Scale scale = {static_cast<double>(curve.points.size()),
                       top > 1e-300 ? top : 1};
  constexpr Canvas::Pen kSaved = {kBlue, 2};
  constexpr Canvas::Pen kBound = {kOrange, 5, true};
  constexpr Canvas::Pen kCeiling = {kGrey, 1, true};
  Canvas canvas(kWidth, kHeight);
  const auto explain = [&](double x, Canvas::Pen pen, std::string_view text) {
    canvas.Line({{x, 46}, {x + 28, 46}}, pen);
    canvas.Text(x + 34, 50, text, {});
  };
  canvas.Text(kLeft, 24, "What one more firefighter saves", {.size = 16});
  DrawAxes(scale, x_label, canvas);
  explain(kLeft, kSaved, "best plan");
  explain(kLeft + 115, kBound, "proven bound");
  const std::string all =
      "all that can be saved: " + RoundedNumber(curve.ceiling);
  if (show_ceiling) {
    const double y = scale.Y(curve.ceiling);
    canvas.Line({{kLeft, y}, {kRight, y}}, kCeiling);
    explain(kLeft + 255, kCeiling, all);
  } else {
    canvas.Text(kLeft + 255, 50, all, {});
  }
  DrawSeries(curve, scale, &CurvePoint::bound, kBound, canvas);
  DrawSeries(curve, scale, &CurvePoint::saved, kSaved, canvas);
  DrawMarkers(curve, scale, canvas);
  return canvas;
}

}  // namespace firefighter::cli
