#include "src/tree/search/sifting.h"

#include <algorithm>
#include <utility>

#include "src/tree/search/branch_and_bound.h"
#include "src/tree/search/greedy.h"
#include "src/tree/search/smoothing.h"

namespace firefighter {
namespace {

// Nodes for each firefighter.
constexpr int64_t kSmoothedNodes = 100;
constexpr int64_t kFirstSimplexNodes = 8;
constexpr int kTemperatures = 5;
// With fewer, smoothing pays only if it is cheap beside a pass over the forest.
constexpr int64_t kManyLevels = 100;

int64_t PricedLevels(const Prices& prices) {
  return std::ranges::count_if(prices, [](Value price) { return price > 0; });
}

// The firefighters of the levels with a price.
int64_t Picks(const Forest& forest, const Prices& prices) {
  return std::min<int64_t>(CumulativeBudgets(forest)[PricedLevels(prices)],
                           forest.size());
}

// Adds to `nodes`, which stay ascending, the best at those prices and all that
// must be saved.
void AddPromising(const Forest& forest, const BestPrices& at, int64_t factor,
                  Nodes& nodes, Control& control) {
  const Nodes best =
      LeastRegretted(forest, at.prices(), at.appraisal(), factor);
  nodes.insert(nodes.end(), best.begin(), best.end());
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (forest.weight[node] == kMustSave) nodes.push_back(node);
  }
  std::ranges::sort(nodes);
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  control.Spend(6 * int64_t{forest.size()});
}

// Returns the prices for `forest`, which need not beat `start`.
Prices SmoothOnPart(const Forest& forest, const Prices& start,
                    double temperature, Incumbent& incumbent,
                    Control& control) {
  Nodes nodes = NodesAt(forest, incumbent.plan());
  AddPromising(forest, {forest, start},
               control.tuning().Threshold<int64_t>(kSmoothedNodes, 1), nodes,
               control);
  const Forest part = Contract(forest, nodes);
  const Prices prices = SmoothPrices(part, TransferPrices(forest, start, part),
                                     temperature, control);
  Appraisal appraisal;
  Appraise(part, prices, appraisal);
  const GreedyPlan plan =
      MostUrgentFirst(part, prices, appraisal, incumbent.loss());
  incumbent.Offer(part, plan.picks, plan.loss);
  return TransferPrices(part, prices, forest);
}

}  // namespace

bool SiftingPays(const Forest& forest, const Prices& prices) {
  // The simplex takes a few passes over the forest for each level with a price.
  return PricedLevels(prices) * forest.size() > 100'000 &&
         forest.size() > 4 * kFirstSimplexNodes * Picks(forest, prices);
}

void Sift(const Forest& forest, int64_t work_limit, BestPrices& prices,
          Incumbent& incumbent, Control& control) {
  const auto done = [&] {
    incumbent.Prove(prices.bound());
    return incumbent.closed() || control.Exhausted(work_limit);
  };
  Prices trial = prices.prices();
  double temperature = 0.3 *
                       static_cast<double>(incumbent.loss() - prices.bound()) /
                       (Size(incumbent.plan()) + 1);
  const Tuning& tuning = control.tuning();
  const bool smooth =
      tuning.small_thresholds || PricedLevels(trial) > kManyLevels ||
      forest.size() > 20 * kSmoothedNodes * Picks(forest, trial);
  for (int round = 0; smooth && round < kTemperatures && !done(); ++round) {
    trial = SmoothOnPart(forest, trial, temperature, incumbent, control);
    prices.Offer(trial);
    temperature /= 2;
  }

  Nodes nodes = NodesAt(forest, incumbent.plan());
  Value gap = kMustSave;
  for (auto factor = tuning.Threshold<int64_t>(kFirstSimplexNodes, 1);
       !done();) {
    AddPromising(forest, prices, factor, nodes, control);
    if (Size(nodes) > tuning.Threshold(0.25, 0.75) * forest.size()) return;
    const Forest part = Contract(forest, nodes);
    // What the part proves does not hold for the forest.
    Incumbent own(incumbent.total(), incumbent.grain());
    BranchAndBound search(part, Problem::kFirefighter,
                          TransferPrices(forest, prices.prices(), part),
                          std::nullopt, own, control);
    search.Relax(work_limit);
    incumbent.Adopt(own, /*allowance=*/kMustSave);
    trial = TransferPrices(part, search.prices(), forest);
    // The part's prices zigzag, and the truth is often half way.
    Prices mean = prices.prices();
    for (size_t level = 0; level < mean.size(); ++level) {
      mean[level] = (mean[level] + trial[level]) / 2;
    }
    prices.Offer(trial);
    if (prices.prices() != trial) prices.Offer(std::move(mean));
    const Value left = own.bound() - prices.bound();
    if (done() || left <= std::max(own.grain() / 16, own.bound() >> 32)) return;
    if (left > std::exchange(gap, left) / 2) factor *= 2;
    AddPromising(forest, {forest, trial}, factor / 4, nodes, control);
  }
}

}  // namespace firefighter
