#include "src/tree/save/task.h"

#include <optional>
#include <utility>

#include "src/base/status.h"
#include "src/model/schedule.h"
#include "src/tree/search/greedy.h"

namespace firefighter::save {
namespace {

// For the steps before the first firefighter: more than any subtree is worth,
// with the weight that burns in those steps. 0 if there are none.
double ProhibitivePrice(const Instance& instance) {
  if (instance.budget(1) > 0) return 0;
  const Tree& tree = *instance.tree;
  double total = 0;
  for (int32_t at = tree.source_count(); at < tree.reached_count(); ++at) {
    total += instance.weight(tree.vertex_at(at));
  }
  return total;
}

}  // namespace

Task::Task(const Instance& instance, Control& control)
    : Task(instance, control, ScaleWeights(instance)) {}

Task::Task(const Instance& instance, Control& control, ScaledWeights scaled)
    : instance_(instance),
      control_(control),
      scale_(scaled.scale),
      forest_(MakeForest(instance, std::move(scaled.weights))),
      incumbent_(scale_.total, scale_.grain) {
  for (int32_t step = 1; !scale_.exact && step <= instance.tree->depth();
       ++step) {
    rounding_ = std::min<Value>(rounding_ + instance.budget(step),
                                instance.tree->reached_count());
  }
  const GreedyPlan plan = HeaviestFirst(forest_);
  if (control.tuning().heuristics)
    incumbent_.Offer(forest_, plan.picks, plan.loss);
  if (const std::optional<double> known = control.known_optimum())
    incumbent_.LookNoHigherThan(scale_.MostLoss(*known));
  OfferPrices(forest_, plan.passed_over);
  const auto report = [this] {
    control_.Report(scale_.Saved(incumbent_.loss()),
                    scale_.Saved(incumbent_.bound() - rounding_));
  };
  incumbent_.set_listener(report);
  report();
}

void Task::OfferPrices(const Forest& from, const Prices& prices) {
  Prices whole = TransferPrices(from, prices, forest_);
  if (whole == prices_) return;
  // Higher prices only loosen the bound, and might not be doubles.
  for (Value& price : whole) price = std::min(price, incumbent_.total());
  Appraisal appraisal;
  Appraise(forest_, whole, appraisal);
  if (appraisal.bound() <= price_bound_) return;
  price_bound_ = appraisal.bound();
  prices_ = std::move(whole);
  incumbent_.Prove(price_bound_);
}

absl::StatusOr<Solution> Task::Finish(double epsilon) {
  FF_RETURN_IF_ERROR(control_.error());
  Solution solution;
  // No prices at all prove that the loss is 0 or more.
  if (price_bound_ < 0) std::ranges::fill(prices_, 0);
  solution.prices = StepPrices(instance_, forest_, prices_, scale_.exponent,
                               ProhibitivePrice(instance_));
  forest_ = {};
  solution.plan = Schedule(instance_, incumbent_.plan(), 1);
  const double bound = scale_.Saved(incumbent_.bound() - rounding_);
  FF_RETURN_IF_ERROR(
      scale_.Conclude(instance_, incumbent_.loss(), bound, solution).status());
  if (solution.termination != Termination::kOptimal) {
    solution.termination = solution.objective >= (1 - epsilon) * solution.bound
                               ? Termination::kWithinTolerance
                               : CutShort(control_, Termination::kApproximate);
  }
  return solution;
}

}  // namespace firefighter::save
