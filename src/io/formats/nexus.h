// Finds the first tree of a NEXUS file.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_NEXUS_H_
#define FIREFIGHTER_SRC_IO_FORMATS_NEXUS_H_

#include <functional>
#include <map>
#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"

namespace firefighter::io {

struct NexusTree {
  // Where its Newick starts in the text.
  size_t offset = 0;
  // The taxon for each token that may stand for one.
  using Taxa = std::map<std::string, std::string, std::less<>>;
  Taxa taxa;
  bool is_translated = false;  // Or else the tokens are places among the taxa.
  bool has_more_trees = false;
};

// `text` is a decoded Text.
absl::StatusOr<NexusTree> FindNexusTree(absl::string_view text);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_NEXUS_H_
