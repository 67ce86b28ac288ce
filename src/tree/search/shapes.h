// A forest with its identical subtrees merged.
//
// Two nodes have one *shape* if they agree in level, weight and the shapes of
// their children. Once their parents burn they are interchangeable, so a plan
// is no more than a count, for each shape, of the nodes that burn. A search
// over these counts meets no symmetry, and a regular tree of any size has only
// a few shapes a level.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_SHAPES_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_SHAPES_H_

#include <vector>

#include "src/tree/search/forest.h"

namespace firefighter {

inline constexpr int32_t kNoShape = -1;

struct Shapes {
  // A node of the parent shape has `count` children of the child shape.
  struct Link {
    int32_t parent;
    int32_t child;
    int32_t count;
  };

  // By shape. Children come before their parents, and the root is the last.
  Array<int32_t> level;
  Array<Value> weight;  // A shape that weighs kMustSave has no links.
  Array<int32_t> copies;
  Array<int32_t> first_link = {0};  // With one more element, for the end.

  Array<Link> links;  // By ascending parent.
  Array<int32_t> of_node;

  int32_t size() const { return Size(level); }
  int32_t root() const { return size() - 1; }
  absl::Span<const Link> LinksOf(int32_t shape) const {
    return absl::MakeConstSpan(links.data() + first_link[shape],
                               links.data() + first_link[shape + 1]);
  }
};

// Without `merge`, each node is a shape of its own. Takes O(n log n).
Shapes FindShapes(const Forest& forest, bool merge);

// Protects, from the root down, each node whose shape has had its share of the
// burning: `burnt`, by shape, rounded up. For whole counts that is their plan,
// and for a solution of the relaxation it is the tight nodes.
Nodes ProtectBeyond(const Forest& forest, const Shapes& shapes,
                    Array<double> burnt);

// Counts this close to a whole number are taken for it.
inline constexpr double kCountTolerance = 1e-7;

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_SHAPES_H_
