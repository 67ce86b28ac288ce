// The first rows of a table, from which its dialect is recognised.
#ifndef FIREFIGHTER_SRC_IO_TABLE_FIRST_ROWS_H_
#define FIREFIGHTER_SRC_IO_TABLE_FIRST_ROWS_H_

#include <memory>
#include <optional>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "src/io/table/rows.h"

namespace firefighter::io {

struct Sample {
  // How many rows may stand above a header.
  static constexpr size_t kMostTitles = 32;

  char delimiter = ',';
  Place start;
  // Without the marked rows, unless there are no others.
  std::vector<Row> rows;
  // The last marked row above `rows`, without its mark. It may be the header.
  std::optional<Row> comment;
  // Whether the table ends with `rows`.
  bool complete = false;
  size_t greatest_width = 0;
  size_t usual_width = 0;
  std::unique_ptr<RowReader> reader;  // Keeps the cells alive.

  // The rows from index `first` on.
  absl::Span<const Row> From(size_t first) const {
    return absl::MakeConstSpan(rows).subspan(first);
  }
  // Where the text goes on after `row`.
  Place After(const Row& row) const;
};

// Unless `delimiter` or a "sep=" line gives it, the delimiter is the one under
// which a row passes `is_header`, or else the one that splits the rows best.
// `text` is a decoded Text.
absl::StatusOr<Sample> TakeSample(
    absl::string_view text, std::optional<char> delimiter,
    absl::FunctionRef<bool(const Row&)> is_header);

// Whether a marked row is surely a comment: its mark is followed by a blank, by
// another mark or by nothing.
bool IsPlainComment(const Row& row);

// How many distinct names stand in both columns.
size_t SharedNames(absl::Span<const Row> rows, size_t first, size_t second);

// Whether two columns can be the ends of a tree's edges: they share a name, or
// one of them is the centre of a star.
bool AreLinked(absl::Span<const Row> rows, size_t first, size_t second);

// Whether `row` has text where all of `below` have numbers.
bool HeadsNumbers(const Row& row, absl::Span<const Row> below, size_t column);

// Such as "commas".
const char* DelimiterName(char delimiter);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_FIRST_ROWS_H_
