#include "src/io/time/time_cells.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "absl/strings/match.h"
#include "absl/strings/str_format.h"
#include "src/base/status.h"
#include "src/io/table/headers.h"
#include "src/io/table/no_parent.h"
#include "src/io/text/dates.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

constexpr double kNoReading = std::numeric_limits<double>::quiet_NaN();
constexpr absl::string_view kHowToOrder =
    "the date order option (day first) or the date order option (month first)";

std::array<double, 2> NumberReadings(absl::string_view text, char delimiter) {
  if (const double whole = SmallNumber(text); whole >= 0) return {whole, whole};
  // The two commonest kinds of cell need no second look: a decimal whose point
  // cannot mark thousands, and a date that starts with its year.
  if (const double number = ShortDecimal(text);
      number >= 0 && delimiter != kConverted &&
      (text.size() < 4 || text.end()[-4] != '.'))
    return {number, kNoReading};
  if (text.size() > 7 && text[4] == '-' && text[7] == '-')
    return {kNoReading, kNoReading};
  const auto reading = [&](char mark) {
    const double number = ParseNumber(text, mark).value_or(kNoReading);
    return std::isfinite(number) ? number : kNoReading;
  };
  return {reading('.'), reading(IsStoredNumber(text, delimiter) ? '.' : ',')};
}

double InSeconds(std::optional<int64_t> microseconds) {
  return microseconds ? static_cast<double>(*microseconds) / 1e6 : kNoReading;
}

}  // namespace

const char* OptionForTimesIn(absl::string_view name) {
  const std::string word = Compact(name);
  const auto holds = [&](std::initializer_list<absl::string_view> parts) {
    return std::ranges::any_of(parts, [&](absl::string_view part) {
      return absl::StartsWith(word, part) || absl::EndsWith(word, part);
    });
  };
  if (holds({"delay", "length", "duration", "distance", "traveltime"})) {
    return "the delay option";
  }
  return holds({"date", "time", "onset", "arrival"}) ||
                 IsOneOf(word, {"day", "period"})
             ? "the time option"
             : nullptr;
}

void NoticeUnusedTimes(absl::string_view what, absl::string_view option,
                       absl::string_view value, Notices& notices) {
  Notify(notices, "each edge takes one step; ", option, " (", value,
         ") would use ", what);
}

absl::Status TimeCells::ReadText(absl::string_view text, bool is_delay,
                                 Cell& cell) {
  if (const std::optional<double> clock = ParseClock(text)) {
    cell.readings = {*clock, *clock};
    cell.type = Type::kClock;
    return absl::OkStatus();
  }
  if (is_delay) {
    return InvalidAt(cell.line, "the delay ", Quoted(text),
                     " is not a number, nor a duration such as 2:30:00");
  }
  const std::optional<Date> date = ParseDate(text);
  if (!date.has_value()) {
    return InvalidAt(cell.line, "the time ", Quoted(text),
                     " is neither a number nor a date such as 2020-03-09");
  }
  cell.readings = {InSeconds(date->day_first), InSeconds(date->month_first)};
  cell.type = Type::kDate;
  if (!date->year_first.has_value()) return absl::OkStatus();
  auto& [count, first, periods] = short_years_;
  if (count++ == 0) first = {cell.line, std::string(text)};
  periods[0].Add(cell.readings[0]);
  periods[1].Add(cell.readings[1]);
  periods[2].Add(InSeconds(date->year_first));
  return absl::OkStatus();
}

absl::Status TimeCells::Add(size_t owner, bool of_vertex,
                            absl::string_view text, int64_t line,
                            const ReadOptions& options) {
  if (text.empty()) return absl::OkStatus();
  const bool is_delay = !options.delay_column.empty();
  Cell cell = {NumberReadings(text, delimiter), line,
               static_cast<int32_t>(owner), of_vertex, Type::kNumber};
  auto& [one, other] = cell.readings;
  if (!options.chance_column.empty()) {
    // That settles how 0,250 is read.
    for (double& reading : cell.readings)
      reading = reading >= 0 && reading <= 1 ? reading : kNoReading;
    if (std::isnan(one) && std::isnan(other))
      return InvalidAt(line, "the chance ", Quoted(text),
                       " is not a number from 0 to 1");
  } else if (std::isnan(one) && std::isnan(other)) {
    if (!is_delay && (IsMissingMark(text) || IsPlaceholder(text)))
      return absl::OkStatus();
    FF_RETURN_IF_ERROR(ReadText(text, is_delay, cell));
  }
  if (is_delay && (one < 0 || other < 0)) {
    return InvalidAt(line, "the delay ", Quoted(text), " is negative");
  }
  Examples& examples = examples_[static_cast<size_t>(cell.type)];
  const auto keep = [&](Example& example) {
    if (example.line == 0) example = {line, std::string(text)};
  };
  keep(examples.first);
  if (one != other) {
    keep(std::isnan(one)     ? examples.only[1]
         : std::isnan(other) ? examples.only[0]
                             : examples.doubtful);
  }
  cells_.push_back(cell);
  return absl::OkStatus();
}

absl::StatusOr<std::optional<size_t>> TimeCells::Choose(
    const Examples& examples, std::optional<size_t> given,
    absl::string_view kind, absl::string_view advice) {
  const auto& only = examples.only;
  if (given.has_value()) {
    const Example& misfit = only[1 - *given];
    if (misfit.line == 0) return given;
    return InvalidAt(misfit.line, Quoted(misfit.text), " has another ", kind,
                     " than the one given");
  }
  if (only[0].line > 0 && only[1].line > 0) {
    const auto [earlier, later] = std::ranges::minmax(only, {}, &Example::line);
    return InvalidAt(later.line, Quoted(later.text), " has another ", kind,
                     " than ", Quoted(earlier.text), " on line ", earlier.line);
  }
  if (only[0].line > 0 || only[1].line > 0) return only[0].line > 0 ? 0 : 1;
  if (examples.doubtful.line == 0) return std::nullopt;
  return OfKind(
      ErrorKind::kAmbiguous,
      InvalidAt(examples.doubtful.line, Quoted(examples.doubtful.text),
                " can be read in two ways, and no other cell shows the ", kind,
                "; give ", advice));
}

// Taking the day for the year spreads the days of a month over decades, so the
// year is taken to be last unless that makes the dates lie further apart.
absl::Status TimeCells::CheckShortYears() const {
  const auto& [count, first, periods] = short_years_;
  const auto& only = examples(Type::kDate).only;
  const double year_last = periods[only[1].line > 0 ? 1 : 0].length();
  if (2 * count <= cells_.size() || periods[2].length() >= year_last)
    return absl::OkStatus();
  return InvalidAt(first.line, Quoted(first.text),
                   " may begin with its year; if so, write the years with four "
                   "digits, and if not, give ",
                   kHowToOrder);
}

absl::Status TimeCells::Settle(const ReadOptions& options) {
  const Examples& numbers = examples(Type::kNumber);
  const Examples& dates = examples(Type::kDate);
  if (has(Type::kClock) && (has(Type::kDate) || has(Type::kNumber))) {
    const auto [earlier, later] = std::ranges::minmax(
        examples(Type::kClock).first,
        (has(Type::kDate) ? dates : numbers).first, {}, &Example::line);
    return InvalidAt(later.line, Quoted(later.text),
                     " is another kind of time than ", Quoted(earlier.text),
                     " on line ", earlier.line);
  }
  std::optional<size_t> order;
  if (options.date_order == DateOrder::kAuto) {
    FF_RETURN_IF_ERROR(CheckShortYears());
  } else {
    order = options.date_order == DateOrder::kDayFirst ? 0 : 1;
  }
  FF_ASSIGN_OR_RETURN(
      order, Choose(dates, order, "order of day and month", kHowToOrder));
  if (order.has_value())
    date_order_ = order == 0 ? DateOrder::kDayFirst : DateOrder::kMonthFirst;

  std::optional<size_t> mark;
  if (options.decimal_mark.has_value()) {
    mark = options.decimal_mark == '.' ? 0 : 1;
  } else if (delimiter != ';' && numbers.only[1].line == 0 &&
             absl::StrContains(numbers.doubtful.text, '.')) {
    mark = 0;
  }
  FF_ASSIGN_OR_RETURN(
      mark, Choose(numbers, mark, "decimal mark", "the decimal mark option"));
  for (Cell& cell : cells_) {
    cell.readings[0] =
        cell.readings[(cell.type == Type::kDate ? order : mark).value_or(0)];
  }
  return absl::OkStatus();
}

absl::Status TimeCells::RefuseNumber(const Cell& cell, const Cell& date) const {
  const auto shown = [&](const Cell& own) {
    return Quoted(own.type == Type::kDate
                      ? examples(Type::kDate).first.text
                      : absl::StrFormat("%.15g", own.readings[0]));
  };
  return InvalidAt(cell.line, "the time ", shown(cell), " is not a date like ",
                   shown(date), " on line ", date.line,
                   "; correct it, or leave the cell empty");
}

}  // namespace firefighter::io
