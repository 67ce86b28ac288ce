// One reader for each format. Each takes the view of a decoded Text.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_FORMATS_H_
#define FIREFIGHTER_SRC_IO_FORMATS_FORMATS_H_

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/graph.h"
#include "src/io/read.h"

namespace firefighter::io {

absl::StatusOr<Graph> ReadTable(absl::string_view text,
                                const ReadOptions& options);
absl::StatusOr<Graph> ReadNewick(absl::string_view text,
                                 const ReadOptions& options);
absl::StatusOr<Graph> ReadGraphMl(absl::string_view text,
                                  const ReadOptions& options);
absl::StatusOr<Graph> ReadGml(absl::string_view text,
                              const ReadOptions& options);
absl::StatusOr<Graph> ReadNodeLink(absl::string_view text,
                                   const ReadOptions& options);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_FORMATS_H_
