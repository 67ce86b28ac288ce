#include "tests/tree/contain/cuts_oracle.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace firefighter::test {
namespace {

// Returns the lower end of a new path.
int32_t AddPath(Case& tree, int32_t top, int64_t length) {
  for (; length > 0; --length) {
    tree.parents.push_back(top);
    tree.weights.push_back(1);
    top = Size(tree.parents) - 1;
  }
  return top;
}

bool IsLeaf(const Forest& forest, int32_t node) {
  return forest.weight[node] == kMustSave;
}

}  // namespace

std::vector<Nodes> AllCuts(const Forest& forest, int32_t below) {
  std::vector<Nodes> cuts = {{}};
  for (int32_t child = below + 1; child < forest.size(); ++child) {
    if (forest.parent[child] != below) continue;
    std::vector<Nodes> choices;
    if (!IsLeaf(forest, child)) choices = AllCuts(forest, child);
    choices.push_back({child});
    std::vector<Nodes> longer;
    for (const Nodes& cut : cuts) {
      for (const Nodes& choice : choices) {
        std::ranges::merge(cut, choice,
                           std::back_inserter(longer.emplace_back()));
      }
    }
    cuts = std::move(longer);
  }
  return cuts;
}

Array<double> Indicator(const Forest& forest, const Nodes& nodes) {
  Array<double> shares(forest.size());
  for (const int32_t node : nodes) shares[node] = 1;
  return shares;
}

double OnPath(const Forest& forest, const Array<double>& shares, int32_t node) {
  double sum = 0;
  for (; node != kRoot; node = forest.parent[node]) sum += shares[node];
  return sum;
}

double UpTo(const Forest& forest, const Array<double>& shares, int32_t level) {
  double sum = 0;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (forest.level[node] <= level) sum += shares[node];
  }
  return sum;
}

double Load(const Forest& forest, const Array<double>& shares) {
  double load = 0;
  double budget = 0;
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    budget += static_cast<double>(forest.budget[level]);
    load = std::max(load, UpTo(forest, shares, level) / budget);
  }
  return load;
}

int WholeLoad(const Forest& forest, const Nodes& nodes) {
  return static_cast<int>(std::ceil(Load(forest, Indicator(forest, nodes))));
}

double LeastCover(const Forest& forest, const Array<double>& shares) {
  double least = std::numeric_limits<double>::infinity();
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (!IsLeaf(forest, node)) continue;
    least = std::min(least, OnPath(forest, shares, node));
  }
  return least;
}

Case Stretched(Random& random, int nodes, int depth, bool doubling) {
  Case tree = {.parents = {-1}, .weights = {1}};
  for (int step = 1; doubling && step < depth; ++step) {
    tree.budgets.push_back(1 << step);
  }
  // Vertices that may fork, with their steps.
  std::vector<std::pair<int32_t, int64_t>> forks = {{0, 0}};
  const int64_t first_children = random.Between(2, 6);
  for (int node = 0; node < nodes;) {
    const auto [top, step] =
        forks[node == 0 ? 0 : random.Between(0, Size(forks) - 1)];
    for (int64_t left = node == 0 ? first_children : random.Between(2, 3);
         left > 0; --left, ++node) {
      const int64_t usual = doubling ? 1 : step + 1;
      const int64_t length =
          std::min(random.OneIn(8) ? depth : random.Between(usual, usual + 1),
                   depth - step);
      const int32_t end = AddPath(tree, top, length);
      if (step + length < depth) forks.emplace_back(end, step + length);
    }
  }
  return tree;
}

Case Decoys(Random& random, int decoys) {
  Case tree = {.parents = {-1}, .weights = {1}};
  AddPath(tree, 0, 1);
  for (int early = 0; early < 4; ++early) {
    AddPath(tree, 0, random.Between(2, 12));
  }
  for (int decoy = 0; decoy < decoys; ++decoy) {
    const int32_t fork = AddPath(tree, 0, 1);
    for (int64_t left = random.Between(2, 3); left > 0; --left) {
      AddPath(tree, fork, random.Between(decoys, 3 * decoys));
    }
  }
  return tree;
}

Case Forks(int count, int length, int depth) {
  Case tree = {.parents = {-1}, .weights = {1}};
  AddPath(tree, 0, depth);
  for (int child = 0; child < count; ++child) {
    const int32_t fork = AddPath(tree, 0, 1);
    AddPath(tree, fork, length - 1);
    AddPath(tree, fork, length - 1);
  }
  return tree;
}

Case TemptingForks(Random& random) {
  Case tree = {.parents = {-1}, .weights = {1}};
  for (int64_t paths = random.Between(22, 27); paths > 0;) {
    const int32_t fork = AddPath(tree, 0, random.Between(1, 2));
    for (int64_t left = random.Between(2, 3); left > 0; --left, --paths) {
      AddPath(tree, fork, random.Between(26, 28));
    }
  }
  return tree;
}

}  // namespace firefighter::test
