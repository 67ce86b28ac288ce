#include "tests/support/random_trees.h"

#include <algorithm>
#include <memory>
#include <numeric>

namespace firefighter::test {
namespace {

int Add(Case& tree, int64_t parent, int64_t weight) {
  tree.parents.push_back(static_cast<int32_t>(parent));
  tree.weights.push_back(static_cast<double>(weight));
  return Size(tree.parents) - 1;
}

Case AnyShape(Random& random, int size) {
  const int64_t reach = random.OneIn(2) ? size : random.Between(2, 8);
  const int64_t fan = random.Between(1, 4);
  const int64_t weighted = random.Between(1, 3);
  const int64_t lightest = random.OneIn(3) ? 40 : 1;
  const int64_t heaviest = random.OneIn(3) ? lightest + 1 : 99;
  const bool forest = random.OneIn(5);
  Case tree;
  Add(tree, -1, random.Between(0, 9));
  for (int v = 1; v < size; ++v) {
    int64_t parent = random.Between(std::max<int64_t>(0, v - reach), v - 1);
    if (v <= fan) parent = 0;
    if (forest && random.OneIn(8)) parent = -1;
    Add(tree, parent,
        random.OneIn(weighted) ? random.Between(lightest, heaviest) : 0);
  }
  return tree;
}

}  // namespace

Case RandomCase(Random& random, int max_vertices) {
  const auto size = static_cast<int>(random.Between(
      random.OneIn(10) ? 1 : max_vertices / 2 + 1, max_vertices));
  Case tree = random.OneIn(3) ? ForkedPaths(random, size, random.Between(3, 6))
                              : AnyShape(random, size);
  tree.parents.resize(size);
  tree.weights.resize(size);
  if (random.OneIn(3)) {
    tree.budgets.resize(random.Between(1, 4));
    for (int32_t& budget : tree.budgets) budget = random.Between(0, 2);
  }
  if (random.OneIn(4)) {
    tree.targets.emplace();
    for (int v = 1; v < size; ++v) {
      if (random.OneIn(3)) tree.targets->push_back(v);
    }
  }
  return tree;
}

Case ForkedPaths(Random& random, int vertices, int depth) {
  struct Path {
    int top;
    int64_t level;
    int64_t value;
  };
  Case tree;
  Add(tree, -1, 0);
  std::vector<Path> open;
  while (Size(tree.parents) < vertices || !open.empty()) {
    if (open.empty()) open.push_back({0, 0, random.Between(1000, 2000)});
    Path path = open.back();
    open.pop_back();
    const int64_t longest = std::max<int64_t>(1, (depth - path.level) / 2);
    for (int64_t left = random.Between(1, longest); left > 0; --left) {
      path = {Add(tree, path.top, 0), path.level + 1, path.value};
    }
    if (path.value < 400 || path.level >= depth || random.OneIn(4)) {
      tree.weights[path.top] = static_cast<double>(path.value);
      continue;
    }
    const int64_t part = path.value * random.Between(30, 70) / 100;
    open.push_back({path.top, path.level, part});
    open.push_back({path.top, path.level, path.value - part});
  }
  return tree;
}

Case RecursiveTree(Random& random, int vertices) {
  Case tree;
  Add(tree, -1, 0);
  for (int v = 1; v < vertices; ++v) {
    const int64_t parent = random.Between(0, v - 1);
    Add(tree, parent, random.Between(1, 100));
  }
  return tree;
}

Case SplittingTips(Random& random, int vertices, int first, int heaviest) {
  Case tree;
  Add(tree, -1, 0);
  for (int v = 0; Size(tree.parents) < vertices; ++v) {
    const bool extinct = v == Size(tree.parents);
    const int parent = extinct ? 0 : v;
    const int litter = parent == 0 ? first : random.OneIn(3) ? 0 : 2;
    for (int child = 0; child < litter; ++child) {
      Add(tree, parent, random.Between(1, heaviest));
      tree.weights[parent] = 0;
    }
  }
  return tree;
}

// Half the hubs burn. The best half has tips that use up each later step's
// budget exactly.
Case MarketSplit(Random& random) {
  constexpr int kHubs = 60;
  constexpr int kDepth = 9;
  Case tree;
  Add(tree, -1, 0);
  tree.budgets.assign(kDepth, 0);
  for (int count = 0; count < kHubs; ++count) {
    const int hub = Add(tree, 0, 10'000);
    for (int level = 2; level <= kDepth; ++level) {
      for (int64_t tips = random.Between(0, 49); tips > 0; --tips) {
        int tip = hub;
        for (int step = 1; step < level; ++step) tip = Add(tree, tip, 0);
        tree.weights[tip] = 100;
        tree.weights[hub] -= kDepth + 1 - level;
        ++tree.budgets[level - 1];
      }
    }
  }
  tree.budgets[0] = kHubs;
  for (int32_t& budget : tree.budgets) budget /= 2;
  return tree;
}

Case Shuffled(Random& random, const Case& given) {
  std::vector<int32_t> renamed(given.parents.size());
  std::iota(renamed.begin(), renamed.end(), 0);
  for (int32_t v = 1; v < Size(renamed); ++v) {
    std::swap(renamed[v], renamed[random.Between(0, v)]);
  }
  Case result = given;
  for (int32_t v = 0; v < Size(renamed); ++v) {
    const int32_t parent = given.parents[v];
    result.parents[renamed[v]] = parent < 0 ? -1 : renamed[parent];
    result.weights[renamed[v]] = given.weights[v];
  }
  if (result.targets.has_value()) {
    for (int32_t& target : *result.targets) target = renamed[target];
  }
  return result;
}

Instance ToInstance(const Case& given) {
  Instance instance;
  instance.tree =
      std::make_shared<const Tree>(Tree::FromParents(given.parents).value());
  instance.graph.weights = std::make_shared<const Array<double>>(
      given.weights.begin(), given.weights.end());
  instance.budgets = given.budgets;
  instance.targets = given.targets;
  if (instance.targets.has_value()) {
    std::sort(instance.targets->begin(), instance.targets->end());
  }
  return instance;
}

std::vector<std::pair<int, int>> ToMoves(const Plan& plan) {
  std::vector<std::pair<int, int>> moves;
  for (const Move& move : plan) moves.emplace_back(move.step, move.vertex);
  return moves;
}

}  // namespace firefighter::test
