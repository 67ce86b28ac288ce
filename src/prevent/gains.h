// A plan, with what one more site would save: the weight that it dominates.
#ifndef FIREFIGHTER_SRC_PREVENT_GAINS_H_
#define FIREFIGHTER_SRC_PREVENT_GAINS_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "src/base/scratch.h"
#include "src/prevent/ensemble.h"
#include "src/run/control.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::prevent {

// A change follows only the branches that meet the changed site, and only as
// far as they burn. The methods that take a plan may throw Abandoned.
class Gains {
 public:
  Gains(const Ensemble& ensemble, const Purse& purse, Control& control);
  Gains(const Gains&) = delete;
  Gains& operator=(const Gains&) = delete;
  ~Gains();

  // `plan` fits the budget.
  void Reset(const Sites& plan);

  // Adds the site that saves the most for its cost, while any fits and saves.
  void Fill();

  // Takes each site out in turn and fills again, and keeps that if it is
  // better, or as good and cheaper. Ends when none is, or at `work_limit`.
  void Swap(int64_t work_limit);

  ScoredPlan plan() const { return {plan_, loss_}; }

  // Without the sites that no fire gets to under `plan`, so with the same loss.
  Sites InUse(Sites plan);

 private:
  class Worker;

  void Take(const Sites& plan);
  void Collect();
  void Toggle(int32_t site);
  void Add(int32_t site, Value gain);
  double Yield(int32_t site) const;
  int32_t Best();

  const Ensemble& ensemble_;
  const Purse& purse_;
  Control& control_;
  Scratch<Worker> workers_;

  Sites plan_;
  Value left_ = 0;          // Of the budget.
  Value loss_ = kMustSave;  // Until it is known.
  // By site.
  Array<uint8_t> is_protected_;
  Array<Value> gain_;
  // By block of sites: none has a greater yield.
  std::vector<double> ceiling_;
  // What has been added to the gains since a swap began.
  std::vector<std::pair<int32_t, Value>> journal_;
};

}  // namespace firefighter::prevent

#endif  // FIREFIGHTER_SRC_PREVENT_GAINS_H_
