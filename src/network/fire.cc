#include "src/network/fire.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "src/model/propagate.h"

namespace firefighter::network {

Fire::Fire(const Kernel& kernel) {
  seen_.Insert(kRoot);
  Ignite(kernel, kRoot);
}

int32_t Fire::EndOfTime(int32_t index) const {
  if (index < due_) return due_;
  if (times_.empty()) return Size(front());
  const auto first = times_.begin() + first_;
  return static_cast<int32_t>(
      std::upper_bound(first + index, times_.end(), first[index]) - first);
}

int32_t Fire::Take(int32_t index) {
  std::swap(front_[first_], front_[first_ + index]);
  --due_;
  return front_[first_++];
}

void Fire::Protect(int32_t index) { plan_.push_back(Take(index)); }

void Fire::Burn(const Kernel& kernel, int32_t index) {
  const int32_t node = Take(index);
  loss_ += kernel.weight[node];
  Ignite(kernel, node);
}

void Fire::Ignite(const Kernel& kernel, int32_t node) {
  if (kernel.out.timed()) return IgniteWithDelays(kernel, node);
  const absl::Span<const int32_t> heads = kernel.out.heads(node);
  const size_t before = front_.size();
  front_.resize(before + heads.size());
  front_.resize(before + seen_.InsertAll(heads, front_.data() + before));
}

// Takes out the threats that come sooner now, and merges them in with the new.
void Fire::IgniteWithDelays(const Kernel& kernel, int32_t node) {
  const absl::Span<const int32_t> heads = kernel.out.heads(node);
  const absl::Span<const Time> delays = kernel.out.delays(node);
  absl::InlinedVector<std::pair<Time, int32_t>, 16> threats;
  int32_t kept = first_ + due_;
  for (int32_t at = kept; at < Size(front_); ++at) {
    const size_t arc =
        std::ranges::lower_bound(heads, front_[at]) - heads.begin();
    if (arc < heads.size() && heads[arc] == front_[at] &&
        time_ + delays[arc] < times_[at]) {
      threats.emplace_back(time_ + delays[arc], front_[at]);
    } else {
      front_[kept] = front_[at];
      times_[kept++] = times_[at];
    }
  }
  kernel.out.Each(node, [&](int32_t head, Time delay) {
    if (time_ + delay <= kernel.supply.horizon() && seen_.Insert(head)) {
      threats.emplace_back(time_ + delay, head);
    }
  });
  std::ranges::sort(threats);
  front_.resize(kept + threats.size());
  times_.resize(front_.size());
  for (int32_t to = Size(front_) - 1; !threats.empty(); --to) {
    if (kept > first_ && times_[kept - 1] > threats.back().first) {
      front_[to] = front_[--kept];
      times_[to] = times_[kept];
    } else {
      std::tie(times_[to], front_[to]) = threats.back();
      threats.pop_back();
    }
  }
}

void Fire::BurnUntilNextFirefighter(const Kernel& kernel,
                                    TimeCheck time_check) {
  const Time next_firefighter = kernel.supply.FirstAbove(supplied_);
  absl::flat_hash_map<int32_t, Time> threats(front().size());
  TimeQueue queue;
  for (int32_t at = first_; at < Size(front_); ++at) {
    threats[front_[at]] = times_[at];
    queue.Push(times_[at], front_[at]);
  }
  front_.clear();
  times_.clear();
  first_ = due_ = 0;
  Propagate(
      kernel.out, kernel.supply.horizon(), queue,
      [&](TimeQueue::Entry next) {
        time_check.Tick();
        if (threats.erase(next.vertex) == 0) return kNever;
        if (next.time < next_firefighter) {
          loss_ += kernel.weight[next.vertex];
          return next.time;
        }
        front_.push_back(next.vertex);
        times_.push_back(next.time);
        return kNever;
      },
      [&](int32_t head, Time time, int32_t /*tail*/) {
        const auto known = threats.find(head);
        const bool is_sooner =
            known == threats.end() ? seen_.Insert(head) : time < known->second;
        if (is_sooner) threats[head] = time;
        return is_sooner;
      });
}

void Fire::Advance(const Kernel& kernel) {
  if (2 * first_ >= Size(front_)) {
    front_.erase(front_.begin(), front_.begin() + first_);
    if (!times_.empty()) times_.erase(times_.begin(), times_.begin() + first_);
    first_ = 0;
  }
  time_ = time_of(0);
  due_ = EndOfTime(0);
  supplied_ = kernel.supply.By(time_);
}

int64_t Fire::bytes() const {
  return static_cast<int64_t>(sizeof(Fire) +
                              seen_.words().size() * sizeof(uint64_t) +
                              (front_.size() + plan_.size()) * sizeof(int32_t) +
                              times_.size() * sizeof(Time));
}

}  // namespace firefighter::network
