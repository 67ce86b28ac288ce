// The linear program LP(A,D) of a compressed instance (eq:lpRMFCAD): the least
// B >= 1 at which a fractional plan x cuts off every leaf, with x = 1 on A and
// x = 0 on D. It is solved by column generation, like every other.
//
// Budgets are cumulative here and by level in the paper: x is in P_B when, for
// each level, its sum on that level and all before is at most B times their
// budgets. That is what a plan needs, and SliceCover bridges the difference.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_FRACTIONAL_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_FRACTIONAL_H_

#include <optional>

#include "src/run/control.h"
#include "src/tree/contain/compression.h"
#include "src/tree/contain/task.h"
#include "src/tree/search/prices.h"

namespace firefighter::contain {

// By node of a compressed forest: x(u).
using Shares = Array<double>;

// Two disjoint sets of nodes, each ascending. Every node's ancestors are in D.
struct CleanPair {
  Nodes chosen;    // A
  Nodes excluded;  // D

  auto operator<=>(const CleanPair&) const = default;
};

struct Fractional {
  // B, in floating point: it guides the algorithms, but is never a bound.
  double firefighters = 1;
  Shares shares;
  Prices prices;  // By level of the compressed forest.
};

// A basic optimal solution, or nothing if there is none or the solve has ended.
// The forest has a target. Must run inside Control::WithLp.
std::optional<Fractional> SolveLp(const Compressed& compressed,
                                  const CleanPair& pair, Control& control);

// Solves LP({},{}) and offers its prices to the task that was compressed.
std::optional<Fractional> RelaxAndProve(const Compressed& compressed,
                                        Task& task);

// `shares` on the bands after `above`, up to `last`, and 0 elsewhere.
Shares OnBands(const Compressed& compressed, Shares shares, int32_t above,
               int32_t last);

// By node: 1 for the leaves u with x(P_u) >= `threshold`, give or take the
// simplex's tolerance.
Array<uint8_t> LeavesCutOff(const Forest& forest, Shares shares,
                            double threshold);

// For a program that has a solution and came back without it: unless the solve
// was interrupted, ends it with an error, since no guarantee would hold.
void FailUnlessInterrupted(Control& control);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_FRACTIONAL_H_
