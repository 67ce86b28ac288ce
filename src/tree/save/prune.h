// Pruning (lem:pruning): keeps what greedy saves with lambda times the budgets.
// That holds 1 - 1 / lambda of the optimum, and the new optimum is at least
// 1 / lambda of all its weight. Takes O(n log n), at any size.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_PRUNE_H_
#define FIREFIGHTER_SRC_TREE_SAVE_PRUNE_H_

#include <cstdint>

#include "src/tree/search/forest.h"

namespace firefighter::save {

// A forest whose plans are plans of the original and save no less there.
struct Pruned {
  Forest forest;
  int32_t lambda = 1;
  Value total = 0;    // The weight that is left: w'(V').
  Value removed = 0;  // The weight that is gone.

  // A bound on what the original can save, from one on what `forest` can.
  Value BoundOnOriginal(Value most_saved) const;
};

// For `lambda` from 1. From the number of nodes up, no weight is removed.
Pruned Prune(Forest forest, int32_t lambda);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_PRUNE_H_
