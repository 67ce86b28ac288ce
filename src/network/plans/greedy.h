// The degree baseline.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_GREEDY_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_GREEDY_H_

#include "src/network/kernel.h"
#include "src/run/time_check.h"

namespace firefighter::network {

// At each time, protects the threatened nodes with the most unseen heads or,
// `by_weight`, with the most weight on those and themselves. Takes
// O(m + n log n).
Nodes MostExposedFirst(const Kernel& kernel, bool by_weight,
                       TimeCheck time_check);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_GREEDY_H_
