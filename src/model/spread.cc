#include "src/model/spread.h"

#include <cstdint>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "src/base/status.h"
#include "src/model/propagate.h"
#include "src/model/rules.h"

namespace firefighter {
namespace {

// By vertex.
struct Spread {
  Array<Time> arrival;
  // What the fire comes from: kNoVertex for a source, or kOutOfReach.
  Array<int32_t> parent;
};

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

// Appends to `order`, if there is one, as Timing::order says.
Spread SpreadFrom(const Arcs& arcs, absl::Span<const Ignition> ignitions,
                  Time horizon, const std::vector<bool>& is_protected,
                  Array<int32_t>* order) {
  Spread spread = {Array<Time>(arcs.vertex_count(), kNever),
                   Array<int32_t>(arcs.vertex_count(), kOutOfReach)};
  // No later way is quicker: to a source, or where all delays are 1. Most arcs
  // then cost only a bit, and those of a million vertices stay in the cache.
  std::vector<bool> is_final(arcs.vertex_count());
  const bool timed = arcs.timed();
  TimeQueue queue;
  for (const auto& [time, source] : ignitions) {
    if (is_final[source]) continue;
    is_final[source] = true;
    if (time > horizon) continue;
    spread.arrival[source] = time;
    spread.parent[source] = kNoVertex;
    queue.Push(time, source);
    if (order != nullptr) order->push_back(source);
  }
  Propagate(
      arcs, horizon, queue,
      [&](TimeQueue::Entry next) {
        if (timed && next.time > spread.arrival[next.vertex]) return kNever;
        if (order != nullptr && spread.parent[next.vertex] != kNoVertex)
          order->push_back(next.vertex);
        return next.time;
      },
      [&](int32_t head, Time time, int32_t tail) {
        if (is_final[head] || (timed && time >= spread.arrival[head]))
          return false;
        if (!timed) is_final[head] = true;
        spread.arrival[head] = time;
        spread.parent[head] = tail;
        return is_protected.empty() || !is_protected[head];
      });
  return spread;
}

// See Timing::cut_short.
std::vector<int32_t> CutShort(const Arcs& arcs, const Spread& spread) {
  std::vector<int32_t> vertices;
  for (int32_t vertex = 0; vertex < arcs.vertex_count(); ++vertex) {
    const auto is_too_far = [&](int32_t head) {
      return spread.arrival[head] == kNever;
    };
    const auto is_child = [&](int32_t head) {
      return spread.parent[head] == vertex;
    };
    if (spread.parent[vertex] >= 0 &&
        std::ranges::any_of(arcs.heads(vertex), is_too_far) &&
        std::ranges::none_of(arcs.heads(vertex), is_child)) {
      vertices.push_back(vertex);
    }
  }
  return vertices;
}

// The arcs that `keeps(tail, head)`, each `factor` times as long.
template <typename Keeps>
std::shared_ptr<const Network> Filtered(const Network& network, Time factor,
                                        const Keeps& keeps) {
  const Arcs& arcs = network.arcs;
  const auto list = [&](const auto& add) {
    for (int32_t tail = 0; tail < arcs.vertex_count(); ++tail) {
      arcs.Each(tail, [&](int32_t head, Time delay) {
        if (keeps(tail, head)) add(tail, head, delay * factor);
      });
    }
  };
  return std::make_shared<const Network>(Network{
      Arcs::Gather(arcs.vertex_count(), arcs.timed() || factor > 1, list),
      network.directed});
}

std::shared_ptr<const Network> OpenEdges(const Instance& instance) {
  if (instance.rules == nullptr || instance.rules->in_place.empty())
    return nullptr;
  std::vector<bool> is_protected(instance.vertex_count());
  std::vector<bool> ends_closed_edge(instance.vertex_count());
  for (const Site& site : instance.rules->in_place)
    (site.is_edge() ? ends_closed_edge : is_protected)[site.vertex] = true;
  return Filtered(*instance.graph.network, 1, [&](int32_t tail, int32_t head) {
    return !is_protected[tail] && !is_protected[head] &&
           !((ends_closed_edge[tail] || ends_closed_edge[head]) &&
             IsInPlace(instance, {head, tail}));
  });
}

std::shared_ptr<const Network> NetworkOfForest(const Instance& instance,
                                               bool directed) {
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
  return MakeNetwork({instance.vertex_count(), tails, heads}, directed, delays);
}

// Sorts `items` by their `times`, a few bits at a time, and keeps the order of
// ties.
void SortByTime(Array<Time> times, absl::Span<int32_t> items) {
  constexpr int kBits = 11;  // The counts stay in the nearest cache.
  Time all_bits = 0;
  for (const Time time : times) all_bits |= time;
  for (; all_bits != 0; all_bits >>= kBits) {
    const auto digit = [](Time time) { return time & ((1 << kBits) - 1); };
    std::vector<int32_t> next(1 << kBits);
    for (const Time time : times) ++next[digit(time)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0);
    const Array<int32_t> before(items.begin(), items.end());
    Array<Time> rest = Zeros<Time>(all_bits >> kBits == 0 ? 0 : times.size());
    for (size_t i = 0; i < before.size(); ++i) {
      const int32_t to = next[digit(times[i])]++;
      items[to] = before[i];
      if (!rest.empty()) rest[to] = times[i] >> kBits;
    }
    times = std::move(rest);
  }
}

std::shared_ptr<Timing> NewTiming(std::vector<Ignition> ignitions,
                                  const Clock& clock) {
  auto timing = std::make_shared<Timing>();
  timing->clock = clock;
  timing->first_ignition =
      std::ranges::min(ignitions, {}, &Ignition::time).time;
  timing->ignitions = std::move(ignitions);
  return timing;
}

}  // namespace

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

Array<Time> ArrivalTimes(const Instance& instance,
                         absl::Span<const int32_t> protected_vertices) {
  std::vector<bool> is_protected(instance.vertex_count());
  for (const int32_t vertex : protected_vertices) is_protected[vertex] = true;
  return SpreadFrom(instance.ways().arcs, Ignitions(instance),
                    instance.clock().horizon, is_protected, nullptr)
      .arrival;
}

void Ignite(const std::vector<Ignition>& ignitions, const Clock* clock,
            Instance& instance) {
  const Arcs& arcs = instance.ways().arcs;
  const auto timing = clock == nullptr ? nullptr : NewTiming(ignitions, *clock);
  Spread spread =
      SpreadFrom(arcs, ignitions, clock == nullptr ? kNever : clock->horizon,
                 {}, clock == nullptr ? nullptr : &timing->order);
  if (clock != nullptr) {
    if (clock->horizon != kNever) timing->cut_short = CutShort(arcs, spread);
    timing->arrival = std::move(spread.arrival);
  }
  spread.arrival = Array<Time>();
  instance.timing = timing;
  instance.tree = std::make_shared<const Tree>(Tree::LayOut(spread.parent));
  instance.is_forest =
      instance.graph.fires == nullptr && IsTheOnlyWay(arcs, spread);
}

void IgniteTree(std::vector<Ignition> ignitions, const Clock& clock,
                const Edges& edges, absl::Span<const Time> delays,
                Instance& instance) {
  const Tree& tree = *instance.tree;
  const int32_t count = tree.vertex_count();
  const int32_t sources = tree.source_count();
  Array<Time> times = Zeros<Time>(count);  // By position.
  for (int32_t at = 0; at < sources; ++at) times[at] = ignitions[at].time;
  ForEach(0, Size(delays), [&](int32_t edge) {
    times[std::max(tree.position_of(edges.tails[edge]),
                   tree.position_of(edges.heads[edge]))] = delays[edge];
  });
  for (int32_t at = sources; at < count; ++at)
    times[at] += times[tree.parent_at(at)];
  const auto timing = NewTiming(std::move(ignitions), clock);
  timing->arrival = Zeros<Time>(count);
  timing->order = Zeros<int32_t>(count);
  ForEach(0, count, [&](int32_t at) {
    timing->arrival[timing->order[at] = tree.vertex_at(at)] = times[at];
  });
  std::fill_n(times.begin(), sources, 0);  // They come first.
  SortByTime(std::move(times), absl::MakeSpan(timing->order));
  instance.timing = timing;
}

std::vector<Ignition> Ignitions(const Instance& instance) {
  if (instance.timing != nullptr) return instance.timing->ignitions;
  std::vector<Ignition> ignitions(instance.tree->source_count());
  for (int32_t at = 0; at < Size(ignitions); ++at)
    ignitions[at] = {0, instance.tree->vertex_at(at)};
  return ignitions;
}

void Reignite(Clock clock, Time factor, Instance& instance) {
  ListEdges(instance);
  std::vector<Ignition> ignitions = Ignitions(instance);
  for (Ignition& ignition : ignitions) ignition.time *= factor;
  if (factor > 1) {
    instance.graph.network =
        Filtered(*instance.graph.network, factor,
                 [](int32_t /*tail*/, int32_t /*head*/) { return true; });
  }
  instance.open_edges = OpenEdges(instance);
  const bool timed = instance.timing != nullptr || clock.hold != kNever ||
                     clock.releases != nullptr;
  Ignite(ignitions, timed ? &clock : nullptr, instance);
}

Instance WithSources(Instance instance, absl::Span<const int32_t> sources) {
  ListEdges(instance);
  instance.has_stand_in = false;
  const std::shared_ptr<const Timing> old = instance.timing;
  std::vector<Ignition> ignitions;
  for (const int32_t source : sources)
    ignitions.push_back({old == nullptr ? 0 : old->first_ignition, source});
  Ignite(ignitions, old == nullptr ? nullptr : &old->clock, instance);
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

void ListEdges(Instance& instance, bool directed) {
  if (instance.graph.network == nullptr)
    instance.graph.network = NetworkOfForest(instance, directed);
}

absl::Status SetForestDirection(bool directed, Instance& instance) {
  if (instance.rules != nullptr)
    return Invalid("set the direction of the edges before any rule");
  if (!instance.is_forest ||
      instance.tree->reached_count() < instance.vertex_count()) {
    return absl::UnimplementedError(
        "only a forest that burns whole can be given another direction "
        "afterwards; make it as a network with that direction");
  }
  instance.graph.network = NetworkOfForest(instance, directed);
  return absl::OkStatus();
}

Instance MakeForestInstance(Tree tree, const Edges& edges) {
  Instance instance;
  if (tree.reached_count() < tree.vertex_count())
    instance.graph.network = MakeNetwork(edges, /*directed=*/false, {});
  instance.tree = std::make_shared<const Tree>(std::move(tree));
  return instance;
}

absl::StatusOr<Instance> MakeNetworkInstance(const Edges& edges, bool directed,
                                             absl::Span<const int32_t> sources,
                                             const Labels& labels) {
  FF_RETURN_IF_ERROR(CheckEnds(edges, sources));
  if (sources.empty() && !directed) {
    return OfKind(ErrorKind::kNoSource,
                  Invalid("an undirected network needs a source",
                          labels.how_to_name_source));
  }
  Instance instance;
  instance.graph.network = MakeNetwork(edges, directed, {});
  if (!sources.empty()) return WithSources(std::move(instance), sources);
  const auto starts = WithoutArcsIn(instance.ways().arcs);
  if (!starts.empty()) return WithSources(std::move(instance), starts);
  int32_t edge = 0;
  while (edges.tails[edge] == edges.heads[edge]) ++edge;
  return OfKind(
      ErrorKind::kNoSource,
      Invalid(labels.Place(edge),
              "the network has no source: every vertex has an edge in, as ",
              labels.Vertex(edges.heads[edge]), " has from ",
              labels.Vertex(edges.tails[edge]), labels.how_to_name_source));
}

}  // namespace firefighter
