#include "src/tree/save/unit_weights.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "src/base/status.h"

namespace firefighter::save {
namespace {

// By position: floor(s * weight), for one scale s.
//
// A plan of the original then saves at least s times its value. A plan of the
// reduced instance saves at most s times the value of its map back, plus one
// for each original vertex and each firefighter. That excess is at most
// s * alpha * delta times the optimum, which is no less than any one subtree.
Array<double> LeafCounts(const Instance& instance, double delta, double alpha) {
  const Tree& tree = *instance.tree;
  const auto weight_at = [&](int32_t at) {
    return instance.weight(tree.vertex_at(at));
  };
  // What burns before the first firefighter counts for nothing.
  const int32_t begin = tree.level_begin(FirstBudgetedStep(instance));
  Array<double> below(tree.reached_count());
  double heaviest = 0;
  bool all_equal = true;
  for (int32_t at = tree.reached_count() - 1; at >= begin; --at) {
    below[at] += weight_at(at);
    below[tree.parent_at(at)] += below[at];
    heaviest = std::max(heaviest, below[at]);
    all_equal = all_equal && weight_at(at) == weight_at(begin);
  }
  Array<double> counts(tree.reached_count());
  if (all_equal) return counts;
  double excess = tree.reached_count();
  for (int32_t step = 1; step <= tree.depth() + 1; ++step) {
    excess += instance.budget(step);
  }
  for (int32_t at = begin; at < tree.reached_count(); ++at) {
    counts[at] = std::floor(weight_at(at) / heaviest * excess / alpha / delta);
  }
  return counts;
}

}  // namespace

absl::StatusOr<Reduction> ReduceToUnitWeights(const Instance& instance,
                                              double delta, double alpha) {
  if (!(delta > 0 && delta < 1)) {
    return Invalid("delta must be above 0 and below 1, not ", delta);
  }
  if (!(alpha > 0 && alpha <= 1)) {
    return Invalid("alpha must be above 0 and at most 1, not ", alpha);
  }
  const Array<double> leaves = LeafCounts(instance, delta, alpha);
  FF_RETURN_IF_ERROR(
      CheckAddedVertices(std::accumulate(leaves.begin(), leaves.end(), 0.0),
                         "raise delta or alpha"));
  const Tree& tree = *instance.tree;
  ReductionBuilder builder(instance);
  Array<int32_t> image(tree.vertex_count());
  for (int32_t vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    image[vertex] = builder.Copy(vertex);
  }
  for (int32_t at = tree.source_count(); at < tree.reached_count(); ++at) {
    const int32_t vertex = image[tree.vertex_at(at)];
    builder.SetParent(vertex, image[tree.vertex_at(tree.parent_at(at))]);
    for (auto left = static_cast<int32_t>(leaves[at]); left > 0; --left) {
      builder.Add(vertex, kNoVertex);
    }
  }
  FF_ASSIGN_OR_RETURN(Reduction reduction, std::move(builder).Finish(image));
  reduction.reduced.budgets = instance.budgets;
  reduction.step_back.resize(tree.depth() + 1);
  std::iota(reduction.step_back.begin(), reduction.step_back.end(), 0);
  return reduction;
}

}  // namespace firefighter::save
