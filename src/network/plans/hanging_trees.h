// Plans the trees that hang from a network anew, with the tree solver.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_HANGING_TREES_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_HANGING_TREES_H_

#include "absl/status/statusor.h"
#include "src/base/random.h"
#include "src/network/kernel.h"
#include "src/run/control.h"

namespace firefighter::network {

// Keeps the moves of `plan` on cycles, but for a few, and gives the other
// firefighters the best plan for the dominator tree of what then burns. This
// trades many moves at once, which annealing seldom does. The result is legal.
// May throw Abandoned.
absl::StatusOr<Nodes> ReplanHangingTrees(const Kernel& kernel, Nodes plan,
                                         Random& random, Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_HANGING_TREES_H_
