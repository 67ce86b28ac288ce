#include "src/tree/save/scaled_weights.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>

#include "absl/strings/str_cat.h"
#include "src/model/plan.h"

namespace firefighter::save {
namespace {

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

ScaledWeights ScaleWeights(const Instance& instance) {
  const Tree& tree = *instance.tree;
  const int32_t first_step = FirstBudgetedStep(instance);
  const int32_t begin = tree.level_begin(first_step);
  ScaledWeights scaled = {Zeros<Value>(tree.reached_count()), {}};
  Scale& scale = scaled.scale;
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
    scale.exact = scale.exact && static_cast<double>(whole) == weight;
    scaled.weights[at] = whole;
    if (divisor != 1 && whole != divisor) divisor = std::gcd(divisor, whole);
  }
  if (total == 0) return scaled;
  scale.exact = scale.exact && total < kExactLimit;
  // Exact totals stay below 2^53, so that prices are doubles too.
  scale.exponent = std::ilogb(total) - (scale.exact ? 52 : 56);
  if (scale.exact) {
    scale.grain = divisor << -scale.exponent;
    scale.total = static_cast<Value>(total) << -scale.exponent;
    ForEach(begin, tree.reached_count(),
            [&](int32_t at) { scaled.weights[at] <<= -scale.exponent; });
  } else {
    RoundWeights(instance, begin, scale.exponent, scaled.weights);
    scale.total = std::reduce(scaled.weights.begin(), scaled.weights.end());
  }
  return scaled;
}

double Scale::Saved(Value loss) const {
  const Value units = total - loss;
  const double saved = std::ldexp(static_cast<double>(units), exponent);
  // The optimum is a multiple of the least subnormal, so rounding keeps it.
  const bool too_low = std::isnormal(saved) &&
                       static_cast<Value>(std::ldexp(saved, -exponent)) < units;
  return too_low ? std::nextafter(saved, std::numeric_limits<double>::max())
                 : saved;
}

Value Scale::MostLoss(double saved) const {
  const double leeway =
      exact ? 0 : kInexactTolerance * static_cast<double>(total);
  return total - static_cast<Value>(std::ldexp(saved, -exponent) - leeway);
}

double Scale::Tolerance(double epsilon) const {
  constexpr double kMargin = kInexactTolerance / 2;
  return exact ? epsilon : std::max(epsilon - kMargin, kMargin);
}

absl::StatusOr<double> Scale::Conclude(const Instance& instance, Value loss,
                                       double bound, Solution& solution) const {
  const absl::StatusOr<Outcome> outcome = Replay(instance, solution.plan, 1);
  if (!outcome.ok()) {
    return absl::InternalError(
        absl::StrCat("made an illegal plan: ", outcome.status().message()));
  }
  const double objective = solution.objective = outcome->saved_weight;
  const double leeway = exact ? 0 : kInexactTolerance * bound;
  if (objective > bound + leeway || (exact && objective < Saved(loss))) {
    return absl::InternalError(absl::StrCat("the plan saves ", objective,
                                            ", not from ", Saved(loss), " to ",
                                            bound));
  }
  solution.bound = std::max(bound, objective);
  solution.termination = objective >= bound - leeway
                             ? Termination::kOptimal
                             : Termination::kApproximate;
  return outcome->burnt_weight;
}

}  // namespace firefighter::save
