// Compression by up-pushes (thm:compressionRMFC): logarithmic depth, at the
// price of a factor of 2 in B.
//
// Band j holds the levels whose cumulative budget is from 2^j - 1 to
// 2^(j+1) - 2. Its budget is pushed up to its first level, and its other levels
// are contracted. With one firefighter a step, that gives the paper's levels
// 2^j - 1 with the budgets 2^j. A band's number is the paper's level number;
// under other budgets some bands are empty.
//
// Takes linear time, on a forest of any size.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_COMPRESSION_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_COMPRESSION_H_

#include <vector>

#include "src/tree/search/forest.h"

namespace firefighter::contain {

struct Compressed {
  // One level for each band that holds a node, due at the band's last step. The
  // budgets are for B = 1.
  Forest forest;
  // By level of `forest`: ascending, from 0 for the root.
  std::vector<int32_t> band;

  int32_t band_of(int32_t node) const { return band[forest.level[node]]; }
  // L in the paper.
  int32_t depth() const { return band.back(); }
};

// `forest` is a Task's, with its budgets for B = 1. Whatever B suffices for it
// suffices for the result.
Compressed CompressByUpPushes(const Forest& forest);

// Turns a plan for `compressed` with some B into one for `original` with at
// most 2B. Schedule then spreads each band's picks over the steps, by deadline.
Nodes MapBack(const Compressed& compressed, const Nodes& picks,
              const Forest& original);

// The least B for which `picks` fit the compressed budgets.
int64_t FirefightersFor(const Compressed& compressed, const Nodes& picks);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_COMPRESSION_H_
