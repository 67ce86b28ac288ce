// Dropping the nodes that no better plan needs.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_SHRINK_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_SHRINK_H_

#include <optional>

#include "src/tree/search/forest.h"
#include "src/tree/search/prices.h"

namespace firefighter {

// A smaller forest with the same least loss, if that is below `cutoff`, which
// must exceed the appraisal's bound. It lacks the nodes whose protection would
// lift the bound to the cutoff and those that others dominate; a node whose
// burning would do so weighs kMustSave. Gives nothing if more than `share` of
// the nodes would stay after the first test. Takes O(n log n).
std::optional<Forest> Shrink(const Forest& forest, const Prices& prices,
                             const Appraisal& appraisal, Value cutoff,
                             double share);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_SHRINK_H_
