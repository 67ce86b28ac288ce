// The linear relaxation of a whole forest, by column generation: GLPK solves it
// on a few candidate nodes, and the pricing pass finds the nodes that it lacks.
// The bound always comes from that pass, never from the simplex.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_RELAXATION_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_RELAXATION_H_

#include "src/run/control.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/prices.h"
#include "src/tree/search/restricted_lp.h"

namespace firefighter {

struct Relaxation {
  RestrictedLp lp;
  // Whether `lp` holds a basic solution for the forest as it is now.
  bool has_solution = false;
  // The best prices so far (normalised, in RMFC) and their bound on the loss.
  Prices prices;
  Value bound = 0;
};

// A start from any `prices` and from `picks`, an antichain that should be a
// good plan or nearly one; it may be empty.
Relaxation StartRelaxation(const Forest& forest, Problem problem, Prices prices,
                           const Nodes& picks);

// Improves the solution and the bound until they meet, or the control is
// interrupted. Takes at most one round for each node, and in practice about
// ten. Must run inside Control::WithLp.
void Relax(const Forest& forest, Problem problem, Relaxation& relaxation,
           Control& control);

// The protected nodes whose cover is 1: an antichain. The other protected nodes
// are *loose*.
Nodes TightNodes(const RestrictedLp& solution);
Nodes LooseNodes(const RestrictedLp& solution);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_RELAXATION_H_
