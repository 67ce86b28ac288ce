// What each further firefighter saves.
#ifndef FIREFIGHTER_SRC_SOLVE_CURVE_H_
#define FIREFIGHTER_SRC_SOLVE_CURVE_H_

#include <cstdint>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "src/model/answers.h"
#include "src/model/instance.h"
#include "src/run/control.h"

namespace firefighter {

// The contract of ff_solve_curve for one spread.
absl::StatusOr<Curve> TraceCurve(const Instance& instance, int32_t up_to,
                                 Algorithm algorithm, double epsilon,
                                 const Limits& limits);

// Adds the points to `curve`, which has its ceiling. `control` has the
// `limits`.
absl::StatusOr<Curve> TraceCurve(
    const Instance& instance, int32_t up_to, Curve curve,
    absl::FunctionRef<absl::StatusOr<Solution>(const Instance&, Control&)>
        solve,
    const Limits& limits, Control& control);

// A budget stops at the greatest int32_t.
Instance WithBudgetsTimes(Instance instance, int64_t multiplier);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_CURVE_H_
