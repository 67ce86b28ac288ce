// From general budgets to one firefighter a step (lem:genBudgetsToUnit). Time
// and memory are linear in the result, which has up to n^2 vertices: about n
// times the usual budget.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_UNIT_BUDGETS_H_
#define FIREFIGHTER_SRC_TREE_SAVE_UNIT_BUDGETS_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/tree/save/reduction.h"

namespace firefighter::save {

// An edge into a level with budget B becomes a path of B edges, or of as many
// as the level has vertices. For B = 0 it is contracted: the vertex gives its
// weight, and its role as a target, to its parent. Both problems keep their
// optimum, and a plan that is mapped back keeps its value.
absl::StatusOr<Reduction> ReduceToUnitBudgets(const Instance& instance);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_UNIT_BUDGETS_H_
