// The 3-approximation for large B (thm:bigBIsGood). Each leaf is half cut off
// either on the first log L bands or after them, and both parts are rounded on
// their own. Costs two slice covers.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_LARGE_BUDGET_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_LARGE_BUDGET_H_

#include "src/run/control.h"
#include "src/tree/contain/compression.h"
#include "src/tree/contain/fractional.h"

namespace firefighter::contain {

// Rounds the optimum of LP({},{}) to a plan for `compressed` whose B is at most
// 3 * max(log L, the optimum). Must run inside Control::WithLp. The result
// means nothing once the control is interrupted.
Nodes RoundForLargeBudget(const Compressed& compressed, const Shares& shares,
                          Control& control);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_LARGE_BUDGET_H_
