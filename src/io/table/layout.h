// Chooses how to read a table of edges: its delimiter, header and columns.
#ifndef FIREFIGHTER_SRC_IO_TABLE_LAYOUT_H_
#define FIREFIGHTER_SRC_IO_TABLE_LAYOUT_H_

#include <optional>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/table/counts.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/framing.h"
#include "src/io/table/rows.h"

namespace firefighter::io {

struct Layout {
  Sample sample;
  Framing framing;
  int64_t line_count = 0;
  std::optional<Counts> counts;
  // The rows are not edges, and nothing below is set.
  bool is_adjacency_list = false;

  size_t parent = 0;
  size_t child = 1;
  std::optional<size_t> weight;
  std::optional<size_t> times;  // ReadOptions::edge_column.
  // Whether the cells, and not just the place of the columns, show edges.
  bool is_evident = false;
  // Whether the headers say that each vertex has a row of its own.
  bool lists_vertices = false;
  // Whether 12.0 and 1.2e+01 are spellings of the id 12.
  bool whole_number_ids = false;
  Notices notices;

  const Row* header() const { return framing.header_or_null(); }
};

// `text` is a decoded Text. Without a clear winner among the readings, the
// error shows the columns.
absl::StatusOr<Layout> FindLayout(absl::string_view text,
                                  const ReadOptions& options);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_LAYOUT_H_
