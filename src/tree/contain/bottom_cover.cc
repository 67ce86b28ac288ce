#include "src/tree/contain/bottom_cover.h"

#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

#include "src/tree/contain/cuts.h"
#include "src/tree/search/relaxation.h"

namespace firefighter::contain {
namespace {

// The face of the lemma's polytope Q on which only the support of x is used.
// Its cumulative budgets are rounded up: minimising B spares one loose node,
// which pays for that.
Forest SliceProblem(Forest forest, const Shares& shares, double threshold) {
  const Array<uint8_t> cut_off = LeavesCutOff(forest, shares, threshold);
  Array<uint8_t> in_support(forest.size());
  std::vector<double> spent(forest.budget.size());
  for (int32_t node = 1; node < forest.size(); ++node) {
    forest.weight[node] = cut_off[node] != 0 ? kMustSave : 0;
    in_support[node] = shares[node] > 0 ? 1 : 0;
    spent[forest.level[node]] += shares[node] / threshold;
  }
  std::partial_sum(spent.begin(), spent.end(), spent.begin());
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    forest.budget[level] = static_cast<int64_t>(std::ceil(spent[level]) -
                                                std::ceil(spent[level - 1]));
  }
  return Restrict(std::move(forest), std::move(in_support));
}

}  // namespace

int32_t IteratedLog(int32_t value, int32_t times) {
  for (; times > 0 && value > 0; --times) {
    value = std::bit_width(static_cast<uint32_t>(value)) - 1;
  }
  return value;
}

Nodes SliceCover(const Compressed& compressed, const Shares& shares,
                 double threshold, Control& control) {
  if (control.Interrupted()) return {};
  const Forest slice = SliceProblem(compressed.forest, shares, threshold);
  Nodes nodes(slice.size() - 1);
  if (nodes.empty()) return {};
  std::iota(nodes.begin(), nodes.end(), 1);
  RestrictedLp vertex;
  AddCandidates(nodes, /*chosen=*/false, vertex);
  Prices duals;
  if (!SolveRestricted(slice, Problem::kRmfc, vertex, duals, control)) {
    FailUnlessInterrupted(control);
    return {};
  }
  // The first protected node on a path is either loose or wholly protected.
  Nodes support = LooseNodes(vertex);
  control.Count("loose_vertices", Size(support));
  for (const int32_t node : TightNodes(vertex)) support.push_back(node);
  return SameVertices(slice, Topmost(slice, support), compressed.forest);
}

Nodes BottomCover(const Compressed& compressed, const Shares& shares,
                  double threshold, int32_t slices, Control& control) {
  Nodes cover;
  for (int32_t k = 1; k <= slices && !control.Interrupted(); ++k) {
    const Shares slice =
        OnBands(compressed, shares, IteratedLog(compressed.depth(), k),
                IteratedLog(compressed.depth(), k - 1));
    const Nodes part =
        SliceCover(compressed, slice, threshold / slices, control);
    cover.insert(cover.end(), part.begin(), part.end());
  }
  return Topmost(compressed.forest, cover);
}

}  // namespace firefighter::contain
