// Rewrites closed edges and holds as vertices that the solvers can protect.
//
// A *gate* is a new vertex of no weight, and only gates can be protected:
//
//   An edge   u -> gate takes the edge's time, and gate -> v none. One gate
//             serves both directions.
//   A vertex  v -> gate takes no time, and the gate has v's arcs.
//
// Under holds, each arc through a gate has a slower one beside it.
#ifndef FIREFIGHTER_SRC_SOLVE_GATES_H_
#define FIREFIGHTER_SRC_SOLVE_GATES_H_

#include <vector>

#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter {

// Plans correspond, and save the same vertices.
struct Gated {
  Instance instance;        // Its first vertices are the original ones.
  std::vector<Site> sites;  // Of the gates, which follow those.

  // The same plan on the original. An edge leads away from the fire.
  Plan MapBack(Plan plan, bool directed) const;
};

Gated WithGates(Instance original);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_GATES_H_
