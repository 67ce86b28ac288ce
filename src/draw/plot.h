// The plots of `curve` and of `rank`.
#ifndef FIREFIGHTER_SRC_DRAW_PLOT_H_
#define FIREFIGHTER_SRC_DRAW_PLOT_H_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/draw/canvas.h"

namespace firefighter::draw {

struct CurvePoint {
  double saved;
  double bound;
  ff_termination termination;
};

struct Curve {
  std::vector<CurvePoint> points;  // For 1, 2, ... firefighters.
  double ceiling = 0;              // What any number of them could save.

  // What the firefighter of points[i] adds.
  double Gain(size_t i) const {
    return points[i].saved - (i == 0 ? 0 : points[i - 1].saved);
  }
};

// What "firefighters" stands for.
std::string CurveUnit(const std::vector<int32_t>& budgets);

Canvas PlotCurve(const Curve& curve, const std::vector<int32_t>& budgets);

inline constexpr size_t kMostBars = 12;

struct SourceLoss {
  std::string name;  // Needed for the first kMostBars.
  double loss;
  double least_loss;
};

// A bar for each of the worst sources, above the falling line of all `losses`.
Canvas PlotLosses(const std::vector<SourceLoss>& losses,
                  std::string_view budget);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_PLOT_H_
