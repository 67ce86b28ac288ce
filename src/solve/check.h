// Replays a plan, and believes none of its claims.
#ifndef FIREFIGHTER_SRC_SOLVE_CHECK_H_
#define FIREFIGHTER_SRC_SOLVE_CHECK_H_

#include <cstdint>
#include <optional>

#include "absl/status/statusor.h"
#include "src/model/answers.h"
#include "src/model/instance.h"

namespace firefighter {

// The contract of ff_check_create. What is not given is the plan's.
absl::StatusOr<Verdict> Check(Instance instance, const StoredPlan& plan,
                              std::optional<Problem> problem,
                              std::optional<int32_t> multiplier);

// What any number of firefighters could save.
double Ceiling(const Instance& instance);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_CHECK_H_
