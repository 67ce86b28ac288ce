#include "src/io/time/time_scale.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/strip.h"
#include "absl/time/civil_time.h"
#include "absl/time/time.h"
#include "src/io/text/dates.h"
#include "src/model/names.h"
#include "src/model/status.h"

namespace firefighter::io {
namespace {

constexpr double kDay = 86'400;

std::optional<double> FiniteNumber(absl::string_view text) {
  double number = 0;
  if (!absl::SimpleAtod(text, &number) || !std::isfinite(number))
    return std::nullopt;
  return number;
}

// The seconds of "12h", "1h30m", "7d", "2 weeks" and the like.
std::optional<double> Duration(absl::string_view text) {
  constexpr std::pair<absl::string_view, double> kUnits[] = {
      {"seconds", 1},
      {"minutes", 60},
      {"hours", 3600},
      {"days", kDay},
      {"weeks", 7 * kDay}};
  absl::Duration duration;
  if (!FiniteNumber(text) && absl::ParseDuration(text, &duration)) {
    if (absl::AbsDuration(duration) == absl::InfiniteDuration())
      return std::nullopt;
    return absl::ToDoubleSeconds(duration);
  }
  const size_t digits =
      std::min(text.find_first_not_of("0123456789."), text.size());
  const std::optional<double> count = FiniteNumber(text.substr(0, digits));
  const absl::string_view unit = absl::StripPrefix(text.substr(digits), " ");
  for (const auto& [name, seconds] : kUnits) {
    if (count && !unit.empty() && absl::StartsWith(name, unit))
      return *count * seconds;
  }
  return std::nullopt;
}

}  // namespace

std::optional<double> TimeScale::AsDate(double number, Kind kind) {
  constexpr double kSerialOf1970 = 25'569;
  // From about 1955, or 1989 for Unix times, to after 2100.
  if (kind == Kind::kSerial && number > 20'000 && number < 80'000) {
    return std::round((number - kSerialOf1970) * kDay);
  }
  if (kind == Kind::kUnixSeconds && number > 6e8 && number < 4.3e9)
    return number;
  if (kind == Kind::kUnixMilliseconds && number > 6e11 && number < 4.3e12)
    return number / 1000;
  if (kind != Kind::kCompact || number < 1900'00'00 || number > 2101'00'00)
    return std::nullopt;
  const auto digits = static_cast<int>(number);
  const absl::CivilDay day(digits / 10'000, digits / 100 % 100, digits % 100);
  if (digits != number || day.month() != digits / 100 % 100)
    return std::nullopt;
  return static_cast<double>(day - absl::CivilDay(1970)) * kDay;
}

absl::StatusOr<TimeScale> TimeScale::Find(TimeCells& cells,
                                          const ReadOptions& options) {
  // A serial number is also a plausible count of days or minutes.
  const bool expects_dates =
      cells.has_dates() ||
      absl::StrContains(absl::AsciiStrToLower(cells.origin), "date") ||
      Duration(options.step_length) || Duration(options.horizon) ||
      ParseDate(options.start) || ParseDate(options.horizon);
  TimeScale scale;
  scale.order_ = cells.date_order();
  for (const Kind kind : {Kind::kSerial, Kind::kCompact, Kind::kUnixSeconds,
                          Kind::kUnixMilliseconds}) {
    const auto fits = [&](const TimeCells::Cell& cell) {
      return cell.is_date || AsDate(cell.readings[0], kind).has_value();
    };
    if ((kind == Kind::kSerial && !expects_dates) ||
        !std::ranges::all_of(cells.cells(), fits))
      continue;
    for (TimeCells::Cell& cell : cells.cells()) {
      if (!cell.is_date)
        cell.readings[0] = AsDate(cell.readings[0], kind).value_or(0);
    }
    scale.kind_ = cells.has_dates() ? Kind::kText : kind;
    return scale;
  }
  if (cells.has_dates()) return cells.RefuseNumber();
  return scale;
}

// A number alone is in the column's own unit.
std::optional<double> TimeScale::Length(absl::string_view text) const {
  const std::optional<double> number = FiniteNumber(text);
  if (!has_dates()) return number;
  if (!number.has_value()) return Duration(text);
  return *number * (kind_ == Kind::kUnixSeconds        ? 1
                    : kind_ == Kind::kUnixMilliseconds ? 1e-3
                                                       : kDay);
}

absl::StatusOr<std::optional<double>> TimeScale::Moment(
    absl::string_view text) const {
  if (const std::optional<double> number = FiniteNumber(text)) {
    return has_dates() ? AsDate(*number, kind_) : number;
  }
  const std::optional<Date> date = ParseDate(text);
  if (!has_dates() || !date.has_value()) return std::nullopt;
  if (date->day_first && date->month_first &&
      date->day_first != date->month_first && order_ == DateOrder::kAuto) {
    return Invalid("the date ", Quoted(text),
                   " can be read in two ways; write it as in 2020-03-09");
  }
  const bool month_first =
      !date->day_first ||
      (date->month_first && order_ == DateOrder::kMonthFirst);
  return static_cast<double>(
             (month_first ? date->month_first : date->day_first).value_or(0)) /
         1e6;
}

absl::Status TimeScale::Refuse(absl::string_view text, absl::string_view option,
                               absl::string_view with_dates) const {
  return Invalid(Quoted(text), " does not suit ", option, ": ",
                 has_dates()
                     ? absl::StrCat("the times are dates, so give ", with_dates)
                     : "there is no column of dates, so give a plain number");
}

absl::StatusOr<double> TimeScale::StepLength(absl::string_view text) const {
  if (text.empty()) return has_dates() ? kDay : 1;
  const std::optional<double> length = Length(text);
  if (!length.has_value())
    return Refuse(text, "the step length option", "a length such as 12h or 7d");
  if (*length > 0 && std::isnormal(*length)) return *length;
  return Invalid("the step length option must be above 0, not ", Quoted(text));
}

absl::StatusOr<std::optional<double>> TimeScale::Start(
    absl::string_view text) const {
  if (text.empty()) return std::nullopt;
  FF_ASSIGN_OR_RETURN(const std::optional<double> start, Moment(text));
  if (start.has_value()) return start;
  return Refuse(text, "the start option", "a date such as 2020-03-09");
}

absl::StatusOr<double> TimeScale::Horizon(absl::string_view text,
                                          double start) const {
  if (text.empty()) return kNoHorizon;
  if (!absl::StartsWith(text, "+")) {
    FF_ASSIGN_OR_RETURN(const std::optional<double> moment, Moment(text));
    if (moment.has_value()) return *moment;
  }
  if (const std::optional<double> length = Length(absl::StripPrefix(text, "+")))
    return start + *length;
  return Refuse(text, "the horizon option", "a date, or a length such as 30d");
}

std::string TimeScale::Describe(const Calendar& calendar) const {
  const auto moment = [&](double time) {
    return has_dates() ? DateText(time) : absl::StrFormat("%.15g", time);
  };
  const double step = calendar.step_length;
  return absl::StrCat(kind_ == Kind::kSerial ? ", as a spreadsheet's dates"
                      : kind_ >= Kind::kUnixSeconds ? ", as Unix times"
                                                    : "",
                      "; steps of ",
                      !has_dates() ? moment(step)
                      : std::fmod(step, kDay) == 0
                          ? absl::StrCat(step / kDay, "d")
                          : absl::FormatDuration(absl::Seconds(step)),
                      " from ", moment(calendar.start),
                      std::isfinite(calendar.horizon)
                          ? absl::StrCat(" to ", moment(calendar.horizon))
                          : "");
}

}  // namespace firefighter::io
