// Gives an instance the time that its file and the options ask for.
#ifndef FIREFIGHTER_SRC_IO_TIME_APPLY_TIME_H_
#define FIREFIGHTER_SRC_IO_TIME_APPLY_TIME_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/io/time/record.h"
#include "src/io/time/time_scale.h"
#include "src/model/instance.h"

namespace firefighter::io {

// The time that a file and the options ask for, in the file's own unit.
class FileTime {
 public:
  // Takes the times out of `graph`. The edges of a record then all lead
  // forwards in time. `sources` are those that the options name.
  static absl::StatusOr<FileTime> Take(Graph& graph,
                                       const std::vector<int32_t>& sources,
                                       const ReadOptions& options);

  // `instance` was made of the edges of `graph`, and has no weights or names
  // yet. Returns a line for the description, or "" if time changes nothing.
  absl::StatusOr<std::string> Apply(Graph& graph, bool directed,
                                    const ReadOptions& options,
                                    Instance& instance);

  TimeParser ParserFor(const Calendar& calendar) const {
    return scale_.ParserFor(calendar.start);
  }

 private:
  TimeScale scale_;
  Record record_;
  bool undirected_ = false;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TIME_APPLY_TIME_H_
