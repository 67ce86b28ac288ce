// The cells of the column of delays, of times or of chances.
#ifndef FIREFIGHTER_SRC_IO_TIME_TIME_CELLS_H_
#define FIREFIGHTER_SRC_IO_TIME_TIME_CELLS_H_

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/base/array.h"
#include "src/io/messages.h"
#include "src/io/read.h"

namespace firefighter::io {

// By the name of a column or attribute: "the time option" or "the delay option"
// if it evidently holds such, and otherwise null.
const char* OptionForTimesIn(absl::string_view name);

// Says that `what` was not used, and that `option` would with that `value`.
void NoticeUnusedTimes(absl::string_view what, absl::string_view option,
                       absl::string_view value, Notices& notices);

// A cell may be readable in two ways, as 3/4/2020 and 1,250 are. The whole
// column settles which.
class TimeCells {
 public:
  // A clock is a duration or a time of day.
  enum class Type : uint8_t { kNumber, kDate, kClock };

  struct Cell {
    // With the day first or a decimal point, and the other way; or NaN. Dates
    // are in seconds from 1970, and clocks in seconds.
    std::array<double, 2> readings;
    int64_t line;
    int32_t owner;
    bool of_vertex;  // Or else of an edge.
    Type type;
  };

  // A missing value adds nothing.
  absl::Status Add(size_t owner, bool of_vertex, absl::string_view text,
                   int64_t line, const ReadOptions& options);

  // Leaves the right reading first in each cell.
  absl::Status Settle(const ReadOptions& options);

  Array<Cell>& cells() { return cells_; }
  bool has(Type type) const { return examples(type).first.line > 0; }
  // Refuses a number among dates. `date` is the first of them.
  absl::Status RefuseNumber(const Cell& cell, const Cell& date) const;
  // As the column or the options settle it.
  DateOrder date_order() const { return date_order_; }

  std::string origin;  // For the description; empty if the file has no column.
  char delimiter = 0;  // Of the table that the cells stand in, if any.

 private:
  struct Example {
    int64_t line = 0;
    std::string text;
  };
  // The first cell of each kind.
  struct Examples {
    Example first;
    Example doubtful;
    std::array<Example, 2> only;  // Readable in that way alone.
  };

  // From the earliest to the latest of some dates.
  struct Period {
    double first = std::numeric_limits<double>::infinity();
    double last = -first;

    void Add(double time) {
      first = std::fmin(first, time);
      last = std::fmax(last, time);
    }
    double length() const { return std::abs(last - first); }
  };
  // The dates such as 24/03/01, which may also begin with their year.
  struct ShortYears {
    size_t count = 0;
    Example first;
    std::array<Period, 3> periods;  // Under both readings, and year first.
  };

  const Examples& examples(Type type) const {
    return examples_[static_cast<size_t>(type)];
  }
  // For a text that is no number.
  absl::Status ReadText(absl::string_view text, bool is_delay, Cell& cell);
  absl::Status CheckShortYears() const;
  // Which of the two readings holds, or nothing if both give the same.
  static absl::StatusOr<std::optional<size_t>> Choose(
      const Examples& examples, std::optional<size_t> given,
      absl::string_view kind, absl::string_view advice);

  Array<Cell> cells_;
  std::array<Examples, 3> examples_;  // By type.
  ShortYears short_years_;
  DateOrder date_order_ = DateOrder::kAuto;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TIME_TIME_CELLS_H_
