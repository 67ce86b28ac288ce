#include "src/tree/search/basis.h"

#include <algorithm>
#include <cmath>

namespace firefighter {
namespace {

// No further from 0 than `largest`. NaN goes to one end of that range.
Wide Whole(double value, double largest) {
  return static_cast<Wide>(
      std::max(-largest, std::min(largest, std::round(value))));
}

// The greatest price or toll with which all sums fit 128 bits. It can be far
// above any weight, and must be: a branch whose quotas are missed by a
// millionth is ruled out only by tolls of a million times the gap.
double LargestToll(const Forest& forest, const Basis& basis) {
  double units = forest.size();
  for (const int64_t budget : forest.budget)
    units += static_cast<double>(budget);
  return 0x1p124 / (units * Tally::kLargestFactor * (Size(basis.quotas) + 1));
}

}  // namespace

Quota& Basis::QuotaOn(const Tally& tally) {
  const auto known = std::ranges::find(quotas, tally, &Quota::tally);
  return known != quotas.end() ? *known : quotas.emplace_back(Quota{tally});
}

Prices Basis::WholePrices() const {
  Prices whole(prices.size() - 1);
  Wide price = 0;
  for (int32_t level = Size(whole) - 1; level > 0; --level) {
    price = std::clamp<Wide>(
        Whole(prices[level], static_cast<double>(kMustSave)), price, kMaxTotal);
    whole[level] = static_cast<Value>(price);
  }
  return whole;
}

Value ProvenBound(const Forest& forest, const Shapes& shapes,
                  const Basis& basis) {
  const double largest = LargestToll(forest, basis);
  const int64_t largest_tally = int64_t{Tally::kLargestFactor} * forest.size();
  Wide bound = 0;
  std::vector<Wide> prices(basis.prices.size());
  for (int32_t level = forest.depth(); level > 0; --level) {
    prices[level] =
        std::max(prices[level + 1], Whole(basis.prices[level], largest));
    bound -= forest.budget[level] * prices[level];
  }
  Array<Wide> burn(shapes.weight.begin(), shapes.weight.end());
  for (const Quota& quota : basis.quotas) {
    const Wide toll = Whole(quota.toll, largest);
    const int64_t limit = toll > 0 ? quota.most : quota.least;
    if (toll == 0 || std::abs(limit) > largest_tally) continue;
    quota.tally.ForTerms(
        [&](int32_t shape, int32_t factor) { burn[shape] += toll * factor; });
    bound -= toll * limit;
  }
  for (const auto [parent, child, count] : shapes.links) {
    const Wide price = prices[shapes.level[child]];
    const bool may_burn = shapes.weight[child] != kMustSave;
    burn[parent] += count * (may_burn ? std::min(price, burn[child]) : price);
  }
  return static_cast<Value>(
      std::clamp<Wide>(bound + burn[shapes.root()], -kMustSave, kMustSave));
}

}  // namespace firefighter
