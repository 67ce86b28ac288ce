// The `paper` algorithm: the 12-approximation (thm:O1RMFC). It compresses the
// tree, and takes the better of the rounding for large B and the enumeration
// for small B, one of which is within 6 times the compressed optimum.
//
// Always takes polynomial time: GLPK's iterations are capped, and a program
// that it does not solve ends the solve with an error. The enumeration stops
// once a plan is within the factor of a true bound. Practical on a million
// vertices, as long as a plan protects no more than some tens of thousands.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_PAPER_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_PAPER_H_

#include <optional>

#include "src/tree/contain/task.h"

namespace firefighter::contain {

inline constexpr int64_t kPaperFactor = 12;

// The algorithm's own plan, as nodes of the task's forest, which has a target.
// The task is offered the prices and each branch's plan as they are found.
// Nothing if the solve ends before the first.
std::optional<Nodes> BetterOfBothBranches(Task& task);

// Unless it is interrupted, leaves the task's objective within kPaperFactor
// times the optimum.
void ApproximateWithinTwelve(Task& task);

// The `enum` algorithm: the same promise, from an Enum that never stops early,
// even at a proven optimum. The rounding for large B follows only if Enum has
// no plan within the factor of the bound, as for an optimum beyond its scope.
// Its pairs can be too many to wait for even on a small tree.
void EnumerateToTheEnd(Task& task);

// The last rung of `auto`: the same promise, but it does nothing if the task's
// bound already proves it.
void FallBackOnPaper(Task& task);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_PAPER_H_
