#include "src/draw/scene.h"

#include "src/base/status.h"
#include "src/draw/network_picture.h"
#include "src/draw/tree_picture.h"
#include "src/model/rules.h"

namespace firefighter::draw {

absl::StatusOr<std::string> DrawPlan(const Instance& instance,
                                     const StoredPlan& plan) {
  FF_ASSIGN_OR_RETURN(const Outcome outcome,
                      Replay(instance, plan.moves, plan.multiplier()));
  Scene scene = {instance,
                 plan,
                 outcome,
                 FatesOf(instance, plan.moves),
                 std::vector<double>(instance.vertex_count()),
                 std::vector<int32_t>(instance.vertex_count(), -1)};
  for (int32_t i = 0; i < Size(plan.moves); ++i) {
    const Site site = plan.moves[i].site();
    const int32_t far =
        site.is_edge() ? FarEnd(*instance.tree, site) : site.vertex;
    if (far != kNoVertex) scene.move_at[far] = i;
  }
  if (plan.is_rmfc()) {
    for (const int32_t target : TargetsInForce(instance))
      scene.values[target] = 1;
  } else {
    for (int32_t vertex = 0; vertex < instance.vertex_count(); ++vertex)
      scene.values[vertex] = instance.weight(vertex);
  }
  if (instance.is_forest && !instance.holds() &&
      instance.graph.positions == nullptr)
    return DrawTree(scene);
  return DrawNetwork(scene);
}

}  // namespace firefighter::draw
