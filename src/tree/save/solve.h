// The Firefighter problem: save the most weight.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_SOLVE_H_
#define FIREFIGHTER_SRC_TREE_SAVE_SOLVE_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter::save {

absl::Status CheckRequest(Algorithm algorithm, double epsilon);

// The contract of ff_solve_ptas, on a forest.
absl::StatusOr<Solution> Solve(const Instance& instance, Algorithm algorithm,
                               double epsilon, Control& control);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_SOLVE_H_
