// Notes, titles and headers that stand among the edges of a table.
#ifndef FIREFIGHTER_SRC_IO_TABLE_STRAYS_H_
#define FIREFIGHTER_SRC_IO_TABLE_STRAYS_H_

#include <cstdint>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "src/io/graph.h"

namespace firefighter::io {

// A stray joins no other row, and is written unlike the rows that do.
class Strays {
 public:
  explicit Strays(const Graph& graph);

  // Of a cell that stands alone in its row: before all rows are in, and after.
  static bool MayHave(absl::string_view name, bool among_numbers);
  bool Has(absl::string_view name) const;
  // The error for the first stray edge. The rows of the edges `overlong` have
  // too many cells, which is unlike enough.
  absl::Status RefuseEdges(absl::Span<const size_t> overlong) const;

  static absl::Status Refuse(int64_t line, absl::string_view name);

 private:
  bool IsUnlike(absl::string_view name) const;

  const Graph& graph_;
  uint32_t usual_traits_ = 0;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_STRAYS_H_
