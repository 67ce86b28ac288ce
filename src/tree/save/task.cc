#include "src/tree/save/task.h"

#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "src/model/status.h"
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

// Writes the weights from position `begin` on in units of 2^exponent. They are
// differences of rounded running totals, in depth-first order: a subtree is one
// stretch of that order, so however large it is, it errs by less than a unit.
void RoundWeights(const Instance& instance, int32_t begin, int exponent,
                  Array<Value>& weights) {
  constexpr int kFineBits = 60;
  const Tree& tree = *instance.tree;
  // In two factors, since the scale itself may be beyond a double.
  const double first = std::ldexp(1, -exponent / 2);
  const double second = std::ldexp(1, kFineBits - exponent + exponent / 2);
  const auto fine_weight = [&](int32_t at) {
    const double real = instance.weight(tree.vertex_at(at));
    const double least = real > 0 ? 1 : 0;
    return static_cast<Wide>(std::max(std::ceil(real * first * second), least));
  };
  // A subtree's weight at first, and then the running total for its next child.
  Array<Wide> sums(tree.reached_count());
  for (int32_t at = tree.reached_count() - 1; at >= begin; --at) {
    sums[at] += fine_weight(at);
    sums[tree.parent_at(at)] += sums[at];
  }
  Wide next_top = 0;
  for (int32_t at = begin; at < tree.reached_count(); ++at) {
    const int32_t parent = tree.parent_at(at);
    Wide& next = parent < begin ? next_top : sums[parent];
    const Wide start = std::exchange(next, next + sums[at]);
    sums[at] = start + fine_weight(at);
    weights[at] =
        static_cast<Value>((sums[at] >> kFineBits) - (start >> kFineBits));
  }
}

}  // namespace

struct Task::Scaled {
  Array<Value> weights;  // By position.
  Value total = 0;
  Value grain = 1;
  int exponent = 0;
  bool exact = true;
};

Task::Scaled Task::Scale(const Instance& instance) {
  const Tree& tree = *instance.tree;
  const int32_t first_step = FirstBudgetedStep(instance);
  const int32_t begin = tree.level_begin(first_step);
  Scaled scaled = {.weights = Zeros<Value>(tree.reached_count())};
  constexpr double kExactLimit = 0x1p53;
  // The weights are scattered, so all threads fetch them first.
  ForEach(begin, tree.reached_count(), [&](int32_t at) {
    scaled.weights[at] =
        std::bit_cast<Value>(instance.weight(tree.vertex_at(at)));
  });
  double total = 0;
  Value divisor = 0;
  for (int32_t at = begin; at < tree.reached_count(); ++at) {
    const auto weight = std::bit_cast<double>(scaled.weights[at]);
    const auto whole = static_cast<Value>(std::min(weight, kExactLimit));
    total += weight;
    scaled.exact = scaled.exact && static_cast<double>(whole) == weight;
    scaled.weights[at] = whole;
    if (divisor != 1 && whole != divisor) divisor = std::gcd(divisor, whole);
  }
  if (total == 0) return scaled;
  scaled.exact = scaled.exact && total < kExactLimit;
  // Exact totals stay below 2^53, so that prices are doubles too.
  scaled.exponent = std::ilogb(total) - (scaled.exact ? 52 : 56);
  if (scaled.exact) {
    scaled.grain = divisor << -scaled.exponent;
    scaled.total = static_cast<Value>(total) << -scaled.exponent;
    ForEach(begin, tree.reached_count(),
            [&](int32_t at) { scaled.weights[at] <<= -scaled.exponent; });
  } else {
    RoundWeights(instance, begin, scaled.exponent, scaled.weights);
    scaled.total = std::reduce(scaled.weights.begin(), scaled.weights.end());
  }
  return scaled;
}

Task::Task(const Instance& instance, Control& control)
    : Task(instance, control, Scale(instance)) {}

Task::Task(const Instance& instance, Control& control, Scaled scaled)
    : instance_(instance),
      control_(control),
      exponent_(scaled.exponent),
      exact_(scaled.exact),
      forest_(MakeForest(instance, std::move(scaled.weights))),
      incumbent_(scaled.total, scaled.grain) {
  for (int32_t step = 1; !exact_ && step <= instance.tree->depth(); ++step) {
    rounding_ = std::min<Value>(rounding_ + instance.budget(step),
                                instance.tree->reached_count());
  }
  const GreedyPlan plan = HeaviestFirst(forest_);
  incumbent_.Offer(forest_, plan.picks, plan.loss);
  OfferPrices(forest_, plan.passed_over);
  const auto report = [this] {
    control_.Report(Saved(incumbent_.loss()),
                    Saved(incumbent_.bound() - rounding_));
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

double Task::ScaledTolerance(double epsilon) const {
  constexpr double kMargin = kInexactTolerance / 2;
  return exact_ ? epsilon : std::max(epsilon - kMargin, kMargin);
}

double Task::Saved(Value loss) const {
  const Value units = incumbent_.total() - loss;
  const double saved = std::ldexp(static_cast<double>(units), exponent_);
  // The optimum is a multiple of the least subnormal, so rounding keeps it.
  const bool too_low = std::isnormal(saved) && static_cast<Value>(std::ldexp(
                                                   saved, -exponent_)) < units;
  return too_low ? std::nextafter(saved, std::numeric_limits<double>::max())
                 : saved;
}

absl::StatusOr<Solution> Task::Finish(double epsilon) {
  FF_RETURN_IF_ERROR(control_.error());
  Solution solution;
  // No prices at all prove that the loss is 0 or more.
  if (price_bound_ < 0) std::ranges::fill(prices_, 0);
  solution.prices = StepPrices(instance_, forest_, prices_, exponent_,
                               ProhibitivePrice(instance_));
  forest_ = {};
  solution.plan = Schedule(instance_, incumbent_.positions(), 1);
  const absl::StatusOr<Outcome> outcome = Replay(instance_, solution.plan, 1);
  if (!outcome.ok()) {
    return absl::InternalError(
        absl::StrCat("made an illegal plan: ", outcome.status().message()));
  }
  const double objective = solution.objective = outcome->saved_weight;
  const double bound = Saved(incumbent_.bound() - rounding_);
  const double leeway = exact_ ? 0 : kInexactTolerance * bound;
  if (objective > bound + leeway ||
      (exact_ && objective < Saved(incumbent_.loss()))) {
    return absl::InternalError(
        absl::StrCat("the plan saves ", objective, ", not from ",
                     Saved(incumbent_.loss()), " to ", bound));
  }
  solution.bound = std::max(bound, objective);
  if (objective >= bound - leeway) {
    solution.termination = Termination::kOptimal;
  } else if (objective >= (1 - epsilon) * bound) {
    solution.termination = Termination::kWithinTolerance;
  } else {
    solution.termination = CutShort(control_, Termination::kApproximate);
  }
  return solution;
}

}  // namespace firefighter::save
