// Recorded fires, from one file or from many.
#ifndef FIREFIGHTER_SRC_IO_FIRE_FILES_H_
#define FIREFIGHTER_SRC_IO_FIRE_FILES_H_

#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "src/io/graph.h"
#include "src/io/read.h"

namespace firefighter::io {

// With its files in place of each folder.
absl::StatusOr<std::vector<std::string>> ListFiles(
    const std::vector<std::string>& paths);

// Sets Graph::fires from the edges.
absl::Status RecordFires(const ReadOptions& options, Graph& graph);

// The graph of all edges, with the fires of all files in their order. `read`
// gives that of one file, with its fires, and is called on all threads.
absl::StatusOr<Graph> JoinFires(const std::vector<std::string>& files,
                                const ReadOptions& options,
                                absl::FunctionRef<absl::StatusOr<Graph>(
                                    const std::string&, const ReadOptions&)>
                                    read);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FIRE_FILES_H_
