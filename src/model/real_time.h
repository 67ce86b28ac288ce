// From the user's delays and times to ticks.
#ifndef FIREFIGHTER_SRC_MODEL_REAL_TIME_H_
#define FIREFIGHTER_SRC_MODEL_REAL_TIME_H_

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "src/model/instance.h"
#include "src/model/orient.h"
#include "src/model/timing.h"

namespace firefighter {

// All finite, and in the calendar's unit.
struct RealTime {
  Calendar calendar;
  // By edge, not negative. Empty: all 1.
  absl::Span<const double> delays;
  // By vertex: when it ignites if it is a source. Empty: at 0.
  absl::Span<const double> ignitions;
  // Whether each of `delays` is instead the time at which the edge has been
  // crossed, by a fire that set out at its tail's entry in `ignitions`.
  bool recorded = false;
};

// `plain` is an instance of `edges` without time. Gives it time, unless that
// changes nothing but its calendar. Ticks gives the precision.
absl::StatusOr<Instance> WithRealTime(Instance plain, const Edges& edges,
                                      bool directed, const RealTime& time);

// Gives the instance a calendar that differs from its own in holds or releases.
// Refines the ticks if a hold needs that, and changes nothing if it fails.
absl::Status Retime(Calendar calendar, Instance& instance);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_REAL_TIME_H_
