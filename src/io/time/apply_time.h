// Gives an instance the time that its file and the options ask for.
#ifndef FIREFIGHTER_SRC_IO_TIME_APPLY_TIME_H_
#define FIREFIGHTER_SRC_IO_TIME_APPLY_TIME_H_

#include <string>

#include "absl/status/statusor.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/model/instance.h"

namespace firefighter::io {

// `instance` was made of the edges of `graph`, and has no weights or names yet.
// Returns a line for the description, or "" if time changes nothing.
absl::StatusOr<std::string> ApplyTime(Graph& graph, bool directed,
                                      const ReadOptions& options,
                                      Instance& instance);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TIME_APPLY_TIME_H_
