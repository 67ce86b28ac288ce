#include "src/network/portfolio.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include "src/base/parallel.h"
#include "src/network/plans/anneal.h"
#include "src/network/plans/beam.h"
#include "src/network/plans/cut.h"
#include "src/network/plans/shelter.h"
#include "src/run/time_check.h"

namespace firefighter::network {
namespace {

// Each round is this share of all before it, within these limits.
constexpr double kGrowth = 0.3;
// Below, starting the methods costs more than their work; above, a round would
// keep a better share waiting for seconds.
constexpr double kLeastRound = 30'000;
constexpr double kMostRound = 2e9;

// Of what the proof leaves. Annealing gets the rest.
constexpr double kBeamShare = 0.1;
constexpr double kCutShare = 0.1;

// Temperatures, in typical weights. A walk accepts one more burnt node once in
// 270,000 tries when cold, and so only polishes; and once in 40 when cool,
// which lets a line drift without dissolving. The last is in what one
// firefighter is worth: a hot walk gives one up once in 800 tries.
constexpr double kCold = 0.08;
constexpr double kCool = 0.27;
constexpr double kHot = 0.15;

double Real(int64_t whole) { return static_cast<double>(whole); }

// Evenly spread in the logarithm.
double Between(double low, double high, Random& random) {
  return low * std::pow(high / low, random.Share());
}

// About two seconds. With delays or beyond the caches, a unit of work takes
// longer.
int64_t WorkOfAuto(const Kernel& kernel, const Control& control) {
  constexpr double kEffort = 6e8;
  constexpr double kCachedNodes = 500'000;
  const double effort =
      control.effort() * kEffort / (kernel.out.timed() ? 3 : 1);
  const double size = kernel.size() + kernel.out.arc_count();
  return static_cast<int64_t>(
      std::max(effort / (1 + kernel.size() / kCachedNodes), 20 * size));
}

}  // namespace

Portfolio::Portfolio(const Kernel& kernel, Incumbent& incumbent,
                     Control& control)
    : kernel_(kernel),
      incumbent_(incumbent),
      control_(control),
      random_(control.work()),
      replays_([&] { return std::make_unique<Arrivals>(kernel, control); }),
      search_(kernel, incumbent, {},
              control.tuning().Threshold<int64_t>(Search::kMemory, 2000)),
      exposure_(kernel),
      largest_ball_(LargestBall(kernel)) {}

void Portfolio::Try(const Nodes& plan) {
  if (!control_.tuning().heuristics) return;
  Arrivals& arrivals = replays_.ForThisThread();
  const int64_t before = arrivals.work();
  arrivals.Reset(plan);
  incumbent_.Offer(starts_.emplace_back(arrivals.Completed()));
  control_.Spend(arrivals.work() - before);
}

void Portfolio::AllowShelters() {
  shelters_due_ = control_.work() + WorkOfAuto(kernel_, control_) / 3;
}

void Portfolio::TryShelters() {
  // A fifteenth of what `auto` spends, as few fires end in a shelter.
  constexpr double kWork = 4e7;
  shelters_due_ = kUnlimitedWork;
  if (BurntShare() < 0.5) return;
  const double size = kernel_.size() + kernel_.out.arc_count();
  const double tries = std::clamp(control_.effort() * kWork / size, 4.0, 60.0);
  const ScoredPlan shelter =
      FindShelter(kernel_, static_cast<int32_t>(tries),
                  kernel_.total - incumbent_.loss(), TimeCheck(control_));
  if (shelter.loss < incumbent_.loss()) Try(shelter.plan);
}

void Portfolio::Rest() {
  replays_.Free();
  search_.Rest();
}

double Portfolio::BurntShare() const {
  return Real(incumbent_.loss()) / Real(kernel_.total);
}

// About what it takes to follow the fire of the best plan once.
double Portfolio::ReplayWork() const {
  return BurntShare() * (20.0 * kernel_.size() + kernel_.out.arc_count());
}

// The gap tends to shrink by a fixed factor each time the search's work
// doubles. Most of a round goes to the proof if few more doublings would close
// it.
double Portfolio::ProvingShare() const {
  // Neither side starves: a plan may still be found, and a bound still rise.
  constexpr double kLeastShare = 0.1;
  constexpr double kMostShare = 0.85;
  // The search then needs 8,000 times its work so far: minutes, where it has
  // had tens of milliseconds.
  constexpr double kDoublingsInReach = 13;
  if (progress_.size() < 2) return 0.5;
  const auto [work, bound] = progress_.back();
  size_t earlier = progress_.size() - 2;
  while (earlier > 0 && progress_[earlier].first > work / 8) --earlier;
  // The last two units of a gap close at once, as bounds are rounded up.
  const auto gap = [&](double proved) {
    return std::max(0.0, Real(incumbent_.cutoff()) - proved) /
               Real(kernel_.typical) +
           2;
  };
  const double rate =
      std::log((gap(progress_[earlier].second) + 0.5) / gap(bound)) /
      std::log2(work / progress_[earlier].first);
  return std::log(gap(bound) / 2) < kDoublingsInReach * rate ? kMostShare
                                                             : kLeastShare;
}

void Portfolio::Prove(double effort) {
  proving_credit_ += effort;
  if (proving_credit_ < (progress_.empty() ? ReplayWork() / 4 : 1)) return;
  const int64_t before = control_.work();
  const bool bound_moves = !search_.depth_first();
  search_.Run(before + static_cast<int64_t>(proving_credit_), control_);
  const double spent = Real(control_.work() - before) + 1;
  proving_credit_ -= spent;
  if (!bound_moves) return;
  progress_.emplace_back(
      spent + (progress_.empty() ? 0 : progress_.back().first),
      incumbent_.bound());
}

Portfolio::Outcome Portfolio::Beam(uint64_t seed) {
  // The beam narrows itself for lack of memory before this.
  constexpr double kWidest = 100'000;
  const double width = std::min(beam_credit_ / work_per_width_, kWidest);
  if (width < width_) return {};
  width_ = static_cast<int32_t>(width);
  Meter meter(control_, static_cast<int64_t>(2 * beam_credit_));
  // A plan that is worse than the best may still be a good start.
  const ScoredPlan found = SearchBeam(
      kernel_, exposure_, {width_, seed, 2 * incumbent_.loss()}, meter);
  const bool ended = meter.work() < meter.limit();
  work_per_width_ = (ended ? 1 : 2) * Real(meter.work()) / width_ + 1;
  if (!ended) width_ = 1;
  beam_credit_ -= Real(meter.work());
  return {{found}, meter.work()};
}

// The ball doubles until it holds far more than the best plan lets burn, and
// then starts again.
Portfolio::Outcome Portfolio::Cut(uint64_t seed) {
  const double far_more = 16 * BurntShare() * kernel_.size();
  const double front = kernel_.out.heads(kRoot).back() + 1;
  Random random(seed);
  Outcome outcome;
  while (cut_credit_ > cut_work_ && front <= largest_ball_ &&
         !control_.Interrupted()) {
    const bool again = ball_ == 0 || ball_ == largest_ball_ || ball_ > far_more;
    ball_ = static_cast<int32_t>(std::min<double>(
        largest_ball_, again ? front * Between(2, 4, random) : 2.0 * ball_));
    Meter meter(control_, static_cast<int64_t>(4 * cut_credit_));
    if (const std::optional<Nodes> line =
            CheapestLine(kernel_, ball_, Between(0.25, 4, random), meter)) {
      Arrivals& arrivals = replays_.ForThisThread();
      const int64_t before = arrivals.work();
      if (arrivals.Reset(*line, /*whole=*/true)) {
        outcome.found.push_back(arrivals.Completed());
      }
      meter.Spend(arrivals.work() - before);
    }
    cut_work_ = Real(meter.work()) + kLeastRound / 10;
    cut_credit_ -= cut_work_;
    outcome.work += meter.work();
  }
  return outcome;
}

// The first chain is cool, the last is hot, and the others are in between.
Portfolio::Outcome Portfolio::Anneal(int32_t chain, uint64_t seed) {
  const Value loss = incumbent_.loss();
  const double cool = kCool * Real(kernel_.typical);
  const double hottest =
      std::max(cool, kHot * Real(std::min(loss, kernel_.total - loss)) /
                         std::max(Size(incumbent_.plan()), 1));
  Random random(seed);
  const Cooling cooling = {.hot = chain == 0 ? cool
                                  : chain == kChains - 1
                                      ? hottest
                                      : Between(cool, hottest, random),
                           .cold = kCold * Real(kernel_.typical),
                           .seed = random.Bits()};
  Meter meter(control_, static_cast<int64_t>(annealing_credit_ / kChains));
  const ScoredPlan found = network::Anneal(kernel_, chains_[chain], cooling,
                                           replays_.ForThisThread(), meter);
  chains_[chain] = found.plan;
  return {{found}, meter.work()};
}

// Two chains go on from the best plan. The others take the best new starts, or
// else go on from where they were.
void Portfolio::Plan(double effort) {
  if (!control_.tuning().heuristics) return;
  beam_credit_ += kBeamShare * effort;
  cut_credit_ += kCutShare * effort;
  annealing_credit_ += (1 - kBeamShare - kCutShare) * effort;
  const int32_t chains =
      annealing_credit_ < 3 * kChains * ReplayWork() ? 0 : kChains;
  std::ranges::stable_sort(starts_, std::less(), &ScoredPlan::loss);
  starts_.resize(std::min<size_t>(starts_.size(), kChains - 2));
  if (chains > 0) {
    chains_[0] = chains_[1] = incumbent_.plan();
    std::ranges::transform(starts_, chains_.begin() + 2, &ScoredPlan::plan);
    starts_.clear();
  }
  const uint64_t seed = random_.Bits();
  std::vector<Outcome> outcomes(2 + chains);
  // What the others have found is kept when one is cut short.
  const auto run = [&](int32_t task) {
    if (control_.Interrupted()) return;
    try {
      outcomes[task] = task == 0   ? Cut(seed)
                       : task == 1 ? Beam(seed + task)
                                   : Anneal(task - 2, seed + task);
    } catch (const Abandoned&) {
      outcomes[task] = {};
    }
  };
  InParallel(Size(outcomes), run, [&] { control_.Interrupted(); });
  constexpr std::array kCounters = {"cut_work", "beam_work", "annealing_work"};
  for (int32_t task = 0; task < Size(outcomes); ++task) {
    const auto& [found, work] = outcomes[task];
    control_.Spend(work);
    control_.Count(kCounters[std::min(task, 2)], work);
    if (task >= 2) annealing_credit_ -= Real(work);
    for (const ScoredPlan& candidate : found) {
      incumbent_.Offer(candidate);
      if (task < 2 && candidate.loss < kMustSave) starts_.push_back(candidate);
    }
  }
}

void Portfolio::Run(int64_t work_limit) {
  const auto done = [&] {
    return incumbent_.closed() || control_.Exhausted(work_limit);
  };
  while (!done()) {
    const double round = std::clamp(
        std::min(kGrowth * shared_out_, Real(work_limit - control_.work())),
        control_.tuning().Threshold(kLeastRound, 500.0), kMostRound);
    const double proving = ProvingShare() * round;
    shared_out_ += round;
    Prove(proving);
    if (!done()) Plan(round - proving);
    if (!incumbent_.closed() && control_.work() >= shelters_due_) TryShelters();
  }
}

int64_t WorkLimit(const Kernel& kernel, Algorithm algorithm,
                  const Control& control) {
  if (algorithm == Algorithm::kExact || control.has_time_limit()) {
    return kUnlimitedWork;
  }
  return control.work() + WorkOfAuto(kernel, control);
}

}  // namespace firefighter::network
