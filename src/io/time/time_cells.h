// The cells of the column of delays or of times.
#ifndef FIREFIGHTER_SRC_IO_TIME_TIME_CELLS_H_
#define FIREFIGHTER_SRC_IO_TIME_TIME_CELLS_H_

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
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
  struct Cell {
    // With the day first or a decimal point, and the other way; or NaN. Dates
    // are in seconds from 1970.
    std::array<double, 2> readings;
    int32_t owner;
    bool of_vertex;  // Or else of an edge.
    bool is_date;
  };

  // A missing value adds nothing.
  absl::Status Add(size_t owner, bool of_vertex, absl::string_view text,
                   int64_t line, const ReadOptions& options);

  // Leaves the right reading first in each cell.
  absl::Status Settle(const ReadOptions& options);

  std::vector<Cell>& cells() { return cells_; }
  bool has_dates() const { return dates_.first.line > 0; }
  // Refuses the first cell that is a number.
  absl::Status RefuseNumber() const;
  // As the column or the options settle it.
  DateOrder date_order() const { return date_order_; }

  std::string origin;  // For the description; empty if the file has no column.
  bool points_may_group = false;  // As in a table with semicolons.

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

  // Which of the two readings holds, or nothing if both give the same.
  static absl::StatusOr<std::optional<size_t>> Choose(
      const Examples& examples, std::optional<size_t> given,
      absl::string_view kind, absl::string_view advice);

  std::vector<Cell> cells_;
  Examples dates_;
  Examples numbers_;
  DateOrder date_order_ = DateOrder::kAuto;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TIME_TIME_CELLS_H_
