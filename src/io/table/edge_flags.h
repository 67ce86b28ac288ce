// The columns that change what an edge means: its direction and its state.
#ifndef FIREFIGHTER_SRC_IO_TABLE_EDGE_FLAGS_H_
#define FIREFIGHTER_SRC_IO_TABLE_EDGE_FLAGS_H_

#include "absl/status/status.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/io/table/layout.h"

namespace firefighter::io {

// Adds the way back for the two-way rows of a directed table that has both
// kinds. Any other such column that the reading goes against gets a notice.
absl::Status ApplyEdgeFlags(const Layout& layout, const ReadOptions& options,
                            Graph& graph);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_EDGE_FLAGS_H_
