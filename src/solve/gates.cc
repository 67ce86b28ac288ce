#include "src/solve/gates.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "src/model/rules.h"
#include "src/model/spread.h"

namespace firefighter {
namespace {

struct Arc {
  int32_t tail;
  int32_t head;
  Time delay;
};

class GateBuilder {
 public:
  explicit GateBuilder(const Instance& original)
      : original_(original), clock_(original.clock()) {}

  void AddVertex(int32_t tail) {
    const Arcs& arcs = original_.ways().arcs;
    const bool gated = !original_.is_source(tail) && arcs.degree(tail) > 0 &&
                       IsProtectable(original_, {tail});
    const int32_t gate = gated ? NewGate({tail}) : tail;
    if (gated) arcs_.push_back({tail, gate, 0});
    arcs.Each(tail, [&](int32_t head, Time delay) {
      arcs_.push_back({gate, head, delay});
      if (gated) AddSlowArc(tail, head, delay);
    });
  }

  void AddEdges(int32_t tail) {
    const bool directed = original_.is_directed();
    original_.ways().arcs.Each(tail, [&](int32_t head, Time delay) {
      if (!IsReached(head) || (!directed && head < tail)) return;
      const bool gated = IsProtectable(original_, {head, tail});
      const int32_t gate = gated ? NewGate({head, tail}) : kNoVertex;
      const auto lead = [&](int32_t from, int32_t to) {
        arcs_.push_back({from, gated ? gate : to, delay});
        if (!gated) return;
        arcs_.push_back({gate, to, 0});
        AddSlowArc(from, to, delay);
      };
      lead(tail, head);
      if (!directed) lead(head, tail);
    });
  }

  bool IsReached(int32_t vertex) const {
    return original_.tree->position_of(vertex) != kNoVertex;
  }

  Gated Finish() && {
    const int32_t count = original_.vertex_count() + Size(sites_);
    Instance instance;
    instance.graph.network = std::make_shared<const Network>(
        Network{Arcs::Gather(count, /*timed=*/true,
                             [&](const auto& add) {
                               for (const auto& [tail, head, delay] : arcs_)
                                 add(tail, head, delay);
                             }),
                /*directed=*/true});
    Array<double> weights(count);
    Rules rules = {.only_listed = true, .bypass = clock_.hold};
    for (int32_t vertex = 0; vertex < count; ++vertex) {
      if (vertex < original_.vertex_count()) {
        weights[vertex] = original_.weight(vertex);
      } else {
        rules.listed.push_back({vertex});
      }
    }
    instance.graph.weights =
        std::make_shared<const Array<double>>(std::move(weights));
    instance.rules = std::make_shared<const Rules>(std::move(rules));
    instance.budgets = original_.budgets;
    instance.targets = TargetsInForce(original_);
    Clock lasting = clock_;
    lasting.hold = kNever;
    Ignite(Ignitions(original_), &lasting, instance);
    return {std::move(instance), std::move(sites_)};
  }

 private:
  int32_t NewGate(Site site) {
    sites_.push_back(site);
    return original_.vertex_count() + Size(sites_) - 1;
  }

  // Not if even the unhindered fire would come through after the horizon.
  void AddSlowArc(int32_t tail, int32_t head, Time delay) {
    if (original_.holds() &&
        original_.timing->arrival[tail] + delay + clock_.hold <= clock_.horizon)
      arcs_.push_back({tail, head, delay + clock_.hold});
  }

  const Instance& original_;
  const Clock& clock_;
  std::vector<Arc> arcs_;
  std::vector<Site> sites_;
};

}  // namespace

Gated WithGates(Instance original) {
  ListEdges(original);
  GateBuilder builder(original);
  for (int32_t vertex = 0; vertex < original.vertex_count(); ++vertex) {
    if (!builder.IsReached(vertex)) continue;
    original.closes_edges() ? builder.AddEdges(vertex)
                            : builder.AddVertex(vertex);
  }
  return std::move(builder).Finish();
}

Plan Gated::MapBack(Plan plan, bool directed) const {
  const Array<Time> arrival = ArrivalTimes(instance, VerticesOf(plan));
  const int32_t first_gate = instance.vertex_count() - Size(sites);
  for (Move& move : plan) {
    Site site = sites[move.vertex - first_gate];
    if (site.is_edge() && !directed &&
        arrival[site.vertex] < arrival[site.tail])
      std::swap(site.vertex, site.tail);
    move = {move.step, site.vertex, site.tail};
  }
  std::ranges::sort(plan);
  return plan;
}

}  // namespace firefighter
