#include "src/model/real_time.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "src/model/array.h"
#include "src/model/network.h"
#include "src/model/spread.h"
#include "src/model/status.h"
#include "src/model/tree.h"

namespace firefighter {
namespace {

using Real = long double;

// A length of time, and how far the true one may be from it.
struct Measured {
  Real length;
  Real error = 0x1p-46L * std::abs(length);
};

// A moment's distance from 0 costs it no more than the last bit of its double.
Measured SinceStart(double moment, const Calendar& calendar) {
  const Real length = Real{moment} - calendar.start;
  if (calendar.unit == Calendar::Unit::kDates)
    return {std::rint(length * 1e6L) / 1e6L, 0x1p-51L * std::abs(length)};
  Measured since = {length};
  since.error +=
      0x1p-52L * std::max(std::abs(moment), std::abs(calendar.start));
  return since;
}

// Finds how many ticks make a step.
class Ticks {
 public:
  Ticks(double step_length, Real most)
      : step_length_(step_length), most_(most) {}

  // Makes `time` a whole number of ticks, within its error.
  void Admit(Measured time) {
    if (2 * per_step_ > most_) return;
    const Real ticks = std::abs(time.length) / step_length_ * per_step_;
    const Real error = time.error / step_length_ * per_step_;
    // The denominators of its continued fraction.
    Real before = 0;
    Real parts = 1;
    for (Real rest = std::abs(ticks - std::rint(ticks));
         std::abs(parts * ticks - std::rint(parts * ticks)) > parts * error &&
         parts * per_step_ <= most_ && rest > 0;) {
      const Real whole = std::floor(1 / rest);
      rest = 1 / rest - whole;
      before = std::exchange(parts, whole * parts + before);
    }
    if (parts > 1) per_step_ *= std::min(parts, std::floor(most_ / per_step_));
  }

  // Ticks may be finer than the error, which must not decide about a step.
  Time Of(Measured time) const {
    const Real steps = time.length / step_length_;
    const Real whole = std::rint(steps);
    const bool is_whole = std::abs(steps - whole) * step_length_ <= time.error;
    return std::llrint((is_whole ? whole : steps) * per_step_);
  }

 private:
  Real step_length_;
  Real most_;
  Real per_step_ = 1;
};

}  // namespace

absl::StatusOr<Instance> WithRealTime(Instance plain, const Edges& edges,
                                      bool directed, const RealTime& time) {
  const Calendar& calendar = time.calendar;
  const Tree& tree = *plain.tree;
  const auto since_start = [&](double moment) {
    return Real{moment} - calendar.start;
  };
  const auto ignition = [&](int32_t vertex) {
    return time.ignitions.empty() ? 0 : time.ignitions[vertex];
  };
  const auto delay = [&](size_t edge) {
    return time.delays.empty() ? 1 : time.delays[edge];
  };

  Real farthest = 0;
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    farthest =
        std::max(farthest, std::abs(since_start(ignition(tree.vertex_at(at)))));
  }
  Real total = 0;
  for (size_t edge = 0; edge < edges.tails.size(); ++edge) {
    total += delay(edge) - (time.recorded ? ignition(edges.tails[edge]) : 0);
    if (time.recorded)
      farthest = std::max(farthest, std::abs(since_start(delay(edge))));
  }
  total += 2 * farthest;
  const Real most =
      std::min(0x1p40L, 0x1p60L / (total / calendar.step_length + 1));
  if (most < 1) {
    return OverLimit("the delays together exceed the limit of 2^60 steps");
  }

  Ticks ticks(calendar.step_length, most);
  const auto admit_moment = [&](double moment) {
    ticks.Admit(SinceStart(moment, calendar));
  };
  const bool has_horizon = since_start(calendar.horizon) < total;
  if (has_horizon) admit_moment(calendar.horizon);
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    admit_moment(ignition(tree.vertex_at(at)));
  }
  for (size_t edge = 0; edge < edges.tails.size(); ++edge) {
    time.recorded ? admit_moment(delay(edge)) : ticks.Admit({delay(edge)});
  }

  const auto ticks_at = [&](double moment) {
    return ticks.Of(SinceStart(moment, calendar));
  };
  Clock clock = {.step = ticks.Of({calendar.step_length})};
  std::vector<Ignition> ignitions;
  ignitions.reserve(tree.source_count());
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    ignitions.push_back(
        {ticks_at(ignition(tree.vertex_at(at))), tree.vertex_at(at)});
  }
  const auto [first, last] =
      std::ranges::minmax(ignitions, {}, &Ignition::time);
  if (has_horizon && (since_start(calendar.horizon) < -total ||
                      ticks_at(calendar.horizon) < first.time)) {
    return Invalid("the horizon is before the first source ignites");
  }
  Array<Time> delays(edges.tails.size());
  for (size_t edge = 0; edge < delays.size(); ++edge) {
    delays[edge] = time.recorded ? ticks_at(delay(edge)) -
                                       ticks_at(ignition(edges.tails[edge]))
                                 : ticks.Of({delay(edge)});
  }
  const bool in_steps =
      !has_horizon && first.time == 0 && last.time == 0 &&
      std::ranges::count(delays, clock.step) == std::ssize(delays);
  const bool is_default = in_steps && calendar.start == 0 &&
                          calendar.step_length == 1 &&
                          calendar.horizon == kNoHorizon;
  plain.calendar = calendar;
  if (calendar.unit == Calendar::Unit::kSteps && !is_default) {
    plain.calendar.unit = Calendar::Unit::kNumbers;
  }
  if (in_steps) return plain;

  clock.start = std::max<Time>(-first.time, 0);
  for (Ignition& own : ignitions) own.time += clock.start;
  if (has_horizon) clock.horizon = ticks_at(calendar.horizon) + clock.start;
  plain.graph = plain.network = nullptr;
  Instance instance =
      Ignite(MakeNetwork(edges, directed, delays), clock, std::move(ignitions));
  instance.calendar = plain.calendar;
  return instance;
}

}  // namespace firefighter
