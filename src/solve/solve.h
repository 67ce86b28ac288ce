// Both problems on any instance. A forest goes to the tree solvers.
#ifndef FIREFIGHTER_SRC_SOLVE_SOLVE_H_
#define FIREFIGHTER_SRC_SOLVE_SOLVE_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter {

// Refuses RMFC where there are no targets, named or default.
absl::Status RequireTargets(const Instance& instance);

// The contracts of ff_solve_ptas and ff_solve_rmfc. Only the first problem has
// an `epsilon`.
absl::StatusOr<Solution> Solve(const Instance& instance, Problem problem,
                               Algorithm algorithm, double epsilon,
                               Control& control);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_SOLVE_H_
