// The quasi-polynomial scheme that subsec:compression sketches: dynamic
// programming over budget vectors on the compressed tree.
//
// It visits the nodes in depth-first order. Its table holds, for the nodes so
// far, each vector of unspent cumulative budgets with the most weight saved,
// and only the Pareto-optimal ones. So tables are never multiplied, and one has
// at most the product of (budget + 1) over the levels: n^O(log(n) / epsilon)
// after compression. In practice that means any tree of 40 vertices, and large
// ones only if few levels are left.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_DP_H_
#define FIREFIGHTER_SRC_TREE_SAVE_DP_H_

#include <cstdint>
#include <optional>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "src/run/control.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::save {

// A vector takes 4 bytes for each level, and 16 more. The first limit bounds
// the memory; the second, on all tables one after another, bounds the time.
inline constexpr int64_t kMaxTableBytes = int64_t{16} << 20;
inline constexpr int64_t kMaxBytesOfAllTables = int64_t{2} << 30;

// No fewer than the vectors in all tables of OptimumByTables, or OverLimit if
// they might exceed a limit. Takes O(n * L), and less to refuse. If
// interrupted, it gives the count so far.
absl::StatusOr<int64_t> EstimateTables(const Forest& forest, Control& control);

// An optimal plan, or nothing if interrupted. It checks no limit.
std::optional<Nodes> OptimumByTables(const Forest& forest, Control& control);

// Compresses and solves. It only writes to `incumbent`, whose plan then saves
// 1 - epsilon times its bound unless the run was refused or interrupted.
absl::Status RunDp(const Forest& forest, double epsilon, Incumbent& incumbent,
                   Control& control);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_DP_H_
