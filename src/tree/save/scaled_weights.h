// The weights of a Firefighter solve as integers, and the way back.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_SCALED_WEIGHTS_H_
#define FIREFIGHTER_SRC_TREE_SAVE_SCALED_WEIGHTS_H_

#include "absl/status/status.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"
#include "src/tree/search/forest.h"

namespace firefighter::save {

// The relative gap that counts as optimal where weights are not exact.
inline constexpr double kInexactTolerance = 1e-9;

// Weights are scaled by a power of two: exactly if they are whole and total
// less than 2^53, and otherwise rounded, so that each vertex and each subtree
// errs by less than a unit. What burns before the first firefighter is left
// out.
struct Scale {
  Value total = 0;
  Value grain = 1;   // Divides every weight.
  int exponent = 0;  // A unit is 2^exponent of real weight.
  bool exact = true;

  // The weight that is saved at `loss`, rounded up.
  double Saved(Value loss) const;

  // No plan that saves `saved` has a greater loss.
  Value MostLoss(double saved) const;
  // The tolerance on the scaled weights that ensures `epsilon` on the real
  // ones.
  double Tolerance(double epsilon) const;

  // For a solution with a plan that should lose at most `loss`, where no plan
  // saves more than `bound`: replays it, and fills in the objective, the
  // bound and whether they meet. Returns the weight that burns.
  absl::StatusOr<double> Conclude(const Instance& instance, Value loss,
                                  double bound, Solution& solution) const;
};

struct ScaledWeights {
  Array<Value> weights;  // By position.
  Scale scale;
};

ScaledWeights ScaleWeights(const Instance& instance);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_SCALED_WEIGHTS_H_
