#include "src/tree/search/tuner.h"

#include <cmath>
#include <utility>

namespace firefighter {
namespace {

constexpr float kMaxRate = 0.5F;
constexpr float kSpeedUp = 1.25F;
constexpr float kSlowDown = 0.6F;
constexpr double kMaxExcess = 2;

// Counts the picks of one level after another.
class PickCounter {
 public:
  PickCounter(const Forest& forest, const Nodes& picks)
      : forest_(forest), picks_(picks) {}

  double On(int32_t level) {
    const size_t first = next_;
    while (next_ < picks_.size() && forest_.level[picks_[next_]] == level)
      ++next_;
    return static_cast<double>(next_ - first);
  }

 private:
  const Forest& forest_;
  const Nodes& picks_;
  size_t next_ = 0;
};

}  // namespace

void FallingPrices::Append(double price, double weight) {
  Pool pool = {price, weight,
               pools_.empty() ? 1 : pools_.back().last_level + 1};
  for (; !pools_.empty() && pools_.back().price < pool.price;
       pools_.pop_back()) {
    const Pool& before = pools_.back();
    pool.weight += before.weight;
    pool.price += (before.price - pool.price) * (before.weight / pool.weight);
  }
  pools_.push_back(pool);
}

void PriceTuner::Motion::Record(double change) {
  if (change == 0) return;
  const int last = std::exchange(direction, change > 0 ? 1 : -1);
  if (last == direction) rate = std::min(rate * kSpeedUp, kMaxRate);
  if (last == -direction) rate *= kSlowDown;
}

PriceTuner::Motion& PriceTuner::MotionOf(int32_t level) {
  if (level > Size(motions_)) motions_.resize(level, {first_rate_, 0});
  return motions_[level - 1];
}

void PriceTuner::Step(const Forest& forest, const Nodes& picks, double scale,
                      Prices& prices) {
  if (kind_ == Kind::kDrops) {
    StepDrops(forest, picks, scale, prices);
  } else {
    StepLevels(forest, picks, scale, prices);
  }
}

void PriceTuner::StepLevels(const Forest& forest, const Nodes& picks,
                            double scale, Prices& prices) {
  FallingPrices falling;
  PickCounter demands(forest, picks);
  double price = 0;
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    const double supply = scale * static_cast<double>(forest.budget[level]);
    const double excess = std::min(demands.On(level) / supply - 1, kMaxExcess);
    if (prices[level] == 0 && excess <= 0) break;
    const double factor = 1 + MotionOf(level).rate * excess;
    // No factor moves a price off 0, so it starts from the one before.
    price = prices[level] == 0 ? std::max(price / 2, 1.0)
                               : static_cast<double>(prices[level]) * factor;
    falling.Append(price, supply);
  }
  falling.ForLevels([&](int32_t level, double pooled) {
    MotionOf(level).Record(
        static_cast<double>(ToPrice(pooled) - prices[level]));
    prices[level] = ToPrice(pooled);
  });
}

void PriceTuner::StepDrops(const Forest& forest, const Nodes& picks,
                           double scale, Prices& prices) {
  std::vector<double> drops = {0};
  PickCounter demands(forest, picks);
  double demand = 0;
  double supply = 0;
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    const auto near_price = static_cast<double>(prices[std::max(level - 1, 1)]);
    if (near_price == 0) break;
    const double own_supply = scale * static_cast<double>(forest.budget[level]);
    demand += demands.On(level);
    supply += own_supply;
    // Chance alone moves a count by about its square root.
    const double excess = std::clamp(
        (demand - supply) / std::sqrt(supply * own_supply), -1.0, 1.0);
    Motion& motion = MotionOf(level);
    motion.Record(excess);
    const auto drop = static_cast<double>(
        prices[level] - (level < forest.depth() ? prices[level + 1] : 0));
    // Lets a drop of 0 grow, towards that of prices that fall like 1 / level.
    const double seed = near_price * own_supply / supply / 2;
    drops.push_back(std::max(0.0, drop + motion.rate * excess * (drop + seed)));
  }
  double price = 0;
  for (int32_t level = Size(drops) - 1; level > 0; --level) {
    price += drops[level];
    prices[level] = ToPrice(price);
  }
}

void PriceTuner::SwitchKind() {
  kind_ = kind_ == Kind::kDrops ? Kind::kLevels : Kind::kDrops;
  ForgetLevels();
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
