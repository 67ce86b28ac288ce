// The rounding of Cai, Verbin and Yang, which the paper cites for the
// integrality gap of eq:lpFF, derandomised and for general budgets. It saves
// 1 - 1/e of the relaxation's value. With s nodes in the support it takes
// O(n + s * L), so the linear program decides the practical size: a million
// vertices, in seconds where a thousand levels compete.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_LP_ROUNDING_H_
#define FIREFIGHTER_SRC_TREE_SAVE_LP_ROUNDING_H_

#include "src/tree/save/task.h"
#include "src/tree/search/restricted_lp.h"

namespace firefighter::save {

// A plan that saves at least the sum of weight(u) * (1 - exp(-x(P_u))) for the
// shares x of `solution`, which need not be optimal or basic. If interrupted,
// it gives the picks so far.
//
// The shares, in order of level, are cut into lots of one firefighter. If each
// drew from its lot at random, a node would burn with a chance of at most
// exp(-x(P_u)). Instead each in turn takes the node that lowers this estimate
// of the loss most, so that it never rises.
Nodes RoundByExpectations(const Forest& forest, const RestrictedLp& solution,
                          Control& control);

// The `lp-rounding` algorithm. It spends greedily what the rounding leaves.
void SolveByLpRounding(Task& task);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_LP_ROUNDING_H_
