#include "src/model/fires.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "src/base/portable_math.h"
#include "src/base/random.h"
#include "src/base/status.h"
#include "src/model/rules.h"
#include "src/model/spread.h"

namespace firefighter {
namespace {

// Numbers the vertices of one fire from 0, so that its arcs cost its own size.
class Recorder {
 public:
  explicit Recorder(const Edges& edges)
      : edges_(edges), number_(Zeros<int32_t>(edges.vertex_count)) {}

  // False if the fire has edges but no source.
  bool Add(absl::Span<const int32_t> own, Recording& recording) {
    for (const int32_t vertex : std::exchange(vertices_, {}))
      number_[vertex] = 0;
    for (const int32_t edge : own) {
      for (const int32_t end : {edges_.tails[edge], edges_.heads[edge]}) {
        if (number_[end] > 0) continue;
        vertices_.push_back(end);
        number_[end] = Size(vertices_);
      }
    }
    const Arcs arcs = Arcs::Gather(Size(vertices_), false, [&](auto add) {
      for (const int32_t edge : own)
        add(number_[edges_.tails[edge]] - 1, number_[edges_.heads[edge]] - 1,
            1);
    });
    const std::vector<int32_t> sources = WithoutArcsIn(arcs);
    std::vector<bool> burns(vertices_.size());
    Scenario& fire = recording.fires.emplace_back(
        tracer_.Trace(Size(vertices_), sources, [&](int32_t tail, auto add) {
          burns[tail] = true;
          for (const int32_t head : arcs.heads(tail)) add(head);
        }));
    fire.Renumber([&](int32_t number) { return vertices_[number]; });
    for (int32_t number = 0; number < Size(burns); ++number) {
      if (!burns[number] && recording.stranded == kNoVertex)
        recording.stranded = vertices_[number];
    }
    return own.empty() || !sources.empty();
  }

 private:
  const Edges& edges_;
  Array<int32_t> number_;  // By vertex: its number plus 1, or 0.
  std::vector<int32_t> vertices_;
  Scenario::Tracer tracer_;
};

// Exponential variates, made a few at a time so that their divisions overlap.
class Waits {
 public:
  explicit Waits(Random random) : random_(random) {}

  double Next() {
    if (left_ == 0) {
      for (double& wait : made_) wait = -Log(random_.Share());
      left_ = made_.size();
    }
    return made_[--left_];
  }

 private:
  Random random_;
  std::array<double, 8> made_ = {};
  size_t left_ = 0;
};

}  // namespace

absl::Status RefuseManyFires(const Instance& instance) {
  if (instance.graph.fires == nullptr) return absl::OkStatus();
  return absl::UnimplementedError(
      "this follows one spread, and the instance has many fires; those take a "
      "prevention, its curve or a forecast");
}

absl::Status RequireManyFires(const Instance& instance,
                              const Sampling& sampling) {
  if (instance.graph.fires == nullptr) {
    return absl::UnimplementedError(
        "this needs many fires, recorded or sampled, and the instance has one "
        "spread");
  }
  if (sampling.count > 0 && HasRecordedFires(instance))
    return Invalid(
        "the samples option is for fires that are drawn, and these are "
        "recorded");
  const auto& costs = instance.graph.costs;
  if (costs == nullptr ||
      costs->front().site.is_edge() == instance.closes_edges())
    return absl::OkStatus();
  return Invalid("the costs are those of ",
                 instance.closes_edges()
                     ? "vertices, but moves close edges"
                     : "edges, which take the protect option (edges)");
}

absl::Status RequireFigures(const Forecast& forecast) {
  if (!forecast.burnt.empty()) return absl::OkStatus();
  return absl::UnimplementedError("a point of a curve keeps only its means");
}

void SetFires(Fires fires, Instance& instance) {
  instance.graph.fires = std::make_shared<const Fires>(std::move(fires));
  instance.is_forest = false;
}

absl::StatusOr<Recording> RecordScenarios(
    const Edges& edges, int32_t fire_count, absl::Span<const int32_t> fire_of,
    absl::FunctionRef<std::string(int32_t edge)> place) {
  Array<int32_t> order(edges.tails.size());
  std::iota(order.begin(), order.end(), 0);
  const auto fire = [&](int32_t edge) {
    return fire_of.empty() ? 0 : fire_of[edge];
  };
  if (!std::ranges::is_sorted(fire_of))
    std::ranges::stable_sort(order, {}, fire);
  Recording recording;
  Recorder recorder(edges);
  for (int32_t first = 0, last = 0; Size(recording.fires) < fire_count;
       first = last) {
    while (last < Size(order) && fire(order[last]) == Size(recording.fires))
      ++last;
    if (recorder.Add(absl::MakeSpan(order).subspan(first, last - first),
                     recording))
      continue;
    return OfKind(
        ErrorKind::kNoSource,
        Invalid(place(order[first]),
                "the fire has no source, as each of its vertices has an edge "
                "in; the scenario option tells the fires of one table apart, "
                "and the chance option draws some from a network"));
  }
  return recording;
}

std::string SetChances(const Edges& edges, absl::Span<const double> chances,
                       Instance& instance) {
  Fires fires = {.recorded = {}, .network = instance.graph.network};
  const auto& [arcs, directed] = *fires.network;
  // A network keeps the least delay of a repeated edge, and the bits of numbers
  // that are not negative rise with them.
  const auto with_delays = [&, directed = directed](Time sign) {
    Array<Time> delays;
    delays.reserve(chances.size());
    for (const double chance : chances)
      delays.push_back(sign * std::bit_cast<Time>(std::abs(chance)));
    return MakeNetwork(edges, directed, delays);
  };
  const auto greatest = chances.size() > 1 ? with_delays(-1) : nullptr;
  const auto least = greatest && Size(chances) > greatest->edge_count()
                         ? with_delays(1)
                         : nullptr;
  std::string notice;
  fires.hazard.reserve(arcs.arc_count());
  for (int32_t tail = 0; tail < edges.vertex_count; ++tail) {
    double sum = 0;
    for (int32_t i = 0; i < arcs.degree(tail); ++i) {
      // No draw of the sampler is above 53 * log(2).
      constexpr double kCertain = 40;
      const double chance =
          greatest ? std::bit_cast<double>(-greatest->arcs.delays(tail)[i])
                   : chances[0];
      fires.hazard.push_back(sum += chance < 1 ? -Log1p(-chance) : kCertain);
      if (least && notice.empty() &&
          std::bit_cast<double>(least->arcs.delays(tail)[i]) != chance) {
        notice =
            absl::StrCat(SiteLabel(instance, {arcs.heads(tail)[i], tail}),
                         " has several chances, and the greatest was taken",
                         directed ? ""
                                  : "; with the direction option (directed) "
                                    "each way has its own");
      }
    }
  }
  SetFires(std::move(fires), instance);
  return notice;
}

absl::Status SetCosts(std::vector<SiteCost> costs, Instance& instance) {
  std::vector<Site> sites;
  for (auto& [site, cost] : costs) {
    FF_RETURN_IF_ERROR(CheckVertex(site.vertex, instance, "vertex"));
    if (site.is_edge())
      FF_RETURN_IF_ERROR(CheckVertex(site.tail, instance, "vertex"));
    if (!(cost >= 0)) {
      return Invalid("the cost ", cost, " of ", SiteLabel(instance, site),
                     " is not 0 or more");
    }
    if (site.is_edge() != costs.front().site.is_edge())
      return Invalid("costs are those of vertices or of edges, and not both");
    sites.push_back(site);
    site = Canonical(instance, site);
  }
  FF_RETURN_IF_ERROR(CheckEdges(instance, sites));
  SortIfNeeded(costs);
  costs.erase(std::unique(costs.begin(), costs.end()), costs.end());
  const auto twice = std::ranges::adjacent_find(costs, {}, &SiteCost::site);
  if (twice != costs.end()) {
    return Invalid(SiteLabel(instance, twice->site), " has two costs, ",
                   twice[0].cost, " and ", twice[1].cost);
  }
  instance.graph.costs =
      costs.empty()
          ? nullptr
          : std::make_shared<const std::vector<SiteCost>>(std::move(costs));
  return absl::OkStatus();
}

double CostOf(const Instance& instance, Site site) {
  if (instance.graph.costs == nullptr) return 1;
  const std::vector<SiteCost>& costs = *instance.graph.costs;
  site = Canonical(instance, site);
  const auto found = std::ranges::lower_bound(costs, site, {}, &SiteCost::site);
  return found != costs.end() && found->site == site
             ? found->cost
             : std::numeric_limits<double>::infinity();
}

double CostOf(const Instance& instance, const Plan& plan) {
  double cost = 0;
  for (const Move& move : plan) cost += CostOf(instance, move.site());
  return cost;
}

Sampler::Sampler(const Instance& instance, int32_t seed, Series series)
    : fires_(*instance.graph.fires),
      series_(uint64_t{static_cast<uint32_t>(seed)} << 1 | series),
      has_random_source_(instance.has_stand_in) {
  for (const Ignition& ignition : Ignitions(instance))
    sources_.push_back(ignition.vertex);
}

// The hazards of all arcs that the fire meets lie end to end, and it crosses
// the one in which an exponential wait runs out.
Scenario Sampler::Draw(int32_t number) {
  const Arcs& arcs = fires_.network->arcs;
  Random random(series_ << 31 | number);
  if (has_random_source_) sources_ = {random.Below(arcs.vertex_count())};
  Waits waits(random);
  double wait = waits.Next();
  return tracer_.Trace(
      arcs.vertex_count(), sources_, [&](int32_t tail, const auto& add) {
        const absl::Span<const int32_t> heads = arcs.heads(tail);
        if (heads.empty()) return;
        const double* const first = &fires_.hazard[arcs.first_arc(tail)];
        const double* const last = first + heads.size() - 1;
        for (const double* arc = first; wait < *last;) {
          // As std::upper_bound, without a jump that cannot be predicted.
          for (ptrdiff_t left = last - arc + 1; left > 1; left -= left / 2)
            arc += arc[left / 2 - 1] <= wait ? left / 2 : 0;
          add(heads[arc - first]);
          wait = *arc + waits.Next();
        }
        wait -= *last;
      });
}

}  // namespace firefighter
