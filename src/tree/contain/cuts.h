// Cuts: sets of nodes that part the targets from the root.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_CUTS_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_CUTS_H_

#include "src/tree/search/forest.h"

namespace firefighter::contain {

// The problem in which only `allowed` nodes (1, by node) may be protected. As
// in a Task, its leaves and only they weigh kMustSave: a node becomes a leaf
// when it is a target's last chance. The root weighs kMustSave if some target
// has no chance. Takes linear time.
Forest Restrict(Forest forest, Array<uint8_t> allowed);

// Those of `nodes` that are below no other, ascending. They save the same.
Nodes Topmost(const Forest& forest, const Nodes& nodes);

// The nodes of `to`, ascending, that stand for the same vertices as `nodes`.
Nodes SameVertices(const Forest& from, const Nodes& nodes, const Forest& to);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_CUTS_H_
