// The paper's linear programs, eq:lpFF and eq:lpFFZ, and the integral
// re-optimisation. Both programs are solved by the column generation of
// search/relaxation.h, so GLPK sees a few nodes for each firefighter: the
// practical size depends on the depth and the budgets rather than on n.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_LINEAR_PROGRAMS_H_
#define FIREFIGHTER_SRC_TREE_SAVE_LINEAR_PROGRAMS_H_

#include <optional>

#include "src/run/control.h"
#include "src/tree/save/heavy_paths.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/relaxation.h"

namespace firefighter::save {

// eq:lpFF: an optimal basic solution, with prices that prove it. If the solve
// is interrupted there is no solution, but the prices and their bound hold.
// Must run inside Control::WithLp.
Relaxation SolveLp(const Forest& forest, Control& control);

// eq:lpFFZ: the same with one firefighter on each path that ends in `z`, and
// none on the other paths. Gives nothing if that is infeasible, as it is with
// one such path above another, or if the solve is interrupted. It starts from
// any `prices` and from `picks`, any antichain. Must run inside
// Control::WithLp.
std::optional<Relaxation> SolveLpOfZ(const Forest& forest, const QPaths& paths,
                                     const Nodes& z, const Prices& prices,
                                     const Nodes& picks, Control& control);

// Step algitem:reoptFF: the best plan that protects only tight nodes. For a
// solution of eq:lpFFZ it loses at most L * eta more (thm:PtasFFProp).
Nodes Reoptimize(const Forest& forest, const RestrictedLp& solution);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_LINEAR_PROGRAMS_H_
