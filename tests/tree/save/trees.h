// Trees that are hard for the Firefighter algorithms, with their optima.
#ifndef FIREFIGHTER_TESTS_TREE_SAVE_TREES_H_
#define FIREFIGHTER_TESTS_TREE_SAVE_TREES_H_

#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/relaxation.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {

// Heavy tips that could wait, and lighter ones that cannot: greedy saves little
// more than half the optimum.
Case GreedyTrap(Random& random);

// A few long paths with leaves, which get lighter with depth: nearly every
// choice is Pareto-optimal.
Case Caterpillars(Random& random, int vertices);

// A trap for greedy or for pruning, forked paths or any shape, small enough for
// MostSaved.
Case HardCase(Random& random);

// The most that a plan for `forest` saves, by MostSaved.
Value Optimum(const Forest& forest);

// SolveLp, on a thread of its own.
Relaxation Relaxed(const Forest& forest);

// A case with whole weights as the solvers see it. Values are in the forest's
// units.
struct Sample {
  enum Oracle { kWithOptimum, kNoOptimum };
  explicit Sample(Case tree, Oracle oracle = kWithOptimum);

  Incumbent EmptyIncumbent() const { return {total, grain}; }
  // What the incumbent's plan saves when it is played, or -1 if it is illegal.
  Value Saved(const Incumbent& incumbent) const;

  Case given;
  Instance instance;
  Forest forest;
  Value total = 0;
  Value grain = 1;
  Value unit = 1;  // One of real weight.
  Value greedy = 0;
  Value optimum = 0;
};

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_TREE_SAVE_TREES_H_
