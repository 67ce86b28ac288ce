// One RMFC solve: the targets as a forest, and the best found so far.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_TASK_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_TASK_H_

#include <vector>

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/prices.h"

namespace firefighter::contain {

// A target that burns before the first firefighter can act, or kNoVertex.
int32_t DoomedTarget(const Instance& instance);

// The least B for which `picks` fit B times `unit_budgets`, which are by level.
int64_t FirefightersFor(const Forest& forest,
                        const Array<int64_t>& unit_budgets,
                        absl::Span<const int32_t> picks);

// For a solution with a plan, its B and a bound: replays the plan, and fills in
// the termination.
absl::Status Conclude(const Instance& instance, const Control& control,
                      Solution& solution);

class Task {
 public:
  // No target may be doomed. Starts with the plan that protects all children
  // of the root, and with prices that fall like 1 / (cumulative budget).
  Task(const Instance& instance, Control& control);

  // Its leaves, and only they, weigh kMustSave; all else weighs 0. Its budgets
  // are those of the instance times the last SetFirefighters, at first 1.
  const Forest& forest() const { return forest_; }
  void SetFirefighters(int64_t firefighters);
  const Array<int64_t>& unit_budgets() const { return unit_budgets_; }
  Control& control() { return control_; }

  // The B of the best plan, and the least that is not ruled out.
  int64_t objective() const { return objective_; }
  int64_t bound() const { return bound_; }
  bool closed() const { return bound_ >= objective_; }

  // Keeps `picks`, nodes of forest() that save every leaf, if they need the
  // smallest B so far.
  void Offer(const Nodes& picks);
  // Records that no B below `bound` suffices.
  void Prove(int64_t bound);

  // The best prices for forest(), which the solution reports.
  const Prices& prices() const { return prices_; }
  // Tries prices for forest().
  void OfferPrices(const Prices& prices);
  // The pass at the prices that were offered last, and the fractional B that
  // they prove.
  const Appraisal& appraisal() const { return appraisal_; }
  double ratio() const { return ratio_; }

  // Schedules the best plan and replays it. The task is spent afterwards.
  absl::StatusOr<Solution> Finish();

 private:
  void Report();

  const Instance& instance_;
  Control& control_;
  Forest forest_;
  Array<int64_t> unit_budgets_;
  int64_t objective_ = kMaxVertices;
  int64_t bound_ = 0;
  std::vector<int32_t> positions_;
  Prices prices_;
  double price_bound_ = -1;
  Appraisal appraisal_;
  double ratio_ = 0;
};

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_TASK_H_
