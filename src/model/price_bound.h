// The bound that step prices prove, straight from the instance. It shares no
// code with the solvers, so it can check them.
#ifndef FIREFIGHTER_SRC_MODEL_PRICE_BOUND_H_
#define FIREFIGHTER_SRC_MODEL_PRICE_BOUND_H_

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "src/model/instance.h"

namespace firefighter {

// Rejects a price that is negative or not finite.
absl::Status CheckPrices(absl::Span<const double> prices);

// With W(u) the weight of u's subtree and p the price of u's level:
//
//   Firefighter  F(u) = max(W(u) - p, sum of F(child))
//                optimum <= sum of F(child of a source) + sum of B(t) * p(t)
//   RMFC         C(u) = p for a target, else min(p, sum of C(child))
//                optimum >= sum of C(child of a source) / sum of a(t) * p(t)
//
// `prices` start at step 1, and later steps have price 0. The pass is in fixed
// point and rounds to the safe side; where the optimum is whole, so is the
// bound. With a Timing, the
// steps are those of the DeadlineTree.
absl::StatusOr<double> BoundFromPrices(const Instance& instance,
                                       Problem problem,
                                       absl::Span<const double> prices);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_PRICE_BOUND_H_
