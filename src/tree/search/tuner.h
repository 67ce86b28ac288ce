// Better prices without a linear program.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_TUNER_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_TUNER_H_

#include <vector>

#include "src/tree/search/forest.h"
#include "src/tree/search/prices.h"

namespace firefighter {

// The nearest prices that never rise to those that are appended level by level.
class FallingPrices {
 public:
  void Append(double price, double weight);

  // Calls `visit(level, price)`, from level 1 on.
  template <typename Visit>
  void ForLevels(const Visit& visit) const {
    int32_t level = 1;
    for (const Pool& pool : pools_) {
      for (; level <= pool.last_level; ++level) visit(level, pool.price);
    }
  }

 private:
  // Adjacent levels that share one price.
  struct Pool {
    double price;
    double weight;
    int32_t last_level;
  };

  std::vector<Pool> pools_;
};

// Multiplicative subgradient steps: prices rise where the cheapest treatment
// overspends and fall where it underspends. Each level's step grows while it
// keeps moving one way, and shrinks when it turns.
class PriceTuner {
 public:
  // Each kind of step gets on where the other stalls.
  enum class Kind {
    // Moves each level's price, by that level's spending. It suits nodes that
    // compete across many levels.
    kLevels,
    // Moves the drop in price to the next level, by the spending up to there.
    // It suits long paths, where a small drop decides where to protect.
    kDrops,
  };

  explicit PriceTuner(Kind kind = Kind::kLevels) : kind_(kind) {}

  // Moves `prices`, at which `picks` are cheapest, towards spending `scale`
  // times the budgets.
  void Step(const Forest& forest, const Nodes& picks, double scale,
            Prices& prices);

  void SwitchKind();

  // For when the levels have changed: they all start from the mean step size.
  void ForgetLevels();

 private:
  struct Motion {
    float rate;
    int direction;

    void Record(double change);
  };

  Motion& MotionOf(int32_t level);
  void StepLevels(const Forest& forest, const Nodes& picks, double scale,
                  Prices& prices);
  void StepDrops(const Forest& forest, const Nodes& picks, double scale,
                 Prices& prices);

  Kind kind_;
  float first_rate_ = 0.15F;
  std::vector<Motion> motions_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_TUNER_H_
