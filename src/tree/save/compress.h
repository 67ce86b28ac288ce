// Compression (thm:compressionFF), for general budgets: a forest of n nodes
// becomes one of O(log(n) / delta) levels that keeps 1 / (1 + delta) of the
// optimum. Everything here takes linear time, at any size.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_COMPRESS_H_
#define FIREFIGHTER_SRC_TREE_SAVE_COMPRESS_H_

#include <cstdint>
#include <vector>

#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/prices.h"

namespace firefighter::save {

// A forest whose plans are plans of the original and save as much there.
struct Compressed {
  Forest forest;
  // It keeps at least kept / whole of the optimum.
  int64_t kept = 1;
  int64_t whole = 1;

  // A bound on what the original can save, from one on what `forest` can.
  Value BoundOnOriginal(Value most_saved) const;
};

// thm:compressionDownPush. A level keeps a budget only if its cumulative budget
// exceeds 1 + `delta` times that of the last such level; the others push theirs
// down. The nodes stay as they are.
Compressed DownPush(Forest forest, double delta);

// The contraction in the proof of thm:compressionFF: merges each level without
// a budget, which the first must have, into the one above. The optimum stays.
Forest ContractUnbudgetedLevels(Forest forest);

// The down-pushes, then the contraction.
Compressed Compress(const Forest& forest, double delta);

// The map back. Offers the plan at `positions`, found after compression or
// pruning, at its loss on `original`, where it can only save more.
void MapBack(const std::vector<int32_t>& positions, const Forest& original,
             Incumbent& incumbent);

// Gives each level of `original` the price of the level it was merged into.
Prices MapPricesBack(const Forest& compressed, const Prices& prices,
                     const Forest& original);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_COMPRESS_H_
