// Where too few firefighters ever come to keep the fire away.
#ifndef FIREFIGHTER_SRC_NETWORK_BOUND_SURE_H_
#define FIREFIGHTER_SRC_NETWORK_BOUND_SURE_H_

#include "src/network/kernel.h"
#include "src/run/control.h"

namespace firefighter::network {

// Nodes that the fire gets to under every plan, as more routes lead there than
// there will be firefighters, and no two share a node that can be protected. A
// fractional plan would stop a part of each. It may miss some, and finds none
// under a horizon. Takes linear time, and may throw Abandoned.
Nodes SureNodes(const Kernel& kernel, Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_BOUND_SURE_H_
