#include "src/io/time/time_scale.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/strip.h"
#include "absl/time/civil_time.h"
#include "absl/time/time.h"
#include "src/base/phrases.h"
#include "src/base/status.h"
#include "src/io/messages.h"
#include "src/io/text/dates.h"
#include "src/io/text/numbers.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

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
      {"days", kSecondsADay},
      {"weeks", 7 * kSecondsADay}};
  if (const std::optional<double> clock = ParseClock(text)) return clock;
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

// The seconds from 1970 of YYYYMMDD, followed by that many of HH, MM and SS.
std::optional<double> FromDigits(double number, int clock_parts) {
  if (number < 1900'00'00 || number > 1e14 || number != std::floor(number))
    return std::nullopt;
  auto digits = static_cast<int64_t>(number);
  std::array<int64_t, 5> parts = {};  // From the month to the second.
  for (int part = 1 + clock_parts; part >= 0; --part, digits /= 100)
    parts[part] = digits % 100;
  const auto [month, day, hour, minute, second] = parts;
  const absl::CivilDay date(digits, month, day);
  if (digits < 1900 || digits > 2100 || date.month() != month ||
      date.day() != day || hour > 24 || minute > 59 || second > 60) {
    return std::nullopt;
  }
  return static_cast<double>(
      absl::CivilSecond(digits, month, day, hour, minute, second) -
      absl::CivilSecond(1970));
}

// The same for an option, which may have any number of those parts.
std::optional<double> FromDigits(absl::string_view text) {
  if (!IsDigits(text) || text.size() < 8 || text.size() > 14)
    return std::nullopt;
  return FromDigits(FiniteNumber(text).value_or(0),
                    static_cast<int>(text.size() - 8) / 2);
}

}  // namespace

std::optional<double> TimeScale::AsDate(double number, Kind kind) const {
  constexpr double kSerialOf1970 = 25'569;
  // From about 1955, or 1989 for Unix times, to after 2100.
  if (kind == Kind::kSerial && number > 20'000 && number < 80'000) {
    return std::round((number - kSerialOf1970) * kSecondsADay *
                      serial_resolution_) /
           serial_resolution_;
  }
  if (kind == Kind::kUnixSeconds && number > 6e8 && number < 4.3e9)
    return number;
  if (kind == Kind::kUnixMilliseconds && number > 6e11 && number < 4.3e12)
    return number / 1000;
  if (kind < Kind::kDigitsToDay || kind > Kind::kDigitsToSecond)
    return std::nullopt;
  return FromDigits(
      number, static_cast<int>(kind) - static_cast<int>(Kind::kDigitsToDay));
}

absl::StatusOr<bool> TimeScale::AreDates(TimeCells& cells, Kind kind) const {
  const TimeCells::Cell* date = nullptr;
  const TimeCells::Cell* stray = nullptr;
  size_t dates = 0;
  size_t strays = 0;  // A code for a missing value counts once.
  double least = kNoHorizon;
  double greatest = 0;
  for (const TimeCells::Cell& cell : cells.cells()) {
    if (cell.type == TimeCells::Type::kDate) continue;
    const double number = cell.readings[0];
    if (AsDate(number, kind).has_value()) {
      if (dates++ == 0) date = &cell;
      least = std::min(least, number);
      greatest = std::max(greatest, number);
    } else if (stray == nullptr || number != stray->readings[0]) {
      if (strays++ == 0) stray = &cell;
    }
  }
  if (stray == nullptr || dates < strays) return stray == nullptr;
  // A count of microseconds passes through the range of Unix times, too.
  const bool may_be_count =
      kind >= Kind::kUnixSeconds &&
      (least == greatest ||
       std::abs(stray->readings[0] - least) < 10 * (greatest - least));
  if (may_be_count) return false;
  return cells.RefuseNumber(*stray, *date);
}

absl::StatusOr<TimeScale> TimeScale::Find(TimeCells& cells,
                                          const ReadOptions& options) {
  using Type = TimeCells::Type;
  Array<TimeCells::Cell>& all = cells.cells();
  TimeScale scale;
  scale.order_ = cells.date_order();
  if (cells.has(Type::kClock)) scale.kind_ = Kind::kClock;
  const bool may_be_dates = options.is_record() && !scale.has_clocks();
  const bool named_date =
      absl::StrContains(absl::AsciiStrToLower(cells.origin), "date");
  // A serial number is also a plausible count of days or minutes.
  const bool expects_dates =
      cells.has(Type::kDate) || named_date || Duration(options.step_length) ||
      Duration(options.horizon) || ParseDate(options.start) ||
      ParseDate(options.horizon) || FromDigits(options.start) ||
      FromDigits(options.horizon);
  // With fewer than eight decimals, it was rounded by more than a millisecond.
  if (expects_dates && std::ranges::any_of(all, [](const auto& cell) {
        return cell.type == Type::kNumber &&
               std::round(cell.readings[0] * 1e7) / 1e7 != cell.readings[0];
      })) {
    scale.serial_resolution_ = 1000;
  }
  for (const Kind kind :
       {Kind::kSerial, Kind::kDigitsToDay, Kind::kDigitsToHour,
        Kind::kDigitsToMinute, Kind::kDigitsToSecond, Kind::kUnixSeconds,
        Kind::kUnixMilliseconds}) {
    if (!may_be_dates || (kind == Kind::kSerial && !expects_dates)) continue;
    FF_ASSIGN_OR_RETURN(const bool are_dates, scale.AreDates(cells, kind));
    if (!are_dates) continue;
    for (TimeCells::Cell& cell : all) {
      if (cell.type == Type::kNumber)
        cell.readings[0] = scale.AsDate(cell.readings[0], kind).value_or(0);
    }
    scale.kind_ = cells.has(Type::kDate) ? Kind::kText : kind;
    break;
  }
  if (scale.kind_ != Kind::kPlain) {
    scale.latest_ = std::ranges::max(all, {}, [](const auto& cell) {
                      return cell.readings[0];
                    }).readings[0];
    return scale;
  }
  if (cells.has(Type::kDate)) {
    const auto first = [&](Type type) {
      return *std::ranges::find(all, type, &TimeCells::Cell::type);
    };
    return cells.RefuseNumber(first(Type::kNumber), first(Type::kDate));
  }
  // As 240301, 202403 and 01032024 are.
  const auto is_packed = [](const TimeCells::Cell& cell) {
    const double number = cell.readings[0];
    return number >= 1e5 && number < 1e8 && number == std::floor(number);
  };
  if (!may_be_dates || !named_date || !std::ranges::all_of(all, is_packed))
    return scale;
  return InvalidAt(all[0].line, "the date ",
                   Quoted(absl::StrFormat("%.0f", all[0].readings[0])),
                   " is in no known form; write it as in 2020-03-09");
}

// A number alone is in the column's own unit.
std::optional<double> TimeScale::Length(absl::string_view text) const {
  const std::optional<double> number = FiniteNumber(text);
  if (kind_ == Kind::kPlain) return number;
  if (!number.has_value()) return Duration(text);
  return *number * (kind_ == Kind::kUnixSeconds        ? 1
                    : kind_ == Kind::kUnixMilliseconds ? 1e-3
                                                       : kSecondsADay);
}

absl::StatusOr<std::optional<double>> TimeScale::Moment(
    absl::string_view text) const {
  if (!has_dates()) {
    // A horizon of 2h counts from the start.
    return has_clocks() && !FiniteNumber(text) ? ParseClock(text)
                                               : Length(text);
  }
  if (const std::optional<double> number = FiniteNumber(text)) {
    const std::optional<double> date = FromDigits(text);
    return date ? date : AsDate(*number, kind_);
  }
  const std::optional<Date> date = ParseDate(text);
  if (!date.has_value()) return std::nullopt;
  const auto seconds = [](std::optional<int64_t> micros) {
    return static_cast<double>(micros.value_or(0)) / 1e6;
  };
  const bool month_first =
      !date->day_first ||
      (date->month_first && order_ == DateOrder::kMonthFirst);
  const double moment =
      seconds(month_first ? date->month_first : date->day_first);
  const bool either_order = date->day_first && date->month_first &&
                            date->day_first != date->month_first;
  const bool year_first =
      date->year_first && std::abs(seconds(date->year_first) - latest_) <
                              std::abs(moment - latest_);
  if (order_ != DateOrder::kAuto || !(either_order || year_first))
    return moment;
  return Invalid("the date ", Quoted(text),
                 " can be read in two ways; write it as in 2020-03-09");
}

absl::Status TimeScale::Refuse(absl::string_view text, absl::string_view option,
                               absl::string_view with_dates) const {
  return Invalid(
      Quoted(text), " does not suit ", option, ": ",
      has_dates() ? absl::StrCat("the times are dates, so give ", with_dates)
      : has_clocks()
          ? "the times are hours and minutes, so give one such as 2:30"
          : "there is no column of dates, so give a plain number");
}

absl::StatusOr<double> TimeScale::StepLength(absl::string_view text) const {
  const std::optional<double> length =
      text.empty() ? (kind_ == Kind::kPlain ? 1 : kSecondsADay) : Length(text);
  if (!length.has_value())
    return Refuse(text, "the step length option", "a length such as 12h or 7d");
  if (has_clocks() && *length > latest_ && !Duration(text)) {
    return Invalid(
        "the times are hours and minutes, so give the step length option with "
        "its unit, such as 15m or 2h");
  }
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

absl::StatusOr<double> TimeScale::Horizon(absl::string_view text, double start,
                                          absl::string_view option) const {
  if (text.empty()) return kNoHorizon;
  if (!absl::StartsWith(text, "+")) {
    FF_ASSIGN_OR_RETURN(const std::optional<double> moment, Moment(text));
    if (moment.has_value()) return *moment;
  }
  // So many days are rather a date that is misspelt, or of another kind.
  const bool is_doubtful = has_dates() && kind_ < Kind::kUnixSeconds &&
                           text[0] != '+' && FiniteNumber(text) > 20'000;
  const std::optional<double> length = Length(absl::StripPrefix(text, "+"));
  if (length.has_value() && !is_doubtful) return start + *length;
  return Refuse(text, option, "a date, or a length such as 30d");
}

absl::StatusOr<double> TimeScale::LengthOf(absl::string_view text,
                                           absl::string_view option) const {
  const std::optional<double> length = Length(text);
  if (!length.has_value())
    return Refuse(text, option, "a length such as 12h or 7d");
  if (*length >= 0) return *length;
  return Invalid(option, " must be 0 or more, not ", Quoted(text));
}

TimeParser TimeScale::ParserFor(double start) const {
  return [scale = *this, start](absl::string_view text, bool is_length) {
    return is_length ? scale.LengthOf(text, "a length of time")
                     : scale.Horizon(text, start, "a time");
  };
}

std::string TimeScale::Describe(const Calendar& calendar) const {
  const auto moment = [&](double time) {
    return has_dates() ? DateText(time) : absl::StrFormat("%.15g", time);
  };
  const double step = calendar.step_length;
  return absl::StrCat(kind_ == Kind::kSerial ? ", as a spreadsheet's dates"
                      : has_clocks()
                          ? ", as hours and minutes, counted in seconds"
                      : kind_ >= Kind::kUnixSeconds ? ", as Unix times"
                                                    : "",
                      "; steps of ",
                      kind_ == Kind::kPlain ? moment(step)
                      : std::fmod(step, kSecondsADay) == 0
                          ? absl::StrCat(step / kSecondsADay, "d")
                          : absl::FormatDuration(absl::Seconds(step)),
                      " from ", moment(calendar.start),
                      std::isfinite(calendar.horizon)
                          ? absl::StrCat(" to ", moment(calendar.horizon))
                          : "");
}

}  // namespace firefighter::io
