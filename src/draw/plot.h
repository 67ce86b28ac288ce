// The plots of `curve` and of `rank`.
#ifndef FIREFIGHTER_SRC_DRAW_PLOT_H_
#define FIREFIGHTER_SRC_DRAW_PLOT_H_

#include "src/draw/canvas.h"
#include "src/model/answers.h"
#include "src/model/instance.h"

namespace firefighter::draw {

Canvas PlotCurve(const Instance& instance, const Curve& curve);

// A bar for each of the worst sources, above the falling line of all losses; or
// a map of them, if the vertices have positions.
Canvas PlotRanking(const Instance& instance, const Ranking& ranking);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_PLOT_H_
