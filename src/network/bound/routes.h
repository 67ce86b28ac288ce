// Ways by which a fire can go on, which the route bound follows.
#ifndef FIREFIGHTER_SRC_NETWORK_BOUND_ROUTES_H_
#define FIREFIGHTER_SRC_NETWORK_BOUND_ROUTES_H_

#include <cstdint>

#include "src/base/array.h"
#include "src/tree/search/forest.h"

namespace firefighter::network {

// Among detours, place 0 is on no level: weight that goes there is given up.
inline constexpr int32_t kNowhere = 0;

// A forest in which a *place* may have several parents, all before it. A place
// stands for a node at some time. A route leads from a place without parents,
// which nothing can keep the fire from, down to any other. The fire gets to its
// end unless one of its places is protected by a firefighter of that place's
// level, or of an earlier one.
struct Routes {
  // By level, from 1 as in a Forest, with the end of the last.
  Array<int32_t> level_begin;
  Array<int64_t> budget;  // Firefighters since the level before.

  // By place. Its parents are parent[arc], for each arc from its first up to
  // that of the next place.
  Array<int32_t> first_arc;
  Array<Value> weight;
  // How many protections a route through it needs before its end is safe, or 0
  // if it cannot be protected. Empty for all 1.
  Array<uint8_t> need;

  Array<int32_t> parent;  // By arc.

  // The rest is empty unless a node has several places. Those of one level
  // then share a *post*, and a firefighter there holds the node's later posts
  // too.
  // Post 0 stands for none.
  Array<int32_t> post;          // By place.
  Array<int32_t> earlier_post;  // By post: that of the same node.
  Array<int32_t> first_post;    // By level, with the end of the last.

  int32_t size() const { return level_begin.back(); }
  int32_t depth() const { return Size(budget) - 1; }
  int32_t arc_count() const { return first_arc[size()]; }
  bool is_protectable(int32_t place) const {
    return need.empty() || need[place] > 0;
  }
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_BOUND_ROUTES_H_
