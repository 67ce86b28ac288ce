// Starts fires on a graph, and follows them.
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

// By vertex: when the fire reaches it, protected or not; or kNever. The graph
// has a network.
Array<Time> ArrivalTimes(const Instance& instance,
                         absl::Span<const int32_t> protected_vertices);

// Starts the fire anew, on the graph's network. Without a `clock`, all delays
// are 1 and all ignitions at 0. Takes linear time if they are.
void Ignite(const std::vector<Ignition>& ignitions, const Clock* clock,
            Instance& instance);

// The same in linear time, where `edges` are those of the instance's tree and
// no others, and there is no horizon. `delays` are by edge, and `ignitions` by
// position.
void IgniteTree(std::vector<Ignition> ignitions, const Clock& clock,
                const Edges& edges, absl::Span<const Time> delays,
                Instance& instance);

// Ignites the present sources again, after a change of the rules or the clock.
// Each tick becomes `factor` ticks of `clock`.
void Reignite(Clock clock, Time factor, Instance& instance);

std::vector<Ignition> Ignitions(const Instance& instance);

// The same question about a fire at `sources`, which are not empty. They ignite
// when the first of the present ones does.
Instance WithSources(Instance instance, absl::Span<const int32_t> sources);

// In ascending order.
std::vector<int32_t> WithoutArcsIn(const Arcs& arcs);

// `delays` are by edge, or empty for all 1.
std::shared_ptr<const Network> MakeNetwork(const Edges& edges, bool directed,
                                           absl::Span<const Time> delays);

// Makes sure that the graph has a network. That of a forest leads away from its
// sources if it is `directed`.
void ListEdges(Instance& instance, bool directed = false);

// The contract of ff_instance_set_edge_direction.
absl::Status SetForestDirection(bool directed, Instance& instance);

// `tree` was made of `edges`, which are kept only if it does not hold them all.
Instance MakeForestInstance(Tree tree, const Edges& edges);

// The contract of ff_instance_create_network.
absl::StatusOr<Instance> MakeNetworkInstance(const Edges& edges, bool directed,
                                             absl::Span<const int32_t> sources,
                                             const Labels& labels = {});

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_SPREAD_H_
