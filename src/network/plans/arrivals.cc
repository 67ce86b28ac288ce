#include "src/network/plans/arrivals.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "src/run/time_check.h"

namespace firefighter::network {

Arrivals::Arrivals(const Kernel& kernel, Control& control)
    : kernel_(kernel),
      control_(control),
      state_(kernel.size(), kUnmet),
      place_(Zeros<int32_t>(kernel.size())) {
  // An audit looks at every level. So that there are few, a level of a very
  // long fire does without the firefighters that come while it lasts.
  constexpr int32_t kExactLevels = 1024;
  levels_.push_back({.start = 0, .supply = 0});
  for (;;) {
    const int32_t last = levels_.back().supply;
    const int32_t skipped = Size(levels_) < kExactLevels ? 0 : last / 256;
    const Time start = kernel.supply.FirstAbove(last + skipped);
    if (start >= kUnmet) break;
    levels_.push_back({.start = start, .supply = kernel.supply.By(start)});
  }
  for (Time time = 0; time < std::min(kernel.size(), kExactLevels); ++time) {
    early_levels_.push_back(LevelAt(time));
  }
}

int32_t Arrivals::LevelAt(Time time) const {
  if (time < Size(early_levels_)) return early_levels_[time];
  const auto next = std::ranges::upper_bound(levels_, time, {}, &Level::start);
  return static_cast<int32_t>(next - levels_.begin()) - 1;
}

inline void Arrivals::Tally(int32_t node, Time state, int32_t sign) {
  if ((state & kUnmet) == kUnmet) return;
  const bool is_protected = (state & kGuard) != 0;
  if (!is_protected && !kernel_.is_protectable(node)) return;
  const int32_t level = LevelAt(state & kUnmet);
  last_level_ = std::max(last_level_, level);
  (is_protected ? levels_[level].met : levels_[level].burnt) += sign;
}

inline void Arrivals::Set(int32_t node, Time state) {
  const Time old = std::exchange(state_[node], state);
  log_.push_back({node, old, state});
  loss_ += kernel_.weight[node] *
           ((state < kUnmet ? 1 : 0) - (old < kUnmet ? 1 : 0));
  reach_ = std::max(reach_, node + 1);
}

bool Arrivals::Reset(const Nodes& plan, bool whole) {
  RollBack();
  std::ranges::fill(state_, kUnmet);
  for (const int32_t node : plan_) place_[node] = 0;
  for (Level& level : levels_) level.met = level.burnt = 0;
  plan_.clear();
  loss_ = reach_ = last_level_ = 0;
  work_ += kernel_.size() / 8;
  for (const int32_t node : plan) {
    if (kernel_.is_protectable(node)) state_[node] |= kGuard;
  }
  if (!Play(whole)) return false;
  for (const int32_t node : plan) {
    if (!is_met(node)) state_[node] = kUnmet;
  }
  return true;
}

// In order of time, so each node is tallied once and nothing needs a log.
bool Arrivals::Play(bool whole) {
  state_[kRoot] = 0;
  queue_.Push(0, kRoot);
  TimeCheck time_check(control_);
  bool is_legal = true;
  Propagate(
      kernel_.out, kernel_.supply.horizon(), queue_,
      [&](TimeQueue::Entry next) {
        const int32_t node = next.vertex;
        if (next.time != time(node)) return kNever;
        time_check.Tick();
        if (is_protected(node) && Size(plan_) < kernel_.supply.By(next.time)) {
          plan_.push_back(node);
          place_[node] = Size(plan_);
        } else if (is_protected(node) && whole) {
          is_legal = false;
          queue_.Clear();
        } else {
          state_[node] = next.time;
          loss_ += kernel_.weight[node];
          work_ += 8 + kernel_.out.degree(node) / 2;
        }
        Tally(node, state_[node], 1);
        reach_ = std::max(reach_, node + 1);
        return is_protected(node) ? kNever : next.time;
      },
      [&](int32_t head, Time arrival, int32_t /*tail*/) {
        if (arrival >= time(head)) return false;
        state_[head] = (state_[head] & kGuard) | arrival;
        return true;
      });
  committed_loss_ = loss_;
  return is_legal;
}

void Arrivals::Protect(int32_t node) {
  if (burns(node)) quenched_.emplace_back(node, time(node));
  Set(node, state_[node] | kGuard);
}

void Arrivals::Release(int32_t node) { released_.push_back(node); }

// Whether the fire still has a way to `node` that arrives then. Arcs without
// delay do not count, as they might only support each other.
bool Arrivals::IsSupported(int32_t node, Time arrival) {
  // From here on, a lookup costs less than going over lost arcs again.
  constexpr int32_t kHubDegree = 256;
  const Arcs& in = kernel_.in();
  const absl::Span<const int32_t> tails = in.heads(node);
  int32_t first = 0;
  int32_t& resume = Size(tails) < kHubDegree ? first : lost_arcs_[node];
  int32_t arc = resume;
  for (; arc < Size(tails); ++arc) {
    const Time delay = in.timed() ? in.delays(node)[arc] : 1;
    if (state_[tails[arc]] + delay == arrival && delay > 0) break;
  }
  work_ += 5 + arc - std::exchange(resume, arc);
  return arc < Size(tails);
}

// Takes the time from each head of `node` that had it from there alone.
void Arrivals::Unsettle(int32_t node, Time time) {
  work_ += 8 + kernel_.out.degree(node) / 2;
  kernel_.out.Each(node, [&](int32_t head, Time delay) {
    const Time arrival = time + delay;
    if (this->time(head) != arrival || head == kRoot) return;
    if (IsSupported(head, arrival)) return;
    quenched_.emplace_back(head, burns(head) ? arrival : kUnmet);
    Set(head, state_[head] | kUnmet);
  });
}

bool Arrivals::Settle(Value most) {
  TimeCheck time_check(control_);
  if (!lost_arcs_.empty()) lost_arcs_.clear();
  const size_t newly_protected = quenched_.size();
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (size_t next = 0; next < quenched_.size(); ++next) {
    const auto [node, time] = quenched_[next];
    time_check.Tick();
    if (time != kUnmet) Unsettle(node, time);
  }
  for (size_t next = newly_protected; next < quenched_.size(); ++next) {
    const int32_t node = quenched_[next].first;
    time_check.Tick();
    Time arrival = kUnmet;
    kernel_.in().Each(node, [&](int32_t tail, Time delay) {
      arrival = std::min(arrival, state_[tail] + delay);
    });
    work_ += 8 + kernel_.in().degree(node) / 2;
    if (arrival == kUnmet || arrival > kernel_.supply.horizon()) continue;
    Set(node, (state_[node] & kGuard) | arrival);
    if (burns(node)) queue_.Push(arrival, node);
  }
  quenched_.clear();
  for (const int32_t node : released_) {
    Set(node, time(node));
    if (burns(node)) queue_.Push(time(node), node);
  }
  released_.clear();
  Propagate(
      kernel_.out, kernel_.supply.horizon(), queue_,
      [&](TimeQueue::Entry next) {
        if (loss_ > most) queue_.Clear();
        if (loss_ > most || next.time != state_[next.vertex]) return kNever;
        time_check.Tick();
        work_ += 8 + kernel_.out.degree(next.vertex) / 2;
        return next.time;
      },
      [&](int32_t head, Time arrival, int32_t /*tail*/) {
        if (arrival >= time(head)) return false;
        Set(head, (state_[head] & kGuard) | arrival);
        return burns(head);
      });
  return loss_ <= most;
}

void Arrivals::Commit() {
  TallyChanges();
  for (const auto& [node, before, after] : log_) {
    if (!is_met(node)) state_[node] = kUnmet;
    if (is_protected(node) == (place_[node] != 0)) continue;
    if (is_protected(node)) {
      plan_.push_back(node);
      place_[node] = Size(plan_);
    } else {
      plan_[place_[node] - 1] = plan_.back();
      place_[plan_.back()] = place_[node];
      place_[node] = 0;
      plan_.pop_back();
    }
  }
  log_.clear();
  tallied_ = 0;
  committed_loss_ = loss_;
}

void Arrivals::RollBack() {
  work_ += std::ssize(log_);
  for (; !log_.empty(); log_.pop_back()) {
    const auto [node, before, after] = log_.back();
    state_[node] = before;
    if (log_.size() > tallied_) continue;
    Tally(node, after, -1);
    Tally(node, before, 1);
  }
  tallied_ = 0;
  loss_ = committed_loss_;
  quenched_.clear();
  released_.clear();
}

void Arrivals::TallyChanges() {
  for (; tallied_ < log_.size(); ++tallied_) {
    const auto [node, before, after] = log_[tallied_];
    Tally(node, before, -1);
    Tally(node, after, 1);
  }
}

Arrivals::Balance Arrivals::Audit() {
  TallyChanges();
  while (last_level_ > 0 &&
         levels_[last_level_].met + levels_[last_level_].burnt == 0) {
    --last_level_;
  }
  work_ += last_level_;
  Balance balance;
  int32_t spent = 0;
  for (int32_t at = 0; at <= last_level_; ++at) {
    const Level& level = levels_[at];
    spent += level.met;
    if (spent > level.supply) {
      balance.overspent =
          at + 1 < Size(levels_) ? levels_[at + 1].start - 1 : kUnmet - 1;
      balance.idle = 0;
      break;
    }
    balance.idle = std::min(balance.idle + level.burnt, level.supply - spent);
  }
  return balance;
}

// The budgets form a laminar matroid: each level drops the lightest of what it
// and those before it would like to protect.
ScoredPlan Arrivals::Completed() {
  if (Audit().idle == 0) return {plan_, loss_};
  std::vector<Nodes> burning(last_level_ + 1);
  for (int32_t node = reach_ - 1; node > 0; --node) {
    if (!burns(node) || kernel_.weight[node] == 0 ||
        !kernel_.is_protectable(node))
      continue;
    burning[LevelAt(time(node))].push_back(node);
  }
  work_ += 4 * int64_t{reach_};
  std::vector<std::pair<Value, int32_t>> chosen;  // The lightest is on top.
  for (int32_t at = 0, spent = 0; at <= last_level_; ++at) {
    spent += levels_[at].met;
    const int32_t room = levels_[at].supply - spent;
    const auto trim = [&] {
      for (; Size(chosen) > room; chosen.pop_back())
        std::ranges::pop_heap(chosen);
    };
    trim();
    for (const int32_t node : burning[at]) {
      const std::pair rank(-kernel_.weight[node], -node);
      if (Size(chosen) == room && (room == 0 || rank > chosen.front()))
        continue;
      chosen.push_back(rank);
      std::ranges::push_heap(chosen);
      trim();
    }
  }
  for (const auto& [weight, node] : chosen) Protect(-node);
  Settle(kMustSave);
  Commit();
  return {plan_, loss_};
}

}  // namespace firefighter::network
