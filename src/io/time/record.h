// The times of a real spread, made consistent.
#ifndef FIREFIGHTER_SRC_IO_TIME_RECORD_H_
#define FIREFIGHTER_SRC_IO_TIME_RECORD_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "src/base/array.h"
#include "src/io/graph.h"
#include "src/io/messages.h"

namespace firefighter::io {

// A time is NaN where the file has none.
struct Record {
  Array<double> of_edges;     // When the edge's head was reached by it.
  Array<double> of_vertices;  // When the vertex was reached.
};

// For edges without a direction: makes each lead from its earlier end to its
// later. Where the vertices' times do not tell and no edge has one, it leads
// away from `sources`, or from the earliest vertex if there are none.
absl::Status TurnForwards(const Record& record, std::vector<int32_t> sources,
                          EdgeList& edges);

// What is known of a record besides its times.
struct RecordContext {
  absl::Span<const int32_t> sources;
  double step = 1;
  std::optional<double> start;
  bool undirected = false;  // By the file's or the user's word.
  bool times_of_day = false;
};

// Fills in every time, so that none of an edge is before that of its tail:
//
// - An edge without a time has that of its head.
// - A vertex has the earliest time of the edges into it. A source has none from
//   an edge by which its own fire comes back.
// - An edge still without a time, or with one before its tail's, takes no time.
//   A plan then holds whenever the vertex was really reached.
// - A root without a time ignites a step before the first of all that such
//   roots reach, and no later than any other source, or than the start.
//
// Refuses a list of dated contacts, whose times say when two vertices met and
// not when either was reached.
absl::Status Reconcile(const EdgeList& edges, const RecordContext& context,
                       Record& record, Notices& notices);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TIME_RECORD_H_
