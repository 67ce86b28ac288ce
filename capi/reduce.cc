// The C API for the reductions and their maps back.
#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/model/fires.h"
#include "src/tree/save/reduction.h"
#include "src/tree/save/unit_budgets.h"
#include "src/tree/save/unit_weights.h"

namespace save = firefighter::save;
using firefighter::Plan;
using firefighter::capi::Create;
using firefighter::capi::MovesFromC;

struct ff_reduction {
  save::Reduction reduction;
};

namespace {

absl::Status CheckForest(const ff_instance* instance) {
  FF_REQUIRE(instance);
  FF_RETURN_IF_ERROR(RefuseManyFires(instance->instance));
  if (instance->instance.has_rules())
    return absl::UnimplementedError("a reduction takes no rules of protection");
  if (instance->instance.timing != nullptr) {
    return absl::UnimplementedError(
        "a reduction needs a forest whose edges each take one step, without a "
        "horizon");
  }
  if (instance->instance.is_forest) return absl::OkStatus();
  return absl::UnimplementedError(
      "a reduction needs a forest, and the graph has a cycle or connects two "
      "sources");
}

}  // namespace

ff_status ff_reduce_to_unit_budgets(const ff_instance* instance,
                                    ff_reduction** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_reduction> {
    FF_RETURN_IF_ERROR(CheckForest(instance));
    FF_ASSIGN_OR_RETURN(save::Reduction reduction,
                        save::ReduceToUnitBudgets(instance->instance));
    return ff_reduction{std::move(reduction)};
  });
}

ff_status ff_reduce_to_unit_weights(const ff_instance* instance, double delta,
                                    double alpha, ff_reduction** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_reduction> {
    FF_RETURN_IF_ERROR(CheckForest(instance));
    FF_ASSIGN_OR_RETURN(
        save::Reduction reduction,
        save::ReduceToUnitWeights(instance->instance, delta, alpha));
    return ff_reduction{std::move(reduction)};
  });
}

void ff_reduction_destroy(ff_reduction* reduction) { delete reduction; }

ff_status ff_reduction_instance(const ff_reduction* reduction,
                                ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_REQUIRE(reduction);
    ff_instance reduced = {reduction->reduction.reduced};
    reduced.instance.has_own_budgets = true;
    return reduced;
  });
}

ff_status ff_reduction_map_back(const ff_reduction* reduction,
                                int32_t multiplier, size_t move_count,
                                const int32_t* steps, const int32_t* vertices,
                                ff_plan** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_plan> {
    FF_REQUIRE(reduction);
    FF_ASSIGN_OR_RETURN(const Plan plan,
                        MovesFromC(move_count, steps, vertices));
    ff_plan mapped;
    FF_ASSIGN_OR_RETURN(
        mapped.stored.moves,
        save::MapPlanBack(reduction->reduction, plan, multiplier));
    return mapped;
  });
}
