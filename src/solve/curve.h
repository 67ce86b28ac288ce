// What each further firefighter saves.
#ifndef FIREFIGHTER_SRC_SOLVE_CURVE_H_
#define FIREFIGHTER_SRC_SOLVE_CURVE_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "src/model/answers.h"
#include "src/model/instance.h"
#include "src/run/control.h"

namespace firefighter {

// The contract of ff_solve_curve.
absl::StatusOr<Curve> TraceCurve(const Instance& instance, int32_t up_to,
                                 Algorithm algorithm, double epsilon,
                                 const Limits& limits);

// A budget stops at the greatest int32_t.
Instance WithBudgetsTimes(Instance instance, int64_t multiplier);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_CURVE_H_
