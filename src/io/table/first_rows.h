// The first rows of a table, from which its dialect is recognised.
#ifndef FIREFIGHTER_SRC_IO_TABLE_FIRST_ROWS_H_
#define FIREFIGHTER_SRC_IO_TABLE_FIRST_ROWS_H_

#include <memory>
#include <optional>
#include <string>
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
  size_t split_rows = 0;              // That hold the delimiter.
  std::unique_ptr<RowReader> reader;  // Keeps the cells alive.

  bool splits_most() const {
    return split_rows > 0 && 2 * split_rows >= rows.size();
  }

  // The rows from index `first` on.
  absl::Span<const Row> From(size_t first) const {
    return absl::MakeConstSpan(rows).subspan(first);
  }
  // Where the text goes on after `row`.
  Place After(const Row& row) const;
};

// The table under each delimiter that splits any of its first rows, the
// likeliest first; at least one. A "sep=" line or `delimiter` leaves only one.
// `text` is a decoded Text, or its rest from that `line`.
std::vector<Sample> Splits(absl::string_view text,
                           std::optional<char> delimiter, int64_t line = 1);

// The one of the Splits in which a row passes `is_header` soonest, or else the
// first.
absl::StatusOr<Sample> TakeSample(
    absl::string_view text, std::optional<char> delimiter,
    absl::FunctionRef<bool(const Row&)> is_header);

// With so many rows that those of a large, shuffled table share names.
Sample Enlarged(const Sample& sample);

// Whether a marked row is surely a comment: its mark is followed by a blank, by
// another mark or by nothing.
bool IsPlainComment(const Row& row);

// Whether no two rows have the same cell in the column.
bool IsRepeatFree(absl::Span<const Row> rows, size_t column);

// Whether the column holds rising whole numbers, in at least three rows.
bool IsCounter(absl::Span<const Row> rows, size_t column);

// Whether `row` has text where all of `below` have numbers or dates.
bool HeadsNumbers(const Row& row, absl::Span<const Row> below, size_t column);

// Such as "table separated by commas".
std::string DialectName(char delimiter);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_FIRST_ROWS_H_
