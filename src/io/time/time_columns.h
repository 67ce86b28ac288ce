// Which columns of a table hold the time of a row's child, and of its parent.
#ifndef FIREFIGHTER_SRC_IO_TIME_TIME_COLUMNS_H_
#define FIREFIGHTER_SRC_IO_TIME_TIME_COLUMNS_H_

#include "absl/status/status.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/io/table/layout.h"

namespace firefighter::io {

// Points out the column that would serve the delay option or the time option.
// Of several that would do as well, it recommends none.
void NoticeTimes(const ReadOptions& options, Layout& layout);

// For a table that `graph` was read from with the time option. Refuses a column
// of the parent's times. If there is one beside the child's, it dates each
// vertex that has no time of its own.
absl::Status ReadParentTimes(const Layout& layout, const ReadOptions& options,
                             Graph& graph);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TIME_TIME_COLUMNS_H_
