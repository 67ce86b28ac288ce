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
#include "src/network/plans/hanging_trees.h"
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

// Of what the proof leaves, if all moves of the best plan are in hanging trees.
constexpr double kTreeShare = 0.5;
// Of what is left then. Annealing gets the rest.
constexpr double kBeamShare = 0.1;
constexpr double kCutShare = 0.1;

// Temperatures, in typical weights. A walk accepts one more burnt node once in
// 270,000 tries when cold, and so only polishes; and once in 40 when cool,
// which lets a line drift without dissolving.
constexpr double kCold = 0.08;
constexpr double kCool = 0.27;
// These are in what one firefighter is worth. A hot walk gives one up once in
// 800 tries, and a molten one at every second or so, and so forgets its start.
constexpr double kHot = 0.15;
constexpr double kMolten = 1;
// A walk that has cooled by more only polishes, which the first chain does.
constexpr double kMostCooling = 20;
// In replays of the fire. By then a walk has settled on where its line runs,
// and on landscapes one that is thirty times as long ends no better.
constexpr double kLongestWalk = 400;

// Evenly spread in the logarithm.
double Between(double low, double high, Random& random) {
  return low * std::pow(high / low, random.Share());
}

// Drops at least a third of the moves, all from one stretch of the fire.
void DropStretch(Nodes& plan, Random& random) {
  std::ranges::sort(plan);
  const int32_t kept = random.Below(2 * Size(plan) / 3 + 1);
  const auto first = plan.begin() + random.Below(kept + 1);
  plan.erase(first, first + (Size(plan) - kept));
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
      route_credit_(control.tuning().Threshold(0.0, 1e5)),
      search_(kernel, incumbent, {},
              control.tuning().Threshold<int64_t>(Search::kMemory, 2000)),
      route_search_(
          kernel, incumbent,
          control.tuning().Threshold<int64_t>(RouteSearch::kMemory, 5000)),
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
  route_search_.Rest();
}

double Portfolio::BurntShare() const {
  return Real(incumbent_.loss()) / Real(kernel_.total);
}

// About what it takes to follow the fire of the best plan once.
double Portfolio::ReplayWork() const {
  return BurntShare() * (20.0 * kernel_.size() + kernel_.out.arc_count());
}

// The search with the better outlook gets most of what goes to the proof.
Portfolio::Shares Portfolio::ShareOut() const {
  // Nothing starves: a plan may still be found, and a bound still rise.
  constexpr double kLittle = 0.06;
  // For the search over fires, if it can close the gap. If it cannot, it hardly
  // moves the bound, and it finds few plans.
  constexpr double kToClose = 0.85;
  // Routes raise the bound all the way, and their plans are good starts.
  constexpr double kToNarrow = 0.45;
  // The search then needs 8,000 times its work so far: minutes, where it has
  // had tens of milliseconds.
  constexpr double kDoublingsInReach = 13;
  if (!fire_progress_.has_trend()) return {0.5, kLittle};
  const Goal goal = {Real(incumbent_.cutoff()), Real(kernel_.typical)};
  const bool in_reach =
      fire_progress_.DoublingsToClose(goal) < kDoublingsInReach;
  const double later = 4 * shared_out_;
  const bool routes_lead =
      route_progress_.has_trend() && route_search_.has_warmed_up()
          ? route_progress_.GapAt(later, goal) <
                fire_progress_.GapAt(later, goal)
          : !in_reach;
  if (routes_lead) return {kLittle, kToNarrow};
  return {in_reach ? kToClose : 2 * kLittle, kLittle};
}

void Portfolio::FollowFires(double effort) {
  fire_credit_ += effort;
  if (fire_credit_ < (fire_progress_.empty() ? ReplayWork() / 4 : 1)) return;
  const int64_t before = control_.work();
  const bool bound_moves = !search_.depth_first();
  search_.Run(before + static_cast<int64_t>(fire_credit_), control_);
  const double spent = Real(control_.work() - before) + 1;
  fire_credit_ -= spent;
  if (bound_moves) fire_progress_.Add(spent, Real(search_.bound()));
}

void Portfolio::FollowRoutes(double effort) {
  route_credit_ += effort;
  double spent = 0;
  while (route_credit_ - spent >= Real(route_search_.work_per_step()) &&
         !incumbent_.closed() && !control_.Interrupted()) {
    const int64_t before = control_.work();
    for (const Nodes& plan : route_search_.Step(control_)) Try(plan);
    spent += Real(control_.work() - before);
  }
  route_credit_ -= spent;
  if (spent > 0) route_progress_.Add(spent, Real(route_search_.bound()));
}

// Starts from the best plan, or from what another method has just found.
void Portfolio::ReplanTrees(double effort) {
  tree_credit_ += effort;
  constexpr double kReplaysPerTree = 10;
  while (tree_credit_ > kReplaysPerTree * ReplayWork() &&
         !incumbent_.closed() && !control_.Interrupted()) {
    const int64_t before = control_.work();
    const int32_t chain = random_.Below(kChains);
    const Nodes& start = chain == 0 ? incumbent_.plan()
                         : chain == 1 && !starts_.empty()
                             ? starts_[random_.Below(Size(starts_))].plan
                             : chains_[chain];
    const absl::StatusOr<Nodes> plan =
        ReplanHangingTrees(kernel_, start, random_, control_);
    if (!plan.ok()) return control_.Fail(plan.status());
    Try(*plan);
    control_.Count("tree_work", control_.work() - before);
    tree_credit_ -= Real(control_.work() - before) + kLeastRound;
  }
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

// The first chain is cool, the last is hot, and the others are in between. Once
// there is work for several walks, all but the first make molten ones.
Portfolio::Outcome Portfolio::Anneal(int32_t chain, uint64_t seed) {
  const Value loss = incumbent_.loss();
  const double worth = Real(std::min(loss, kernel_.total - loss)) /
                       std::max(Size(incumbent_.plan()), 1);
  const double cool = kCool * Real(kernel_.typical);
  const double hot = std::max(cool, kHot * worth);
  const double credit = annealing_credit_ / kChains;
  const double walks =
      chain == 0
          ? 1
          : std::ceil(credit / (kLongestWalk * ReplayWork() + kLeastRound));
  Random random(seed);
  ScoredPlan best;
  int64_t work = 0;
  for (int64_t walk = 0; Real(walk) < walks && !control_.Interrupted();
       ++walk) {
    const double temperature =
        walks > 1              ? hot / kHot * kMolten * Between(0.5, 2, random)
        : chain == 0           ? cool
        : chain == kChains - 1 ? hot
                               : Between(cool, hot, random);
    const Cooling cooling = {.hot = temperature,
                             .cold = std::max(kCold * Real(kernel_.typical),
                                              temperature / kMostCooling),
                             .seed = random.Bits()};
    Nodes start = chains_[chain];
    // Or the walk would never report anything but the best plan itself.
    if (walks > 1 && chain == 1) DropStretch(start, random);
    Meter meter(control_, static_cast<int64_t>(credit / walks));
    ScoredPlan found = network::Anneal(kernel_, start, cooling,
                                       replays_.ForThisThread(), meter);
    if (found.loss < best.loss) best = std::move(found);
    work += meter.work();
  }
  chains_[chain] = best.plan;
  return {{std::move(best)}, work};
}

// Two chains go on from the best plan. The others take the best new starts, or
// else go on from where they were.
void Portfolio::Plan(double effort) {
  if (!control_.tuning().heuristics) return;
  const auto hanging = std::ranges::count_if(
      incumbent_.plan(), [&](int32_t node) { return kernel_.hangs[node]; });
  const double for_trees =
      kTreeShare * effort * Real(hanging) / (Size(incumbent_.plan()) + 1);
  ReplanTrees(for_trees);
  effort -= for_trees;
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
    const Shares shares = ShareOut();
    shared_out_ += round;
    FollowFires(shares.fires * round);
    if (!done()) FollowRoutes(shares.routes * round);
    if (!done()) Plan((1 - shares.fires - shares.routes) * round);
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
