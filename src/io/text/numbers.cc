#include "src/io/text/numbers.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/charconv.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "src/base/status.h"
#include "src/io/text/text.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

bool IsDigit(char c) { return c >= '0' && c <= '9'; }

absl::string_view TakeDigits(absl::string_view& text) {
  const size_t count =
      std::find_if_not(text.begin(), text.end(), IsDigit) - text.begin();
  const absl::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

bool TakeGroupMark(absl::string_view& text, char decimal_mark) {
  for (const char* mark : {decimal_mark == '.' ? "," : ".", " ", "'", "\u00A0",
                           "\u202F", "\u2009", "\u2019"}) {
    if (absl::ConsumePrefix(&text, mark)) return true;
  }
  return false;
}

// As C writes it, without a sign.
std::optional<double> ParsePlain(absl::string_view text) {
  if (text.empty() || text[0] == '-' ||
      absl::StartsWithIgnoreCase(text, "0x")) {
    return std::nullopt;
  }
  double value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = absl::from_chars(text.data(), end, value);
  if (stop != end) return std::nullopt;
  const bool overflows = error == std::errc::result_out_of_range && value > 1;
  return overflows ? std::numeric_limits<double>::infinity() : value;
}

std::optional<double> ParseUnsigned(absl::string_view text, char decimal_mark) {
  if (decimal_mark == '.') {
    if (const double value = ShortDecimal(text); value >= 0) return value;
    if (const auto value = ParsePlain(text)) return value;
  }
  std::string plain(TakeDigits(text));
  if (!plain.empty() && plain.size() <= 3 && plain[0] != '0') {
    while (TakeGroupMark(text, decimal_mark)) {
      const absl::string_view group = TakeDigits(text);
      if (group.size() != 3) return std::nullopt;
      absl::StrAppend(&plain, group);
    }
  }
  if (absl::ConsumePrefix(&text, {&decimal_mark, 1})) plain += '.';
  if (absl::StrContains(text, '.')) return std::nullopt;
  absl::StrAppend(&plain, text);
  return ParsePlain(plain);
}

bool HasMark(absl::string_view text) {
  return text.find_first_of(".,") != absl::string_view::npos;
}

}  // namespace

bool IsDigits(absl::string_view text) {
  return !TakeDigits(text).empty() && text.empty();
}

// The digits and the power of ten are exact, so their quotient is rounded once.
double ShortDecimal(absl::string_view text) {
  if (text.size() < 2 || text.size() > 16) return -1;
  int64_t digits = 0;
  int64_t unit = 0;
  for (const char c : text) {
    if (IsDigit(c)) {
      digits = 10 * digits + (c - '0');
      unit *= 10;
    } else if (c != '.' || std::exchange(unit, 1) != 0) {
      return -1;
    }
  }
  return unit == 0 ? -1
                   : static_cast<double>(digits) / static_cast<double>(unit);
}

std::optional<double> ParseNumber(absl::string_view text, char decimal_mark) {
  const bool negative =
      absl::ConsumePrefix(&text, "-") || absl::ConsumePrefix(&text, "\u2212");
  if (!negative) absl::ConsumePrefix(&text, "+");
  const std::optional<double> value = ParseUnsigned(text, decimal_mark);
  return negative && value.has_value() && *value != 0 ? -*value : value;
}

bool IsNumber(absl::string_view text) {
  std::optional<double> value = ParseNumber(text, '.');
  if (!value.has_value()) value = ParseNumber(text, ',');
  return value.has_value() && std::isfinite(*value);
}

bool IsMissingMark(absl::string_view cell) {
  constexpr size_t kLongestMark = 4;
  return cell.size() <= kLongestMark &&
         std::ranges::any_of(kMissingMarks, [&](auto mark) {
           return mark.size() == cell.size() &&
                  (mark[0] | 0x20) == (cell[0] | 0x20) &&
                  absl::EqualsIgnoreCase(cell, mark);
         });
}

absl::string_view WithoutZeroFraction(absl::string_view text) {
  size_t zeros = text.size();
  while (zeros > 0 && text[zeros - 1] == '0') --zeros;
  if (zeros == 0 || zeros == text.size() ||
      (text[zeros - 1] != '.' && text[zeros - 1] != ',')) {
    return text;
  }
  const absl::string_view whole = text.substr(0, zeros - 1);
  return IsDigits(absl::StripPrefix(whole, "-")) ? whole : text;
}

bool IsScientific(absl::string_view text) {
  if (TakeDigits(text).size() != 1) return false;
  if (absl::ConsumePrefix(&text, ".") || absl::ConsumePrefix(&text, ",")) {
    TakeDigits(text);
  }
  return absl::StartsWithIgnoreCase(text, "e+") && IsDigits(text.substr(2));
}

std::optional<std::string> ExactDigits(absl::string_view scientific) {
  // Spreadsheets round from twelve digits on, and doubles from sixteen.
  constexpr double kRoundedBySpreadsheets = 1e11;
  constexpr double kRoundedByDoubles = 0x1p53;
  const double value =
      ParseNumber(scientific, absl::StrContains(scientific, ',') ? ',' : '.')
          .value_or(kRoundedByDoubles);
  if (value >= kRoundedByDoubles || value != std::floor(value)) {
    return std::nullopt;
  }
  std::string digits = absl::StrCat(static_cast<int64_t>(value));
  const bool all_written = scientific.find_first_of("eE") > digits.size();
  if (value >= kRoundedBySpreadsheets && !all_written) return std::nullopt;
  return digits;
}

bool IsStoredNumber(absl::string_view cell, char delimiter) {
  return delimiter == kConverted && absl::StrContains(cell, '.') &&
         ParseNumber(cell, '.').has_value() && cell.data()[-1] != '"';
}

NumberColumn::NumberColumn(Place first_row, char delimiter, size_t column,
                           std::optional<char> decimal_mark)
    : first_row_(first_row),
      delimiter_(delimiter),
      column_(column),
      decimal_mark_(decimal_mark) {}

std::optional<char> NumberColumn::FindDecimalMark() const {
  RowReader reader(first_row_, delimiter_);
  bool commas = false;
  for (Row row; reader.Next(row);) {
    const absl::string_view cell = Trimmed(row[column_]);
    if (row.marked || !HasMark(cell) || IsStoredNumber(cell, delimiter_))
      continue;
    const bool with_point = ParseNumber(cell, '.').has_value();
    if (with_point != ParseNumber(cell, ',').has_value()) {
      return with_point ? '.' : ',';
    }
    commas = commas || absl::StrContains(cell, ',');
  }
  // Semicolons are the delimiter of those who write a thousand as 1.000.
  if (commas || delimiter_ == ';') return std::nullopt;
  return '.';
}

absl::StatusOr<double> NumberColumn::Parse(absl::string_view cell,
                                           absl::string_view vertex) {
  cell = Trimmed(cell);
  const auto error = [&](const auto&... parts) {
    if (vertex.empty()) return Invalid("the cost ", Quoted(cell), parts...);
    return Invalid("the weight ", Quoted(cell), " of vertex ", Quoted(vertex),
                   parts...);
  };
  const bool is_stored = IsStoredNumber(cell, delimiter_);
  if (!is_stored && !decimal_mark_ && HasMark(cell) && IsNumber(cell)) {
    decimal_mark_ = FindDecimalMark();
    if (!decimal_mark_.has_value()) {
      return OfKind(ErrorKind::kAmbiguous,
                    error(" may have decimals or thousands; say which with the "
                          "decimal mark "
                          "option"));
    }
  }
  const char mark = is_stored ? '.' : decimal_mark_.value_or('.');
  if (const auto value = ParseNumber(cell, mark)) return *value;
  if (!IsNumber(cell)) return error(" is not a number");
  return error(" does not have the decimal ", mark == '.' ? "point" : "comma",
               " of its column (the decimal mark option)");
}

}  // namespace firefighter::io
