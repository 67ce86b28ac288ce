// The program's drawing code, for the Python package. Each function gives
// `take` a picture and returns 1, or gives it an error and returns 0.
#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/draw/network_picture.h"
#include "src/draw/plot.h"
#include "src/draw/tree_picture.h"
#include "src/cli/handles.h"
#include "src/cli/report.h"

namespace firefighter::cli {
namespace {

using Take = void (*)(const char* text);

template <typename Make>
int Hand(Take take, const Make& make) noexcept {
  try {
    take(make().c_str());
    return 1;
  } catch (const std::exception& error) {
    take(error.what());
    return 0;
  }
}

}  // namespace

extern "C" {

FF_API int ff_python_draw(const ff_instance* instance, const ff_replay* replay,
                          ff_problem problem, int multiplier, int has_positions,
                          Take take) {
  const auto draw =
      IsForest(instance) && has_positions == 0 ? DrawTree : DrawNetwork;
  return Hand(take, [&] {
    return draw(instance, {problem, multiplier}, replay);
  });
}

// `figures` has the objective and the bound of each point, and then the
// ceiling.
FF_API int ff_python_plot_curve(const ff_instance* instance, int count,
                                const double* figures, int as_svg, Take take) {
  return Hand(take, [&] {
    Curve curve;
    for (int i = 0; i < count; ++i, figures += 2) {
      curve.points.push_back({figures[0], figures[1], FF_TERMINATION_UNKNOWN});
    }
    curve.ceiling = *figures;
    return PlotCurve(curve, GetBudgets(instance))
        .Content(as_svg != 0 ? ".svg" : ".dot");
  });
}

// `figures` has the loss and the least loss of each source. `names` has those
// of the worst, end to end.
FF_API int ff_python_plot_losses(const ff_instance* instance, int count,
                                 const double* figures, const char* names,
                                 int as_svg, Take take) {
  return Hand(take, [&] {
    std::vector<SourceLoss> losses;
    for (int i = 0; i < count; ++i, figures += 2) {
      const bool is_named = losses.size() < kMostBars;
      losses.push_back({is_named ? names : "", figures[0], figures[1]});
      if (is_named) names += losses.back().name.size() + 1;
    }
    return PlotLosses(losses, BudgetText(GetBudgets(instance), 1))
        .Content(as_svg != 0 ? ".svg" : ".dot");
  });
}

}  // extern "C"
}  // namespace firefighter::cli
