// What a plan does against fires. It shares no code with the solver, and so
// checks it.
#ifndef FIREFIGHTER_SRC_PREVENT_FORECAST_H_
#define FIREFIGHTER_SRC_PREVENT_FORECAST_H_

#include <cstdint>
#include <string>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "src/model/answers.h"
#include "src/model/fires.h"
#include "src/model/instance.h"
#include "src/run/control.h"

namespace firefighter::prevent {

// FailedPrecondition names a move that is not allowed, or says that the plan
// overspends.
absl::Status CheckPlan(const Instance& instance, const StoredPlan& plan);

// On all of `fires`, whatever interrupts.
Forecast Judge(const Instance& instance, const Plan& plan,
               absl::Span<const Scenario* const> fires);

// The contract of ff_forecast_create, for a plan that has been checked.
Forecast Foresee(const Instance& instance, const Plan& plan, int32_t first,
                 int32_t count, int32_t seed, Control& control);

// Fills in the means from the figures of each fire.
void SumUp(Forecast& forecast);

// The contract of ff_forecast_wanted_count.
int32_t WantedCount(const Instance& instance, const Forecast& forecast);

// A line if more fires would narrow the interval to 5%, and else "".
std::string NoticeOfMargin(const Means& means);

}  // namespace firefighter::prevent

#endif  // FIREFIGHTER_SRC_PREVENT_FORECAST_H_
