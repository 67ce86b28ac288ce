// Everything that defines the two problems on one graph.
#ifndef FIREFIGHTER_SRC_MODEL_INSTANCE_H_
#define FIREFIGHTER_SRC_MODEL_INSTANCE_H_

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "src/base/array.h"
#include "src/model/names.h"
#include "src/model/network.h"
#include "src/model/timing.h"
#include "src/model/tree.h"

namespace firefighter {

enum class Problem { kFirefighter, kRmfc };

// Copies are cheap: the large parts are shared and never change.
struct Instance {
  // The spread when nobody intervenes.
  std::shared_ptr<const Tree> tree;
  // Null for a forest, where the fire has no other way than `tree`.
  std::shared_ptr<const Network> network;
  // All edges, also where the fire cannot get. Null if made as a forest.
  std::shared_ptr<const Network> graph;
  // Null if each edge takes one step, all sources ignite at step 0 and there is
  // no horizon. Only then are the levels of `tree` steps.
  std::shared_ptr<const Timing> timing;
  Calendar calendar;
  // By vertex, as CheckWeights accepts them. Null: all 1.
  std::shared_ptr<const Array<double>> weights;
  // Distinct, one for each vertex. Null: vertices go by their numbers.
  std::shared_ptr<const Names> names;
  // Not empty and not negative; the last entry repeats.
  std::vector<int32_t> budgets = {1};
  // Distinct vertices in ascending order. Unset: a forest's leaves.
  std::optional<std::vector<int32_t>> targets;

  Clock clock() const { return timing == nullptr ? Clock() : timing->clock; }
  double weight(int32_t vertex) const {
    return weights == nullptr ? 1 : (*weights)[vertex];
  }
  // For `step` from 1.
  int32_t budget(int32_t step) const {
    return budgets[std::min(step, Size(budgets)) - 1];
  }
};

// Rejects a negative, NaN or infinite weight, and a total that overflows.
absl::Status CheckWeights(absl::Span<const double> weights,
                          const Labels& labels = {});

// Sets the targets to `vertices`, in any order and with repeats allowed.
absl::Status SetTargets(absl::Span<const int32_t> vertices, Instance& instance);

// Sorts `vertices` and drops repeats. Rejects an unknown one, calling it
// `role`.
absl::StatusOr<std::vector<int32_t>> DistinctVertices(
    absl::Span<const int32_t> vertices, const Instance& instance,
    absl::string_view role);

// By position: 1 for a target, named or default.
Array<uint8_t> TargetFlags(const Instance& instance);

// The edges of ff_instance_get_edges.
int32_t EdgeCount(const Instance& instance);
void ForEachEdge(const Instance& instance,
                 absl::FunctionRef<void(int32_t tail, int32_t head)> visit);

// Without a Timing: the first step with a firefighter, or the tree's depth + 1
// if there is none.
int32_t FirstBudgetedStep(const Instance& instance);

// The name, or else the number.
std::string VertexName(const Instance& instance, int32_t vertex);

// The inverse of VertexName; kNoVertex if there is none.
int32_t FindVertex(const Instance& instance, absl::string_view name);

// The vertex as a message shows it.
std::string VertexLabel(const Instance& instance, int32_t vertex);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_INSTANCE_H_
