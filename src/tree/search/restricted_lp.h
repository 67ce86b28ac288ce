// The linear relaxation over a few candidate nodes, as GLPK sees it.
//
// With x(u) the share of u that is protected, the variables are the *covers*
// y(u) = x(P_u), the sums from the root, which keeps the program's size linear:
//
//   minimise  the sum of weight(u) * (1 - y(u)), plus a penalty on overspending
//   such that y(parent of u) <= y(u) <= 1, and x fits the cumulative budgets;
//             y(u) = 1 if u must be saved, and y(u) = 0 if it is barred.
//
// Overspending keeps the program feasible. In Firefighter it buys more
// firefighters for the first level, each for more than all the weight. In RMFC
// it scales all budgets by 1 + overspend, down as well as up, so that the
// program finds the least B. A basic solution is a vertex of the paper's
// polytope, since both the candidates and the fixed covers select a face.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_RESTRICTED_LP_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_RESTRICTED_LP_H_

#include <vector>

#include "src/lp/simplex.h"
#include "src/run/control.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/prices.h"

namespace firefighter {

// Shares and covers this close to 0 or 1 count as 0 or 1.
inline constexpr double kShareTolerance = 1e-7;

struct LpColumn {
  int32_t node = kRoot;
  double share = 0;       // x(u)
  double cover = 0;       // y(u)
  bool in_basis = false;  // Whether the next two come from a solve.
  lp::Rest share_rest = lp::Rest::kBasic;
  lp::Rest cover_rest = lp::Rest::kBasic;
};

// The candidates with the last solution and its basis, from which the next
// solve starts. Candidates may be added and covers fixed in between.
struct RestrictedLp {
  struct LevelRest {
    int32_t step;
    lp::Rest row;
    lp::Rest carry;
  };

  std::vector<LpColumn> candidates;  // Ascending.
  std::vector<LevelRest> levels;
  lp::Rest overspend_rest = lp::Rest::kAtLower;

  double overspend = 0;
  // The objective, in the units of Appraisal::bound. The whole relaxation's is
  // no higher.
  double value = 0;
};

// Adds those of `nodes` that are no candidates yet, and returns their number.
// With `chosen`, they start as protected.
int32_t AddCandidates(Nodes nodes, bool chosen, RestrictedLp& restricted);

// Solves the program and gives its duals as prices for `forest`. Each node that
// must be saved needs an unbarred candidate at or above it. Returns false if it
// was interrupted or met numerical trouble. Must run
// inside Control::WithLp.
bool SolveRestricted(const Forest& forest, Problem problem,
                     RestrictedLp& restricted, Prices& duals, Control& control);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_RESTRICTED_LP_H_
