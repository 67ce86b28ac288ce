// The words for results that files, pictures and the program's summaries share.
#ifndef FIREFIGHTER_SRC_BASE_PHRASES_H_
#define FIREFIGHTER_SRC_BASE_PHRASES_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace firefighter {

// For the values of ff_algorithm, ff_termination and ff_fate.
std::string_view AlgorithmName(int algorithm);
std::string_view StatusName(int termination);
std::string_view FateName(int fate);

// Whether a > b by more than the library's tolerance: 0 between whole numbers
// that a double holds exactly, and otherwise a relative 1e-9. False for NaN.
bool Exceeds(double a, double b);

// The gap as a share of the larger figure, rounded up: "0.25%".
std::string GapText(double objective, double bound);

// "112 of 186 (60.2%)".
std::string ShareText(double part, double whole);

// "5 of 6 targets", for those that do not burn.
std::string TargetsText(size_t targets, size_t burnt);

// "2 firefighters a step" for `multiplier` times the budgets, or "3
// firefighters at 10, 2 at 25" if they are released at `times`.
std::string BudgetText(const std::vector<int32_t>& budgets, int64_t multiplier,
                       const std::vector<std::string>& times = {});

// What "firefighters" stands for in a curve.
std::string CurveUnit(const std::vector<int32_t>& budgets);

// A name, and any label beside it.
std::string ShownName(std::string_view name, std::string_view label);

// "Ana, Ben and 3 more", of `count` names. It needs the first kMostListed.
inline constexpr size_t kMostListed = 8;
std::string NameList(std::vector<std::string> names, size_t count);

inline constexpr double kSecondsADay = 86'400;

// ISO 8601 in UTC for seconds from 1970. A midnight may be the date alone.
std::string DateText(double seconds, bool midnight_as_date = true);

// A number, or a date: alone where steps are whole days and the time is a
// midnight. "" for NaN and infinity.
std::string TimeText(double time, bool is_date, double step_length);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_PHRASES_H_
