// The best plan and the best bound of a search, in terms of loss.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_INCUMBENT_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_INCUMBENT_H_

#include <functional>
#include <vector>

#include "src/tree/search/forest.h"

namespace firefighter {

class Incumbent {
 public:
  // Starts with the empty plan, whose loss is `total`. Every loss is a multiple
  // of `grain`.
  Incumbent(Value total, Value grain)
      : total_(total), grain_(grain), loss_(total) {}

  // For the question whether any plan has a loss of 0.
  static Incumbent ForDecision() { return {1, 1}; }

  // Keeps the plan if it is the best so far. It must fit the budgets.
  void Offer(const Forest& forest, absl::Span<const int32_t> picks, Value loss);

  // Records that no better plan than the best has a loss below `bound`.
  void Prove(Value bound);

  // Takes over the plan of a search whose least loss is at most `allowance`
  // above the true one, and what its bound then proves.
  void Adopt(const Incumbent& other, Value allowance);

  // From now on, saving (1 - tolerance) times the optimum is enough.
  void set_tolerance(double tolerance) { tolerance_ = tolerance; }
  // Called after each better plan or bound.
  void set_listener(std::function<void()> listener) {
    listener_ = std::move(listener);
  }

  // Plans that lose this much or more are no better than the best.
  Value exact_cutoff() const { return loss_ - grain_ + 1; }
  // Plans that lose this much or more are not worth finding.
  Value cutoff() const;
  bool closed() const { return bound_ >= cutoff(); }

  // The least multiple of the grain that is not below `bound`.
  Value RoundUp(Value bound) const;

  Value total() const { return total_; }
  Value grain() const { return grain_; }
  Value loss() const { return loss_; }
  Value bound() const { return std::min(bound_, loss_); }
  // The best plan, as positions in the instance's Tree.
  const std::vector<int32_t>& positions() const { return positions_; }

 private:
  Value total_;
  Value grain_;
  Value loss_;
  Value bound_ = 0;
  double tolerance_ = 0;
  std::vector<int32_t> positions_;
  std::function<void()> listener_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_INCUMBENT_H_
