// The times of a real spread, made consistent.
#ifndef FIREFIGHTER_SRC_IO_TIME_RECORD_H_
#define FIREFIGHTER_SRC_IO_TIME_RECORD_H_

#include <cstdint>
#include <optional>

#include "absl/types/span.h"
#include "src/io/graph.h"
#include "src/io/messages.h"
#include "src/model/array.h"

namespace firefighter::io {

// A time is NaN where the file has none.
struct Record {
  Array<double> of_edges;     // When the edge's head was reached by it.
  Array<double> of_vertices;  // When the vertex was reached.
};

// Fills in every time, so that none of an edge is before that of its tail:
//
// - A vertex has the earliest time of the edges into it.
// - An edge without a time, or with one before its tail's, takes no time. A
// plan
//   then holds whenever the vertex was really reached.
// - A root without a time ignites a `step` before the first of all that such
//   roots reach, and no later than any other of `sources`, or than `start`.
void Reconcile(const EdgeList& edges, absl::Span<const int32_t> sources,
               double step, std::optional<double> start, Record& record,
               Notices& notices);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TIME_RECORD_H_
