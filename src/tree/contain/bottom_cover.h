// Rounding where the budgets are large (lem:sliceCover, thm:bottomCover). A
// basic solution has fewer loose nodes than levels, and far from the root one
// more firefighter a step pays for them all.
//
// Both functions solve programs no larger than the support of x, take linear
// time otherwise, and must run inside Control::WithLp. Their result means
// nothing once the control is interrupted.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_BOTTOM_COVER_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_BOTTOM_COVER_H_

#include "src/run/control.h"
#include "src/tree/contain/compression.h"
#include "src/tree/contain/fractional.h"

namespace firefighter::contain {

// The floor of log2, taken `times` times, or 0 where that is not positive.
int32_t IteratedLog(int32_t value, int32_t times);

// An antichain R in the support of `shares` (x) that cuts off each leaf u with
// x(P_u) >= `threshold` (eta). If the support spans m levels, then up to any
// level R has fewer than x / eta + m nodes.
//
// The paper gives the slice's program B / eta times each level's budget. Here
// it gets what x / eta spends, which is no more, so that slices do not compete
// for budget that is carried down.
Nodes SliceCover(const Compressed& compressed, const Shares& shares,
                 double threshold, Control& control);

// An antichain R on the bands after h = IteratedLog(L, `slices`) that cuts off
// each leaf with an x of at least `threshold` (mu) on those bands. If x is in
// P_B, then R fits B * slices / mu + 1.
Nodes BottomCover(const Compressed& compressed, const Shares& shares,
                  double threshold, int32_t slices, Control& control);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_BOTTOM_COVER_H_
