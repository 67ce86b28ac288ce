// The heavy tree, the set Q (lem:setQ) and the Q-paths, over which alg:FF
// enumerates. Everything here takes linear time, at any size.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_HEAVY_PATHS_H_
#define FIREFIGHTER_SRC_TREE_SAVE_HEAVY_PATHS_H_

#include <cstdint>

#include "src/tree/search/forest.h"

namespace firefighter::save {

// Eta: epsilon^2 * w(V) / (12 * L), rounded down.
Value HeavyThreshold(Value total, int32_t depth, double epsilon);

// By node: 1 if its subtree weighs at least `eta`. The root is not heavy.
Array<uint8_t> HeavyTree(const Forest& forest, Value eta);

// Q, ascending: at most 2 * w(V) / eta heavy nodes, with every leaf and fork of
// the heavy tree among them, whose removal with the root leaves no part that
// weighs more than `eta`. For an `eta` of 0 it is every node.
Nodes SetQ(const Forest& forest, const Array<uint8_t>& heavy, Value eta);

// The paths H_q, which partition the heavy tree. Each runs from a member of Q
// up to just below the next one, or the root.
struct QPaths {
  Nodes ends;             // Q.
  Array<int32_t> end_of;  // By node: the q of its path, or kRoot if light.
};

QPaths HeavyPaths(const Forest& forest, Value eta);

// The Z of a plan, ascending: the ends of the paths that hold one of `picks`
// that is below no other.
Nodes PathsHolding(const Forest& forest, const QPaths& paths,
                   const Nodes& picks);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_HEAVY_PATHS_H_
