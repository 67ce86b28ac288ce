#include "src/model/real_time.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>
#include <vector>

#include "src/base/array.h"
#include "src/base/status.h"
#include "src/model/network.h"
#include "src/model/spread.h"
#include "src/model/ticks.h"
#include "src/model/tree.h"

namespace firefighter {
namespace {

// A moment's distance from 0 costs it no more than the last bit of its double.
Measured SinceStart(double moment, const Calendar& calendar) {
  const double length = moment - calendar.start;
  if (calendar.unit == Calendar::Unit::kDates)
    return {std::rint(length * 1e6) / 1e6, 0x1p-50 * std::abs(length)};
  Measured since = {length};
  since.error += 0x1p-52 * std::max(std::abs(moment), std::abs(calendar.start));
  return since;
}

absl::Status EarlyHorizon() {
  return Invalid("the horizon is before the first source ignites");
}

}  // namespace

absl::StatusOr<Instance> WithRealTime(Instance plain, const Edges& edges,
                                      bool directed, const RealTime& time) {
  const Calendar& calendar = time.calendar;
  const Tree& tree = *plain.tree;
  const auto since_start = [&](double moment) {
    return moment - calendar.start;
  };
  const auto ignition = [&](int32_t vertex) {
    return time.ignitions.empty() ? 0 : time.ignitions[vertex];
  };
  const auto delay = [&](size_t edge) {
    return time.delays.empty() ? 1 : time.delays[edge];
  };

  double farthest = 0;
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    farthest =
        std::max(farthest, std::abs(since_start(ignition(tree.vertex_at(at)))));
  }
  double total = 0;
  for (size_t edge = 0; edge < edges.tails.size(); ++edge) {
    total += delay(edge) - (time.recorded ? ignition(edges.tails[edge]) : 0);
    if (time.recorded)
      farthest = std::max(farthest, std::abs(since_start(delay(edge))));
  }
  total += 2 * farthest;
  const double most = 0x1p60 / (total / calendar.step_length + 1);
  if (!(most >= 1)) {
    return OverLimit("the delays together exceed the limit of 2^60 steps");
  }

  Ticks ticks(calendar.step_length, calendar.unit == Calendar::Unit::kDates);
  const auto admit_moment = [&](double moment) {
    ticks.Admit(SinceStart(moment, calendar));
  };
  if (since_start(calendar.horizon) < -total) return EarlyHorizon();
  const bool has_horizon = since_start(calendar.horizon) < total;
  if (has_horizon) admit_moment(calendar.horizon);
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    admit_moment(ignition(tree.vertex_at(at)));
  }
  for (size_t edge = 0; edge < edges.tails.size(); ++edge) {
    time.recorded ? admit_moment(delay(edge)) : ticks.Admit({delay(edge)});
  }

  // A power of two, so that the order of the sum does not show.
  ticks.Settle(
      static_cast<int64_t>(std::bit_floor(static_cast<uint64_t>(most))));
  const auto ticks_at = [&](double moment) {
    return ticks.Of(SinceStart(moment, calendar));
  };
  Clock clock = {.step = ticks.per_step()};
  std::vector<Ignition> ignitions;
  ignitions.reserve(tree.source_count());
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    ignitions.push_back(
        {ticks_at(ignition(tree.vertex_at(at))), tree.vertex_at(at)});
  }
  const auto [first, last] =
      std::ranges::minmax(ignitions, {}, &Ignition::time);
  if (has_horizon && ticks_at(calendar.horizon) < first.time)
    return EarlyHorizon();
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
  plain.graph.calendar = calendar;
  if (calendar.unit == Calendar::Unit::kSteps && !is_default) {
    plain.graph.calendar.unit = Calendar::Unit::kNumbers;
  }
  if (in_steps) return plain;

  clock.start = std::max<Time>(-first.time, 0);
  for (Ignition& own : ignitions) own.time += clock.start;
  if (has_horizon) clock.horizon = ticks_at(calendar.horizon) + clock.start;
  plain.graph.network = nullptr;  // Frees it before the next is made.
  plain.graph.network = MakeNetwork(edges, directed, delays);
  const bool is_all_tree =
      tree.reached_count() == tree.vertex_count() &&
      Size(delays) == tree.vertex_count() - tree.source_count();
  is_all_tree && !has_horizon
      ? IgniteTree(std::move(ignitions), clock, edges, delays, plain)
      : Ignite(ignitions, &clock, plain);
  return plain;
}

// Every arrival is a whole tick, so a release may be rounded up and a horizon
// down. A hold adds to arrivals, and needs its place on the grid.
absl::Status Retime(Calendar calendar, Instance& instance) {
  constexpr double kMostTicks = 0x1p59;
  Instance changed = instance;
  ListEdges(changed);
  Clock clock = changed.clock();
  const auto tick = [&] {
    return calendar.step_length / static_cast<double>(clock.step);
  };
  const auto rounded = [&](double moment, bool up) {
    const auto [length, error] = SinceStart(moment, calendar);
    const double ticks = up ? std::ceil(std::max(length - error, 0.0) / tick())
                            : std::floor((length + error) / tick());
    return clock.start + static_cast<Time>(std::min(ticks, 2 * kMostTicks));
  };
  Time factor = 1;
  clock.hold = kNever;
  if (std::isfinite(calendar.holds)) {
    // No longer hold could show before the horizon.
    const double span = calendar.horizon - calendar.TimeOf(0, clock);
    const Measured hold = {std::min(calendar.holds, span + tick())};
    Time longest = clock.step;
    const Arcs& arcs = changed.graph.network->arcs;
    for (int32_t tail = 0; tail < arcs.vertex_count(); ++tail) {
      arcs.Each(tail, [&](int32_t /*head*/, Time delay) {
        longest = std::max(longest, delay);
      });
    }
    for (const Ignition& ignition : Ignitions(changed))
      longest = std::max(longest, ignition.time);
    const double reach =
        std::max({span / tick() + 1, static_cast<double>(longest),
                  static_cast<double>(clock.start)});
    if (!(reach < 2 * kMostTicks))
      return OverLimit("the horizon is too far for holds; give a nearer one");
    Ticks ticks(tick(), /*are_decimals=*/false);
    ticks.Admit(hold);
    ticks.Settle(static_cast<int64_t>(std::max(kMostTicks / reach, 1.0)));
    factor = ticks.per_step();
    clock.hold = ticks.Of(hold);
    clock.start *= factor;
    clock.step *= factor;
    clock.horizon = clock.horizon == kNever ? rounded(calendar.horizon, false)
                                            : clock.horizon * factor;
  }
  std::vector<Time> releases;
  releases.reserve(calendar.releases.size());
  for (const double time : calendar.releases)
    releases.push_back(rounded(time, true));
  clock.releases =
      releases.empty()
          ? nullptr
          : std::make_shared<const std::vector<Time>>(std::move(releases));
  if (!calendar.is_real() && clock.releases != nullptr)
    calendar.unit = Calendar::Unit::kNumbers;
  changed.graph.calendar = std::move(calendar);
  Reignite(std::move(clock), factor, changed);
  instance = std::move(changed);
  return absl::OkStatus();
}

}  // namespace firefighter
