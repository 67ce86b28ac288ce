// The test for dominance among the budget vectors of the dynamic program.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_DOMINANCE_H_
#define FIREFIGHTER_SRC_TREE_SAVE_DOMINANCE_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "absl/types/span.h"

namespace firefighter::save {

// Vectors of one length in a trie, so that one comparison rules out all that
// share a beginning.
class MaximalVectors {
 public:
  // Adds `vector` and returns true, unless one that was added before is at
  // least as large everywhere.
  bool AddUnlessDominated(absl::Span<const int32_t> vector);

  // The elements compared so far.
  int64_t work() const { return work_; }

 private:
  // Siblings are in descending order of value. Index 0 means "none".
  struct Branch {
    int32_t value = 0;
    int32_t first_child = 0;
    int32_t next_sibling = 0;
  };

  bool Dominates(absl::Span<const int32_t> vector);

  std::vector<Branch> trie_;  // Empty, or with the root first.
  std::vector<std::pair<int32_t, size_t>> open_;  // Branches, with their depth.
  int64_t work_ = 0;
};

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_DOMINANCE_H_
