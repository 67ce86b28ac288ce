// A graph, and what is asked of it.
#ifndef FIREFIGHTER_SRC_MODEL_INSTANCE_H_
#define FIREFIGHTER_SRC_MODEL_INSTANCE_H_

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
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

using Point = std::array<double, 2>;
inline constexpr Point kNowhere = {std::numeric_limits<double>::quiet_NaN(),
                                   std::numeric_limits<double>::quiet_NaN()};
using Positions = Array<Point>;  // By vertex; may end early.

// What stays the same wherever the fire starts. Each part may be null.
struct Graph {
  // All edges. Null for a forest that burns whole, until another fire needs
  // them: they are those of the instance's tree, and have no direction.
  std::shared_ptr<const Network> network;
  // By vertex, as CheckWeights accepts them. Null: all 1.
  std::shared_ptr<const Array<double>> weights;
  // Distinct, one for each vertex. Null: vertices go by their numbers.
  std::shared_ptr<const Names> names;
  // By vertex: what a file's author sees in place of the name, or "".
  std::shared_ptr<const Names> labels;
  std::shared_ptr<const Positions> positions;
  Calendar calendar;
};

// Copies are cheap: the large parts are shared and never change.
struct Instance {
  Graph graph;

  // The spread when nobody intervenes; see Ignite.
  std::shared_ptr<const Tree> tree;
  // Whether the fire has no other way than `tree`.
  bool is_forest = true;
  // Null if each edge takes one step, all sources ignite at step 0 and there is
  // no horizon. Only then are the levels of `tree` steps.
  std::shared_ptr<const Timing> timing;

  // Not empty and not negative; the last entry repeats.
  std::vector<int32_t> budgets = {1};
  // If not, a check takes those of the plan.
  bool has_own_budgets = false;
  // Distinct vertices in ascending order. Unset: a forest's leaves.
  std::optional<std::vector<int32_t>> targets;

  int32_t vertex_count() const { return tree->vertex_count(); }
  const Clock& clock() const {
    return timing == nullptr ? kOneTickAStep : timing->clock;
  }
  double weight(int32_t vertex) const {
    return graph.weights == nullptr ? 1 : (*graph.weights)[vertex];
  }
  std::string_view label(int32_t vertex) const {
    if (graph.labels == nullptr || vertex >= graph.labels->size()) return {};
    return (*graph.labels)[vertex].data();
  }
  bool is_source(int32_t vertex) const {
    const int32_t at = tree->position_of(vertex);
    return at != kNoVertex && at < tree->source_count();
  }
  double TimeOfStep(int32_t step) const {
    return graph.calendar.TimeOfStep(step);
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

// Those that TargetFlags marks, and the named ones out of reach; ascending.
std::vector<int32_t> TargetsInForce(const Instance& instance);

// By vertex: the one that ignites it when nobody intervenes, or kNoVertex.
std::vector<int32_t> Parents(const Instance& instance);

// The edges of ff_instance_get_edges.
int32_t EdgeCount(const Instance& instance);
void ForEachEdge(const Instance& instance,
                 absl::FunctionRef<void(int32_t tail, int32_t head)> visit);

// Without a Timing: the first step with a firefighter, or the tree's depth + 1
// if there is none.
int32_t FirstBudgetedStep(const Instance& instance);

// The name, or else the number.
std::string VertexName(const Instance& instance, int32_t vertex);

// For people: the name, and any label beside it.
inline std::string ShownName(const Instance& instance, int32_t vertex) {
  return ShownName(VertexName(instance, vertex), instance.label(vertex));
}

// The inverse of VertexName; kNoVertex if there is none.
int32_t FindVertex(const Instance& instance, absl::string_view name);

// The vertex as a message shows it.
std::string VertexLabel(const Instance& instance, int32_t vertex);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_INSTANCE_H_
