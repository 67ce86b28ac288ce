#include "src/tree/search/symmetry.h"

#include <map>
#include <utility>
#include <vector>

namespace firefighter {
namespace {

// Numbers subtrees so that exactly the identical ones share a number.
class Shapes {
 public:
  explicit Shapes(const Forest& forest)
      : forest_(forest), shape_(forest.size(), kUnknown) {}

  int32_t Of(int32_t top) {
    Nodes pending = {top};
    for (size_t i = 0; i < pending.size(); ++i) {
      if (shape_[pending[i]] != kUnknown) continue;
      for (int32_t child = forest_.first_child[pending[i]]; child != kRoot;
           child = forest_.next_sibling[child]) {
        pending.push_back(child);
      }
    }
    for (; !pending.empty(); pending.pop_back()) Number(pending.back());
    return shape_[top];
  }

 private:
  static constexpr int32_t kUnknown = -1;

  void Number(int32_t node) {
    if (shape_[node] != kUnknown) return;
    std::vector<Value> key;
    for (int32_t child = forest_.first_child[node]; child != kRoot;
         child = forest_.next_sibling[child]) {
      key.push_back(shape_[child]);
    }
    std::sort(key.begin(), key.end());
    key.insert(key.end(), {forest_.level[node], forest_.weight[node],
                           forest_.barred[node]});
    shape_[node] =
        known_.try_emplace(std::move(key), Size(known_)).first->second;
  }

  const Forest& forest_;
  Array<int32_t> shape_;
  std::map<std::vector<Value>, int32_t> known_;
};

// By node: equal for identical subtrees, and rarely for others.
Array<uint64_t> Fingerprints(const Forest& forest) {
  const auto mix = [](uint64_t bits) {
    bits *= 0x9E3779B97F4A7C15;
    return (bits ^ bits >> 29) * 0xBF58476D1CE4E5B9;
  };
  Array<uint64_t> prints(forest.size());
  for (int32_t node = forest.size() - 1; node > kRoot; --node) {
    const uint64_t own =
        mix(forest.weight[node]) + 2 * forest.level[node] + forest.barred[node];
    prints[node] = mix(prints[node] + own);
    prints[forest.parent[node]] += prints[node];
  }
  return prints;
}

}  // namespace

Nodes Orbit(const Forest& forest, int32_t node) {
  Nodes path;
  for (; node != kRoot; node = forest.parent[node]) path.push_back(node);
  const Array<uint64_t> prints = Fingerprints(forest);
  Shapes shapes(forest);
  Nodes orbit = {kRoot};
  for (; !path.empty(); path.pop_back()) {
    const int32_t model = path.back();
    Nodes below;
    for (const int32_t parent : orbit) {
      for (int32_t child = forest.first_child[parent]; child != kRoot;
           child = forest.next_sibling[child]) {
        if (child == model || (prints[child] == prints[model] &&
                               shapes.Of(child) == shapes.Of(model))) {
          below.push_back(child);
        }
      }
    }
    orbit = std::move(below);
  }
  return orbit;
}

}  // namespace firefighter
