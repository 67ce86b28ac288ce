// Simulated annealing on the protected set.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_ANNEAL_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_ANNEAL_H_

#include <cstdint>

#include "src/network/kernel.h"
#include "src/network/plans/arrivals.h"
#include "src/run/control.h"

namespace firefighter::network {

struct Cooling {
  // Temperatures, as weights. They fall geometrically.
  double hot;
  double cold;
  uint64_t seed;
};

// The best plan that a walk from `start` meets, until the meter runs out.
ScoredPlan Anneal(const Kernel& kernel, const Nodes& start, Cooling cooling,
                  Arrivals& arrivals, Meter& meter);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_ANNEAL_H_
