#include "src/tree/contain/estimate.h"

#include <cmath>

#include "src/tree/search/tuner.h"

namespace firefighter::contain {
namespace {

constexpr int kPasses = 24;

// A plan that costs c at these prices fits B = c.
Prices InverseOfBudgets(const Forest& forest) {
  Prices prices = CumulativeBudgets(forest);
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    prices[level] = std::max<Value>(kAmpleBudget / prices[level], 1);
  }
  return prices;
}

}  // namespace

Estimate EstimateByPrices(const Forest& forest, Control& control) {
  Estimate best;
  Prices prices = InverseOfBudgets(forest);
  Appraisal appraisal;
  PriceTuner tuner;
  for (int pass = 0; pass < kPasses; ++pass) {
    Appraise(forest, prices, appraisal);
    control.Spend(3 * int64_t{forest.size()});
    control.Count("price_passes");
    const double ratio = static_cast<double>(appraisal.burn[kRoot]) /
                         static_cast<double>(appraisal.budget_value);
    if (ratio > best.at_least) {
      best.at_least = ratio;
      best.prices = prices;
    }
    const Nodes picks = CheapestPicks(forest, prices, appraisal);
    best.at_most =
        std::min(best.at_most, FirefightersFor(forest, forest.budget, picks));
    if (control.Interrupted()) break;
    tuner.Step(forest, picks, best.at_least, prices);
    // Keeps the cost of the picks, too, far from saturation.
    Normalize(forest, prices);
    const auto whole = static_cast<Value>(std::ceil(best.at_least));
    for (Value& price : prices) price /= whole;
    if (prices[1] == 0) break;
  }
  return best;
}

void OfferTunedPrices(Task& task) {
  if (task.closed() || task.control().Interrupted()) return;
  task.SetFirefighters(1);
  task.OfferPrices(EstimateByPrices(task.forest(), task.control()).prices);
}

}  // namespace firefighter::contain
