// The loss from each source under its best plan.
#ifndef FIREFIGHTER_SRC_SOLVE_RANK_H_
#define FIREFIGHTER_SRC_SOLVE_RANK_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/run/control.h"
#include "src/run/solution.h"

namespace firefighter {

// The contract of ff_rank, but for the order of the rows. Each source is solved
// in a Region, so the work follows its fire and not the graph.
absl::StatusOr<std::vector<RankedSource>> Rank(Instance instance,
                                               std::vector<int32_t> sources,
                                               Algorithm algorithm,
                                               double epsilon,
                                               Control& control);

// Sorts the rows and sums them up. Sources that a user chose are no sample.
Ranking Summarise(const Instance& instance, Algorithm algorithm,
                  std::vector<RankedSource> rows, bool is_sample);

// All vertices but those that are protected from the start.
std::vector<int32_t> PossibleSources(const Instance& instance);

// The first `count` of the numbers below `total`, in an order that `seed`
// draws.
std::vector<int32_t> DrawSample(int32_t total, int32_t count, uint64_t seed);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_RANK_H_
