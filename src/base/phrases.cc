#include "src/base/phrases.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

#include "src/base/format.h"

namespace firefighter {
namespace {

template <size_t kCount>
std::string_view NameOf(int value,
                        const std::array<const char*, kCount>& names) {
  return value >= 0 && value < std::ssize(names) ? names[value] : "unknown";
}

std::string Padded(int64_t number, size_t digits) {
  const std::string text = Join(std::abs(number));
  return Join(number < 0 ? "-" : "",
              std::string(digits - std::min(digits, text.size()), '0'), text);
}

}  // namespace

std::string_view AlgorithmName(int algorithm) {
  return NameOf(algorithm, std::array{"auto", "exact", "greedy", "lp-rounding",
                                      "paper", "dp", "log-star", "enum"});
}

std::string_view StatusName(int termination) {
  return NameOf(
      termination,
      std::array{"unknown", "optimal", "within_tolerance", "approximate",
                 "time_limit", "cancelled", "infeasible"});
}

std::string_view FateName(int fate) {
  return NameOf(fate, std::array{"burnt", "protected", "saved", "unreached"});
}

bool Exceeds(double a, double b) {
  if (std::isinf(a) || std::isinf(b)) return a > b;
  const double size = std::max(std::abs(a), std::abs(b));
  const bool exact = a == std::trunc(a) && b == std::trunc(b) && size < 0x1p53;
  return a - b > (exact ? 0 : 1e-9 * size);
}

std::string GapText(double objective, double bound) {
  const double high = std::max(objective, bound);
  const double low = std::min(objective, bound);
  if (!Exceeds(high, low)) return "0%";
  const double hundredths = std::ceil((high - low) / high * 1e4 - 1e-9);
  return FixedNumber(std::max(hundredths, 1.0) / 100, 2) + "%";
}

std::string BudgetText(const std::vector<int32_t>& budgets, int64_t multiplier,
                       const std::vector<std::string>& times) {
  if (!times.empty()) {
    std::vector<std::string> releases;
    for (size_t i = 0; i < std::min(times.size(), budgets.size()); ++i) {
      const auto count = static_cast<size_t>(multiplier * budgets[i]);
      releases.push_back(Join(
          i == 0 ? Count(count, "firefighter", "firefighters") : Join(count),
          " at ", times[i]));
    }
    return NameList(releases, releases.size());
  }
  const auto last = static_cast<size_t>(multiplier * budgets.back());
  if (budgets.size() == 1) {
    return Count(last, "firefighter", "firefighters") + " a step";
  }
  std::string text;
  for (size_t i = 0; i + 1 < budgets.size(); ++i) {
    Append(text, multiplier * budgets[i], ", ");
  }
  return Join(text, "then ", BudgetText({budgets.back()}, multiplier));
}

std::string ShareText(double part, double whole) {
  std::string text = Join(GroupedNumber(part), " of ", GroupedNumber(whole));
  if (whole > 0) {
    // Only all is 100%.
    const double percent =
        std::min(part / whole * 100, part < whole ? 99.9 : 100);
    Append(text, " (", FixedNumber(percent, 1), "%)");
  }
  return text;
}

std::string TargetsText(size_t targets, size_t burnt) {
  return Join(GroupedNumber(static_cast<double>(targets - burnt)), " of ",
              Count(targets, "target", "targets"));
}

std::string CurveUnit(const std::vector<int32_t>& budgets) {
  return budgets == std::vector{1}
             ? "firefighters a step"
             : Join("times the budget ", JoinList(budgets, ","));
}

std::string ShownName(std::string_view name, std::string_view label) {
  return label.empty() ? Join(name) : Join(name, " [", label, "]");
}

std::string NameList(std::vector<std::string> names, size_t count) {
  names.resize(std::min(count, kMostListed));
  if (count <= kMostListed) return JoinList(names, ", ");
  return Join(JoinList(names, ", "), " and ",
              Count(count - kMostListed, "more", "more"));
}

std::string DateText(double seconds, bool midnight_as_date) {
  // The calendar repeats after 400 years, and <chrono> ends with year 32767.
  constexpr int64_t kDaysOfACycle = 146'097;
  const double rounded = std::round(seconds * 1e6) / 1e6;
  const double whole = std::floor(rounded);
  const auto days = static_cast<int64_t>(std::floor(whole / kSecondsADay));
  const std::chrono::year_month_day date(
      std::chrono::sys_days(std::chrono::days(days % kDaysOfACycle)));
  std::string text = Join(
      Padded(static_cast<int>(date.year()) + days / kDaysOfACycle * 400, 4),
      "-", Padded(static_cast<unsigned>(date.month()), 2), "-",
      Padded(static_cast<unsigned>(date.day()), 2));
  if (midnight_as_date && std::fmod(rounded, kSecondsADay) == 0) return text;
  const int64_t clock = static_cast<int64_t>(whole) - days * 86'400;
  std::string fraction = FixedNumber(rounded - whole, 6).substr(1);
  fraction.erase(fraction.find_last_not_of("0.") + 1);
  return Join(text, "T", Padded(clock / 3600, 2), ":",
              Padded(clock / 60 % 60, 2), ":", Padded(clock % 60, 2), fraction,
              "Z");
}

std::string TimeText(double time, bool is_date, double step_length) {
  constexpr double kLatestDate = 1e15;
  if (!std::isfinite(time)) return "";
  if (is_date && std::abs(time) <= kLatestDate)
    return DateText(time, std::fmod(step_length, kSecondsADay) == 0);
  return time == std::trunc(time) ? ExactNumber(time)
                                  : SignificantDigits(time, 15);
}

}  // namespace firefighter
