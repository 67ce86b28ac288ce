// Seeded trees for property tests, the same on every platform.
#ifndef FIREFIGHTER_TESTS_SUPPORT_RANDOM_TREES_H_
#define FIREFIGHTER_TESTS_SUPPORT_RANDOM_TREES_H_

#include <cstdint>
#include <random>
#include <utility>
#include <vector>

#include "src/model/instance.h"
#include "src/model/plan.h"
#include "tests/support/oracle.h"

namespace firefighter::test {

class Random {
 public:
  explicit Random(uint64_t seed) : engine_(seed) {}

  // From `low` to `high`, both included.
  int64_t Between(int64_t low, int64_t high) {
    return low + static_cast<int64_t>(engine_() % (high - low + 1));
  }
  bool OneIn(int64_t count) { return Between(1, count) == 1; }

 private:
  std::mt19937_64 engine_;
};

// Up to `max_vertices` vertices, of mixed shapes, whole weights and budgets:
// forests, zeros and named targets too. A parent comes before its children.
Case RandomCase(Random& random, int max_vertices);

// At least `vertices` vertices on bare paths that fork, down to `depth`, with
// all weight at the tips: greedy misleads, and the relaxation often has a gap.
Case ForkedPaths(Random& random, int vertices, int depth);

// Each vertex hangs below a uniformly chosen earlier one, and weighs 1 to 100.
Case RecursiveTree(Random& random, int vertices);

// Galton-Watson trees from `first` cases, in which a vertex has two children or
// else none, with weights from 1 to `heaviest` on the leaves: full of near
// ties.
Case SplittingTips(Random& random, int vertices, int first, int heaviest);

// Cornuejols and Dawande's market split problem as a tree: a proof takes far
// longer than any test.
Case MarketSplit(Random& random);

// The same case with its vertices numbered at random.
Case Shuffled(Random& random, const Case& given);

Instance ToInstance(const Case& given);
std::vector<std::pair<int, int>> ToMoves(const Plan& plan);

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_SUPPORT_RANDOM_TREES_H_
