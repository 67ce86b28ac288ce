// Better prices without a linear program.
#ifndef FIREFIGHTER_SRC_SEARCH_TUNER_H_
#define FIREFIGHTER_SRC_SEARCH_TUNER_H_

#include <vector>

#include "src/search/forest.h"
#include "src/search/prices.h"

namespace firefighter {

// Multiplicative subgradient steps: a level's price rises where the cheapest
// treatment overspends and falls where it underspends. Each level's step grows
// while its price keeps moving one way, and shrinks when it turns.
class PriceTuner {
 public:
  // Moves `prices`, at which `picks` are cheapest, towards spending `scale`
  // times each level's budget.
  void Step(const Forest& forest, const Nodes& picks, double scale,
            Prices& prices);

  // For when the levels have changed: they all start from the mean step size.
  void ForgetLevels();

 private:
  struct Motion {
    float rate;
    int direction;
  };

  float first_rate_ = 0.15F;
  std::vector<Motion> motions_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SEARCH_TUNER_H_
