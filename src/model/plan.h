// Plans, and what happens under them.
#ifndef FIREFIGHTER_SRC_MODEL_PLAN_H_
#define FIREFIGHTER_SRC_MODEL_PLAN_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "src/model/instance.h"

namespace firefighter {

struct Move {
  int32_t step;
  int32_t vertex;
  int32_t tail = kNoVertex;  // If the move closes the edge from there.

  Site site() const { return {vertex, tail}; }
  auto operator<=>(const Move&) const = default;
};

using Plan = std::vector<Move>;

std::vector<int32_t> VerticesOf(const Plan& plan);

struct Outcome {
  double saved_weight = 0;
  double burnt_weight = 0;
  int32_t burnt_targets = 0;
};

// Rejects a move on a vertex or an edge that the graph lacks, or on the other
// kind of site than the rules have.
absl::Status CheckSitesOf(const Instance& instance, const Plan& plan);

// Plays the moves, in any order, with `multiplier` times each step's budget.
// FailedPrecondition names an illegal move. Takes linear time.
absl::StatusOr<Outcome> Replay(const Instance& instance, const Plan& plan,
                               int32_t multiplier);

// The values of ff_fate.
enum Fate : int32_t { kBurnt, kProtected, kSaved, kUnreached };

// Writes each vertex's fate and its step under a plan that Replay accepts.
// Either span may be empty; otherwise it has an element for each vertex.
void WriteFates(const Instance& instance, const Plan& plan,
                absl::Span<int32_t> fates, absl::Span<int32_t> steps);

// By vertex.
struct Fates {
  std::vector<int32_t> fates;
  std::vector<int32_t> steps;
  std::vector<double> times;  // In the calendar's unit, or NaN.
};

Fates FatesOf(const Instance& instance, const Plan& plan);

// In ascending order.
std::vector<int32_t> BurntTargets(const Instance& instance, const Fates& fates);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_PLAN_H_
