// The loss from each source under its best plan.
#ifndef FIREFIGHTER_SRC_SOLVE_RANK_H_
#define FIREFIGHTER_SRC_SOLVE_RANK_H_

#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter {

// The figures are NaN for a source that an interruption left out.
struct RankedSource {
  int32_t vertex;
  double at_risk = std::numeric_limits<double>::quiet_NaN();
  double objective = at_risk;
  double bound = at_risk;
  Termination termination = Termination::kCancelled;

  bool is_finished() const { return !std::isnan(objective); }
};

struct Ranking {
  std::vector<RankedSource> rows;  // In the order of ff_ranking_get_rows.
  double surviving_rate;
  double rate_bound;
  double rate_margin;
};

// The contract of ff_rank. Each source is solved in a Region, so the work
// follows its fire and not the graph.
absl::StatusOr<Ranking> Rank(Instance instance, std::vector<int32_t> sources,
                             Algorithm algorithm, double epsilon,
                             Control& control);

// The first `count` of the numbers below `total`, in an order that `seed`
// draws.
std::vector<int32_t> DrawSample(int32_t total, int32_t count, uint64_t seed);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_RANK_H_
