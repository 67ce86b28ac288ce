// Numbers as tables spell them, whatever the locale.
#ifndef FIREFIGHTER_SRC_IO_TEXT_NUMBERS_H_
#define FIREFIGHTER_SRC_IO_TEXT_NUMBERS_H_

#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/table/rows.h"

namespace firefighter::io {

bool IsDigits(absl::string_view text);

// Takes a sign, an exponent, NaN, infinity, and digits grouped in threes by the
// other mark, a space or an apostrophe. What overflows is infinite.
std::optional<double> ParseNumber(absl::string_view text, char decimal_mark);

// The quick way for up to 15 digits with one point among them, or else -1.
double ShortDecimal(absl::string_view text);

// Whether `text` is a finite number with either decimal mark.
bool IsNumber(absl::string_view text);

inline constexpr absl::string_view kMissingMarks[] = {
    "NA",  "N/A",  "NaN", "null", "none", "nil",    "#N/A",  "<NA>",
    "#NV", "n.a.", "\\N", "-",    ".",    "\u2013", "\u2014"};

// Whether `cell` is NA, NaN, null or the like, in any letter case.
bool IsMissingMark(absl::string_view cell);

// "12" for "12.0" or "12,00"; any other text is returned as it is.
absl::string_view WithoutZeroFraction(absl::string_view text);

// Whether `text` is like "1e+05" or "1.2E+18": a number as only a program that
// took it for a real one would write it.
bool IsScientific(absl::string_view text);

// The digits of such a number, unless it has a fraction or may be rounded.
std::optional<std::string> ExactDigits(absl::string_view scientific);

// Whether a cell of a RowReader is a fraction that a workbook or JSON stored as
// a number, and so has a decimal point whatever the text around it has.
// TableWriter quotes all other cells with a point.
bool IsStoredNumber(absl::string_view cell, char delimiter);

// Reads the numbers of one column with one decimal mark. Unless that is given,
// it is the one of the first cell that can be read in only one way.
class NumberColumn {
 public:
  NumberColumn(Place first_row, char delimiter, size_t column,
               std::optional<char> decimal_mark);

  // Errors speak of the weight of `vertex` or, without one, of a cost.
  absl::StatusOr<double> Parse(absl::string_view cell,
                               absl::string_view vertex = {});

  bool has_decimal_comma() const { return decimal_mark_ == ','; }

 private:
  std::optional<char> FindDecimalMark() const;

  Place first_row_;
  char delimiter_;
  size_t column_;
  std::optional<char> decimal_mark_;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TEXT_NUMBERS_H_
