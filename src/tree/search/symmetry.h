// Nodes that are interchangeable, so that a search need try only one of them.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_SYMMETRY_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_SYMMETRY_H_

#include "src/tree/search/forest.h"

namespace firefighter {

// The nodes, `node` among them, that it can be mapped to by exchanging sibling
// subtrees with the same shape, levels, weights and bars. If a plan saves one
// of them, an equally good plan saves `node`. Takes O(n log n).
Nodes Orbit(const Forest& forest, int32_t node);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_SYMMETRY_H_
