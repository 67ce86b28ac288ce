// A whole fire line at once, from a minimum cut.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_CUT_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_CUT_H_

#include <cstdint>
#include <optional>

#include "src/network/kernel.h"
#include "src/run/control.h"

namespace firefighter::network {

// The largest ball that CheapestLine takes, for lack of memory.
int32_t LargestBall(const Kernel& kernel);

// The line of least cost that keeps the fire among the first `ball` nodes. A
// node on it costs one over the number of firefighters that come in time for
// it, and burning all weight in the ball costs `worth`. The line is a legal
// plan if it costs at most 1, and often otherwise. Local changes cannot find
// it, as no part of it saves anything.
std::optional<Nodes> CheapestLine(const Kernel& kernel, int32_t ball,
                                  double worth, Meter& meter);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_CUT_H_
