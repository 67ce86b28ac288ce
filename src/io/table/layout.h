// Finds the header and the columns of a table of edges.
#ifndef FIREFIGHTER_SRC_IO_TABLE_LAYOUT_H_
#define FIREFIGHTER_SRC_IO_TABLE_LAYOUT_H_

#include <optional>

#include "absl/status/statusor.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/rows.h"

namespace firefighter::io {

struct Layout {
  std::optional<Row> header;
  // A first row that only the whole table shows to be an edge or a header.
  std::optional<Row> undecided;
  // Where the other rows start.
  Place body;
  size_t parent = 0;
  size_t child = 1;
  std::optional<size_t> weight;
  // Whether 12.0 and 1.2e+01 are spellings of the id 12.
  bool whole_number_ids = false;

  const Row* header_or_null() const { return header ? &*header : nullptr; }
};

// Whether `row` has the headers that `options` name, or else the usual ones.
bool IsEdgeHeader(const Row& row, const ReadOptions& options);

// The layout's cells live as long as `sample`.
absl::StatusOr<Layout> FindLayout(const Sample& sample,
                                  const ReadOptions& options, Notices& notices);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_LAYOUT_H_
