#include "src/network/search/route_search.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <ranges>
#include <utility>
#include <vector>

#include "src/base/parallel.h"
#include "src/base/random.h"
#include "src/network/bound/sure.h"
#include "src/network/node_set.h"
#include "src/network/plans/rounding.h"

namespace firefighter::network {
namespace {

// The first round only finds out where the routes should go. Each later one of
// a part is a quarter longer, as its routes change less and less.
constexpr int32_t kFirstTurns = 6;
constexpr int32_t kTurnsAfterSplit = 30;
constexpr int32_t kMostTurns = 200;
// What a part keeps of its parent's regrets. With all, it would take long to
// answer its claim; with none, to get back to the parent's bound.
constexpr float kInheritedRegret = 0.3F;
// Enough for threads to share, and few enough to stay near the best order.
constexpr int32_t kMostParts = 16;

// When a part has had enough rounds, and is split. Every part builds on the
// root, which so deserves more.
struct Patience {
  int32_t least_rounds;
  int32_t most_rounds;
  double share_to_gain;  // Of its gap, on the routes that it has.
};
constexpr Patience kForRoot = {4, 60, 0.1};
constexpr Patience kForOthers = {1, 6, 0.3};

// What the fractional plan loses on these routes. No bound on them is higher.
double FractionalLoss(const Survey& survey) {
  double loss = 0;
  for (int32_t end = survey.first_end; end < survey.routes.size(); ++end)
    loss += Real(survey.routes.weight[end]) * (1 - survey.mixture.safety[end]);
  return loss;
}

// Once no more firefighters come, a node with many ways to it decides the most:
// it is dear to save, and sets them all alight if it burns. On near-trees, the
// fourth power closes gaps in a hundredth of the rounds.
double Centrality(const Kernel& kernel, int32_t node) {
  const auto ways =
      std::ranges::count_if(kernel.in().heads(node),
                            [&](int32_t tail) { return !kernel.hangs[tail]; });
  const double square = Real(ways * ways) / 4;
  return square * square + 1e-3;
}

// The claim that spares a label which is near half safe, and which much weight
// is routed through. Nothing if all are safe or burn.
std::optional<Claim> MostUndecided(const Kernel& kernel, const Survey& survey,
                                   absl::Span<const Claim> claims, Value gap) {
  constexpr float kDecided = 0.02F;
  const Time last_time = kernel.supply.AlikeFrom();
  std::optional<Claim> chosen;
  double most = 0;
  NodeSet has_later;
  for (const Label& label : std::views::reverse(survey.labels)) {
    const int32_t node = label.copy;
    const Time time = std::min(label.time, last_time);
    if (node >= kernel.size() || (time == last_time && !has_later.Insert(node)))
      continue;
    const float safety = survey.mixture.safety[label.place];
    if (safety < kDecided || safety > 1 - kDecided) continue;
    const double flow = survey.mixture.flow[label.place] + 1;
    const double doubt = flow * safety * (1 - safety) *
                         (time == last_time ? Centrality(kernel, node) : 1);
    const auto spares = [&](const Claim& claim) {
      return claim.node == node && claim.penalty > 0 && claim.time >= time;
    };
    if (doubt < most || std::ranges::any_of(claims, spares)) continue;
    most = doubt;
    // More than the fractional plan could gain by letting it burn, as a rule.
    const double penalty = std::min(Real(kernel.total), 2 * Real(gap) + flow);
    chosen = {node, time, static_cast<Value>(penalty)};
  }
  return chosen;
}

// A penalty that the fractional plan would rather pay was too low.
void RaisePenalties(const Kernel& kernel, const Survey& survey,
                    std::vector<Claim>& claims) {
  constexpr float kNearlySafe = 0.9F;
  for (int32_t end = survey.routes.size() - 1;
       end >= survey.first_end && survey.copy[end] >= kernel.size(); --end) {
    if (survey.mixture.safety[end] < kNearlySafe)
      claims[survey.copy[end] - kernel.size()].penalty *= 2;
  }
}

}  // namespace

RouteSearch::RouteSearch(const Kernel& kernel, Incumbent& incumbent,
                         int64_t memory)
    : kernel_(kernel),
      incumbent_(incumbent),
      memory_(memory),
      workers_([this] {
        return std::make_unique<Worker>(Worker{Detours(kernel_, *sure_), {}});
      }),
      root_(std::make_shared<Survey>()),
      work_per_step_(100 * int64_t{kernel.size()} +
                     10 * int64_t{kernel.out.arc_count()}) {
  Add({.survey = root_, .turns = kFirstTurns});
}

RouteSearch::Round RouteSearch::Play(Part part, Value cutoff,
                                     Control& control) {
  Worker& worker = workers_.ForThisThread();
  Meter meter(control, kUnlimitedWork);
  for (Claim& claim : part.claims) {
    // So that no load overflows.
    claim.penalty = std::min(
        {claim.penalty, kernel_.total, kMustSave / (2 * Size(part.claims))});
  }
  const auto survey = std::make_shared<Survey>(
      worker.detours.Lay(*part.survey, part.claims, cutoff, control, meter));
  if (part.rounds++ == 0) survey->regrets.Scale(kInheritedRegret);
  survey->mixture =
      worker.game.Play(survey->routes, part.turns, survey->regrets, meter);
  Round round = {.open = {}, .plans = {}, .work = meter.work()};
  const Value gain = survey->mixture.bound - part.own_bound;
  part.own_bound = std::max(part.own_bound, survey->mixture.bound);
  part.bound = std::max(part.bound, part.own_bound);
  if (part.bound >= cutoff) return round;
  const double threshold = 0.05 + 0.9 * Random(part.number).Share();
  round.plans = {FullestPosts(*survey),
                 LineAt(*survey, static_cast<float>(threshold))};
  part.survey = survey;
  part.bytes = survey->bytes();
  RaisePenalties(kernel_, *survey, part.claims);

  // A gap that is all but closed must not keep a part from being split.
  const Value gap = cutoff - part.bound + kernel_.typical / 10;
  const Patience patience = part.claims.empty() ? kForRoot : kForOthers;
  const bool has_settled = part.rounds >= patience.least_rounds &&
                           (part.rounds == 1 || gain < gap / 10) &&
                           (part.rounds >= patience.most_rounds ||
                            FractionalLoss(*survey) - Real(part.own_bound) <
                                patience.share_to_gain * Real(gap));
  const std::optional<Claim> spared =
      has_settled ? MostUndecided(kernel_, *survey, part.claims, gap)
                  : std::nullopt;
  part.turns = std::min(kMostTurns, part.turns + part.turns / 4 + 1);
  if (spared.has_value()) {
    part.rounds = 0;
    part.own_bound = 0;
    part.turns = kTurnsAfterSplit;
    round.open.push_back(part);
    round.open.back().claims.push_back({spared->node, spared->time, 0});
    part.claims.push_back(*spared);
  }
  round.open.push_back(std::move(part));
  return round;
}

void RouteSearch::Add(Part part) {
  part.number = ++added_;
  part.rank = incumbent_.RoundUp(part.bound);
  part.bytes +=
      static_cast<int64_t>(sizeof(Part) + part.claims.size() * sizeof(Claim));
  open_bytes_ += part.bytes;
  open_.push_back(std::move(part));
  std::push_heap(open_.begin(), open_.end());
}

// The parts that are next in turn keep their surveys, the others start again
// from that of the root, and the last are given up.
void RouteSearch::MakeRoom() {
  std::sort_heap(open_.begin(), open_.end());
  open_bytes_ = 0;
  std::vector<Part> parts = std::exchange(open_, {});
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    if (4 * open_bytes_ > 3 * memory_ && !open_.empty()) {
      dropped_ = std::min(dropped_, part->rank);
      return;
    }
    if (2 * open_bytes_ > memory_) part->survey = root_;
    part->bytes = part->survey == root_ ? 0 : part->survey->bytes();
    Add(std::move(*part));
  }
}

Value RouteSearch::bound() const {
  return std::min({dropped_, incumbent_.cutoff(),
                   open_.empty() ? kMustSave : open_.front().rank});
}

std::vector<Nodes> RouteSearch::Step(Control& control) {
  if (!sure_.has_value()) sure_ = SureNodes(kernel_, control);
  const Value cutoff = incumbent_.cutoff();
  std::vector<Part> batch;
  while (!open_.empty() && Size(batch) < batch_size_) {
    std::pop_heap(open_.begin(), open_.end());
    open_bytes_ -= open_.back().bytes;
    if (open_.back().bound < cutoff) batch.push_back(std::move(open_.back()));
    open_.pop_back();
  }
  std::vector<Round> rounds(batch.size());
  InParallel(
      Size(batch),
      [&](int32_t i) {
        rounds[i] = Play(std::move(batch[i]), cutoff, control);
      },
      [&] { control.Interrupted(); });
  std::vector<Nodes> plans;
  work_per_step_ = 1;
  for (Round& round : rounds) {
    work_per_step_ += round.work;
    for (Part& part : round.open) {
      if (part.claims.size() <= 1 && part.rounds == 0) root_ = part.survey;
      Add(std::move(part));
    }
    for (Nodes& plan : round.plans) plans.push_back(std::move(plan));
  }
  if (open_bytes_ > memory_) MakeRoom();
  control.Spend(work_per_step_);
  control.Count("route_rounds", Size(batch));
  incumbent_.Prove(bound());
  batch_size_ = static_cast<int32_t>(
      std::clamp<int64_t>(std::min<int64_t>(2 + Size(open_) / 8,
                                            memory_ / (4 * root_->bytes() + 1)),
                          1, kMostParts));
  return plans;
}

}  // namespace firefighter::network
