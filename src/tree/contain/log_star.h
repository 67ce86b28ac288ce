// The `log-star` algorithm: thm:bottomCover with so many slices, q, that every
// band is at the bottom. It matches Chalermsook and Chuzhoy's O(log* n).
//
// The plan needs at most 2 * (q * optimum + 1) firefighters, where q is at most
// 1 + log* L: no more than 3 below a cumulative budget of 65,535, and 4 beyond.
// Costs one linear program on the compressed tree and q small ones. Practical
// on a million vertices, as long as a plan protects no more than some tens of
// thousands.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_LOG_STAR_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_LOG_STAR_H_

#include "src/tree/contain/compression.h"
#include "src/tree/contain/fractional.h"
#include "src/tree/contain/task.h"

namespace firefighter::contain {

// q: the fewest slices that leave none of `depth` bands on top.
int32_t SlicesToTheRoot(int32_t depth);

// Rounds a fractional plan in P_B to one that fits q * B + 1. Must run inside
// Control::WithLp. The result means nothing once the control is interrupted.
Nodes RoundAllSlices(const Compressed& compressed, const Shares& shares,
                     Control& control);

void ApproximateWithinLogStar(Task& task);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_LOG_STAR_H_
