// Dates and times as people write them.
#ifndef FIREFIGHTER_SRC_IO_TEXT_DATES_H_
#define FIREFIGHTER_SRC_IO_TEXT_DATES_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/strings/string_view.h"

namespace firefighter::io {

// Microseconds from 1970-01-01 00:00 UTC, under each order of the day and the
// month. An order that the text rules out has none. A text that shows its
// order, as ISO 8601 does, has the same value under both.
struct Date {
  std::optional<int64_t> day_first;
  std::optional<int64_t> month_first;
  // What a text such as 24/03/01 would be if it began with its year.
  std::optional<int64_t> year_first;
};

// Takes 2020-03-09, 9/3/2020, 09-Mar-2020, March 9 2020, 09MAR2020:14:30 and
// the like, with or without a weekday, a time of day and a zone. Without a zone
// it is in UTC.
std::optional<Date> ParseDate(absl::string_view text);

// The seconds of a duration or a time of day such as 2:30, 26:30:00.5 or 2:30
// PM.
std::optional<double> ParseClock(absl::string_view text);

// Whether `text` is such a date, or a time of day alone.
bool IsDateOrTime(absl::string_view text);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TEXT_DATES_H_
