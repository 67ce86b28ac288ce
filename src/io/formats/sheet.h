// Turns the XML of a workbook's sheet into a table.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_SHEET_H_
#define FIREFIGHTER_SRC_IO_FORMATS_SHEET_H_

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "src/io/formats/xml.h"
#include "src/io/messages.h"
#include "src/io/table/converted.h"
#include "src/io/text/text.h"
#include "src/model/names.h"

namespace firefighter::io {

// Collects the text of a cell: its runs, without their phonetic readings.
class CellText {
 public:
  void Start(absl::string_view name) {
    if (name == "rPh") phonetic_ = true;
    if (name == "is") text_.clear();  // Some writers put a value before it.
    open_ = !phonetic_ && (name == "t" || name == "v");
  }
  void End(absl::string_view name) {
    if (name == "rPh") phonetic_ = false;
    open_ = false;
  }
  void Add(absl::string_view text) {
    if (open_) text_.append(text.data(), text.size());
  }
  std::string Take();

 private:
  std::string text_;
  bool open_ = false;
  bool phonetic_ = false;
};

// What a cell's format makes of its number. A time of day is a duration.
enum class Style { kNumber, kDate, kDuration };

// What the cells of all sheets refer to.
struct SharedParts {
  Names strings;
  std::vector<Style> styles;
  bool counts_from_1904 = false;
};

class SheetReader : public XmlHandler {
 public:
  // By the row and the column of a merged cell, its last row.
  using Merges = std::map<std::pair<int64_t, size_t>, int64_t>;

  SheetReader(const SharedParts& shared, size_t packed_bytes, Merges merges)
      : shared_(shared),
        packed_bytes_(packed_bytes),
        merges_(std::move(merges)) {}

  const Merges& merges() const { return merges_; }
  Text Finish(Notices& notices) const;

 private:
  absl::Status Start(absl::string_view name, const char** attributes) override;
  absl::Status End(absl::string_view name) override;
  void AddText(absl::string_view text) override { text_.Add(text); }
  absl::Status EndCell();
  absl::Status EndRow();

  const SharedParts& shared_;
  size_t packed_bytes_;
  Merges merges_;
  struct Merged {
    int64_t last_row;
    TableWriter::Cell cell;
  };
  std::map<size_t, Merged> merged_;  // By column.
  TableWriter table_;
  Occurrences formulas_;  // Without a value.

  int64_t row_ = 0;
  size_t column_ = 0;  // From 1.
  std::string type_;
  Style style_ = Style::kNumber;
  bool has_formula_ = false;
  CellText text_;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_SHEET_H_
