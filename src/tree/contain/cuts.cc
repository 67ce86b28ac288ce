#include "src/tree/contain/cuts.h"

namespace firefighter::contain {

Forest Restrict(Forest forest, Array<uint8_t> allowed) {
  const Array<Value> below = SubtreeWeights(forest);
  for (int32_t node = forest.size() - 1; node > kRoot; --node) {
    if (below[node] == 0) allowed[node] = 0;
    if (allowed[node] == 0 && forest.weight[node] == kMustSave) {
      forest.weight[forest.parent[node]] = kMustSave;
    }
  }
  Nodes kept;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (forest.weight[forest.parent[node]] == kMustSave) {
      forest.weight[node] = kMustSave;
    } else if (allowed[node] != 0) {
      kept.push_back(node);
    }
  }
  return Contract(forest, kept);
}

Nodes Topmost(const Forest& forest, const Nodes& nodes) {
  const Array<uint8_t> saved = SavedBy(forest, nodes);
  Nodes topmost;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (saved[node] > saved[forest.parent[node]]) topmost.push_back(node);
  }
  return topmost;
}

Nodes SameVertices(const Forest& from, const Nodes& nodes, const Forest& to) {
  return NodesAt(to, Origins(from, nodes));
}

}  // namespace firefighter::contain
