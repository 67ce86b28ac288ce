// Whole plans from a fractional one, as starts for annealing. They need not be
// legal.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_ROUNDING_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_ROUNDING_H_

#include "src/network/bound/detours.h"

namespace firefighter::network {

// Each firefighter goes to the fullest post that is still within reach. This
// suits near-trees, where a move is worth something alone.
Nodes FullestPosts(const Survey& survey);

// The nodes at which routes become as safe as `threshold`. This suits land,
// where only a closed line is.
Nodes LineAt(const Survey& survey, float threshold);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_ROUNDING_H_
