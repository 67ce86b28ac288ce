// The 6-approximation for small B (alg:enumRMFC, lem:goodEnum, lem:enumWorks,
// cor:summaryEnum). The relaxation is weak only on the first h bands, the top.
// Enum guesses enough of an optimum there, guided by the linear program, and
// the bottom cover does the rest.
//
// It visits (log L)^O((log L)^2 log log L) pairs at most, which is o(n), and
// solves up to two linear programs for each. All that takes a Control must run
// inside Control::WithLp.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_ENUMERATION_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_ENUMERATION_H_

#include <optional>

#include "absl/functional/function_ref.h"
#include "src/run/control.h"
#include "src/tree/contain/compression.h"
#include "src/tree/contain/fractional.h"

namespace firefighter::contain {

struct EnumScope {
  int32_t top = 0;                // h: at least IteratedLog(L, 2).
  int32_t most_firefighters = 0;  // A pair that needs a larger B is dropped.

  // The recursion depth, gamma, that suffices: the potential in the proof of
  // lem:enumWorks. In the paper's scope it is at most 2 (log L)^2 log log L.
  int32_t depth_bound() const { return top * (2 << top) * most_firefighters; }
};

// h = log log L, and B up to log L.
EnumScope PaperScope(const Compressed& compressed);

// W_x, by node: 1 for the leaves that x cuts off by 2/3 below the top.
Array<uint8_t> BottomCutLeaves(const Compressed& compressed,
                               const Shares& shares, int32_t top);

// F_x (eq:defFx), ascending: for each leaf outside W_x, the first node on its
// path that is not in D, unless that is in A.
Nodes BranchNodes(const Compressed& compressed, const CleanPair& pair,
                  const Shares& shares, int32_t top);

// Returns whether to go on.
using TripleVisitor =
    absl::FunctionRef<bool(const CleanPair&, const Fractional&)>;

// Enum({}, {}, gamma): shows `visit` each triple (A, D, x) once. If the optimum
// is within the scope, then for any optimal plan one of them meets the
// conditions of lem:goodEnum.
void Enumerate(const Compressed& compressed, const EnumScope& scope,
               TripleVisitor visit, Control& control);

// lem:goodEnum: A and the bottom cover of LP(A, the top without A). Nothing if
// that program has no solution or the solve has ended.
std::optional<Nodes> CompleteBelowTop(const Compressed& compressed,
                                      const Nodes& chosen, int32_t top,
                                      Control& control);

// cor:summaryEnum: the best completion over Enum's triples, if there is any. If
// the optimum is within the scope, its B is at most 6 times that. After each
// new A, `enough` is shown the best so far, and may end the search.
std::optional<Nodes> BestOfEnumeration(
    const Compressed& compressed, const EnumScope& scope,
    absl::FunctionRef<bool(const std::optional<Nodes>&)> enough,
    Control& control);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_ENUMERATION_H_
