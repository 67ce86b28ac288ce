// Splits delimited text into rows of cells.
#ifndef FIREFIGHTER_SRC_IO_TABLE_ROWS_H_
#define FIREFIGHTER_SRC_IO_TABLE_ROWS_H_

#include <algorithm>
#include <cstdint>
#include <forward_list>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"

namespace firefighter::io {

// Delimiters with a meaning of their own.
inline constexpr char kBlanks = ' ';      // Any run of spaces and tabs.
inline constexpr char kWholeLine = '\n';  // One cell a line.
// Of what TableWriter writes, where only a line feed outside quotes counts as
// a line.
inline constexpr char kConverted = '\x1F';

// The rest of a decoded Text, from the start of a line.
struct Place {
  absl::string_view text;
  int64_t line = 1;
};

struct Row {
  // Without their quotes, and without empty cells at the end; at least one.
  std::vector<absl::string_view> cells;
  size_t trailing_empties = 0;
  Place place;
  // Whether the line starts with #, %, // or ```. The mark is in the first
  // cell, since only the rest of the table tells a comment from a name.
  bool marked = false;

  absl::string_view operator[](size_t column) const {
    return column < cells.size() ? cells[column] : absl::string_view();
  }
  // Whether a cell has been pushed beyond the header's, as by a stray
  // delimiter.
  bool Overruns(const Row& header) const {
    return cells.size() > header.cells.size() &&
           cells.size() + trailing_empties >
               header.cells.size() + header.trailing_empties;
  }
};

inline size_t FilledCells(const Row& row) {
  return row.cells.size() - std::ranges::count(row.cells, "");
}

// Follows RFC 4180, with any line ends. A quote that does not enclose its whole
// cell is an ordinary character, and a ruled line is no row. Cells live as long
// as the text and the reader.
class RowReader {
 public:
  // Blanks around a cell and outside quotes are dropped unless `keep_blanks`.
  RowReader(Place start, char delimiter, bool keep_blanks = false);

  // Reads the next row that is not empty. False at the end or after an error.
  bool Next(Row& row) { return Next(row, end_); }
  // The same for a row that starts before `end`.
  bool Next(Row& row, const char* end);
  const absl::Status& status() const { return status_; }
  // Where the next row starts.
  Place place() const { return {absl::string_view(at_, end_ - at_), line_}; }

 private:
  bool SkipRule();
  void Split(Row& row);
  const char* CellEnd(const char* at) const;
  bool EndsCell(char c) const;
  const char* SkipBlanks(const char* at) const;
  // Reads the cell at at_ if it is in quotes that close before `limit`.
  bool TakeQuoted(const char* limit, absl::string_view& cell);
  absl::string_view TakeUnusual(const Row& row);

  const char* at_;
  const char* end_;
  int64_t line_;
  char delimiter_;
  bool keep_blanks_;
  const char* marked_line_end_ = nullptr;
  std::forward_list<std::string> unescaped_;
  absl::Status status_;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_ROWS_H_
