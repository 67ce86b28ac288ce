#include "src/io/text/dates.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_format.h"
#include "absl/strings/strip.h"
#include "absl/time/civil_time.h"
#include "absl/time/time.h"

namespace firefighter::io {
namespace {

constexpr int64_t kMicros = 1'000'000;
constexpr size_t kLongestDate = 64;

bool Starts(absl::string_view text, bool (*is_kind)(unsigned char)) {
  return !text.empty() && is_kind(text[0]);
}

absl::string_view TakeRun(absl::string_view& text,
                          bool (*is_kind)(unsigned char)) {
  const absl::string_view run = text.substr(
      0, std::find_if_not(text.begin(), text.end(), is_kind) - text.begin());
  text.remove_prefix(run.size());
  return run;
}

// -1 unless there are `least` to `most` digits.
int TakeNumber(absl::string_view& text, size_t least, size_t most) {
  const absl::string_view digits = TakeRun(text, absl::ascii_isdigit);
  if (digits.size() < least || digits.size() > most) return -1;
  int number = 0;
  for (const char digit : digits) number = 10 * number + (digit - '0');
  return number;
}

// The place from 1 of the name that `word` is, or shortens to three letters or
// more; otherwise 0.
int PlaceAmong(absl::string_view word,
               std::initializer_list<absl::string_view> names) {
  const auto* const found = std::ranges::find_if(names, [&](auto name) {
    return word.size() >= 3 && absl::StartsWithIgnoreCase(name, word);
  });
  return found == names.end() ? 0 : static_cast<int>(found - names.begin()) + 1;
}

bool TakeWord(absl::string_view& text, absl::string_view word) {
  absl::string_view rest =
      absl::StripPrefix(absl::StripPrefix(text, " "), "\u202F");
  if (!absl::EqualsIgnoreCase(TakeRun(rest, absl::ascii_isalpha), word))
    return false;
  text = rest;
  return true;
}

// The seconds that a zone such as "Z", "+01:00" or "UTC-5" is ahead.
std::optional<int> TakeZone(absl::string_view& text) {
  for (const char* const word : {"Z", "UTC", "GMT"}) TakeWord(text, word);
  absl::string_view rest = absl::StripPrefix(text, " ");
  const bool behind = absl::ConsumePrefix(&rest, "-");
  if (!behind && !absl::ConsumePrefix(&rest, "+")) return 0;
  const size_t size = rest.size();
  int hours = TakeNumber(rest, 1, 4);
  int minutes = 0;
  if (size - rest.size() > 2) {
    minutes = hours % 100;
    hours /= 100;
  } else if (absl::ConsumePrefix(&rest, ":")) {
    minutes = TakeNumber(rest, 2, 2);
  }
  if (hours > 14 || minutes > 59 || std::min(hours, minutes) < 0)
    return std::nullopt;
  text = rest;
  return (behind ? -60 : 60) * (60 * hours + minutes);
}

// In microseconds.
std::optional<int64_t> TakeClock(absl::string_view& text, int most_hours) {
  int64_t hours = TakeNumber(text, 1, 6);
  const int minutes =
      absl::ConsumePrefix(&text, ":") ? TakeNumber(text, 2, 2) : -1;
  int seconds = 0;
  int64_t micros = 0;
  if (absl::ConsumePrefix(&text, ":")) {
    seconds = TakeNumber(text, 2, 2);
    if (text.size() > 1 && (text[0] == '.' || text[0] == ',') &&
        absl::ascii_isdigit(text[1])) {
      text.remove_prefix(1);
      int64_t unit = kMicros;
      for (const char digit : TakeRun(text, absl::ascii_isdigit)) {
        unit /= 10;
        micros += unit * (digit - '0');
      }
    }
  }
  const bool afternoon = TakeWord(text, "PM");
  if (afternoon || TakeWord(text, "AM")) {
    if (hours < 1 || hours > 12) return std::nullopt;
    hours = hours % 12 + (afternoon ? 12 : 0);
  }
  if (hours < 0 || minutes < 0 || seconds < 0 || hours > most_hours ||
      minutes > 59 || seconds > 60) {
    return std::nullopt;
  }
  return (3600 * hours + 60 * int64_t{minutes} + seconds) * kMicros + micros;
}

// Microseconds from midnight UTC.
std::optional<int64_t> TakeTimeOfDay(absl::string_view& text) {
  const std::optional<int64_t> clock = TakeClock(text, 24);
  const std::optional<int> zone = TakeZone(text);
  if (!clock || !zone) return std::nullopt;
  return *clock - *zone * kMicros;
}

// The parts of a date, in any order.
struct Parts {
  struct Number {
    int value;
    size_t digits;
  };
  std::array<Number, 3> numbers = {};
  size_t count = 0;
  int named_month = 0;
  std::optional<int64_t> time_of_day;
  bool has_dash = false;
};

bool TakePart(absl::string_view& text, Parts& parts) {
  if (Starts(text, absl::ascii_isalpha)) {
    const absl::string_view word = TakeRun(text, absl::ascii_isalpha);
    const int month = PlaceAmong(
        word, {"january", "february", "march", "april", "may", "june", "july",
               "august", "september", "october", "november", "december"});
    if (month > 0) return std::exchange(parts.named_month, month) == 0;
    return PlaceAmong(word, {"monday", "tuesday", "wednesday", "thursday",
                             "friday", "saturday", "sunday"}) > 0 ||
           (parts.count > 0 && (word == "T" || word == "st" || word == "nd" ||
                                word == "rd" || word == "th" || word == "at"));
  }
  if (!Starts(text, absl::ascii_isdigit)) {
    parts.has_dash = parts.has_dash || text[0] == '-';
    // Chinese and Japanese put a letter after the year, the month and the day.
    return std::ranges::any_of(
        std::array{" ", "-", "/", ".", ",", "\u5E74", "\u6708", "\u65E5"},
        [&](const char* mark) { return absl::ConsumePrefix(&text, mark); });
  }
  absl::string_view rest = text;
  const int value = TakeNumber(rest, 1, 4);
  const size_t digits = text.size() - rest.size();
  // SAS and web servers put a colon between the year and the hour.
  const bool is_year = parts.named_month > 0 && parts.count == 1 &&
                       (digits == 4 || absl::ascii_isalpha(text.data()[-1]));
  if (absl::ConsumePrefix(&rest, ":") && !is_year) {
    return !std::exchange(parts.time_of_day, TakeTimeOfDay(text)) &&
           parts.time_of_day;
  }
  if (value < 0 || parts.count == parts.numbers.size()) return false;
  parts.numbers[parts.count++] = {value, digits};
  text = rest;
  return true;
}

std::optional<int64_t> Moment(Parts::Number year, int month, Parts::Number day,
                              const Parts& parts) {
  // POSIX puts a year of two digits between 1969 and 2068.
  if (year.digits == 2) year.value += year.value < 69 ? 2000 : 1900;
  const absl::CivilDay date(year.value, month, day.value);
  if (year.digits % 2 != 0 || day.digits > 2 || date.month() != month ||
      date.day() != day.value) {
    return std::nullopt;
  }
  return (date - absl::CivilDay(1970, 1, 1)) * 86'400 * kMicros +
         parts.time_of_day.value_or(0);
}

}  // namespace

std::optional<Date> ParseDate(absl::string_view text) {
  if (text.size() > kLongestDate || !Starts(text, absl::ascii_isalnum))
    return std::nullopt;
  Parts parts;
  while (!text.empty()) {
    if (!TakePart(text, parts)) return std::nullopt;
  }
  if (parts.count != (parts.named_month > 0 ? 2 : 3)) return std::nullopt;
  const auto [first, second, third] = parts.numbers;
  Date date;
  if (parts.named_month > 0) {
    date.day_first = date.month_first =
        first.digits == 4 ? Moment(first, parts.named_month, second, parts)
                          : Moment(second, parts.named_month, first, parts);
  } else if (first.digits == 4) {
    date.day_first = date.month_first =
        Moment(first, second.value, third, parts);
  } else if (third.digits == 4 || !parts.has_dash) {  // 20-03-09 may be ISO.
    date.day_first = Moment(third, second.value, first, parts);
    date.month_first = Moment(third, first.value, second, parts);
    if (first.digits == 2)
      date.year_first = Moment(first, second.value, third, parts);
  }
  if (!date.day_first && !date.month_first) return std::nullopt;
  return date;
}

std::optional<double> ParseClock(absl::string_view text) {
  const std::optional<int64_t> micros =
      TakeClock(text, std::numeric_limits<int>::max());
  if (!micros.has_value() || !text.empty()) return std::nullopt;
  return static_cast<double>(*micros) / kMicros;
}

bool IsDateOrTime(absl::string_view text) {
  absl::string_view rest = text;
  return (TakeTimeOfDay(rest) && rest.empty()) || ParseDate(text);
}

}  // namespace firefighter::io
