#include "src/network/search/branching.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "absl/cleanup/cleanup.h"

namespace firefighter::network {
namespace {

template <typename Values>
void AppendBytes(const Values& values, std::string& bytes) {
  bytes.append(reinterpret_cast<const char*>(values.data()),
               values.size() * sizeof(values[0]));
}

}  // namespace

Brancher::Brancher(const Kernel& kernel, Pruning pruning)
    : kernel_(kernel), pruning_(pruning) {
  // One batch of the search.
  constexpr size_t kMostSpent = 256;
  spent_.reserve(kMostSpent);
}

std::unique_ptr<Position> Brancher::CopyOf(const Position& position) {
  if (spent_.empty()) return std::make_unique<Position>(position);
  std::unique_ptr<Position> copy = std::move(spent_.back());
  spent_.pop_back();
  *copy = position;
  return copy;
}

void Brancher::Burn(Position& position, int32_t index) const {
  const int32_t node = position.fire.front()[index];
  // Only a node that could have been protected can swap with a dead end.
  if (kernel_.is_protectable(node)) {
    position.heaviest_burnt =
        std::max(position.heaviest_burnt, kernel_.weight[node]);
  }
  position.fire.Burn(kernel_, index);
}

bool Brancher::IsDeadEnd(const Fire& fire, int32_t node) const {
  return !kernel_.out.Any(node, [&](int32_t head, Time delay) {
    if (!fire.seen().Has(head)) return true;
    // With delays, the node may also bring a threat forward.
    for (int32_t index = Size(fire.front()) - 1;
         index >= 0 && fire.time_of(index) > fire.time() + delay; --index) {
      if (fire.front()[index] == head) return true;
    }
    return false;
  });
}

// Makes the decisions that need no bound, until one is left that does.
void Brancher::Propagate(Position& position, Value cutoff, Control& control,
                         Branches& result) const {
  Fire& fire = position.fire;
  TimeCheck time_check(control);
  const auto burn_each = [&](const auto& must_burn) {
    const int32_t before = fire.due();
    for (int32_t index = 0; index < fire.due(); ++index) {
      if (!must_burn(fire.front()[index])) continue;
      result.work += kernel_.out.degree(fire.front()[index]);
      Burn(position, index--);
    }
    result.work += 4 * int64_t{before};
    return fire.due() < before;
  };
  do {
    if (fire.due() == 0 && !fire.front().empty()) {
      const int32_t kept_back = fire.bank();
      fire.Advance(kernel_);
      if (fire.bank() > kept_back) position.heaviest_burnt = 0;
      result.self_contained = position.heaviest_burnt == 0;
      if (pruning_.passages && kept_back > 0 &&
          burn_each([&](int32_t node) { return kernel_.is_passage[node]; })) {
        result.self_contained = false;
      }
    }
    if (!kernel_.is_barred.empty() && fire.bank() > 0) {
      burn_each([&](int32_t node) {
        time_check.Tick();
        return !kernel_.is_protectable(node);
      });
      result.work += Size(fire.front());
      if (fire.due() == 0) continue;
    }
    if (fire.is_slow_to_burn(kernel_)) {
      if (fire.bank() > 0) break;
      result.work += 30 * int64_t{Size(fire.front())};
      fire.BurnUntilNextFirefighter(kernel_, TimeCheck(control));
      if (control.Interrupted()) throw Abandoned();
      continue;
    }
    burn_each([&](int32_t node) {
      if (fire.is_slow_to_burn(kernel_)) return false;
      return fire.bank() == 0 ||
             (pruning_.dead_ends &&
              kernel_.weight[node] <= position.heaviest_burnt &&
              IsDeadEnd(fire, node));
    });
  } while ((fire.due() == 0 || fire.bank() == 0) && !fire.front().empty() &&
           fire.loss() < cutoff);
}

// What must still burn. Stops improving the bound once it reaches `goal`, or
// when that is out of reach.
Value Brancher::Bound(const Fire& fire, Value goal, int patience,
                      Control& control, Branches& result) {
  // No price passes the goal, so weight far beyond this would add nothing.
  const Wide enough =
      Wide{goal + kernel_.typical} * (Size(fire.front()) + fire.bank() + 4);
  result.work += layers_.Explore(
      fire, static_cast<Value>(std::min<Wide>(enough, kMaxTotal)),
      TimeCheck(control));
  flow_.Start();
  // The shares have mostly settled by then, and branching gains more.
  constexpr int kMostPasses = 12;
  constexpr double kReach = 5;  // In passes at the present rate.
  constexpr int64_t kWorthAClock = 10'000;
  int passes = 1;
  for (; flow_.bound() < goal && passes < kMostPasses; ++passes) {
    if (flow_.work_per_pass() > kWorthAClock && control.Interrupted()) break;
    const Value before = flow_.bound();
    flow_.Improve();
    if (kReach * static_cast<double>(flow_.bound() - before) <
            static_cast<double>(goal - flow_.bound()) &&
        --patience <= 0) {
      break;
    }
  }
  result.work += (passes + 1) * flow_.work_per_pass();
  return flow_.bound();
}

// The time as far as it matters, the front, and what the fire can get to.
std::string Brancher::Key(const Fire& fire) const {
  absl::InlinedVector<Time, 8> words = {kernel_.supply.Phase(fire.time()),
                                        layers_.complete() ? 1 : 0,
                                        Size(fire.front())};
  absl::InlinedVector<int32_t, 256> front(fire.front().begin(),
                                          fire.front().end());
  for (int32_t begin = 0, end = 0; begin < Size(front); begin = end) {
    end = fire.EndOfTime(begin);
    std::sort(front.begin() + begin, front.begin() + end);
    words.insert(words.end(), {fire.time_of(begin) - fire.time(), end});
  }
  std::string key;
  key.reserve(fire.bytes());
  AppendBytes(words, key);
  AppendBytes(front, key);
  AppendBytes(
      layers_.complete() ? layers_.Reached().words() : fire.seen().words(),
      key);
  return key;
}

// Burning the first node of a place does not burn the others.
Value Brancher::Regret(int32_t place) const {
  const Value regret = flow_.regret(place);
  return layers_.shares_places() ? std::min<Value>(regret, 0) : regret;
}

// Decides the nodes whose other choice would add `slack` to the bound.
bool Brancher::DecideByRegret(Position& position, Value slack) const {
  Fire& fire = position.fire;
  const int32_t due = fire.due();
  // A decision moves only the first node, which has been looked at by then.
  const int32_t most_burns = fire.is_slow_to_burn(kernel_) ? 16 : due;
  for (int32_t place = 0, burns = 0; place < due; ++place) {
    const int32_t index = place - (due - fire.due());
    if (Regret(place) >= slack) {
      fire.Protect(index);
    } else if (-Regret(place) >= slack && burns++ < most_burns) {
      Burn(position, index);
    }
  }
  return fire.due() < due;
}

int32_t Brancher::MostUrgent(const Fire& fire) const {
  std::pair<double, Value> most = {-1, 0};
  int32_t chosen = 0;
  for (int32_t index = 0; index < fire.due(); ++index) {
    const auto exposed = std::ranges::count_if(
        kernel_.out.heads(fire.front()[index]),
        [&](int32_t head) { return !fire.seen().Has(head); });
    const Value load = flow_.load(index);
    const std::pair urgency(
        static_cast<double>(exposed) * static_cast<double>(load), load);
    if (urgency > most) {
      most = urgency;
      chosen = index;
    }
  }
  return chosen;
}

Branches Brancher::Split(Subproblem problem, Value cutoff, int patience,
                         Control& control) {
  Branches result;
  const absl::Cleanup recycle = [&] {
    if (problem.position != nullptr && spent_.size() < spent_.capacity()) {
      spent_.push_back(std::move(problem.position));
    }
  };
  Position& position = *problem.position;
  Fire& fire = position.fire;
  const Time before = fire.time();
  Propagate(position, cutoff, control, result);
  result.work += 100 + fire.bytes() / 16;
  if (fire.loss() >= cutoff) return result;
  if (fire.front().empty()) {
    result.ended = fire.AsPlan();
    return result;
  }
  const Value bound = fire.loss() + Bound(fire, cutoff - fire.loss(), patience,
                                          control, result);
  if (layers_.complete() && layers_.total() == 0) {
    result.ended = fire.AsPlan();
    return result;
  }
  if (pruning_.bound && bound >= cutoff) return result;
  if (pruning_.memo && (fire.time() > before || result.self_contained)) {
    result.key = Key(fire);
    result.bank = fire.bank();
    result.loss = fire.loss();
  }
  const auto keep = [&](std::unique_ptr<Position> child, Value regret) {
    if (child->fire.bank() < 0) return;
    const Value own = pruning_.bound ? bound + std::max<Value>(regret, 0) : 0;
    const Value least = std::max({problem.bound, child->fire.loss(), own});
    const int64_t bytes = child->fire.bytes();
    result.open.push_back({std::move(child), least, bytes});
  };
  if (pruning_.bound && pruning_.regrets &&
      DecideByRegret(position, cutoff - bound)) {
    keep(std::move(problem.position), 0);
    return result;
  }
  const int32_t index = MostUrgent(fire);
  auto protecting = CopyOf(position);
  protecting->fire.Protect(index);
  Burn(position, index);
  keep(std::move(problem.position), Regret(index));
  keep(std::move(protecting), -Regret(index));
  return result;
}

}  // namespace firefighter::network
