// Both problems on a forest.
#ifndef FIREFIGHTER_SRC_TREE_SOLVE_H_
#define FIREFIGHTER_SRC_TREE_SOLVE_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter {

// Solves `instance.tree`, whatever other edges the graph has. Arrival times are
// only deadlines there, so with a Timing each algorithm solves the
// DeadlineTree, and keeps its guarantee.
absl::StatusOr<Solution> SolveForest(const Instance& instance, Problem problem,
                                     Algorithm algorithm, double epsilon,
                                     Control& control);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SOLVE_H_
