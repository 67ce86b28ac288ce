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

  std::optional<Point> operator()(int32_t vertex, double left) const {
    const auto [x, y] =
        vertex < Size(positions_) ? positions_[vertex] : kNowhere;
    const Point pixel = {left + (x - low_[0]) * scale_,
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

// Maps side by side, with one scale of colours.
class Atlas {
 public:
  Atlas(const Instance& instance, int32_t maps, double most,
        const std::string& title)
      : instance_(instance),
        project_(*instance.graph.positions),
        most_(most),
        // Spots of a square grid just touch.
        radius_(std::clamp(
            static_cast<int>(kSide / 2 / std::sqrt(instance.vertex_count())), 3,
            9)),
        canvas_(maps * (kSide + 2 * kMargin),
                kMapTop + project_.height() + kMargin) {
    canvas_.Text(kMargin, 24, title, {.size = 16});
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
      Explain(Colour(share * most), SignificantDigits(share * most, 4));
  }

  void Explain(std::string_view colour, const std::string& text) {
    canvas_.Marker(legend_x_, 50, colour, 6);
    canvas_.Text(legend_x_ + 11, 55, text, {});
    legend_x_ += 95;
  }

  // `values` are by vertex, and negative for grey.
  void AddMap(const std::vector<double>& values, std::string_view caption = {});

  // On the last map.
  void Highlight(Site site) {
    if (!site.is_edge()) return Mark(site.vertex, kBlue, radius_ + 1);
    Connect(site.tail, site.vertex, {kBlue, radius_});
  }

  Canvas Finish() && { return std::move(canvas_); }

 private:
  std::string Colour(double value) const {
    return value < 0 ? std::string(kPaleGrey)
                     : FireColour(most_ > 0 ? 1 - value / most_ : 1);
  }
  void Mark(int32_t vertex, std::string_view colour, int radius) {
    if (const std::optional<Point> at = project_(vertex, left_))
      canvas_.Marker((*at)[0], (*at)[1], colour, radius);
  }
  void Connect(int32_t tail, int32_t head, Canvas::Pen pen) {
    const std::optional<Point> from = project_(tail, left_);
    const std::optional<Point> to = project_(head, left_);
    if (from && to) canvas_.Line({*from, *to}, pen);
  }

  const Instance& instance_;
  const Projection project_;
  const double most_;
  const int radius_;
  Canvas canvas_;
  double legend_x_ = kMargin + 6;
  double left_ = -kSide - kMargin;  // Of the last map.
};

void Atlas::AddMap(const std::vector<double>& values,
                   std::string_view caption) {
  constexpr int32_t kMostEdges = 10'000;
  left_ += kSide + 2 * kMargin;
  if (!caption.empty()) canvas_.Text(left_, kMapTop - 14, caption, {});
  if (EdgeCount(instance_) <= kMostEdges) {
    ForEachEdge(instance_, [&](int32_t tail, int32_t head) {
      Connect(tail, head, {kMidGrey});
    });
  }
  std::map<std::pair<int, int>, int32_t> darkest;
  for (int32_t vertex = 0; vertex < Size(values); ++vertex) {
    const std::optional<Point> at = project_(vertex, kMargin);
    if (!at.has_value()) continue;
    const std::pair cell(static_cast<int>((*at)[0] / (1.5 * radius_)),
                         static_cast<int>((*at)[1] / (1.5 * radius_)));
    int32_t& shown = darkest.try_emplace(cell, vertex).first->second;
    if (values[vertex] > values[shown]) shown = vertex;
  }
  for (const auto& [cell, vertex] : darkest)
    Mark(vertex, Colour(values[vertex]), radius_);
}

}  // namespace

Canvas MapLosses(const Instance& instance, const std::string& title,
                 const std::vector<Shade>& shades) {
  std::vector<double> values(instance.vertex_count(), -1);
  double most = 0;
  for (const auto& [vertex, value] : shades)
    most = std::max(most, values[vertex] = value);
  Atlas atlas(instance, 1, most, title);
  atlas.AddMap(values);
  if (Size(shades) < Size(values)) atlas.Explain(kPaleGrey, "not ranked");
  return std::move(atlas).Finish();
}

Canvas MapChances(const Instance& instance, const Plan& plan,
                  const Forecast& forecast) {
  const double fires = forecast.means.count;
  const auto chances = [&](const std::vector<int32_t>& counts) {
    std::vector<double> values;
    values.reserve(counts.size());
    for (const int32_t count : counts)
      values.push_back(count > 0 ? count / fires : -1);
    return values;
  };
  Atlas atlas(instance, 2, std::ranges::max(forecast.without_plan) / fires,
              "The chance of burning, from " +
                  Count(forecast.means.count, "fire", "fires"));
  atlas.Explain(kPaleGrey, "never");
  atlas.Explain(kBlue, "protected");
  atlas.AddMap(chances(forecast.without_plan), "without the plan");
  atlas.AddMap(chances(forecast.with_plan), "with the plan");
  for (const Move& move : plan) atlas.Highlight(move.site());
  return std::move(atlas).Finish();
}

}  // namespace firefighter::draw
