// From a set of vertices to the steps at which to protect them.
#ifndef FIREFIGHTER_SRC_MODEL_SCHEDULE_H_
#define FIREFIGHTER_SRC_MODEL_SCHEDULE_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter {

// On a forest: a plan that saves at least the subtrees at `positions`, which
// must fit the cumulative budgets: most urgent first, each as early as
// possible, and each moved up to the ancestor that the fire is about to reach.
Plan Schedule(const Instance& instance, std::vector<int32_t> positions,
              int32_t multiplier);

// Each move at the last step that would be in time, in order.
using Deadlines = Plan;

// On a network: those of `vertices` that the fire meets if all are protected.
Deadlines DeadlinesOf(const Instance& instance,
                      absl::Span<const int32_t> vertices);

// Each protectable vertex that a firefighter can get to before the unhindered
// fire. Together they save all that any number of firefighters can.
std::vector<int32_t> AllThatCanBeProtected(const Instance& instance);

// By vertex: whether it burns although `vertices` are protected in time.
std::vector<bool> BurnsDespite(const Instance& instance,
                               absl::Span<const int32_t> vertices);

// Most urgent first, and each as early as possible.
Plan ScheduleByDeadline(const Instance& instance, Deadlines deadlines,
                        int32_t multiplier);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_SCHEDULE_H_
