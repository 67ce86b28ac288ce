// Finds the titles and the header above the rows of a table of edges.
#ifndef FIREFIGHTER_SRC_IO_TABLE_FRAMING_H_
#define FIREFIGHTER_SRC_IO_TABLE_FRAMING_H_

#include <optional>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/rows.h"

namespace firefighter::io {

struct Framing {
  std::optional<Row> header;
  // A first row that only the whole table shows to be an edge or a header.
  std::optional<Row> undecided;
  // Where the other rows start, and those of them that were sampled.
  Place body;
  absl::Span<const Row> rows;
  Occurrences titles;

  const Row* header_or_null() const { return header ? &*header : nullptr; }
};

// `sample` has rows, and outlives the result.
Framing FindFraming(const Sample& sample, const ReadOptions& options);

// R's write.table leaves the header of the row names out. If that may have
// happened, the framing with an empty header put in front.
std::optional<Framing> WithRowNames(const Framing& framing);

// Refuses a file of several tables, such as one of vertices and one of edges.
absl::Status RefuseSections(const Sample& sample, const Framing& framing);

// Whether the row is 0, 1, 2, ..., as pandas heads columns without a name.
bool NumbersColumns(const Row& row);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_FRAMING_H_
