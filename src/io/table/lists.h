// The files that refer to the vertices of a tree: weights, targets and plans.
// Each function takes the view of a decoded Text.
#ifndef FIREFIGHTER_SRC_IO_TABLE_LISTS_H_
#define FIREFIGHTER_SRC_IO_TABLE_LISTS_H_

#include <cstdint>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/io/table/first_rows.h"
#include "src/model/answers.h"
#include "src/model/instance.h"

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

// Sets Graph::listed_sources, to at least one.
absl::Status ReadSources(absl::string_view text, Graph& graph);

absl::StatusOr<std::vector<Site>> ReadList(absl::string_view text,
                                           const Instance& instance, List list);

absl::StatusOr<StoredPlan> ReadPlan(absl::string_view text,
                                    const Instance& instance);

// The vertex that a cell names: as it stands, or else trimmed and without a
// ".0". A leading apostrophe, which keeps a name text in a spreadsheet, is
// first tried as no part of the name. kNoVertex if there is none.
int32_t FindCell(const Instance& instance, absl::string_view cell);

// Whether `header`, which may be null, names the position columns.
bool HasPositions(const Row* header, const ReadOptions& options);

// Gives the vertex in the column `names` of each row that row's coordinates, if
// the options ask for any.
absl::Status ReadPositions(const Sample& sample, const Row* header, Place body,
                           size_t names, const ReadOptions& options,
                           Graph& graph);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_LISTS_H_
