// One Firefighter solve: the instance in integers, and the best found so far.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_TASK_H_
#define FIREFIGHTER_SRC_TREE_SAVE_TASK_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/prices.h"

namespace firefighter::save {

// The relative gap that counts as optimal where weights are not exact.
inline constexpr double kInexactTolerance = 1e-9;

class Task {
 public:
  // Runs the greedy algorithm, so there is a plan and a bound from the start.
  Task(const Instance& instance, Control& control);
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;

  // Weights are scaled by a power of two: exactly if they are whole and total
  // less than 2^53, and otherwise rounded, which the solution's bound allows
  // for. Weight that burns before the first firefighter is left out.
  const Forest& forest() const { return forest_; }
  Incumbent& incumbent() { return incumbent_; }
  Control& control() { return control_; }

  // The best prices for forest(), which the solution reports.
  const Prices& prices() const { return prices_; }
  // Tries prices that were found for `from`, a forest of the same instance.
  void OfferPrices(const Forest& from, const Prices& prices);

  // The tolerance on the scaled weights that ensures `epsilon` on the real
  // ones.
  double ScaledTolerance(double epsilon) const;

  // Schedules the best plan and replays it. The task is spent afterwards.
  absl::StatusOr<Solution> Finish(double epsilon);

 private:
  struct Scaled;
  static Scaled Scale(const Instance& instance);
  Task(const Instance& instance, Control& control, Scaled scaled);

  // The weight that is saved at `loss`, rounded up.
  double Saved(Value loss) const;

  const Instance& instance_;
  Control& control_;
  const int exponent_;  // A unit of the forest is 2^exponent_ of real weight.
  const bool exact_;
  Value rounding_ = 0;  // What a plan can lose to it: a unit for each move.
  Forest forest_;
  Incumbent incumbent_;
  Prices prices_;
  Value price_bound_ = -kMustSave;
};

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_TASK_H_
