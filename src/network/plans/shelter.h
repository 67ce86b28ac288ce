// A wall around what lies far from a fire that cannot be contained.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_SHELTER_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_SHELTER_H_

#include <cstdint>

#include "src/network/kernel.h"
#include "src/run/time_check.h"

namespace firefighter::network {

// The best of the legal walls that it finds around `tries` centres, or the
// empty plan. Its loss counts all outside the wall as burnt. Local changes
// cannot find it, as no part of it saves anything. Each try takes linear time,
// and it gives up early if it saves less than half of `to_beat`.
ScoredPlan FindShelter(const Kernel& kernel, int32_t tries, Value to_beat,
                       TimeCheck time_check);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_SHELTER_H_
