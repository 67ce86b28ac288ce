// The curve of saved weight against firefighters, and its plot.
#ifndef FIREFIGHTER_SRC_CLI_DRAW_PLOT_H_
#define FIREFIGHTER_SRC_CLI_DRAW_PLOT_H_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/cli/draw/canvas.h"

namespace firefighter::cli {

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

Canvas PlotCurve(const Curve& curve, std::string_view x_label);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_DRAW_PLOT_H_
