// What the numbers of a column of times stand for, and the settings on it.
#ifndef FIREFIGHTER_SRC_IO_TIME_TIME_SCALE_H_
#define FIREFIGHTER_SRC_IO_TIME_TIME_SCALE_H_

#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/read.h"
#include "src/io/time/time_cells.h"
#include "src/model/timing.h"

namespace firefighter::io {

class TimeScale {
 public:
  // Plain numbers.
  TimeScale() = default;

  // Turns the settled `cells` into seconds from 1970, if they are dates as
  // text, Unix times, 20200309 or the serial numbers of a spreadsheet. Refuses
  // a number that is no date among those that are.
  static absl::StatusOr<TimeScale> Find(TimeCells& cells,
                                        const ReadOptions& options);

  bool has_dates() const { return kind_ > Kind::kClock; }
  bool has_clocks() const { return kind_ == Kind::kClock; }

  // Each takes the text of its option, which may be empty.
  absl::StatusOr<double> StepLength(absl::string_view text) const;
  absl::StatusOr<std::optional<double>> Start(absl::string_view text) const;
  absl::StatusOr<double> Horizon(
      absl::string_view text, double start,
      absl::string_view option = "the horizon option") const;
  // Not empty.
  absl::StatusOr<double> LengthOf(absl::string_view text,
                                  absl::string_view option) const;

  TimeParser ParserFor(double start) const;

  // For the description.
  std::string Describe(const Calendar& calendar) const;

 private:
  enum class Kind {
    kPlain,
    kClock,
    kText,
    kSerial,
    kDigitsToDay,  // 20200309
    kDigitsToHour,
    kDigitsToMinute,
    kDigitsToSecond,  // 20200309143000
    kUnixSeconds,
    kUnixMilliseconds
  };

  // Nothing if the number is no date of that kind.
  std::optional<double> AsDate(double number, Kind kind) const;
  // Whether all the numbers are dates of that kind; an error if just most are.
  absl::StatusOr<bool> AreDates(TimeCells& cells, Kind kind) const;
  std::optional<double> Length(absl::string_view text) const;
  absl::StatusOr<std::optional<double>> Moment(absl::string_view text) const;
  absl::Status Refuse(absl::string_view text, absl::string_view option,
                      absl::string_view with_dates) const;

  Kind kind_ = Kind::kPlain;
  DateOrder order_ = DateOrder::kAuto;
  double latest_ = 0;             // Of the cells.
  double serial_resolution_ = 1;  // The parts of a second.
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TIME_TIME_SCALE_H_
