// One Firefighter solve: the instance in integers, and the best found so far.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_TASK_H_
#define FIREFIGHTER_SRC_TREE_SAVE_TASK_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"
#include "src/tree/save/scaled_weights.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/prices.h"

namespace firefighter::save {

class Task {
 public:
  // Runs the greedy algorithm, so there is a plan and a bound from the start.
  Task(const Instance& instance, Control& control);
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;

  // With scaled weights. The solution's bound allows for their rounding.
  const Forest& forest() const { return forest_; }
  Incumbent& incumbent() { return incumbent_; }
  Control& control() { return control_; }

  // The best prices for forest(), which the solution reports.
  const Prices& prices() const { return prices_; }
  // Tries prices that were found for `from`, a forest of the same instance.
  void OfferPrices(const Forest& from, const Prices& prices);

  double ScaledTolerance(double epsilon) const {
    return scale_.Tolerance(epsilon);
  }

  // Schedules the best plan and replays it. The task is spent afterwards.
  absl::StatusOr<Solution> Finish(double epsilon);

 private:
  Task(const Instance& instance, Control& control, ScaledWeights scaled);

  const Instance& instance_;
  Control& control_;
  const Scale scale_;
  Value rounding_ =
      0;  // What a plan can lose to rounding: a unit for each move.
  Forest forest_;
  Incumbent incumbent_;
  Prices prices_;
  Value price_bound_ = -kMustSave;
};

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_TASK_H_
