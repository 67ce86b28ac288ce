#include "src/tree/save/heavy_paths.h"

#include <algorithm>

namespace firefighter::save {

Value HeavyThreshold(Value total, int32_t depth, double epsilon) {
  return static_cast<Value>(epsilon * epsilon * static_cast<double>(total) /
                            (12.0 * std::max(depth, 1)));
}

Array<uint8_t> HeavyTree(const Forest& forest, Value eta) {
  const Array<Value> below = SubtreeWeights(forest);
  Array<uint8_t> heavy(forest.size());
  for (int32_t node = 1; node < forest.size(); ++node) {
    heavy[node] = below[node] >= eta ? 1 : 0;
  }
  return heavy;
}

Nodes SetQ(const Forest& forest, const Array<uint8_t>& heavy, Value eta) {
  // What is left of each subtree once the parts found so far are cut off. Only
  // the paper's first phase cuts, so that each cut removes at least eta.
  Array<Value> left = forest.weight;
  Array<int32_t> heavy_children(forest.size());
  Nodes q;
  for (int32_t node = forest.size() - 1; node > kRoot; --node) {
    const bool cut = left[node] >= eta;
    if (cut || heavy_children[node] > 1) q.push_back(node);
    if (!cut) left[forest.parent[node]] += left[node];
    heavy_children[forest.parent[node]] += heavy[node];
  }
  std::reverse(q.begin(), q.end());
  return q;
}

QPaths HeavyPaths(const Forest& forest, Value eta) {
  QPaths paths = {.ends = SetQ(forest, HeavyTree(forest, eta), eta),
                  .end_of = Array<int32_t>(forest.size(), kRoot)};
  // The ends ascend, so each climb stops at the end of the path above.
  for (const int32_t end : paths.ends) {
    for (int32_t node = end; node != kRoot && paths.end_of[node] == kRoot;
         node = forest.parent[node]) {
      paths.end_of[node] = end;
    }
  }
  return paths;
}

Nodes PathsHolding(const Forest& forest, const QPaths& paths,
                   const Nodes& picks) {
  const Array<uint8_t> saved = SavedBy(forest, picks);
  Nodes z;
  for (const int32_t pick : picks) {
    if (paths.end_of[pick] != kRoot && saved[forest.parent[pick]] == 0) {
      z.push_back(paths.end_of[pick]);
    }
  }
  std::sort(z.begin(), z.end());
  return z;
}

}  // namespace firefighter::save
