// From what a reader found to an instance.
#ifndef FIREFIGHTER_SRC_IO_MAKE_READING_H_
#define FIREFIGHTER_SRC_IO_MAKE_READING_H_

#include "absl/status/statusor.h"
#include "src/io/graph.h"
#include "src/io/read.h"

namespace firefighter::io {

// Decides whether the graph is a forest or a network, finds its sources, and
// describes it.
absl::StatusOr<Reading> MakeReading(Graph graph, const ReadOptions& options);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_MAKE_READING_H_
