// Random graphs. Each function fills in the size and the edges of a game.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_GRAPHS_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_GRAPHS_H_

#include "tests/differential/dice.h"
#include "tests/differential/game.h"

namespace differential {

// From vertex 0. Near ties and repeated subtrees are what make the tree search
// branch.
void GrowTree(Game& game, int size, Dice& dice);

// Random graphs, near-trees, grids, theta graphs, layers and geometric graphs.
void GrowCore(Game& game, int size, Dice& dice);

// Adds twins, hanging trees and vertices on edges, which the rules prune.
void Decorate(Game& game, int size, Dice& dice);

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_GRAPHS_H_
