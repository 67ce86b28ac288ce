// Text that splits into rows and cells, and yet is no table of edges.
#ifndef FIREFIGHTER_SRC_IO_TABLE_LOOKALIKES_H_
#define FIREFIGHTER_SRC_IO_TABLE_LOOKALIKES_H_

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "src/io/read.h"
#include "src/io/table/candidates.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/framing.h"

namespace firefighter::io {

// Whether each row is a vertex and then its neighbours. Refuses a table that
// may be that or one of edges. `best` is the reading as edges, or null.
absl::StatusOr<bool> IsAdjacencyList(const Sample& sample,
                                     const Framing& framing,
                                     const Candidate* best,
                                     const ReadOptions& options);

// Refuses matrices, TGF, lines with arrows and lists of paths by name.
absl::Status RefuseLookalike(const Sample& sample, const Framing& framing,
                             const Candidate* best);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_LOOKALIKES_H_
