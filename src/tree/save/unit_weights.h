// From general weights to unit weights (lem:generalToUnitWeights), by hanging
// leaves below each vertex in proportion to its weight. Time and memory are
// linear in the result. With n vertices, C firefighters in all and a heaviest
// subtree of W, it adds (n + C) * w(V) / (alpha * delta * W) leaves: thousands
// of vertices are practical, and more where one subtree holds much of w(V).
#ifndef FIREFIGHTER_SRC_TREE_SAVE_UNIT_WEIGHTS_H_
#define FIREFIGHTER_SRC_TREE_SAVE_UNIT_WEIGHTS_H_

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/tree/save/reduction.h"

namespace firefighter::save {

// The contract of ff_reduce_to_unit_weights. The budgets stay, and so do the
// targets and the optimum of RMFC.
absl::StatusOr<Reduction> ReduceToUnitWeights(const Instance& instance,
                                              double delta, double alpha);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_UNIT_WEIGHTS_H_
