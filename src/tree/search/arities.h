// A proof that a fire cannot be contained, where prices are too coarse for it:
// on a binary tree the relaxation exceeds one firefighter by only 2^-depth.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_ARITIES_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_ARITIES_H_

#include "src/tree/search/forest.h"

namespace firefighter {

// A node is *k-ary* if it must be saved, or has k k-ary children on the next
// level. While c such nodes burn, the next level has at least k * c, so with b
// firefighters a level and c * (k - 1) >= b their number never falls, and in
// the end one that must be saved burns.
class Arities {
 public:
  explicit Arities(const Forest& forest);

  // For when the forest's budgets have changed.
  void ReadBudgets();

  // Whether a node that must be saved will burn once `burning`, all on one
  // level, do so with `carried` firefighters to spare.
  bool Hopeless(absl::Span<const int32_t> burning, int64_t carried) const;

 private:
  const Forest& forest_;
  Array<uint8_t> arity_;
  Array<int64_t> most_budget_after_;  // By level.
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_ARITIES_H_
