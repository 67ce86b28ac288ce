// On a forest, arrival times are only deadlines.
#ifndef FIREFIGHTER_SRC_NETWORK_TIMED_FOREST_H_
#define FIREFIGHTER_SRC_NETWORK_TIMED_FOREST_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter::network {

// Has the tree solvers solve the DeadlineTree of a forest with a Timing, so
// each keeps its guarantee.
absl::StatusOr<Solution> SolveTimedForest(const Instance& instance,
                                          Problem problem, Algorithm algorithm,
                                          double epsilon, Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_TIMED_FOREST_H_
