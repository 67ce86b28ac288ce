// Beam search, which finds where a fire can be contained or slowed.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_BEAM_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_BEAM_H_

#include <cstdint>

#include "src/network/kernel.h"
#include "src/network/plans/exposure.h"
#include "src/run/control.h"

namespace firefighter::network {

struct BeamOptions {
  int32_t width;
  uint64_t seed;  // Breaks ties.
  Value cutoff;   // Fires that lose this much are dropped.
};

// Lets one more node burn in each layer, and keeps the fires that have seen the
// fewest nodes beyond their firefighters. A step ends by protecting what is
// still due. Narrows the beam if its memory would pass a fixed limit.
ScoredPlan SearchBeam(const Kernel& kernel, const Exposure& exposure,
                      BeamOptions options, Meter& meter);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_BEAM_H_
