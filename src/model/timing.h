// Real time: edges with delays, sources that ignite late, and a horizon.
//
// Solvers and replays count it in whole *ticks*, so they never disagree.
#ifndef FIREFIGHTER_SRC_MODEL_TIMING_H_
#define FIREFIGHTER_SRC_MODEL_TIMING_H_

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "src/base/array.h"
#include "src/base/phrases.h"
#include "src/model/network.h"

namespace firefighter {

// In ticks from the first ignition, or from the start if that is earlier.
struct Clock {
  Time start = 0;  // The firefighters of step t act at start + t * step.
  Time step = 1;
  Time horizon = kNever;  // Nothing burns after it.

  Time hold = kNever;  // How long protection delays the fire.
  // If there are any, ascending: step t is at the t-th, and there are no
  // others.
  std::shared_ptr<const std::vector<Time>> releases = nullptr;

  // The last step that comes in time for a fire that arrives at `time`.
  Time StepsBy(Time time) const {
    if (releases != nullptr)
      return std::ranges::upper_bound(*releases, time) - releases->begin();
    return step == 1 ? std::max<Time>(time - start, 0)
                     : std::max<Time>(time - start, 0) / step;
  }
  // The same, up to the last step that a move can have.
  int32_t StepAt(Time time) const {
    return static_cast<int32_t>(
        std::min<Time>(StepsBy(time), std::numeric_limits<int32_t>::max()));
  }
};

inline const Clock kOneTickAStep;

inline constexpr double kNoHorizon = std::numeric_limits<double>::infinity();

// The same moments in the user's unit.
struct Calendar {
  // The values of ff_timescale.
  enum class Unit { kSteps, kNumbers, kDates };

  Unit unit = Unit::kSteps;
  double start = 0;
  double step_length = 1;
  double horizon = kNoHorizon;
  double holds = kNoHorizon;
  std::vector<double> releases = {};

  bool is_real() const { return unit != Unit::kSteps; }
  bool has_dates() const { return unit == Unit::kDates; }
  std::string Text(double time) const {
    return TimeText(time, has_dates(), step_length);
  }
  std::vector<std::string> ReleaseTexts() const {
    std::vector<std::string> texts(releases.size());
    std::ranges::transform(releases, texts.begin(),
                           [&](double time) { return Text(time); });
    return texts;
  }
  // For people: "step 3", "time 2.5" or "2020-03-09".
  std::string When(double time) const {
    return (!is_real() ? "step " : has_dates() ? "" : "time ") + Text(time);
  }

  double TimeOfStep(int32_t step) const {
    if (releases.empty() || step < 1) return start + step * step_length;
    return releases[std::min(step, Size(releases)) - 1];
  }
  double TimeOf(Time time, const Clock& clock) const {
    return start + static_cast<double>(time - clock.start) * step_length /
                       static_cast<double>(clock.step);
  }
};

// A source ignites at its own time: no fire gets to it, and none can protect
// it.
struct Ignition {
  Time time;
  int32_t vertex;
};

// The spread when nobody intervenes.
struct Timing {
  Clock clock;
  std::vector<Ignition> ignitions;
  Time first_ignition = 0;
  Array<Time> arrival;  // By vertex.
  // What burns: the sources, and then the others in order of time, each after
  // its parent.
  Array<int32_t> order;
  // The vertices that are leaves only because of the horizon.
  std::vector<int32_t> cut_short;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_TIMING_H_
