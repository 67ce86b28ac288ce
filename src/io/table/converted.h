// Writes what a workbook or a list of records holds as a table, so that one
// reader gives all of them their meaning.
#ifndef FIREFIGHTER_SRC_IO_TABLE_CONVERTED_H_
#define FIREFIGHTER_SRC_IO_TABLE_CONVERTED_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "src/io/text/text.h"

namespace firefighter::io {

// Each row keeps the number of the line that it came from.
class TableWriter {
 public:
  struct Cell {
    std::string text;
    bool is_stored_number = false;  // See IsStoredNumber.
  };

  // For the open row.
  void Set(size_t column, const Cell& cell);
  // The same, in the column with that header. Keys beyond the first few
  // hundred are left out.
  void Set(absl::string_view key, const Cell& cell);
  // Lines do not decrease.
  void EndRow(int64_t line);

  bool is_empty() const { return rows_.size() == 0; }
  size_t bytes() const { return rows_.size() + open_bytes_; }

  // A decoded Text with the delimiter kConverted.
  Text Finish() const;

 private:
  Text rows_{0};
  int64_t line_ = 1;
  std::vector<Cell> keys_;
  std::vector<Cell> cells_;
  size_t open_bytes_ = 0;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_CONVERTED_H_
