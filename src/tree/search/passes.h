// The two directions of a pass over a forest. On a wide level, all threads take
// part.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_PASSES_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_PASSES_H_

#include <algorithm>
#include <utility>
#include <vector>

#include "src/model/parallel.h"
#include "src/tree/search/forest.h"

namespace firefighter {

// The nodes after the root in stretches, ascending: wide levels, and runs of
// other levels, which get one thread.
struct Stretch {
  int32_t begin;
  int32_t end;
  bool wide;
};
std::vector<Stretch> Stretches(const Forest& forest);

// No node after this one has children both before `node` and from it on, on its
// level, which it is not the first of.
int32_t LastSharedParent(const Forest& forest, int32_t node);

// Calls `visit(node)` for each node but the root, after its parent.
template <typename Visit>
void Descend(const Forest& forest, const Visit& visit) {
  for (const Stretch stretch : Stretches(forest)) {
    if (stretch.wide) {
      ForEach(stretch.begin, stretch.end, visit);
    } else {
      for (int32_t node = stretch.begin; node < stretch.end; ++node)
        visit(node);
    }
  }
}

// The nodes, ascending, for which `visit(node)` is true in such a descent.
template <typename Visit>
Nodes Select(const Forest& forest, const Visit& visit) {
  Nodes selected;
  const auto scan = [&](int32_t begin, int32_t end, Nodes& nodes) {
    for (int32_t node = begin; node < end; ++node) {
      if (visit(node)) nodes.push_back(node);
    }
  };
  for (const Stretch stretch : Stretches(forest)) {
    if (!stretch.wide) {
      scan(stretch.begin, stretch.end, selected);
      continue;
    }
    const Pieces pieces(stretch.begin, stretch.end);
    std::vector<Nodes> later(pieces.count());
    pieces.Run([&](int32_t piece, int32_t begin, int32_t end) {
      scan(begin, end, piece == 0 ? selected : later[piece]);
    });
    for (const Nodes& nodes : later) {
      selected.insert(selected.end(), nodes.begin(), nodes.end());
    }
  }
  return selected;
}

// Adds `share(node)` to the sum of each node's parent, once the node's own sum
// is complete.
template <typename Share>
void Ascend(const Forest& forest, Array<Value>& sums, const Share& share) {
  const auto add = [&, parent = forest.parent.data(),
                    sum = sums.data()](int32_t node) {
    sum[parent[node]] = Plus(sum[parent[node]], share(node));
  };
  const std::vector<Stretch> stretches = Stretches(forest);
  for (auto it = stretches.rbegin(); it != stretches.rend(); ++it) {
    if (!it->wide) {
      for (int32_t node = it->end - 1; node >= it->begin; --node) add(node);
      continue;
    }
    // A parent belongs to the first piece with a child of it.
    const Pieces pieces(it->begin, it->end);
    std::vector<Nodes> postponed(pieces.count());
    pieces.Run([&](int32_t piece, int32_t begin, int32_t end) {
      const int32_t shared = piece == 0 ? -1 : LastSharedParent(forest, begin);
      for (int32_t node = end - 1; node >= begin; --node) {
        if (forest.parent[node] > shared) [[likely]] {
          add(node);
        } else {
          postponed[piece].push_back(node);
        }
      }
    });
    for (const Nodes& nodes : postponed) std::ranges::for_each(nodes, add);
  }
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_PASSES_H_
