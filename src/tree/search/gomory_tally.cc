// Tallies to branch on, after Karamanov and Cornuejols, "Branching on general
// disjunctions". Any whole factors give a valid branch, so rounding errors can
// only make it a weak one.
#include <algorithm>
#include <cmath>

#include "src/tree/search/price_simplex.h"

namespace firefighter {

// The split's count is its present value less a multiple of each variable
// outside the basis, and that multiple is the variable's rate along the split's
// line. The tally adds those variables back, each a whole number of times.
std::optional<Tally> PriceSimplex::GomoryTally(int32_t split) {
  const double part = amounts_[split] - std::floor(amounts_[split]);
  const auto whole = [&](double rate) {
    return std::ceil(rate - part - kCountTolerance / 100);
  };
  Aim({Variable::kBurning, split, -1});
  Pass(0);
  Array<double> burning(shapes_.size());
  burning[basis_.splits[split]] = 1;
  for (int32_t i = 0; i < Size(basis_.quotas); ++i) {
    const Quota& quota = basis_.quotas[i];
    const double rate = rates_[QuotaMeter(i)];
    const double times =
        quota.side == Quota::Side::kAtMost ? -whole(rate) : whole(-rate);
    if (times == 0) continue;
    quota.tally.ForTerms([&](int32_t shape, int32_t factor) {
      burning[shape] += times * factor;
    });
  }
  // A protection takes one from each carry from its level on.
  std::vector<double> by_level(depth_ + 2);
  for (int32_t level = depth_; level > 0; --level) {
    by_level[level] = by_level[level + 1] - whole(DropRate(level));
  }
  // A shape is protected as often as its parents burn and it does not.
  Array<double> protection(shapes_.size());
  for (int32_t shape = 0; shape < shapes_.root(); ++shape) {
    protection[shape] = by_level[shapes_.level[shape]];
    if (shapes_.weight[shape] == kMustSave) continue;
    const double rate = split_of_[shape] == kAbsent ? Premium(shape)[1] : 0;
    if (Protects(shape)) {
      burning[shape] += whole(-rate);
    } else {
      protection[shape] += whole(rate);
    }
    burning[shape] -= protection[shape];
  }
  for (const auto [parent, child, count] : shapes_.links) {
    burning[parent] += count * protection[child];
  }
  burning[shapes_.root()] = 0;
  control_.Spend(5 * int64_t{shapes_.size()});

  const auto is_small = [](double factor) {
    return std::abs(factor) <= Tally::kLargestFactor;
  };
  if (!std::ranges::all_of(burning, is_small) ||
      std::ranges::count(burning, 0.0) + 1 >= shapes_.size()) {
    return std::nullopt;
  }
  return Tally{.factors = std::make_shared<const Array<int32_t>>(
                   burning.begin(), burning.end())};
}

}  // namespace firefighter
