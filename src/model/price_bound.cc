#include "src/model/price_bound.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "src/base/status.h"
#include "src/model/deadline_tree.h"
#include "src/model/fires.h"

namespace firefighter {
namespace {

__extension__ using Fixed = __int128;

// Leaves room to multiply by a budget and to sum over all steps.
constexpr int kFixedBits = 64;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

// Fixed-point numbers in which `largest` takes kFixedBits bits.
class Grid {
 public:
  explicit Grid(double largest)
      : shift_(largest > 0 ? kFixedBits - 1 - std::ilogb(largest) : 0) {}

  Fixed Below(double value) const {
    return static_cast<Fixed>(std::ldexp(value, shift_));
  }
  Fixed Above(double value) const {
    const Fixed above =
        static_cast<Fixed>(std::ceil(std::ldexp(value, shift_)));
    return value > 0 ? std::max<Fixed>(above, 1) : 0;
  }
  double ToDouble(Fixed value, bool upwards) const {
    const double near = std::ldexp(static_cast<double>(value), -shift_);
    if (near == kInfinity) return near;
    if (upwards && Below(near) < value) return std::nextafter(near, kInfinity);
    if (!upwards && Above(near) > value) return std::nextafter(near, 0);
    return near;
  }

 private:
  int shift_;
};

double PriceAt(absl::Span<const double> prices, int32_t step) {
  return static_cast<size_t>(step) <= prices.size() ? prices[step - 1] : 0;
}

// Computes W - F, which is min(p, weight + the same over the children).
double FirefighterBound(const Instance& instance,
                        absl::Span<const double> prices) {
  const Tree& tree = *instance.tree;
  double total = 0;
  bool whole = true;
  for (int32_t at = tree.source_count(); at < tree.reached_count(); ++at) {
    const double weight = instance.weight(tree.vertex_at(at));
    total += weight;
    whole = whole && weight == std::floor(weight);
  }
  const Grid grid(total);
  Array<Fixed> cost(tree.reached_count());
  Fixed bound = 0;
  for (int32_t step = tree.depth(); step > 0; --step) {
    // A higher price would change no F, and only loosen the bound.
    const Fixed price = grid.Below(std::min(PriceAt(prices, step), total));
    bound += price * instance.budget(step);
    for (int32_t at = tree.level_begin(step); at < tree.level_begin(step + 1);
         ++at) {
      const Fixed weight = grid.Above(instance.weight(tree.vertex_at(at)));
      const Fixed least = std::min(price, cost[at] + weight);
      cost[tree.parent_at(at)] += least;
      bound +=
          tree.parent_at(at) < tree.source_count() ? weight - least : weight;
    }
  }
  // Where the optimum is a whole double, rounding down cannot pass it.
  const bool exact = whole && total < 0x1p53;
  const double rounded = grid.ToDouble(bound, /*upwards=*/!exact);
  return exact ? std::floor(rounded) : rounded;
}

double RmfcBound(const Instance& instance, absl::Span<const double> prices) {
  const Tree& tree = *instance.tree;
  const Array<uint8_t> is_target = TargetFlags(instance);
  double largest = 0;
  for (int32_t step = 1; step <= tree.depth(); ++step) {
    if (instance.budget(step) == 0) continue;
    largest = std::max(largest, PriceAt(prices, step));
  }
  const Grid grid(largest);
  // A step without firefighters may have any price, so it gets the highest.
  constexpr Fixed kProhibitive = Fixed{1} << (kFixedBits + 32);
  Array<Fixed> cost(tree.reached_count());
  Fixed budget_value = 0;
  for (int32_t step = tree.depth(); step > 0; --step) {
    const int32_t budget = instance.budget(step);
    const Fixed price =
        budget == 0 ? kProhibitive : grid.Below(PriceAt(prices, step));
    if (budget > 0) budget_value += price * budget;
    for (int32_t at = tree.level_begin(step); at < tree.level_begin(step + 1);
         ++at) {
      cost[tree.parent_at(at)] +=
          is_target[at] != 0 ? price : std::min(price, cost[at]);
    }
  }
  Fixed demand = 0;
  for (int32_t at = 0; at < tree.source_count(); ++at) {
    if (is_target[at] != 0) return kInfinity;
    demand += cost[at];
  }
  if (demand >= kProhibitive) return kInfinity;
  if (budget_value == 0) return 0;
  const Fixed least = (demand + budget_value - 1) / budget_value;
  return static_cast<double>(least);
}

}  // namespace

absl::Status CheckPrices(absl::Span<const double> prices) {
  for (size_t i = 0; i < prices.size(); ++i) {
    if (prices[i] >= 0 && std::isfinite(prices[i])) continue;
    return Invalid("the price ", prices[i], " of step ", i + 1,
                   " is not a finite number from 0 up");
  }
  return absl::OkStatus();
}

absl::StatusOr<double> BoundFromPrices(const Instance& instance,
                                       Problem problem,
                                       absl::Span<const double> prices) {
  FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  if (problem == Problem::kPrevention)
    return Invalid("a prevention has no prices");
  FF_RETURN_IF_ERROR(CheckPrices(prices));
  if (NeedsDeadlineTree(instance)) {
    // Its edges skip levels, so a firefighter may wait for a later one, and
    // only falling prices prove a bound.
    std::vector<double> falling(prices.begin(), prices.end());
    for (size_t i = 1; i < falling.size(); ++i)
      falling[i] = std::min(falling[i], falling[i - 1]);
    return BoundFromPrices(MakeDeadlineTree(instance).instance, problem,
                           falling);
  }
  return problem == Problem::kFirefighter ? FirefighterBound(instance, prices)
                                          : RmfcBound(instance, prices);
}

}  // namespace firefighter
