#include "src/model/spread.h"

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "src/base/status.h"
#include "src/model/time_queue.h"

namespace firefighter {
namespace {

// Whether each arc that the fire meets is an edge of its tree.
bool IsTheOnlyWay(const Arcs& arcs, const Spread& spread) {
  for (int32_t tail = 0; tail < arcs.vertex_count(); ++tail) {
    if (spread.parent[tail] == kOutOfReach) continue;
    for (const int32_t head : arcs.heads(tail)) {
      if (spread.parent[head] != tail && spread.parent[tail] != head &&
          spread.parent[head] != kOutOfReach) {
        return false;
      }
    }
  }
  return true;
}

// The first arrival is the earliest, so an arc costs only one bit, and those of
// a million vertices stay in the cache.
void SpreadByStep(const Arcs& arcs, absl::Span<const int32_t> sources,
                  const std::vector<bool>& is_protected, Spread& spread) {
  constexpr size_t kAhead = 8;
  std::vector<bool> reached(arcs.vertex_count());
  Array<int32_t> burning;
  burning.reserve(arcs.vertex_count());
  const auto reach = [&](int32_t vertex, Time time, int32_t parent) {
    if (reached[vertex]) return;
    reached[vertex] = true;
    spread.arrival[vertex] = time;
    spread.parent[vertex] = parent;
    if (is_protected.empty() || !is_protected[vertex])
      burning.push_back(vertex);
  };
  for (const int32_t source : sources) reach(source, 0, kNoVertex);
  for (size_t next = 0, time = 1; next < burning.size(); ++time) {
    for (const size_t end = burning.size(); next < end; ++next) {
      if (next + 2 * kAhead < burning.size()) {
        arcs.Prefetch(burning[next + 2 * kAhead], burning[next + kAhead]);
      }
      const int32_t tail = burning[next];
      for (const int32_t head : arcs.heads(tail)) {
        reach(head, static_cast<Time>(time), tail);
      }
    }
  }
}

// Calls `burn(vertex)` in the order of Timing::order.
Spread SpreadInTime(const Arcs& arcs, const Timing& timing,
                    const std::vector<bool>& is_protected,
                    absl::FunctionRef<void(int32_t)> burn) {
  Spread spread = {Array<Time>(arcs.vertex_count(), kNever),
                   Array<int32_t>(arcs.vertex_count(), kOutOfReach)};
  std::vector<bool> is_source(arcs.vertex_count());
  TimeQueue queue;
  const auto reach = [&](int32_t vertex, Time time, int32_t parent) {
    if (time >= spread.arrival[vertex] || time > timing.clock.horizon ||
        is_source[vertex])
      return;
    spread.arrival[vertex] = time;
    spread.parent[vertex] = parent;
    if (is_protected.empty() || !is_protected[vertex]) queue.Push(time, vertex);
  };
  for (const auto& [time, source] : timing.ignitions) {
    reach(source, time, kNoVertex);
    is_source[source] = true;
    if (time <= timing.clock.horizon) burn(source);
  }
  while (!queue.empty()) {
    const TimeQueue::Entry burning = queue.Pop();
    if (burning.time > spread.arrival[burning.vertex]) continue;
    if (!is_source[burning.vertex]) burn(burning.vertex);
    arcs.Each(burning.vertex, [&](int32_t head, Time delay) {
      reach(head, burning.time + delay, burning.vertex);
    });
  }
  return spread;
}

Instance InstanceOf(std::shared_ptr<const Network> network,
                    const Spread& spread) {
  Instance instance;
  instance.tree = std::make_shared<const Tree>(Tree::LayOut(spread.parent));
  if (!IsTheOnlyWay(network->arcs, spread)) instance.network = network;
  instance.graph = std::move(network);
  return instance;
}

std::vector<int32_t> WithoutArcsIn(const Arcs& arcs) {
  std::vector<bool> entered(arcs.vertex_count());
  for (int32_t tail = 0; tail < arcs.vertex_count(); ++tail) {
    for (const int32_t head : arcs.heads(tail)) entered[head] = true;
  }
  std::vector<int32_t> vertices;
  for (int32_t vertex = 0; vertex < arcs.vertex_count(); ++vertex) {
    if (!entered[vertex]) vertices.push_back(vertex);
  }
  return vertices;
}

}  // namespace

Spread SpreadFrom(const Arcs& arcs, absl::Span<const int32_t> sources,
                  const std::vector<bool>& is_protected) {
  Spread spread = {Array<Time>(arcs.vertex_count(), kNever),
                   Array<int32_t>(arcs.vertex_count(), kOutOfReach)};
  SpreadByStep(arcs, sources, is_protected, spread);
  return spread;
}

Array<Time> ArrivalTimes(const Instance& instance,
                         absl::Span<const int32_t> protected_vertices) {
  const Tree& tree = *instance.tree;
  std::vector<bool> is_protected(tree.vertex_count());
  for (const int32_t vertex : protected_vertices) is_protected[vertex] = true;
  const Arcs& arcs = instance.graph->arcs;
  if (instance.timing != nullptr) {
    return SpreadInTime(arcs, *instance.timing, is_protected,
                        [](int32_t /*vertex*/) {})
        .arrival;
  }
  std::vector<int32_t> sources(tree.source_count());
  for (int32_t at = 0; at < Size(sources); ++at)
    sources[at] = tree.vertex_at(at);
  return SpreadFrom(arcs, sources, is_protected).arrival;
}

Instance Ignite(std::shared_ptr<const Network> network,
                absl::Span<const int32_t> sources) {
  Spread spread = SpreadFrom(network->arcs, sources);
  spread.arrival = {};
  return InstanceOf(std::move(network), spread);
}

Instance Ignite(std::shared_ptr<const Network> network, Clock clock,
                std::vector<Ignition> ignitions) {
  const auto timing = std::make_shared<Timing>();
  timing->clock = clock;
  timing->first_ignition =
      std::ranges::min(ignitions, {}, &Ignition::time).time;
  timing->ignitions = std::move(ignitions);
  const Arcs& arcs = network->arcs;
  Spread spread = SpreadInTime(arcs, *timing, {}, [&](int32_t vertex) {
    timing->order.push_back(vertex);
  });
  for (const int32_t vertex : timing->order) {
    const auto is_too_far = [&](int32_t head) {
      return spread.arrival[head] == kNever;
    };
    const auto is_child = [&](int32_t head) {
      return spread.parent[head] == vertex;
    };
    if (clock.horizon != kNever && spread.parent[vertex] != kNoVertex &&
        std::ranges::any_of(arcs.heads(vertex), is_too_far) &&
        std::ranges::none_of(arcs.heads(vertex), is_child)) {
      timing->cut_short.push_back(vertex);
    }
  }
  timing->arrival = std::move(spread.arrival);
  Instance instance = InstanceOf(std::move(network), spread);
  instance.timing = timing;
  return instance;
}

std::shared_ptr<const Network> MakeNetwork(const Edges& edges, bool directed,
                                           absl::Span<const Time> delays) {
  const auto list = [&](const auto& add) {
    for (size_t edge = 0; edge < edges.tails.size(); ++edge) {
      const Time delay = delays.empty() ? 1 : delays[edge];
      add(edges.tails[edge], edges.heads[edge], delay);
      if (!directed) add(edges.heads[edge], edges.tails[edge], delay);
    }
  };
  return std::make_shared<const Network>(Network{
      Arcs::Gather(edges.vertex_count, !delays.empty(), list), directed});
}

absl::Status GiveForestAGraph(bool directed, Instance& instance) {
  const Tree& tree = *instance.tree;
  if (instance.network != nullptr ||
      tree.reached_count() < tree.vertex_count()) {
    return absl::UnimplementedError(
        "only a forest that burns whole can be given other sources or another "
        "direction afterwards; make it as a network with that direction");
  }
  std::vector<int32_t> tails;
  std::vector<int32_t> heads;
  std::vector<Time> delays;
  ForEachEdge(instance, [&](int32_t tail, int32_t head) {
    tails.push_back(tail);
    heads.push_back(head);
    if (instance.timing == nullptr) return;
    const Array<Time>& arrival = instance.timing->arrival;
    delays.push_back(arrival[head] - arrival[tail]);
  });
  instance.graph =
      MakeNetwork({tree.vertex_count(), tails, heads}, directed, delays);
  return absl::OkStatus();
}

absl::StatusOr<Instance> MakeNetworkInstance(const Edges& edges, bool directed,
                                             absl::Span<const int32_t> sources,
                                             const Labels& labels) {
  FF_RETURN_IF_ERROR(CheckEnds(edges, sources));
  if (sources.empty() && !directed) {
    return Invalid("an undirected network needs a source",
                   labels.how_to_name_source);
  }
  const auto network = MakeNetwork(edges, directed, {});
  if (!sources.empty()) return Ignite(network, sources);
  const std::vector<int32_t> starts = WithoutArcsIn(network->arcs);
  if (!starts.empty()) return Ignite(network, starts);
  int32_t edge = 0;
  while (edges.tails[edge] == edges.heads[edge]) ++edge;
  return Invalid(labels.Place(edge),
                 "the network has no source: every vertex has an edge in, as ",
                 labels.Vertex(edges.heads[edge]), " has from ",
                 labels.Vertex(edges.tails[edge]), labels.how_to_name_source);
}

}  // namespace firefighter
