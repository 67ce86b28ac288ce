#include "src/solve/prevention.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <memory>
#include <utility>
#include <vector>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/base/scratch.h"
#include "src/base/status.h"
#include "src/prevent/ensemble.h"
#include "src/prevent/forecast.h"
#include "src/prevent/search.h"
#include "src/run/solution.h"
#include "src/solve/curve.h"
#include "src/solve/rank.h"
#include "src/tree/save/solve.h"

namespace firefighter {
namespace {

// Of the time limit. The rest is for the forecast.
constexpr double kForSampling = 0.25;
constexpr double kForPlanning = 0.9;

// The fires that a plan is made for, and those that are kept from it.
struct Division {
  std::vector<const Scenario*> seen;
  std::vector<const Scenario*> held_out;
  std::deque<Scenario> drawn;
};

// In batches that double, so that the size of the whole shows early.
absl::Status Draw(const Instance& instance, const Sampling& sampling,
                  double seconds, Control& control, Division& division) {
  // Greedy then takes a third of a second. On contact networks, three times as
  // many make plans better by 0.2%.
  constexpr double kUsualArcs = 1.5e6;
  constexpr double kLeastUsual = 20;
  // What a fire takes beside its arcs, in as many of them.
  constexpr double kOverhead = 8;
  // An estimate of the size from fewer fires and arcs may be far too high.
  constexpr int32_t kTellingFires = 1000;
  constexpr double kTellingArcs = 1e6;
  Scratch<Sampler> samplers([&] {
    return std::make_unique<Sampler>(instance, sampling.seed, Sampler::kSeen);
  });
  double all_weight = 0;
  for (int32_t v = 0; v < instance.vertex_count(); ++v)
    all_weight += instance.weight(v);
  control.Report(0, all_weight);
  std::deque<Scenario>& fires = division.drawn;
  double arcs = 0;
  for (double wanted = 1; Size(fires) < wanted;) {
    const int32_t first = Size(fires);
    fires.resize(static_cast<size_t>(std::min(wanted, 2.0 * first + 1)));
    const auto stop = [&] {
      return first > 0 &&
             (control.Interrupted() || control.Elapsed() > seconds);
    };
    const int32_t stretches = std::min(Size(fires) - first, 256);
    InParallel(stretches, [&](int64_t stretch) {
      Sampler& sampler = samplers.ForThisThread();
      const int64_t count = Size(fires) - first;
      for (int64_t i = first + count * stretch / stretches,
                   end = stop() ? 0 : first + count * (stretch + 1) / stretches;
           i < end; ++i)
        fires[i] = sampler.Draw(static_cast<int32_t>(i));
    });
    if (stop()) {
      fires.resize(first);
      break;
    }
    for (int32_t i = first; i < Size(fires); ++i)
      arcs += fires[i].size() + kOverhead;
    const double mean = arcs / Size(fires);
    wanted = sampling.count > 0
                 ? sampling.count
                 : std::max(std::floor(kUsualArcs / mean), kLeastUsual);
    if (wanted * mean > kMostStoredArcs &&
        (Size(fires) >= kTellingFires || arcs >= kTellingArcs)) {
      return OverLimit(
          GroupedNumber(wanted), " fires would store about ",
          GroupedNumber(std::round(wanted * mean)), " arcs, and the limit is ",
          GroupedNumber(kMostStoredArcs), "; give the samples option (",
          static_cast<int32_t>(0.9 * kMostStoredArcs / mean), ") or less");
    }
  }
  for (const Scenario& fire : fires) division.seen.push_back(&fire);
  return absl::OkStatus();
}

absl::Status Divide(const Instance& instance, const Sampling& sampling,
                    double seconds, Control& control, Division& division) {
  const std::vector<Scenario>& recorded = instance.graph.fires->recorded;
  if (recorded.empty()) {
    if (sampling.holdout == 0)
      return Draw(instance, sampling, kForSampling * seconds, control,
                  division);
    return Invalid(
        "the holdout option is for recorded fires; a plan for sampled ones is "
        "always judged on new ones");
  }
  const int32_t count = Size(recorded);
  if (sampling.holdout > 0 && count < 2)
    return Invalid("the holdout option needs two fires or more");
  const auto share = static_cast<int32_t>(std::round(sampling.holdout * count));
  std::vector<bool> is_held(count);
  for (const int32_t fire : DrawSample(
           count, sampling.holdout > 0 ? std::clamp(share, 1, count - 1) : 0,
           sampling.seed))
    is_held[fire] = true;
  for (int32_t fire = 0; fire < count; ++fire)
    (is_held[fire] ? division.held_out : division.seen)
        .push_back(&recorded[fire]);
  return absl::OkStatus();
}

absl::Status CheckRequest(const Instance& instance, Algorithm algorithm,
                          double epsilon, const Sampling& sampling) {
  FF_RETURN_IF_ERROR(RequireManyFires(instance, sampling));
  if (algorithm <= Algorithm::kGreedy)
    return save::CheckRequest(algorithm, epsilon);
  return absl::UnimplementedError(
      "this algorithm follows one spread; for many fires, use auto, exact or "
      "greedy");
}

// The figures of the solution come from a replay of its plan.
absl::StatusOr<Solution> SolveOn(const Instance& instance,
                                 const Division& division,
                                 const prevent::Ensemble& ensemble,
                                 Algorithm algorithm, double epsilon,
                                 Control& control) {
  const prevent::Found found = Search(
      ensemble, instance.total_budget.value_or(1), algorithm, epsilon, control);
  FF_RETURN_IF_ERROR(control.error());
  Solution solution;
  solution.plan = ensemble.MovesAt(found.plan);
  solution.counters = control.counters();
  solution.seen = prevent::Judge(instance, solution.plan, division.seen);
  const auto [count, at_risk, burnt, margin] = solution.seen.means;
  solution.objective = ensemble.Saved(found.loss);
  if (std::abs(at_risk - burnt - solution.objective) > 1e-7 * at_risk ||
      !prevent::CheckPlan(instance, {.moves = solution.plan}).ok())
    return absl::InternalError("the plan fails its replay");
  if (!ensemble.exact) solution.objective = at_risk - burnt;
  solution.bound = std::max(std::min(ensemble.Saved(found.bound), at_risk),
                            solution.objective);
  if (ensemble.exact ? found.bound == found.loss
                     : !Exceeds(solution.bound, solution.objective)) {
    solution.termination = Termination::kOptimal;
  } else if (algorithm != Algorithm::kExact &&
             solution.bound - solution.objective <=
                 epsilon * std::min(solution.bound, burnt)) {
    solution.termination = Termination::kWithinTolerance;
  } else {
    solution.termination = CutShort(control, Termination::kApproximate);
  }
  return solution;
}

// What is left of `limits`. Even a plan that was cut short gets a moment.
Limits LimitsOfForecast(Limits limits, const Control& control,
                        const Solution& solution) {
  constexpr double kMoment = 0.05;
  if (control.interruption() == Interruption::kCancelled)
    return {.seconds = kMoment, .threads = limits.threads};
  limits.seconds = std::max(limits.seconds - control.Elapsed(), kMoment);
  if (!limits.progress) return limits;
  limits.progress = [&, progress = limits.progress](double, double, double) {
    return progress(control.Elapsed(), solution.objective, solution.bound);
  };
  return limits;
}

// Whether the plan fits its own fires better than chance explains.
std::string NoticeOfFit(const Means& seen, const Means& fresh) {
  constexpr double kNoticeable = 0.05;
  const double excess = fresh.burnt - seen.burnt;
  if (!(excess > std::max(kNoticeable * fresh.burnt, fresh.margin))) return "";
  return Join("more fires would help: the plan lets ",
              SignificantDigits(seen.burnt, 4), " burn in the ",
              GroupedNumber(seen.count), " that it was made for, but ",
              SignificantDigits(fresh.burnt, 4), " in new ones\n");
}

}  // namespace

absl::StatusOr<Solution> Prevent(const Instance& instance, Algorithm algorithm,
                                 double epsilon, const Sampling& sampling,
                                 const Limits& limits) {
  FF_RETURN_IF_ERROR(CheckRequest(instance, algorithm, epsilon, sampling));
  const bool is_sampled = !HasRecordedFires(instance);
  Limits planning = limits;
  if (is_sampled) planning.seconds *= kForPlanning;
  Control control(std::move(planning));
  Division division;
  FF_RETURN_IF_ERROR(
      Divide(instance, sampling, limits.seconds, control, division));
  FF_ASSIGN_OR_RETURN(Solution solution,
                      SolveOn(instance, division,
                              prevent::MakeEnsemble(instance, division.seen),
                              algorithm, epsilon, control));
  if (is_sampled) {
    division = {};
    Control rest(LimitsOfForecast(limits, control, solution));
    solution.fresh =
        prevent::Foresee(instance, solution.plan, 0, 0, sampling.seed, rest);
  } else if (!division.held_out.empty()) {
    solution.fresh = prevent::Judge(instance, solution.plan, division.held_out);
  }
  solution.fresh.notices =
      NoticeOfFit(solution.seen.means, solution.fresh.means) +
      prevent::NoticeOfMargin(solution.fresh.means);
  return solution;
}

absl::StatusOr<Curve> TracePrevention(const Instance& instance, int32_t up_to,
                                      Algorithm algorithm, double epsilon,
                                      const Sampling& sampling,
                                      const Limits& limits) {
  FF_RETURN_IF_ERROR(CheckRequest(instance, algorithm, epsilon, sampling));
  if (sampling.holdout > 0)
    return Invalid("a curve is made for all fires, without the holdout option");
  Control control(limits);
  Division division;
  FF_RETURN_IF_ERROR(
      Divide(instance, sampling, limits.seconds, control, division));
  const prevent::Ensemble ensemble =
      prevent::MakeEnsemble(instance, division.seen);
  prevent::Sites all = ensemble.reached;
  std::erase_if(all,
                [&](int32_t site) { return std::isinf(ensemble.cost[site]); });
  const Means least =
      prevent::Judge(instance, ensemble.MovesAt(all), division.seen).means;
  const auto solve = [&](const Instance& setting, Control& own) {
    absl::StatusOr<Solution> point =
        SolveOn(setting, division, ensemble, algorithm, epsilon, own);
    if (point.ok()) point->seen = {.means = point->seen.means};
    return point;
  };
  return TraceCurve(instance, up_to,
                    {algorithm, {}, least.at_risk - least.burnt}, solve, limits,
                    control);
}

}  // namespace firefighter
