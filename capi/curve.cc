// The C API of curves.
#include "src/solve/curve.h"

#include <utility>

#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/solve/prevention.h"

using firefighter::Curve;
using firefighter::Invalid;
using firefighter::capi::Create;
using firefighter::capi::Present;

ff_status ff_solve_curve(const ff_instance* instance, int32_t up_to,
                         double epsilon, const ff_options* options,
                         ff_curve** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_curve> {
    FF_REQUIRE(instance);
    const ff_options how = options == nullptr ? ff_options() : *options;
    firefighter::Instance given = instance->instance;
    FF_ASSIGN_OR_RETURN(
        Curve curve,
        given.graph.fires == nullptr
            ? TraceCurve(given, up_to, how.algorithm, epsilon, how.limits)
            : TracePrevention(given, up_to, how.algorithm, epsilon,
                              how.sampling, how.limits));
    return ff_curve{std::move(given), std::move(curve)};
  });
}

ff_status ff_curve_create(const ff_instance* instance, ff_algorithm algorithm,
                          double ceiling, size_t count,
                          const double* objectives, const double* bounds,
                          const int32_t* terminations, ff_curve** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_curve> {
    FF_REQUIRE(instance);
    if (count == 0) return Invalid("a curve needs at least 1 point");
    FF_REQUIRE(objectives);
    FF_REQUIRE(bounds);
    FF_REQUIRE(terminations);
    Curve curve = {static_cast<firefighter::Algorithm>(algorithm), {}, ceiling};
    for (size_t i = 0; i < count; ++i) {
      FF_RETURN_IF_ERROR(
          firefighter::capi::CheckFigures({ceiling, objectives[i], bounds[i]}));
      firefighter::Solution& point = curve.points.emplace_back();
      point.objective = objectives[i];
      point.bound = bounds[i];
      point.termination =
          static_cast<firefighter::Termination>(terminations[i]);
    }
    return ff_curve{instance->instance, std::move(curve)};
  });
}

void ff_curve_destroy(ff_curve* curve) { delete curve; }

size_t ff_curve_point_count(const ff_curve* curve) {
  return Present(curve, "curve") ? curve->curve.points.size() : 0;
}

ff_status ff_curve_point(const ff_curve* curve, size_t index,
                         ff_solution** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_solution> {
    FF_REQUIRE(curve);
    if (index >= curve->curve.points.size())
      return Invalid("the curve has no point ", index);
    return ff_solution{
        WithBudgetsTimes(curve->instance, static_cast<int64_t>(index) + 1),
        SavingProblem(curve->instance), curve->curve.algorithm,
        curve->curve.points[index]};
  });
}

double ff_curve_ceiling(const ff_curve* curve) {
  return Present(curve, "curve") ? curve->curve.ceiling : firefighter::kNan;
}
