#include "src/cli/times.h"

#include <array>
#include <cmath>
#include <ctime>

#include "src/base/format.h"

namespace firefighter::cli {
namespace {

constexpr double kDay = 86'400;

bool HasDates(const ff_instance* instance) {
  return ff_instance_timescale(instance) == FF_TIMESCALE_DATES;
}

std::string DateText(double seconds, bool date_alone) {
  const double rounded = std::round(seconds * 1e6) / 1e6;
  const auto whole = static_cast<time_t>(std::floor(rounded));
  tm parts{};
  gmtime_r(&whole, &parts);
  std::array<char, 64> buffer{};
  std::string text(
      buffer.data(),
      strftime(buffer.data(), buffer.size(),
               date_alone ? "%Y-%m-%d" : "%Y-%m-%dT%H:%M:%S", &parts));
  // ISO 8601 has four digits at least, and strftime does not pad the year.
  const size_t year_end = text.find('-', 1);
  if (year_end < 4) text.insert(text[0] == '-' ? 1 : 0, 4 - year_end, '0');
  if (date_alone) return text;
  std::string fraction =
      FixedNumber(rounded - static_cast<double>(whole), 6).substr(1);
  fraction.erase(fraction.find_last_not_of("0.") + 1);
  return Join(text, fraction, "Z");
}

}  // namespace

bool HasRealTime(const ff_instance* instance) {
  return ff_instance_timescale(instance) != FF_TIMESCALE_STEPS;
}

double TimeOfStep(const ff_instance* instance, int32_t step) {
  return ff_instance_start(instance) + step * ff_instance_step_length(instance);
}

std::string TimeText(const ff_instance* instance, double time) {
  constexpr double kLatestDate = 1e15;
  if (!std::isfinite(time)) return "";
  if (!HasDates(instance) || std::abs(time) > kLatestDate) {
    return time == std::trunc(time) ? ExactNumber(time)
                                    : SignificantDigits(time, 15);
  }
  return DateText(time,
                  std::fmod(time, kDay) == 0 &&
                      std::fmod(ff_instance_step_length(instance), kDay) == 0);
}

std::string JsonTime(const ff_instance* instance, double time) {
  const std::string text = TimeText(instance, time);
  return text.empty() ? "null" : HasDates(instance) ? JsonString(text) : text;
}

std::string When(const ff_instance* instance, double time) {
  return Join(!HasRealTime(instance) ? "step "
              : HasDates(instance)   ? ""
                                     : "time ",
              TimeText(instance, time));
}

std::string TimedCell(const ff_instance* instance) {
  const double length = ff_instance_step_length(instance);
  if (!HasDates(instance)) return "every " + ShortNumber(length);
  const bool days = std::fmod(length, kDay) == 0;
  return Join("every ", ShortNumber(days ? length / kDay : length),
              days ? "d" : "s");
}

}  // namespace firefighter::cli
