// RMFC: save every target with the fewest firefighters.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_SOLVE_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_SOLVE_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter::contain {

// The contract of ff_solve_rmfc.
absl::StatusOr<Solution> Solve(const Instance& instance, Algorithm algorithm,
                               Control& control);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_SOLVE_H_
