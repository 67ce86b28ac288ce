// The two trees between which a network lies. Both go to the tree solvers.
#ifndef FIREFIGHTER_SRC_NETWORK_TWO_TREES_H_
#define FIREFIGHTER_SRC_NETWORK_TWO_TREES_H_

#include "absl/status/statusor.h"
#include "src/model/deadline_tree.h"
#include "src/model/instance.h"
#include "src/network/kernel.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter::network {

// Removing arcs never burns more, so the bound and the prices of this solution
// hold for the network. Its plan holds if `kernel.is_tree`.
absl::StatusOr<Solution> SolveSpanningTree(const Instance& instance,
                                           Problem problem, Algorithm algorithm,
                                           double epsilon, Control& control);

// The items of a plan that is within 1% of the best, and often the best.
absl::StatusOr<Nodes> SolveDeadlineTree(const DeadlineTree& tree,
                                        Problem problem, Algorithm algorithm,
                                        Control& control);

// A node that is protected by the time at which an unhindered fire would reach
// it saves all that it dominates, so this plan holds for the kernel. In RMFC,
// the nodes with weight are the targets.
absl::StatusOr<Nodes> SolveDominatorTree(const Kernel& kernel, Problem problem,
                                         Algorithm algorithm, Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_TWO_TREES_H_
