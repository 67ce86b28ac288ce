#include "src/tree/save/unit_budgets.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "src/base/status.h"

namespace firefighter::save {
namespace {

int32_t Width(const Tree& tree, int32_t level) {
  return tree.level_begin(level + 1) - tree.level_begin(level);
}

// The steps that stand for `level`. With a firefighter for each of its vertices
// the fire ends there, so more are of no use in either problem.
int32_t Stretch(const Instance& instance, int32_t level) {
  return std::min(instance.budget(level), Width(*instance.tree, level));
}

double AddedVertices(const Instance& instance) {
  double added = 0;
  for (int32_t level = 1; level <= instance.tree->depth(); ++level) {
    added += std::max(Stretch(instance, level) - 1.0, 0.0) *
             Width(*instance.tree, level);
  }
  return added;
}

}  // namespace

absl::StatusOr<Reduction> ReduceToUnitBudgets(const Instance& instance) {
  FF_RETURN_IF_ERROR(CheckAddedVertices(
      AddedVertices(instance), "the solvers take general budgets as they are"));
  const Tree& tree = *instance.tree;
  ReductionBuilder builder(instance);
  Array<int32_t> image(tree.vertex_count());
  for (int32_t vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    const int32_t at = tree.position_of(vertex);
    if (at < tree.source_count() || instance.budget(tree.level_at(at)) > 0) {
      image[vertex] = builder.Copy(vertex);
    }
  }
  Array<int32_t> step_back = {0};
  for (int32_t level = 1; level <= tree.depth(); ++level) {
    const int32_t stretch = Stretch(instance, level);
    step_back.insert(step_back.end(), stretch, level);
    for (int32_t at = tree.level_begin(level); at < tree.level_begin(level + 1);
         ++at) {
      const int32_t vertex = tree.vertex_at(at);
      int32_t above = image[tree.vertex_at(tree.parent_at(at))];
      if (stretch == 0) {
        image[vertex] = above;
        continue;
      }
      for (int32_t i = 1; i < stretch; ++i) above = builder.Add(above, vertex);
      builder.SetParent(image[vertex], above);
    }
  }
  FF_ASSIGN_OR_RETURN(Reduction reduction, std::move(builder).Finish(image));
  Array<double> weights(reduction.vertex_back.size());
  for (int32_t vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    weights[image[vertex]] += instance.weight(vertex);
  }
  reduction.reduced.graph.weights =
      std::make_shared<const Array<double>>(std::move(weights));
  reduction.step_back = std::move(step_back);
  return reduction;
}

}  // namespace firefighter::save
