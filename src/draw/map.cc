#include "src/draw/map.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "src/base/format.h"
#include "src/draw/palette.h"

namespace firefighter::draw {
namespace {

constexpr double kSide = 640;
constexpr double kMargin = 40;
constexpr double kMapTop = 90;

// From positions to pixels, with north at the top.
class Projection {
 public:
  explicit Projection(const Positions& positions) : positions_(positions) {
    for (const Point& point : positions) {
      for (const size_t axis : {0, 1}) {
        low_[axis] = std::fmin(low_[axis], point[axis]);
        high_[axis] = std::fmax(high_[axis], point[axis]);
      }
    }
    const double side = std::max(high_[0] - low_[0], high_[1] - low_[1]);
    scale_ = std::isnormal(kSide / side) ? kSide / side : 0;
  }

  double height() const {
    return scale_ > 0 ? (high_[1] - low_[1]) * scale_ : 0;
  }

  std::optional<Point> operator()(int32_t vertex) const {
    const auto [x, y] =
        vertex < Size(positions_) ? positions_[vertex] : kNowhere;
    const Point pixel = {kMargin + (x - low_[0]) * scale_,
                         kMapTop + (high_[1] - y) * scale_};
    return std::isfinite(pixel[0] + pixel[1]) ? std::optional(pixel)
                                              : std::nullopt;
  }

 private:
  const Positions& positions_;
  Point low_ = kNowhere;
  Point high_ = kNowhere;
  double scale_;
};

}  // namespace

Canvas PlotMap(const Instance& instance, const std::string& title,
               const std::vector<Shade>& shades,
               const std::vector<int32_t>& marked) {
  constexpr int32_t kMostEdges = 10'000;
  const Projection project(*instance.graph.positions);
  Canvas canvas(kSide + 2 * kMargin, kMapTop + project.height() + kMargin);
  canvas.Text(kMargin, 24, title, {.size = 16});
  if (EdgeCount(instance) <= kMostEdges) {
    ForEachEdge(instance, [&](int32_t tail, int32_t head) {
      const std::optional<Point> from = project(tail);
      const std::optional<Point> to = project(head);
      if (from && to) canvas.Line({*from, *to}, {kMidGrey});
    });
  }
  // Spots of a square grid just touch.
  const int radius = std::clamp(
      static_cast<int>(kSide / 2 / std::sqrt(instance.vertex_count())), 3, 9);
  std::vector<double> values(instance.vertex_count(), -1);
  double most = 0;
  for (const auto& [vertex, value] : shades)
    most = std::max(most, values[vertex] = value);
  std::map<std::pair<int, int>, int32_t> darkest;
  for (int32_t vertex = 0; vertex < Size(values); ++vertex) {
    const std::optional<Point> at = project(vertex);
    if (!at.has_value()) continue;
    const std::pair cell(static_cast<int>((*at)[0] / (1.5 * radius)),
                         static_cast<int>((*at)[1] / (1.5 * radius)));
    int32_t& shown = darkest.try_emplace(cell, vertex).first->second;
    if (values[vertex] > values[shown]) shown = vertex;
  }
  const auto mark = [&](int32_t vertex, std::string_view colour, int size) {
    if (const std::optional<Point> at = project(vertex))
      canvas.Marker((*at)[0], (*at)[1], colour, size);
  };
  const auto colour = [&](double value) {
    return value < 0 ? std::string(kPaleGrey)
                     : FireColour(most > 0 ? 1 - value / most : 1);
  };
  for (const auto& [cell, vertex] : darkest)
    mark(vertex, colour(values[vertex]), radius);
  for (const int32_t vertex : marked) mark(vertex, kBlue, radius + 1);
  double x = kMargin + 6;
  const auto explain = [&](std::string_view fill, const std::string& text) {
    canvas.Marker(x, 50, fill, 6);
    canvas.Text(x + 11, 55, text, {});
    x += 95;
  };
  for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
    explain(colour(share * most), SignificantDigits(share * most, 4));
  if (!marked.empty()) explain(kBlue, "protected");
  if (Size(shades) < Size(values) && marked.empty())
    explain(kPaleGrey, "not ranked");
  return canvas;
}

}  // namespace firefighter::draw
