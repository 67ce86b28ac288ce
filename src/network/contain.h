// RMFC on a network.
#ifndef FIREFIGHTER_SRC_NETWORK_CONTAIN_H_
#define FIREFIGHTER_SRC_NETWORK_CONTAIN_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter::network {

// The instance has named targets. `algorithm` is kAuto, kExact or kGreedy.
absl::StatusOr<Solution> Contain(const Instance& instance, Algorithm algorithm,
                                 Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_CONTAIN_H_
