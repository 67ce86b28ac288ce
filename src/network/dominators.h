// The dominator tree.
#ifndef FIREFIGHTER_SRC_NETWORK_DOMINATORS_H_
#define FIREFIGHTER_SRC_NETWORK_DOMINATORS_H_

#include <cstdint>

#include "src/model/network.h"
#include "src/run/time_check.h"

namespace firefighter::network {

// For each vertex, the nearest other one that is on every path from vertex 0,
// which must reach them all and gets itself. `in` is `out` reversed. This is
// Georgiadis's Semi-NCA, without recursion.
Array<int32_t> Dominators(const Arcs& out, const Arcs& in,
                          TimeCheck time_check);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_DOMINATORS_H_
