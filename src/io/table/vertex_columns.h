// The columns that describe vertices: their weights, costs, times and
// positions. Each `text` is the view of a decoded Text.
#ifndef FIREFIGHTER_SRC_IO_TABLE_VERTEX_COLUMNS_H_
#define FIREFIGHTER_SRC_IO_TABLE_VERTEX_COLUMNS_H_

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/io/table/first_rows.h"

namespace firefighter::io {

// Sets the weights of `graph`, which has none.
absl::Status ReadWeights(absl::string_view text, const ReadOptions& options,
                         Graph& graph);

// `options` with only those columns that a table of vertices has.
absl::StatusOr<ReadOptions> VertexColumns(absl::string_view text,
                                          ReadOptions options);
// Reads those columns. Rows of other vertices get a notice.
absl::Status ReadVertices(absl::string_view text, const ReadOptions& options,
                          Graph& graph);

// Whether `header`, which may be null, names the position columns.
bool HasPositions(const Row* header, const ReadOptions& options);

// Gives the vertex in the column `names` of each row that row's coordinates, if
// the options ask for any.
absl::Status ReadPositions(const Sample& sample, const Row* header, Place body,
                           size_t names, const ReadOptions& options,
                           Graph& graph);

// The same for its cost, or for that of the edge to it from the column `tails`.
absl::Status ReadCosts(const Sample& sample, const Row* header, Place body,
                       size_t names, std::optional<size_t> tails,
                       const ReadOptions& options, Graph& graph);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_VERTEX_COLUMNS_H_
