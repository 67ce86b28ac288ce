// The two directions of a pass over a forest. On a wide level, all threads take
// part.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_PASSES_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_PASSES_H_

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "src/base/parallel.h"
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

// The ancestors of a node: all the parents that the nodes before it on its
// level can share with the others. Those far above are not told from their
// peers.
class Ancestors {
 public:
  Ancestors(const Forest& forest, int32_t node);

  bool MayHold(int32_t other) const {
    const int32_t above = own_level_ - level_[other];
    return above >= kLevels || by_height_[above] == other;
  }

 private:
  static constexpr int32_t kLevels = 24;

  const int32_t* level_;
  int32_t own_level_;
  std::array<int32_t, kLevels> by_height_;
};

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
      // Not in place, where two threads would write to one cache line.
      Nodes nodes = std::move(piece == 0 ? selected : later[piece]);
      scan(begin, end, nodes);
      (piece == 0 ? selected : later[piece]) = std::move(nodes);
    });
    for (const Nodes& nodes : later) {
      selected.insert(selected.end(), nodes.begin(), nodes.end());
    }
  }
  return selected;
}

// Calls `visit(node)` for each node but the root, after its children and its
// later siblings. It may write to the node's parent.
template <typename Visit>
void Ascend(const Forest& forest, const Visit& visit) {
  const std::vector<Stretch> stretches = Stretches(forest);
  for (auto it = stretches.rbegin(); it != stretches.rend(); ++it) {
    if (!it->wide) {
      const Visit own = visit;
      for (int32_t node = it->end - 1; node >= it->begin; --node) own(node);
      continue;
    }
    // A parent belongs to the last piece with a child of it.
    const Pieces pieces(it->begin, it->end);
    std::vector<Nodes> postponed(pieces.count());
    pieces.Run([&](int32_t piece, int32_t begin, int32_t end) {
      const bool last = end == it->end;
      const Ancestors shared(forest, last ? end - 1 : end);
      const int32_t* const parent = forest.parent.data();
      const Visit own = visit;
      for (int32_t node = end - 1; node >= begin; --node) {
        if (last || !shared.MayHold(parent[node])) [[likely]] {
          own(node);
        } else {
          postponed[piece].push_back(node);
        }
      }
    });
    for (; !postponed.empty(); postponed.pop_back()) {
      for (const int32_t node : postponed.back()) visit(node);
    }
  }
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_PASSES_H_
