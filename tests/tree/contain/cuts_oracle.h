// Exhaustive search on a forest of targets, and trees for it that keep several
// levels after compression. It uses a Forest's data, and none of its code.
#ifndef FIREFIGHTER_TESTS_TREE_CONTAIN_CUTS_ORACLE_H_
#define FIREFIGHTER_TESTS_TREE_CONTAIN_CUTS_ORACLE_H_

#include <vector>

#include "src/tree/search/forest.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {

// Every set of nodes with exactly one on the path to each leaf, ascending.
std::vector<Nodes> AllCuts(const Forest& forest, int32_t below = kRoot);

// By node: 1 for `nodes`, and 0 for the others.
Array<double> Indicator(const Forest& forest, const Nodes& nodes);

// x(P_u): the sum of `shares` from the root to `node`.
double OnPath(const Forest& forest, const Array<double>& shares, int32_t node);

// x(V_<=l): the sum of `shares` on `level` and all before it.
double UpTo(const Forest& forest, const Array<double>& shares, int32_t level);

// The least B, whole or not, at which `shares` fit the budgets.
double Load(const Forest& forest, const Array<double>& shares);

// The least whole B at which `nodes` fit the budgets.
int WholeLoad(const Forest& forest, const Nodes& nodes);

// The least of OnPath over the leaves.
double LeastCover(const Forest& forest, const Array<double>& shares);

// A tree with `nodes` forks and leaves, up to `depth` steps deep, joined by
// bare paths. With `doubling`, step t has 2^(t-1) firefighters, so that each
// step is a band; otherwise each has one.
Case Stretched(Random& random, int nodes, int depth, bool doubling);

// A few early leaves, and `decoys` children of the source that fork at once but
// can wait. Protecting those, as simple plans do, takes as many firefighters.
Case Decoys(Random& random, int decoys);

// `count` children of the source that each fork into two paths down to step
// `length`, and one bare path down to step `depth`. Enum has a choice at each
// of those children.
Case Forks(int count, int length, int depth);

// Forks at steps 1 and 2 into long paths, which can all wait. The relaxation
// protects forks, and compression hides that two at step 1 need B = 2.
Case TemptingForks(Random& random);

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_TREE_CONTAIN_CUTS_ORACLE_H_
