// The lines that count the vertices and edges above a list of edges.
#ifndef FIREFIGHTER_SRC_IO_TABLE_COUNTS_H_
#define FIREFIGHTER_SRC_IO_TABLE_COUNTS_H_

#include <cstdint>
#include <optional>

#include "absl/status/statusor.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/rows.h"

namespace firefighter::io {

struct Counts {
  Occurrences lines;
  Place edges;
  // The numbered vertices, if the count includes some without an edge.
  int64_t first_vertex = 0;
  int64_t vertex_count = 0;
};

// Nothing if the first rows are edges like the others. Refuses counts that do
// not add up, a row that may be either, and METIS. `line_count` is the text's.
absl::StatusOr<std::optional<Counts>> FindCounts(const Sample& sample,
                                                 int64_t line_count,
                                                 const ReadOptions& options);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_COUNTS_H_
