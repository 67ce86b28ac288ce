#include "src/io/table/converted.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "src/io/table/rows.h"

namespace firefighter::io {
namespace {

constexpr absl::string_view kOpening = "sep=\x1F\r";
constexpr size_t kMostKeys = 256;

void WriteRow(const std::vector<TableWriter::Cell>& cells, Text& text) {
  for (const auto& [cell, is_stored_number] : cells) {
    const bool plain =
        cell.empty() ||
        (cell.find_first_of(is_stored_number ? "\r\n\x1F\"" : "\r\n\x1F.") ==
             cell.npos &&
         (absl::ascii_isalnum(cell[0]) ||
          (is_stored_number && cell[0] == '-')));
    text.Append(
        plain ? cell
              : absl::StrCat("\"", absl::StrReplaceAll(cell, {{"\"", "\"\""}}),
                             "\""));
    text.Append({&kConverted, 1});
  }
  if (!cells.empty()) text.data()[text.size() - 1] = '\r';
}

}  // namespace

void TableWriter::Set(size_t column, const Cell& cell) {
  if (column >= cells_.size()) cells_.resize(column + 1);
  cells_[column] = {std::string(Trimmed(cell.text)), cell.is_stored_number};
  open_bytes_ += cell.text.size();
}

void TableWriter::Set(absl::string_view key, const Cell& cell) {
  const size_t column =
      std::ranges::find(keys_, key, &Cell::text) - keys_.begin();
  if (column == kMostKeys) return;
  if (column == keys_.size()) keys_.push_back({std::string(key)});
  Set(column, cell);
}

void TableWriter::EndRow(int64_t line) {
  for (; line_ < line; ++line_) rows_.Append("\n");
  WriteRow(cells_, rows_);
  cells_.clear();
  open_bytes_ = 0;
}

Text TableWriter::Finish() const {
  Text text(kOpening);
  WriteRow(keys_, text);
  text.Append(rows_.view());
  return text;
}

}  // namespace firefighter::io
