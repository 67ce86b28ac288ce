#include "src/draw/plot.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/draw/map.h"
#include "src/draw/palette.h"

namespace firefighter::draw {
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

// From counts and weights to pixels.
struct Scale {
  double most_count;
  double most_weight;
  double top = kTop;
  double bottom = kBottom;

  double X(size_t count) const {
    return kLeft + (kRight - kLeft) * (static_cast<double>(count) / most_count);
  }
  double Y(double weight) const {
    return bottom - (bottom - top) * (weight / most_weight);
  }
};

void DrawAxes(const Scale& scale, std::string_view x_label,
              std::string_view y_label, Canvas& canvas) {
  const double weight_tick = TickSpacing(scale.most_weight, 7);
  for (int i = 0; i * weight_tick <= scale.most_weight; ++i) {
    const double y = scale.Y(i * weight_tick);
    canvas.Line({{kLeft, y}, {kRight, y}}, {i == 0 ? kGrey : kPaleGrey});
    canvas.Text(kLeft - 8, y + 4, RoundedNumber(i * weight_tick), {Font::kEnd});
  }
  const auto tick = static_cast<size_t>(
      std::max(1.0, std::round(TickSpacing(scale.most_count,
                                           scale.most_count < 1000 ? 14 : 7))));
  for (size_t k = 0; static_cast<double>(k) <= scale.most_count; k += tick) {
    canvas.Line({{scale.X(k), scale.bottom}, {scale.X(k), scale.bottom + 5}},
                {kGrey});
    canvas.Text(scale.X(k), scale.bottom + 20, Join(k), {Font::kMiddle});
  }
  canvas.Text((kLeft + kRight) / 2, scale.bottom + 43, x_label,
              {Font::kMiddle});
  canvas.Text(kLeft - 8, scale.top - 18, y_label, {Font::kEnd});
}

void DrawSeries(const Curve& curve, const Scale& scale,
                double Solution::*figure, Canvas::Pen pen, Canvas& canvas) {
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
    const double y = scale.Y(curve.points[i].objective);
    canvas.Marker(x, y, kBlue);
    if (curve.points.size() > kMostGainLabels) continue;
    canvas.Text(x + 6, y - 10, Join("+", RoundedNumber(curve.Gain(i))),
                {Font::kEnd, 11, kBlue});
  }
}

}  // namespace

Canvas PlotCurve(const Instance& instance, const Curve& curve) {
  // A ceiling far above the curve would flatten it.
  const double highest = curve.points.back().bound;
  const bool show_ceiling = curve.ceiling / 2 <= highest;
  const double top = show_ceiling ? std::max(curve.ceiling, highest) : highest;
  const Scale scale = {static_cast<double>(curve.points.size()),
                       top > 1e-300 ? top : 1};
  constexpr Canvas::Pen kPlanPen = {kBlue, 2};
  constexpr Canvas::Pen kBound = {kOrange, 5, true};
  constexpr Canvas::Pen kCeiling = {kGrey, 1, true};
  Canvas canvas(kWidth, kHeight);
  const auto explain = [&](double x, Canvas::Pen pen, std::string_view text) {
    canvas.Line({{x, 46}, {x + 28, 46}}, pen);
    canvas.Text(x + 34, 50, text, {});
  };
  const bool prevents = instance.graph.fires != nullptr;
  canvas.Text(kLeft, 24,
              prevents ? "What more budget saves, in the mean of these fires"
                       : "What one more firefighter saves",
              {.size = 16});
  const double unit = instance.total_budget.value_or(1);
  DrawAxes(scale,
           !prevents   ? CurveUnit(instance.budgets)
           : unit == 1 ? "budget"
                       : "times the budget " + GroupedNumber(unit),
           "saved weight", canvas);
  explain(kLeft, kPlanPen, "best plan");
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
  DrawSeries(curve, scale, &Solution::bound, kBound, canvas);
  DrawSeries(curve, scale, &Solution::objective, kPlanPen, canvas);
  DrawMarkers(curve, scale, canvas);
  return canvas;
}

Canvas PlotRanking(const Instance& instance, const Ranking& ranking) {
  const auto losses = absl::MakeSpan(ranking.rows).first(ranking.finished);
  const std::string title = Join(
      "The loss from each source, with ",
      BudgetText(instance.budgets, 1, instance.graph.calendar.ReleaseTexts()));
  if (instance.graph.positions != nullptr) {
    std::vector<Shade> shades;
    for (const RankedSource& row : losses)
      shades.push_back({row.vertex, row.loss()});
    return MapLosses(instance, title, shades);
  }
  constexpr size_t kMostBars = 12;
  constexpr double kBarsTop = 76;
  constexpr double kBarPitch = 20;
  constexpr double kBarsLeft = 190;
  constexpr size_t kMostPoints = 600;
  const size_t bars = std::min(losses.size(), kMostBars);
  const double line_top = kBarsTop + kBarPitch * static_cast<double>(bars) + 45;
  const Scale scale = {
      std::max(static_cast<double>(losses.size()), 1.0),
      bars > 0 && losses[0].loss() > 1e-300 ? losses[0].loss() : 1, line_top,
      line_top + 180};
  Canvas canvas(kWidth, scale.bottom + 55);
  canvas.Text(kLeft, 24, title, {.size = 16});
  const auto has_gap = [](const RankedSource& source) {
    return source.bound > source.objective;
  };
  const bool shows_gap =
      std::any_of(losses.begin(), losses.begin() + bars, has_gap);
  canvas.Text(kLeft, 48,
              Join("The worst sources",
                   shows_gap ? "; a better plan might save the pale part" : ""),
              {.colour = kGrey});
  for (size_t i = 0; i < bars; ++i) {
    const double y = kBarsTop + kBarPitch * static_cast<double>(i);
    const auto end = [&](double loss) {
      return kBarsLeft + (kRight - 40 - kBarsLeft) * loss / scale.most_weight;
    };
    canvas.Text(kBarsLeft - 8, y + 4,
                Shorten(ShownName(instance, losses[i].vertex), 22),
                {Font::kEnd});
    canvas.Line({{kBarsLeft, y}, {end(losses[i].loss()), y}}, {kOrange, 13});
    canvas.Line({{kBarsLeft, y}, {end(losses[i].at_risk - losses[i].bound), y}},
                {kVermilion, 13});
    canvas.Text(end(losses[i].loss()) + 6, y + 4,
                RoundedNumber(losses[i].loss()), {});
  }
  DrawAxes(scale, "sources, from the worst", "loss", canvas);
  std::vector<std::array<double, 2>> steps;
  for (size_t i = 0, stride = losses.size() / kMostPoints + 1;
       i < losses.size(); i += stride) {
    steps.push_back({scale.X(i), scale.Y(losses[i].loss())});
    steps.push_back(
        {scale.X(std::min(i + stride, losses.size())),
         scale.Y(losses[std::min(i + stride, losses.size()) - 1].loss())});
  }
  if (!steps.empty()) canvas.Line(steps, {kVermilion, 2});
  return canvas;
}

}  // namespace firefighter::draw
