#include "src/search/tuner.h"

#include <cmath>

namespace firefighter {
namespace {

constexpr float kMaxRate = 0.5F;
constexpr float kSpeedUp = 1.25F;
constexpr float kSlowDown = 0.6F;
constexpr double kMaxExcess = 2;

// Adjacent levels that share one price.
struct Pool {
  double price;
  double weight;
  int32_t last_level;
};

// Appends a level, pooling it with those before it while prices would rise:
// the projection onto falling prices.
void AppendPooled(Pool pool, std::vector<Pool>& pools) {
  for (; !pools.empty() && pools.back().price < pool.price; pools.pop_back()) {
    const Pool& before = pools.back();
    const double weight = before.weight + pool.weight;
    pool.price += (before.price - pool.price) * (before.weight / weight);
    pool.weight = weight;
  }
  pools.push_back(pool);
}

}  // namespace

void PriceTuner::Step(const Forest& forest, const Nodes& picks, double scale,
                      Prices& prices) {
  std::vector<Pool> pools;
  auto pick = picks.begin();
  double last_price = 0;
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    double demand = 0;
    for (; pick != picks.end() && forest.level[*pick] == level; ++pick) {
      ++demand;
    }
    const double supply = scale * static_cast<double>(forest.budget[level]);
    if (prices[level] == 0 && demand <= supply) break;
    if (level > Size(motions_)) motions_.push_back({first_rate_, 0});
    const double excess = std::min((demand - supply) / supply, kMaxExcess);
    // No factor moves a price off 0, so it starts from the one before.
    last_price = prices[level] == 0
                     ? std::max(last_price / 2, 1.0)
                     : static_cast<double>(prices[level]) *
                           (1 + motions_[level - 1].rate * excess);
    AppendPooled({last_price, supply, level}, pools);
  }
  int32_t level = 1;
  for (const Pool& pool : pools) {
    const auto price = static_cast<Value>(
        std::min(std::ceil(pool.price), static_cast<double>(kMaxTotal)));
    for (; level <= pool.last_level; ++level) {
      Motion& motion = motions_[level - 1];
      const int direction = price > prices[level]   ? 1
                            : price < prices[level] ? -1
                                                    : 0;
      const int turn = direction * motion.direction;
      if (turn > 0) motion.rate = std::min(motion.rate * kSpeedUp, kMaxRate);
      if (turn < 0) motion.rate *= kSlowDown;
      if (direction != 0) motion.direction = direction;
      prices[level] = price;
    }
  }
}

void PriceTuner::ForgetLevels() {
  if (motions_.empty()) return;
  float sum = 0;
  for (const Motion& motion : motions_) sum += motion.rate;
  first_rate_ =
      std::min(first_rate_, sum / static_cast<float>(motions_.size()));
  motions_.clear();
}

}  // namespace firefighter
