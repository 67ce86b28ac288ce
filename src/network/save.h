// The Firefighter problem on a network.
#ifndef FIREFIGHTER_SRC_NETWORK_SAVE_H_
#define FIREFIGHTER_SRC_NETWORK_SAVE_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter::network {

// `algorithm` is kAuto, kExact or kGreedy.
absl::StatusOr<Solution> Save(const Instance& instance, Algorithm algorithm,
                              double epsilon, Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_SAVE_H_
