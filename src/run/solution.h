// What the solvers are asked and what they answer.
#ifndef FIREFIGHTER_SRC_RUN_SOLUTION_H_
#define FIREFIGHTER_SRC_RUN_SOLUTION_H_

#include <cstdint>
#include <vector>

#include "src/model/plan.h"
#include "src/run/control.h"

namespace firefighter {

// The values of ff_algorithm.
enum class Algorithm {
  kAuto,
  kExact,
  kGreedy,
  kLpRounding,
  kPaper,
  kDp,
  kLogStar,
  kEnum
};

// The values of ff_termination.
enum class Termination {
  kOptimal = 1,
  kWithinTolerance,
  kApproximate,
  kTimeLimit,
  kCancelled,
  kInfeasible
};

struct Solution {
  Termination termination = Termination::kApproximate;
  double objective = 0;
  double bound = 0;
  Plan plan;
  std::vector<double> prices;  // From step 1; later steps have price 0.
  int32_t doomed_target = kNoVertex;
};

// Why a solve ended short of its goal, or `otherwise` if nothing cut it.
inline Termination CutShort(const Control& control, Termination otherwise) {
  switch (control.interruption()) {
    case Interruption::kTimeLimit:
      return Termination::kTimeLimit;
    case Interruption::kCancelled:
      return Termination::kCancelled;
    default:
      return otherwise;
  }
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_RUN_SOLUTION_H_
