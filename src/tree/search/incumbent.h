// The best plan and the best bound of a search, in terms of loss.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_INCUMBENT_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_INCUMBENT_H_

#include <functional>
#include <vector>

#include "src/tree/search/forest.h"

namespace firefighter {

// A legal plan. The default stands for none.
struct ScoredPlan {
  Nodes plan;
  Value loss = kMustSave;
};

class Incumbent {
 public:
  // What a tolerance is a share of: of the most that can be saved, or of both
  // what the best plan saves and what it loses.
  enum Share { kOfSaved, kOfLossToo };

  // Starts with the empty plan, whose loss is `total`. Every loss is a multiple
  // of `grain`.
  Incumbent(Value total, Value grain)
      : total_(total), grain_(grain), best_{{}, total} {}

  // For the question whether any plan has a loss of 0.
  static Incumbent ForDecision(Value total = 1, Value grain = 1);

  // These keep the plan if it is the best so far. It must fit the budgets. That
  // of a forest is kept as positions in the instance's Tree.
  void Offer(const ScoredPlan& found);
  void Offer(const Forest& forest, absl::Span<const int32_t> picks, Value loss);

  // Records that no better plan than the best has a loss below `bound`.
  void Prove(Value bound);

  // Takes over the plan of a search whose least loss is at most `allowance`
  // above the true one, and what its bound then proves.
  void Adopt(const Incumbent& other, Value allowance);

  // From now on, a gap of that share may stay open.
  void set_tolerance(double tolerance, Share share = kOfSaved) {
    tolerance_ = tolerance;
    share_ = share;
  }
  // From now on, plans that lose more than `loss` are not worth finding.
  void LookNoHigherThan(Value loss) { greatest_cutoff_ = loss + 1; }
  // Called after each better plan or bound.
  void set_listener(std::function<void()> listener) {
    listener_ = std::move(listener);
  }

  // Plans that lose this much or more are of no use, whatever the tolerance.
  Value exact_cutoff() const {
    return std::min(loss() - grain_ + 1, greatest_cutoff_);
  }
  // Plans that lose this much or more are not worth finding. It never rises.
  Value cutoff() const;
  bool closed() const { return bound_ >= cutoff(); }

  // The least multiple of the grain that is not below `bound`.
  Value RoundUp(Value bound) const;

  Value total() const { return total_; }
  Value grain() const { return grain_; }
  Value loss() const { return best_.loss; }
  Value bound() const { return std::min(bound_, loss()); }
  const Nodes& plan() const { return best_.plan; }

 private:
  Value total_;
  Value grain_;
  ScoredPlan best_;
  Value bound_ = 0;
  Value greatest_cutoff_ = kMustSave;
  double tolerance_ = 0;
  Share share_ = kOfSaved;
  std::function<void()> listener_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_INCUMBENT_H_
