// How a fire crosses a network.
#ifndef FIREFIGHTER_SRC_MODEL_SPREAD_H_
#define FIREFIGHTER_SRC_MODEL_SPREAD_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "src/model/instance.h"
#include "src/model/network.h"
#include "src/model/orient.h"

namespace firefighter {

// By vertex.
struct Spread {
  // When the fire reaches the vertex, protected or not; or kNever.
  Array<Time> arrival;
  // What it comes from: kNoVertex for a source, or kOutOfReach.
  Array<int32_t> parent;
};

// Where all delays are 1. `is_protected` is by vertex, or empty for none.
Spread SpreadFrom(const Arcs& arcs, absl::Span<const int32_t> sources,
                  const std::vector<bool>& is_protected = {});

// The arrivals on the graph of `instance`.
Array<Time> ArrivalTimes(const Instance& instance,
                         absl::Span<const int32_t> protected_vertices);

// The instance, without weights or names, in which the fire starts at
// `sources`. It is a forest if the fire reaches only trees, one from each.
Instance Ignite(std::shared_ptr<const Network> network,
                absl::Span<const int32_t> sources);

// The same with a Timing.
Instance Ignite(std::shared_ptr<const Network> network, Clock clock,
                std::vector<Ignition> ignitions);

// `delays` are by edge, or empty for all 1.
std::shared_ptr<const Network> MakeNetwork(const Edges& edges, bool directed,
                                           absl::Span<const Time> delays);

// Makes the edges of a forest, which lead away from its sources, its graph.
// Refuses a network, and a forest that does not burn whole.
absl::Status GiveForestAGraph(bool directed, Instance& instance);

// The contract of ff_instance_create_network.
absl::StatusOr<Instance> MakeNetworkInstance(const Edges& edges, bool directed,
                                             absl::Span<const int32_t> sources,
                                             const Labels& labels = {});

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_SPREAD_H_
