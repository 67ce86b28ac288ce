// The `dp` algorithm: the quasi-polynomial 2-approximation that the paper
// sketches after thm:compressionRMFC. It solves the compressed instance
// exactly. From the leaves up, each node gets a table of the Pareto-minimal
// budget vectors that suffice to cut off its leaves.
//
// A table has n^O(L) vectors at most, where L = O(log n). That is practical on
// every tree of 40 vertices, and on larger ones of few bands or a small B.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_DP_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_DP_H_

#include <optional>

#include "absl/status/statusor.h"
#include "src/run/control.h"
#include "src/tree/contain/compression.h"
#include "src/tree/contain/task.h"

namespace firefighter::contain {

// Limits on the estimates, made before any table is built, of the vectors that
// all tables hold and of the work that they take. A unit of work is about one
// comparison of two vectors.
inline constexpr int64_t kMaxDpVectors = 4'000'000;
inline constexpr int64_t kMaxDpWork = 10'000'000'000;

// A plan with the least B for `compressed`, which has a target. Nothing if the
// solve is interrupted, and OutOfRange beyond either limit.
absl::StatusOr<std::optional<Nodes>> SolveByTables(const Compressed& compressed,
                                                   Control& control);

// Unless it is interrupted or refused, leaves the task's objective within twice
// its bound.
absl::Status ApproximateWithinTwo(Task& task);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_DP_H_
