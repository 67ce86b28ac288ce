// The one form in which the solvers see both problems and all their parts.
//
// A plan is a set of nodes with at most C(l) of them on levels 1 to l, where C
// is the cumulative budget. Its *loss* is the weight of the nodes that have no
// protected node on their way to the root. Firefighter minimises the loss. RMFC
// with a given B asks for a loss of 0, where targets weigh kMustSave.
// Arithmetic is on integers, so no bound depends on rounding.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_FOREST_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_FOREST_H_

#include <algorithm>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "src/base/array.h"
#include "src/model/instance.h"

namespace firefighter {

using Value = int64_t;
__extension__ using Wide = __int128;

// An infinite weight. Finite weights total at most kMaxTotal.
inline constexpr Value kMustSave = (Value{1} << 62) - 1;
inline constexpr Value kMaxTotal = Value{1} << 58;

// A level's budget stops here: far above any number of nodes, and safe to sum.
inline constexpr int64_t kAmpleBudget = int64_t{1} << 32;

// Addition that stops at kMustSave.
inline Value Plus(Value a, Value b) { return std::min(a + b, kMustSave); }

// Node 0: the sources, taken together. In the child lists it means "none".
inline constexpr int32_t kRoot = 0;

using Nodes = std::vector<int32_t>;

struct Forest {
  // By node. Nodes are sorted by level, and a child's level exceeds its
  // parent's, though by more than 1 where nodes between them were left out.
  Array<int32_t> parent;
  Array<int32_t> level;
  Array<Value> weight;    // The root's is the loss that no plan avoids.
  Array<int32_t> origin;  // The position in the instance's Tree: ascending.
  Array<int32_t> first_child;  // Children are listed in ascending order.
  Array<int32_t> next_sibling;
  // 1 for a node that must burn, as its ancestors then must too.
  Array<uint8_t> barred;

  // By level, from 0 for the root. Every level holds a node.
  Array<int32_t> step;    // The last step at which the level can be protected.
  Array<int64_t> budget;  // Firefighters since the level before.

  // Whether each level is still one level of the tree, in the tree's order.
  bool planar = true;

  int32_t size() const { return Size(parent); }
  int32_t depth() const { return Size(step) - 1; }
  bool is_leaf(int32_t node) const { return first_child[node] == kRoot; }
};

// The tree of `instance` with `weights`, which are by position, and with the
// instance's budgets. Leaves out what no plan needs: steps without firefighters
// (contraction, in the paper), weightless subtrees, whatever is below a
// kMustSave node, and weightless nodes with one child, which is as good and due
// later. Takes linear time.
Forest MakeForest(const Instance& instance, Array<Value> weights);

// The problem in which only `kept` (ascending, without the root) may be
// protected; kept[i] becomes node i + 1. Every other node adds its weight to
// its nearest kept ancestor, and a level left empty passes its budget down.
// Plans keep their loss. Takes linear time.
Forest Contract(const Forest& forest, absl::Span<const int32_t> kept);

// The same with `weight`, by node, and `budget`, by level, in place of the
// forest's own.
Forest Contract(const Forest& forest, absl::Span<const int32_t> kept,
                const Array<Value>& weight, const Array<int64_t>& budget);

// The weight at and below each node: w(T_u) in the paper.
Array<Value> SubtreeWeights(const Forest& forest);

// By level: the budget of that level and all before it.
Array<int64_t> CumulativeBudgets(const Forest& forest);

// By node: 1 for `picks` and all below them.
Array<uint8_t> SavedBy(const Forest& forest, absl::Span<const int32_t> picks);

Value LossOf(const Forest& forest, absl::Span<const int32_t> picks);

// Whether `picks` fit the cumulative budgets.
bool FitsBudgets(const Forest& forest, absl::Span<const int32_t> picks);

// Makes `node` and its ancestors burn.
void Bar(Forest& forest, int32_t node);

// The origins of `nodes`.
std::vector<int32_t> Origins(const Forest& forest,
                             absl::Span<const int32_t> nodes);

// The nodes, ascending, at those of `origins` that the forest holds.
Nodes NodesAt(const Forest& forest, absl::Span<const int32_t> origins);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_FOREST_H_
