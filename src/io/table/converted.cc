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

void WriteRow(const std::vector<std::string>& cells, Text& text) {
  for (const std::string& cell : cells) {
    const bool plain =
        cell.empty() || (absl::ascii_isalnum(cell[0]) &&
                         cell.find_first_of("\r\n\x1F") == cell.npos);
    text.Append(
        plain ? cell
              : absl::StrCat("\"", absl::StrReplaceAll(cell, {{"\"", "\"\""}}),
                             "\""));
    text.Append({&kConverted, 1});
  }
  if (!cells.empty()) text.data()[text.size() - 1] = '\r';
}

}  // namespace

void TableWriter::Set(size_t column, absl::string_view cell) {
  if (column >= cells_.size()) cells_.resize(column + 1);
  cells_[column] = std::string(Trimmed(cell));
  open_bytes_ += cell.size();
}

void TableWriter::Set(absl::string_view key, absl::string_view cell) {
  const size_t column = std::ranges::find(keys_, key) - keys_.begin();
  if (column == kMostKeys) return;
  if (column == keys_.size()) keys_.emplace_back(key);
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
