#include "src/prevent/forecast.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/base/status.h"
#include "src/model/rules.h"

namespace firefighter::prevent {
namespace {

constexpr double kPromisedMargin = 0.05;

// What stops the fire.
class Breaks {
 public:
  enum Kind : uint8_t { kInPlace = 1, kPlanned = 2 };

  Breaks(const Instance& instance, const Plan& plan)
      : instance_(instance), at_(Zeros<uint8_t>(instance.vertex_count())) {
    if (instance.rules != nullptr) {
      for (const Site site : instance.rules->in_place) Add(site, kInPlace);
    }
    for (const Move& move : plan) Add(move.site(), kPlanned);
  }

  // The kinds of those on the way to `head`.
  uint8_t On(int32_t tail, int32_t head) const {
    if ((at_[head] & kEndsAnEdge) == 0) return at_[head];
    const Site edge = Canonical(instance_, {head, tail});
    const auto found = on_edges_.find(std::pair(edge.tail, edge.vertex));
    return at_[head] | (found == on_edges_.end() ? 0 : found->second);
  }

 private:
  static constexpr uint8_t kEndsAnEdge = 4;

  void Add(Site site, Kind kind) {
    at_[site.vertex] |= site.is_edge() ? kEndsAnEdge : uint8_t{kind};
    if (!site.is_edge()) return;
    at_[site.tail] |= kEndsAnEdge;
    site = Canonical(instance_, site);
    on_edges_[std::pair(site.tail, site.vertex)] |= kind;
  }

  const Instance& instance_;
  Array<uint8_t> at_;  // By vertex.
  absl::flat_hash_map<std::pair<int32_t, int32_t>, uint8_t> on_edges_;
};

// Holds the memory and the counts of one thread.
struct Observer {
  // The weight that burns despite the breaks of those `kinds`.
  double Burn(const Scenario& fire, uint8_t kinds, Array<int32_t>& counts) {
    burns.assign(fire.size(), 0);
    order.resize(fire.source_count());
    std::iota(order.begin(), order.end(), 0);
    std::fill_n(burns.begin(), fire.source_count(), 1);
    double weight = 0;
    for (int32_t at = 0; at < Size(order); ++at) {
      const int32_t tail = fire.vertex(order[at]);
      ++counts[tail];
      fire.EachHead(order[at], [&](int32_t head) {
        if (burns[head] != 0 ||
            (breaks.On(tail, fire.vertex(head)) & kinds) != 0)
          return;
        burns[head] = 1;
        order.push_back(head);
        weight += instance.weight(fire.vertex(head));
      });
    }
    return weight;
  }

  const Instance& instance;
  const Breaks& breaks;
  Array<int32_t> without_plan = Zeros<int32_t>(instance.vertex_count());
  Array<int32_t> with_plan = Zeros<int32_t>(instance.vertex_count());
  std::vector<uint8_t> burns = {};  // By node.
  std::vector<int32_t> order = {};
};

// Adds `count` fires to the forecast or, once `stop` says so, fewer. Each
// thread calls `open()` for its own way from a number to a fire.
template <typename Open>
void Extend(const Instance& instance, const Plan& plan, int32_t count,
            const Open& open, absl::FunctionRef<bool(int32_t)> stop,
            Forecast& forecast) {
  // Threads share no cache line of the results, and seldom read the clock.
  constexpr int32_t kInOneGo = 8;
  const Breaks breaks(instance, plan);
  const int32_t before = Size(forecast.burnt);
  const int32_t stride = count < 100 ? 1 : kInOneGo;
  forecast.at_risk.resize(before + count);
  forecast.burnt.resize(before + count);
  std::vector<std::optional<Observer>> observers(
      std::min(ThreadCount(), count));
  std::atomic<int64_t> next = 0;
  const auto done = [&] { return std::min<int64_t>(next, count); };
  InParallel(Size(observers), [&](int32_t thread) {
    Observer observer = {instance, breaks};
    auto fire_at = open();
    for (int64_t first;
         !stop(before + done()) && (first = next.fetch_add(stride)) < count;) {
      for (int32_t i = first; i < std::min<int64_t>(first + stride, count);
           ++i) {
        const Scenario& fire = fire_at(i);
        forecast.at_risk[before + i] =
            observer.Burn(fire, Breaks::kInPlace, observer.without_plan);
        forecast.burnt[before + i] = observer.Burn(
            fire, Breaks::kInPlace | Breaks::kPlanned, observer.with_plan);
      }
    }
    observers[thread].emplace(std::move(observer));
  });
  forecast.at_risk.resize(before + done());
  forecast.burnt.resize(before + done());
  forecast.without_plan.resize(instance.vertex_count());
  forecast.with_plan.resize(instance.vertex_count());
  for (const std::optional<Observer>& observer : observers) {
    for (int32_t v = 0; observer && v < instance.vertex_count(); ++v) {
      forecast.without_plan[v] += observer->without_plan[v];
      forecast.with_plan[v] += observer->with_plan[v];
    }
  }
  SumUp(forecast);
}

// The 97.5% quantile of Student's t, by Fisher's series; the last term is
// fitted to one degree of freedom. It errs by less than 0.3%.
double StudentQuantile(double freedom) {
  double sum = 0;
  for (const double term : {1.41, 1.5895, 2.5558, 2.8225, 2.3723, 1.96})
    sum = sum / freedom + term;
  return sum;
}

// How many fires would make the margin that `share` of the mean.
double CountFor(double share, const Means& means) {
  const double excess = means.margin / (share * means.burnt);
  return means.burnt > 0 ? std::ceil(means.count * excess * excess) : 0;
}

}  // namespace

absl::Status CheckPlan(const Instance& instance, const StoredPlan& plan) {
  const auto illegal = [](const auto&... parts) {
    return absl::FailedPreconditionError(Join(parts...));
  };
  if (plan.problem.value_or(Problem::kPrevention) != Problem::kPrevention)
    return Invalid("the plan is for one spread, and not for many fires");
  FF_RETURN_IF_ERROR(CheckSitesOf(instance, plan.moves));
  std::vector<Site> sites;
  for (const Move& move : plan.moves)
    sites.push_back(Canonical(instance, move.site()));
  std::ranges::sort(sites);
  if (const auto twice = std::ranges::adjacent_find(sites);
      twice != sites.end())
    return illegal("the plan has ", SiteLabel(instance, *twice), " twice");
  for (const Site site : sites) {
    if (!IsProtectable(instance, site) || std::isinf(CostOf(instance, site)))
      return illegal(SiteLabel(instance, site), " cannot be protected");
  }
  // A plan's own budget is of no use in another unit.
  const bool same_unit = plan.has_costs == (instance.graph.costs != nullptr);
  const double budget =
      instance.total_budget.value_or(same_unit ? plan.total_budget : kNan);
  const double cost = CostOf(instance, plan.moves);
  if (!Exceeds(cost, budget)) return absl::OkStatus();
  return illegal("the plan costs ", ShortNumber(cost), ", but the budget is ",
                 ShortNumber(budget));
}

Forecast Judge(const Instance& instance, const Plan& plan,
               absl::Span<const Scenario* const> fires) {
  Forecast forecast;
  const auto open = [&] {
    return [&](int32_t i) -> const Scenario& { return *fires[i]; };
  };
  Extend(
      instance, plan, Size(fires), open, [](int32_t) { return false; },
      forecast);
  return forecast;
}

Forecast Foresee(const Instance& instance, const Plan& plan, int32_t first,
                 int32_t count, int32_t seed, Control& control) {
  const std::vector<Scenario>& recorded = instance.graph.fires->recorded;
  Forecast forecast;
  int32_t wanted = count > 0 ? count : WantedCount(instance, forecast);
  if (!recorded.empty()) wanted = std::min(wanted, Size(recorded) - first);
  const auto open = [&] {
    return [&, start = first + forecast.means.count,
            sampler = Sampler(instance, seed, Sampler::kFresh),
            drawn = Scenario()](int32_t i) mutable -> const Scenario& {
      if (!recorded.empty()) return recorded[start + i];
      return drawn = sampler.Draw(start + i);
    };
  };
  // An interval needs two fires.
  const auto stop = [&](int32_t done) {
    control.Report(done, wanted);
    return done >= 2 && control.Interrupted();
  };
  do {
    Extend(instance, plan, wanted - forecast.means.count, open, stop, forecast);
    if (count == 0 && recorded.empty())
      wanted = WantedCount(instance, forecast);
  } while (wanted > forecast.means.count && !control.Interrupted());
  return forecast;
}

void SumUp(Forecast& forecast) {
  const double count = Size(forecast.burnt);
  const auto mean = [&](const std::vector<double>& figures) {
    const double sum = std::accumulate(figures.begin(), figures.end(), 0.0);
    if (std::isfinite(sum)) return sum / count;
    double part = 0;
    for (const double figure : figures) part += figure / count;
    return part;
  };
  Means& means = forecast.means = {Size(forecast.burnt), mean(forecast.at_risk),
                                   mean(forecast.burnt)};
  if (count < 2) return;
  // If nothing has burnt, up to three fires in that many might have.
  means.margin = std::min(3 / count, 1.0) * means.at_risk;
  if (means.burnt == 0) return;
  double squares = 0;
  for (const double burnt : forecast.burnt)
    squares += (burnt / means.burnt - 1) * (burnt / means.burnt - 1);
  means.margin = StudentQuantile(count - 1) *
                 std::sqrt(squares / (count - 1) / count) * means.burnt;
}

int32_t WantedCount(const Instance& instance, const Forecast& forecast) {
  if (HasRecordedFires(instance)) return Size(instance.graph.fires->recorded);
  constexpr int32_t kPilot = 100;
  // Below the promise, as the margin is itself an estimate.
  constexpr double kAim = 0.8 * kPromisedMargin;
  // A rare, large fire does not show in the margin before it has been drawn, so
  // small fires get the time that half a million vertices take.
  constexpr double kLeastVertices = 500'000;
  constexpr double kManyFires = 10'000;
  // Ten to twenty seconds.
  constexpr double kMostVertices = 1e8;
  constexpr double kMostFires = 4e6;
  const Means& means = forecast.means;
  if (means.count < kPilot) return kPilot;
  const double size = std::accumulate(forecast.without_plan.begin(),
                                      forecast.without_plan.end(), 0.0) /
                      means.count;
  const double wanted =
      std::min({std::max(CountFor(kAim, means),
                         std::min(kLeastVertices / size, kManyFires)),
                kMostVertices / size, kMostFires});
  // A few more would change nothing.
  return wanted < 1.1 * means.count ? means.count
                                    : static_cast<int32_t>(wanted);
}

std::string NoticeOfMargin(const Means& means) {
  const double enough = CountFor(kPromisedMargin, means);
  if (!(enough > means.count)) return "";
  return Join("more fires would help: the forecast from ",
              GroupedNumber(means.count), " is within ",
              std::ceil(100 * means.margin / means.burnt), "%, and about ",
              GroupedNumber(enough), " would bring it within ",
              100 * kPromisedMargin, "%\n");
}

}  // namespace firefighter::prevent
