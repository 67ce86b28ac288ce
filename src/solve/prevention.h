// One plan for many fires: chooses the fires, solves, and judges the plan.
#ifndef FIREFIGHTER_SRC_SOLVE_PREVENTION_H_
#define FIREFIGHTER_SRC_SOLVE_PREVENTION_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "src/model/answers.h"
#include "src/model/fires.h"
#include "src/model/instance.h"
#include "src/run/control.h"

namespace firefighter {

// The contracts of ff_solve_prevention, and of ff_solve_curve for many fires.
absl::StatusOr<Solution> Prevent(const Instance& instance, Algorithm algorithm,
                                 double epsilon, const Sampling& sampling,
                                 const Limits& limits);
absl::StatusOr<Curve> TracePrevention(const Instance& instance, int32_t up_to,
                                      Algorithm algorithm, double epsilon,
                                      const Sampling& sampling,
                                      const Limits& limits);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_PREVENTION_H_
