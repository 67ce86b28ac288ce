// The C API of real time.
#include <cmath>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "capi/barrier.h"
#include "capi/handles.h"
#include "include/firefighter.h"
#include "src/base/status.h"
#include "src/model/instance.h"
#include "src/model/plan.h"
#include "src/model/real_time.h"
#include "src/model/timing.h"

using firefighter::Calendar;
using firefighter::Instance;
using firefighter::Invalid;
using firefighter::kNan;
using firefighter::RealTime;
using firefighter::capi::CheckCapacity;
using firefighter::capi::Create;
using firefighter::capi::Guard;
using firefighter::capi::NetworkFromC;
using firefighter::capi::Present;

static_assert(static_cast<int>(Calendar::Unit::kDates) == FF_TIMESCALE_DATES);

namespace {

absl::Status CheckRealTime(const RealTime& time) {
  if (!(time.calendar.step_length > 0 &&
        std::isnormal(time.calendar.step_length))) {
    return Invalid("the step length must be finite and above 0, not ",
                   time.calendar.step_length);
  }
  if (std::isnan(time.calendar.horizon))
    return Invalid("the horizon is not a number");
  for (size_t edge = 0; edge < time.delays.size(); ++edge) {
    if (time.delays[edge] >= 0 && std::isfinite(time.delays[edge])) continue;
    return Invalid("the delay ", time.delays[edge], " of edge ", edge,
                   " is not a finite number from 0 up");
  }
  return absl::OkStatus();
}

// By vertex. Of a repeated source, the earliest counts.
absl::StatusOr<std::vector<double>> IgnitionsByVertex(
    size_t vertex_count, absl::Span<const int32_t> sources,
    const double* ignitions) {
  if (ignitions == nullptr || sources.empty()) return std::vector<double>();
  std::vector<double> times(vertex_count, kNan);
  for (size_t i = 0; i < sources.size(); ++i) {
    if (!std::isfinite(ignitions[i])) {
      return Invalid("the ignition time ", ignitions[i], " of source ",
                     sources[i], " is not finite");
    }
    times[sources[i]] = std::fmin(times[sources[i]], ignitions[i]);
  }
  return times;
}

}  // namespace

ff_status ff_instance_create_timed(size_t vertex_count, size_t edge_count,
                                   const int32_t* tails, const int32_t* heads,
                                   const double* delays, ff_direction direction,
                                   size_t source_count, const int32_t* sources,
                                   const double* ignitions, double step_length,
                                   double horizon, ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_ASSIGN_OR_RETURN(Instance instance,
                        NetworkFromC(vertex_count, edge_count, tails, heads,
                                     direction, source_count, sources));
    FF_ASSIGN_OR_RETURN(
        const std::vector<double> times,
        IgnitionsByVertex(vertex_count, {sources, source_count}, ignitions));
    const RealTime time = {
        .calendar = {.step_length = step_length, .horizon = horizon},
        .delays = {delays, delays == nullptr ? 0 : edge_count},
        .ignitions = times};
    FF_RETURN_IF_ERROR(CheckRealTime(time));
    FF_ASSIGN_OR_RETURN(instance,
                        WithRealTime(std::move(instance),
                                     {static_cast<int32_t>(vertex_count),
                                      {tails, edge_count},
                                      {heads, edge_count}},
                                     direction == FF_DIRECTION_DIRECTED, time));
    return ff_instance{std::move(instance)};
  });
}

ff_timescale ff_instance_timescale(const ff_instance* instance) {
  if (!Present(instance, "instance")) return FF_TIMESCALE_STEPS;
  return static_cast<ff_timescale>(instance->instance.graph.calendar.unit);
}

double ff_instance_start(const ff_instance* instance) {
  return Present(instance, "instance") ? instance->instance.graph.calendar.start
                                       : kNan;
}

double ff_instance_step_length(const ff_instance* instance) {
  return Present(instance, "instance")
             ? instance->instance.graph.calendar.step_length
             : kNan;
}

double ff_instance_horizon(const ff_instance* instance) {
  return Present(instance, "instance")
             ? instance->instance.graph.calendar.horizon
             : kNan;
}

double ff_instance_time_of_step(const ff_instance* instance, int32_t step) {
  return Present(instance, "instance") ? instance->instance.TimeOfStep(step)
                                       : kNan;
}

ff_status ff_replay_get_times(const ff_replay* replay, size_t capacity,
                              double* times) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(replay);
    FF_REQUIRE(times);
    const size_t count = replay->instance.tree->vertex_count();
    FF_RETURN_IF_ERROR(CheckCapacity(capacity, count));
    std::ranges::copy(FatesOf(replay->instance, replay->plan).times, times);
    return absl::OkStatus();
  });
}
