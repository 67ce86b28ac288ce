// The times of an instance with real time, as text.
#ifndef FIREFIGHTER_SRC_CLI_TIMES_H_
#define FIREFIGHTER_SRC_CLI_TIMES_H_

#include <cstdint>
#include <string>
#include <string_view>

#include "firefighter.h"

namespace firefighter::cli {

bool HasRealTime(const ff_instance* instance);

double TimeOfStep(const ff_instance* instance, int32_t step);

// A number, or ISO 8601 in UTC: the date alone where steps are whole days and
// the time is a midnight. "" for NaN and infinity.
std::string TimeText(const ff_instance* instance, double time);
// The same as a JSON number, string or null.
std::string JsonTime(const ff_instance* instance, double time);

// For people: "step 3", or with real time such as "2020-03-09" or "time 2.5".
std::string When(const ff_instance* instance, double time);

// The last column of a table of moves with real time, and a cell of it. It
// makes release 1.0 refuse the table, which it would otherwise misread.
inline constexpr std::string_view kTimedHeader = "step (length)";
std::string TimedCell(const ff_instance* instance);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_TIMES_H_
