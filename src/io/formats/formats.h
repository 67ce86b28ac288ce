// One reader for each format. Each takes the view of a decoded Text.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_FORMATS_H_
#define FIREFIGHTER_SRC_IO_FORMATS_FORMATS_H_

#include <optional>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/io/text/text.h"

namespace firefighter::io {

// Also an adjacency list, unless the options say that it is a table.
absl::StatusOr<Graph> ReadTable(absl::string_view text,
                                const ReadOptions& options);
absl::StatusOr<Graph> ReadAdjacencyList(absl::string_view text,
                                        const ReadOptions& options);
absl::StatusOr<Graph> ReadMatrixMarket(absl::string_view text,
                                       const ReadOptions& options);
// Also NEXUS.
absl::StatusOr<Graph> ReadNewick(absl::string_view text,
                                 const ReadOptions& options);
absl::StatusOr<Graph> ReadGraphMl(absl::string_view text,
                                  const ReadOptions& options);
absl::StatusOr<Graph> ReadGml(absl::string_view text,
                              const ReadOptions& options);

// These give nothing for JSON of another form.
absl::StatusOr<std::optional<Graph>> ReadNodeLink(absl::string_view text,
                                                  const ReadOptions& options);
absl::StatusOr<std::optional<Graph>> ReadNestedJson(absl::string_view text,
                                                    const ReadOptions& options);

// The cell for a record's member that is a list or an object.
inline constexpr absl::string_view kNestedValue = "[nested value]";

// These give a table for ReadTable, or nothing for text of another form.
absl::StatusOr<std::optional<Text>> TabulateJsonRecords(absl::string_view text);
absl::StatusOr<std::optional<Text>> TabulateAttributeDicts(
    absl::string_view text);

// The "a" of a line "a: b c" in an adjacency list.
std::optional<absl::string_view> HeadBeforeColon(absl::string_view line);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_FORMATS_H_
