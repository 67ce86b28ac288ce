#include "src/tree/search/smoothing.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "src/tree/search/tuner.h"

namespace firefighter {
namespace {

// By level: the expected number of protected nodes.
std::vector<double> Demand(const Forest& forest,
                           const std::vector<double>& prices,
                           double temperature) {
  // Beyond this many temperatures, the choice is as good as certain.
  constexpr double kCertain = 8;
  Array<double> burn(forest.weight.begin(), forest.weight.end());
  // The chance of protection at first, and then that of burning.
  Array<double> chance(forest.size());
  for (int32_t node = forest.size() - 1; node > kRoot; --node) {
    const double price = prices[forest.level[node]];
    const double lead = std::abs(price - burn[node]) / temperature;
    double cost = std::min(price, burn[node]);
    double doubt = 0;
    if (lead < kCertain) {
      const double odds = std::exp(-lead);
      cost -= temperature * std::log1p(odds);
      doubt = odds / (1 + odds);
    }
    chance[node] = price < burn[node] ? 1 - doubt : doubt;
    burn[forest.parent[node]] += cost;
  }
  std::vector<double> demand(prices.size());
  chance[kRoot] = 1;
  for (int32_t node = 1; node < forest.size(); ++node) {
    const double exposed = chance[forest.parent[node]];
    demand[forest.level[node]] += exposed * chance[node];
    chance[node] = exposed * (1 - chance[node]);
  }
  return demand;
}

}  // namespace

Prices SmoothPrices(const Forest& forest, const Prices& start,
                    double temperature, Control& control) {
  constexpr int kPasses = 40;
  std::vector<double> prices(start.begin(), start.end());
  std::vector<double> ahead = prices;
  for (int pass = 0; pass < kPasses && !control.Interrupted(); ++pass) {
    const std::vector<double> demand = Demand(forest, ahead, temperature);
    control.Spend(4 * int64_t{forest.size()});
    control.Count("price_passes");
    FallingPrices falling;
    for (int32_t level = 1; level <= forest.depth(); ++level) {
      const double ratio =
          demand[level] / static_cast<double>(forest.budget[level]);
      falling.Append(
          ahead[level] + temperature * std::log(std::clamp(ratio, 0.4, 8.0)),
          1);
    }
    const double momentum = pass / (pass + 3.0);
    falling.ForLevels([&](int32_t level, double price) {
      price = std::max(price, 0.0);
      ahead[level] = price + momentum * (price - prices[level]);
      prices[level] = price;
    });
  }
  Prices whole(prices.size());
  std::ranges::transform(prices, whole.begin(), ToPrice);
  return whole;
}

}  // namespace firefighter
