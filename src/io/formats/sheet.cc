#include "src/io/formats/sheet.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"
#include "absl/time/civil_time.h"
#include "src/base/status.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/encoding.h"
#include "src/io/text/numbers.h"
#include "src/io/text/unpack.h"

namespace firefighter::io {
namespace {

constexpr int64_t kLastRow = 1 << 20;
constexpr size_t kLastColumn = 1 << 14;

// The row and the column, from 1, of a reference such as "B7"; 0 if missing.
std::pair<int64_t, size_t> CellPlace(absl::string_view reference) {
  size_t column = 0;
  for (; !reference.empty() && absl::ascii_isupper(reference[0]);
       reference.remove_prefix(1)) {
    column = std::min(26 * column + (reference[0] - 'A' + 1), kLastColumn + 1);
  }
  return {std::max(SmallNumber(reference), 0), column};
}

// As the sheet shows it: Excel stores 17 digits, of which it trusts 15.
std::string ShownNumber(const std::string& stored) {
  const std::optional<double> number = ParseNumber(stored, '.');
  if (IsDigits(stored) || !number.has_value()) return stored;
  // In this form, an id that has lost digits is refused as such.
  if (std::abs(*number) >= 1e15) return absl::StrFormat("%.14e", *number);
  return absl::StrFormat("%.15g", *number);
}

// To the millisecond, which is all that a spreadsheet keeps.
std::string ShownTime(const std::string& stored, Style style,
                      bool counts_from_1904) {
  constexpr double kDaysToYear10000 = 2'958'466;
  const double days = ParseNumber(stored, '.').value_or(-1);
  if (!(days >= 0 && days < kDaysToYear10000)) return stored;
  const int64_t millis = std::llround(days * 86'400'000);
  const int64_t seconds = millis / 1000;
  const std::string fraction =
      millis % 1000 == 0 ? "" : absl::StrFormat(".%03d", millis % 1000);
  // No duration is as long as the way to 1955, so that is a date shown in part.
  if (style == Style::kDuration && days < 20'000) {
    return absl::StrFormat("%d:%02d:%02d%s", seconds / 3600, seconds / 60 % 60,
                           seconds % 60, fraction);
  }
  // Excel has a 29 February 1900, as day 60.
  const absl::CivilSecond origin =
      counts_from_1904 ? absl::CivilSecond(1904, 1, 1)
                       : absl::CivilSecond(1899, 12, days < 60 ? 31 : 30);
  const absl::CivilSecond moment = origin + seconds;
  return millis % 86'400'000 == 0
             ? absl::FormatCivilTime(absl::CivilDay(moment))
             : absl::FormatCivilTime(moment) + fraction;
}

}  // namespace

std::string CellText::Take() {
  // A letter that XML cannot hold is written as _x000D_.
  std::string plain;
  for (absl::string_view rest = text_; !rest.empty();) {
    uint32_t code = 0;
    if (rest.size() >= 7 && absl::StartsWith(rest, "_x") && rest[6] == '_' &&
        absl::SimpleHexAtoi(rest.substr(2, 4), &code) && code > 0 &&
        code < 0xD800) {
      AppendUtf8(code, plain);
      rest.remove_prefix(7);
    } else {
      plain += rest[0];
      rest.remove_prefix(1);
    }
  }
  text_.clear();
  return plain;
}

absl::Status SheetReader::Start(absl::string_view name,
                                const char** attributes) {
  text_.Start(name);
  if (name == "c") {
    const size_t column = CellPlace(XmlAttribute(attributes, "r")).second;
    column_ = column == 0 ? column_ + 1 : column;
    type_ = std::string(XmlAttribute(attributes, "t"));
    const auto style =
        static_cast<size_t>(SmallNumber(XmlAttribute(attributes, "s")));
    style_ =
        style < shared_.styles.size() ? shared_.styles[style] : Style::kNumber;
    has_formula_ = false;
  } else if (name == "row") {
    row_ = std::max(row_ + 1, CellPlace(XmlAttribute(attributes, "r")).first);
    column_ = 0;
  } else if (name == "f") {
    has_formula_ = true;
  } else if (name == "mergeCell") {
    const absl::string_view range = XmlAttribute(attributes, "ref");
    const auto first = CellPlace(range.substr(0, range.find(':')));
    const int64_t last_row = CellPlace(range.substr(range.find(':') + 1)).first;
    if (last_row > first.first) merges_[first] = last_row;
  }
  if (row_ <= kLastRow && column_ <= kLastColumn) return absl::OkStatus();
  return OverLimit("the sheet exceeds the limit of ", kLastRow, " rows and ",
                   kLastColumn, " columns");
}

absl::Status SheetReader::EndCell() {
  std::string value = text_.Take();
  if (value.empty()) {
    if (has_formula_ && type_ != "str") formulas_.Add(row_);
    return absl::OkStatus();
  }
  const bool is_number = type_.empty() || type_ == "n";
  if (type_ == "s") {
    const int32_t index = SmallNumber(value);
    if (index < 0 || index >= shared_.strings.size()) {
      return Invalid("a cell of row ", row_, " has the unknown string ",
                     Quoted(value));
    }
    value = std::string(shared_.strings[index]);
  } else if (type_ == "b") {
    value = value == "0" ? "FALSE" : "TRUE";
  } else if (is_number) {
    value = style_ == Style::kNumber
                ? ShownNumber(value)
                : ShownTime(value, style_, shared_.counts_from_1904);
  }
  TableWriter::Cell cell = {std::move(value), is_number};
  table_.Set(std::max<size_t>(column_, 1) - 1, cell);
  if (const auto merge = merges_.find({row_, column_});
      merge != merges_.end() && column_ > 0) {
    merged_[column_] = {merge->second, std::move(cell)};
  }
  return CheckUnpackedSize(table_.bytes(), packed_bytes_);
}

absl::Status SheetReader::EndRow() {
  std::erase_if(
      merged_, [&](const auto& entry) { return entry.second.last_row < row_; });
  for (const auto& [column, merge] : merged_)
    table_.Set(column - 1, merge.cell);
  table_.EndRow(row_);
  return CheckUnpackedSize(table_.bytes(), packed_bytes_);
}

absl::Status SheetReader::End(absl::string_view name) {
  text_.End(name);
  return name == "c" ? EndCell() : name == "row" ? EndRow() : absl::OkStatus();
}

Text SheetReader::Finish(Notices& notices) const {
  formulas_.Report(
      "a formula has no stored value, and was read as empty; a spreadsheet "
      "stores it on saving",
      notices);
  return table_.Finish();
}

}  // namespace firefighter::io
