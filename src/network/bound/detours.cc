#include "src/network/bound/detours.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "src/run/time_check.h"

namespace firefighter::network {
namespace {

// A route is worth a new label if it is less safe by this much. A finer step
// gives more labels, and no better bound in the same time.
constexpr float kSafetyStep = 0.1F;
// An old label stays if this share of a typical weight went through it, or of a
// firefighter to it. At a whole weight, the routes of land never settle.
constexpr float kKeptFlow = 0.15F;
constexpr float kKeptPlan = 0.01F;
// The routes end once they burn this many times the cutoff under the old plan.
constexpr double kMostCutoffs = 3;
// About 100 MB with all that is learnt on them, and 20 ms a turn.
constexpr int32_t kMostRouteArcs = 1'500'000;
// A regret that is far below any that a turn adds.
constexpr float kHeadStart = 1e-3F;

// 1, 2, 3, 5, 8 and 12, as far as a route has time for all but one of them.
std::vector<uint8_t> Needs(const Kernel& kernel, Time start) {
  std::vector<uint8_t> needs = {1};
  const Time horizon = kernel.supply.horizon();
  if (kernel.bypass == kNever || kernel.bypass == 0 || horizon == kNever)
    return needs;
  for (const uint8_t need : {2, 3, 5, 8, 12}) {
    if (need - 1 <= (horizon - start) / kernel.bypass) needs.push_back(need);
  }
  return needs;
}

}  // namespace

int64_t Survey::bytes() const {
  return 32 * int64_t{Size(copy)} + 8 * int64_t{Size(routes.parent)} +
         16 * int64_t{Size(node)} + int64_t{sizeof(Label)} * Size(labels);
}

Detours::Detours(const Kernel& kernel, absl::Span<const int32_t> sure)
    : kernel_(kernel),
      sure_(sure),
      last_time_(kernel.supply.AlikeFrom()),
      unhindered_(UnhinderedTimes(kernel, kernel.size())),
      needs_(Needs(kernel, unhindered_[1])),
      sites_(kernel.size()),
      copies_(needs_.size() * kernel.size()) {}

void Detours::Push(Time time, Offer offer) {
  queue_.Push(time, Size(offers_));
  offers_.push_back(offer);
}

// A route that needs more protections starts later, by all the holds that it
// can do with.
void Detours::Light(int32_t node, Time time) {
  if (time >= sites_[node].lit) return;
  sites_[node].lit = time;
  touched_.push_back(node);
  for (int32_t index = 0; index < Size(needs_); ++index) {
    const Time start = time + (needs_[index] - 1) * kernel_.bypass;
    if (start <= kernel_.supply.horizon())
      Push(start, {node + index * kernel_.size(), -1, 0});
  }
}

// What dominates a node that burns has burnt before it, by the time between.
void Detours::Assume(absl::Span<const Claim> claims) {
  kernel_.out.Each(kRoot,
                   [&](int32_t head, Time delay) { Light(head, delay); });
  for (const int32_t node : sure_)
    Light(node, std::max(last_time_, unhindered_[node]));
  for (const auto& [last, time, penalty] : claims) {
    for (int32_t node = last; penalty == 0 && node != kRoot;
         node = kernel_.dominator[node]) {
      sites_[node].burns = true;
      Light(node, time >= last_time_
                      ? time
                      : time - (unhindered_[last] - unhindered_[node]));
    }
  }
}

// Begins a level if more firefighters have come, and follows the old plan.
void Detours::Advance(Time time) {
  const int32_t supply = kernel_.supply.By(time);
  if (supply == new_.supply.back() && Size(new_.supply) > 1) return;
  Routes& routes = new_.routes;
  routes.level_begin.push_back(Size(new_.copy));
  routes.first_post.push_back(Size(new_.node));
  routes.budget.push_back(supply - new_.supply.back());
  new_.supply.push_back(supply);
  new_.regrets.bank.push_back(0);
  while (old_level_ + 1 < Size(old_->supply) &&
         old_->supply[old_level_ + 1] <= supply) {
    new_.regrets.bank.back() = old_->regrets.bank[++old_level_];
    for (int32_t post = old_->routes.first_post[old_level_];
         post < old_->routes.first_post[old_level_ + 1]; ++post) {
      Site& site = sites_[old_->node[post]];
      if (site.old_post == 0) touched_.push_back(old_->node[post]);
      if (!site.burns) site.cover += old_->mixture.plan[post];
      site.old_post = post;
    }
  }
}

int32_t Detours::PostOf(int32_t node) {
  Site& site = sites_[node];
  if (site.post >= new_.routes.first_post.back()) return site.post;
  const bool is_old = site.old_post > 0 &&
                      site.old_post >= old_->routes.first_post[old_level_] &&
                      old_->supply[old_level_] == new_.supply.back();
  new_.regrets.post.push_back(is_old ? old_->regrets.post[site.old_post] : 0);
  new_.routes.earlier_post.push_back(site.post);
  new_.node.push_back(node);
  return site.post = Size(new_.node) - 1;
}

// Ends a place with the arcs that were added since the last. They get the
// regrets of the arcs of `old_place` from the same copies; if there are none,
// the fire starts out on the arc `favourite`.
int32_t Detours::AddPlace(int32_t copy, int32_t old_place, int32_t favourite) {
  Routes& routes = new_.routes;
  const int32_t first = routes.first_arc.back();
  const int32_t last = Size(routes.parent);
  const auto each_old = [&](const auto& visit) {
    if (old_place == kNowhere || last - first < 2) return;
    for (int32_t arc = old_->routes.first_arc[old_place];
         arc < old_->routes.first_arc[old_place + 1]; ++arc)
      visit(copies_[old_->copy[old_->routes.parent[arc]]], arc);
  };
  each_old([&](Copy& tail, int32_t arc) {
    tail.regret = old_->regrets.parent[arc];
  });
  for (int32_t arc = first; arc < last; ++arc) {
    new_.regrets.parent.push_back(
        copies_[new_.copy[routes.parent[arc]]].regret +
        (arc == favourite ? kHeadStart : 0));
  }
  each_old([&](Copy& tail, int32_t /*arc*/) { tail.regret = 0; });
  routes.first_arc.push_back(last);
  routes.need.push_back(0);
  routes.post.push_back(0);
  routes.weight.push_back(0);
  new_.copy.push_back(copy);
  return Size(new_.copy) - 1;
}

// Makes a label of the offer, with an arc from each tail that is in time for
// it, unless an earlier label is nearly as good.
void Detours::Consider(Time time, Offer offer) {
  const int32_t index = NeedIndex(offer.copy);
  const int32_t base = index * kernel_.size();
  const int32_t node = offer.copy - base;
  const int need = needs_[index];
  const Site& site = sites_[node];
  Copy& copy = copies_[offer.copy];
  const float own = site.cover / static_cast<float>(need);
  const bool is_lit = site.lit <= time - (need - 1) * kernel_.bypass;
  const bool is_open = kernel_.is_protectable(node) && !site.burns;
  const int32_t earlier = copy.label;
  Routes& routes = new_.routes;
  if (earlier >= 0) {
    // No later route can beat one that nothing stops.
    const int32_t entry = new_.labels[earlier].entry;
    if (routes.first_arc[entry] == routes.first_arc[entry + 1]) return;
  }
  if (offer.old_label < 0 && !is_lit &&
      offer.safety + own >= std::min(copy.safety - kSafetyStep, 1.0F))
    return;
  const Label* old =
      offer.old_label < 0 ? nullptr : &old_->labels[offer.old_label];
  float least = is_lit ? 0 : 1e9;
  int32_t favourite = -1;
  if (!is_lit) {
    work_ += 2 * kernel_.in().degree(node);
    kernel_.in().Each(node, [&](int32_t tail, Time delay) {
      int32_t label = copies_[base + tail].label;
      while (label >= 0 && new_.labels[label].time + delay > time)
        label = new_.labels[label].earlier;
      if (label < 0) return;
      if (safeties_[label] < least) {
        least = safeties_[label];
        favourite = Size(routes.parent);
      }
      AddArc(new_.labels[label].place);
    });
    if (favourite < 0) return;
  }
  work_ += 20 + kernel_.out.degree(node);
  if (earlier >= 0 && !is_open && !is_lit) AddArc(new_.labels[earlier].place);
  const int32_t entry =
      AddPlace(offer.copy, old == nullptr ? kNowhere : old->entry, favourite);
  int32_t place = entry;
  if (is_open) {
    routes.need[entry] = need;
    routes.post[entry] = PostOf(node);
  }
  if (is_open && earlier >= 0) {
    AddArc(new_.labels[earlier].place);
    AddArc(entry);
    place = AddPlace(offer.copy, kNowhere, Size(routes.parent) - 1);
    if (old != nullptr && old->place != old->entry) {
      std::copy_n(
          old_->regrets.parent.begin() + old_->routes.first_arc[old->place], 2,
          new_.regrets.parent.end() - 2);
    }
  }
  if (earlier < 0) touched_.push_back(node);
  const float safety = std::min(least + own, copy.safety);
  if (index == 0)
    room_ -= static_cast<double>(kernel_.weight[node]) *
             (std::min(copy.safety, 1.0F) - std::min(safety, 1.0F));
  copy.safety = safety;
  copy.label = Size(new_.labels);
  new_.labels.push_back({time, offer.copy, earlier, entry, place});
  safeties_.push_back(safety);
  if (safety < 1 && room_ >= 0) GoOn(time, offer.copy, safety);
}

// Offers each head of the copy's node a route, if that may be worth a label.
void Detours::GoOn(Time time, int32_t copy, float safety) {
  const int32_t index = NeedIndex(copy);
  const int32_t base = index * kernel_.size();
  kernel_.out.Each(copy - base, [&](int32_t head, Time delay) {
    Copy& next = copies_[base + head];
    Time then = time + delay;
    // Where time no longer matters, a hanging tree waits for the last label of
    // what it hangs from, which stands for them all.
    if (then >= last_time_ && kernel_.hangs[head])
      then = std::max(then, kNever / 2);
    if (head == kRoot || then > kernel_.supply.horizon() ||
        safety + sites_[head].cover / static_cast<float>(needs_[index]) >=
            next.safety - kSafetyStep ||
        (then >= next.offered_time &&
         safety >= next.offered_safety - kSafetyStep))
      return;
    if (next.offered_time == kNever) touched_.push_back(head);
    next.offered_time = then;
    next.offered_safety = safety;
    Push(then, {base + head, -1, safety});
  });
}

// The weight goes to the last label by `time` of some need, or nowhere.
void Detours::AddEnd(int32_t key, int32_t node, Time time, Value weight,
                     int32_t old_place) {
  AddArc(kNowhere);
  // One protection is enough for the node that has it.
  const int32_t needs = kernel_.is_protectable(node) ? 1 : Size(needs_);
  float least = 1;
  int32_t favourite = Size(new_.routes.parent) - 1;
  for (int32_t index = 0; index < needs; ++index) {
    int32_t label = copies_[node + index * kernel_.size()].label;
    while (label >= 0 && std::min(new_.labels[label].time, last_time_) > time)
      label = new_.labels[label].earlier;
    if (label < 0) continue;
    if (safeties_[label] < least) {
      least = safeties_[label];
      favourite = Size(new_.routes.parent);
    }
    AddArc(new_.labels[label].place);
  }
  new_.routes.weight[AddPlace(key, old_place, favourite)] = weight;
}

void Detours::AddEnds(absl::Span<const Claim> claims) {
  new_.first_end = Size(new_.copy);
  // Ends ascend by key, in the old survey too.
  int32_t old_place = old_->first_end;
  const auto old_end = [&](int32_t key) {
    while (old_place < Size(old_->copy) && old_->copy[old_place] < key)
      ++old_place;
    return old_place < Size(old_->copy) && old_->copy[old_place] == key
               ? old_place
               : kNowhere;
  };
  const int32_t last = *std::ranges::max_element(touched_);
  for (int32_t node = 1; node <= last; ++node) {
    if (kernel_.weight[node] > 0 && copies_[node].label >= 0)
      AddEnd(node, node, kNever, kernel_.weight[node], old_end(node));
  }
  for (int32_t key = kernel_.size(); const Claim& claim : claims) {
    if (claim.penalty > 0)
      AddEnd(key, claim.node, claim.time, claim.penalty, old_end(key));
    ++key;
  }
  work_ += last / 2 + 10 * int64_t{Size(new_.copy) - new_.first_end};
}

Survey Detours::Lay(const Survey& old, absl::Span<const Claim> claims,
                    Value cutoff, Control& control, Meter& meter) {
  for (const int32_t node : std::exchange(touched_, {})) {
    sites_[node] = {};
    for (size_t copy = node; copy < copies_.size(); copy += kernel_.size())
      copies_[copy] = {};
  }
  queue_.Clear();
  offers_.clear();
  safeties_.clear();
  old_ = &old;
  old_level_ = 0;
  room_ = kMostCutoffs * Real(cutoff + kernel_.typical);
  work_ = 0;
  new_ = {};
  Routes& routes = new_.routes;
  routes.level_begin = routes.first_post = routes.first_arc =
      routes.earlier_post = new_.node = new_.supply = {0};
  routes.budget = {0};
  new_.regrets.bank = new_.regrets.post = {0};
  AddPlace(kRoot, kNowhere, -1);
  const float least_flow = static_cast<float>(kernel_.typical) * kKeptFlow;
  for (int32_t label = 0; label < Size(old.labels); ++label) {
    const Label& own = old.labels[label];
    if (old.mixture.flow[own.entry] > least_flow ||
        old.mixture.plan[old.routes.post[own.entry]] > kKeptPlan)
      Push(own.time, {own.copy, label, old.mixture.safety[own.entry]});
  }
  Assume(claims);
  TimeCheck time_check(control);
  std::vector<int32_t> due;
  while (!queue_.empty() && Size(routes.parent) < kMostRouteArcs) {
    const Time now = queue_.next_time();
    Advance(now);
    // What arcs without delay add waits until all these can be its parents.
    for (due.clear(); !queue_.empty() && queue_.next_time() == now;)
      due.push_back(queue_.Pop().vertex);
    for (const int32_t offer : due) {
      time_check.Tick();
      Consider(now, offers_[offer]);
    }
  }
  AddEnds(claims);
  routes.level_begin.push_back(Size(new_.copy));
  routes.first_post.push_back(Size(new_.node));
  meter.Spend(work_ + 10 * int64_t{Size(offers_)});
  return std::move(new_);
}

}  // namespace firefighter::network
