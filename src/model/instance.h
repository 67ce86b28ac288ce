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

enum class Problem { kFirefighter, kRmfc, kPrevention };

using Point = std::array<double, 2>;
inline constexpr Point kNowhere = {std::numeric_limits<double>::quiet_NaN(),
                                   std::numeric_limits<double>::quiet_NaN()};
using Positions = Array<Point>;  // By vertex; may end early.

// What a move protects: a vertex, or the edge to it from `tail`.
struct Site {
  int32_t vertex;
  int32_t tail = kNoVertex;

  bool is_edge() const { return tail != kNoVertex; }
  auto operator<=>(const Site&) const = default;
};

struct SiteCost {
  Site site;
  double cost;

  auto operator<=>(const SiteCost&) const = default;
};

struct Fires;  // See fires.h.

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
  // If one plan is to be made for many fires.
  std::shared_ptr<const Fires> fires;
  std::shared_ptr<const std::vector<SiteCost>> costs;  // Canonical, ascending.
};

// See rules.h. Holds and releases are in the Calendar. Both lists ascend, and
// hold canonical sites.
struct Rules {
  bool closes_edges = false;
  // Moves may protect only what is listed, or else all but that.
  bool only_listed = false;
  std::vector<Site> listed = {};
  std::vector<Site> in_place = {};  // Protected from the start.
  // Only for gates: beside each way through a vertex that can be protected,
  // there is one that cannot and that takes this much longer.
  Time bypass = kNever;

  bool restricts() const { return only_listed || !listed.empty(); }
};

// Copies are cheap: the large parts are shared and never change.
struct Instance {
  Graph graph;

  std::shared_ptr<const Rules> rules;  // May be null.
  // The graph's edges without those that are blocked from the start, if any is.
  std::shared_ptr<const Network> open_edges;

  // Whether the source only stands in for those that will be asked about.
  bool has_stand_in = false;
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
  // For a plan against many fires. Unset: 1, or in a forecast the plan's own.
  std::optional<double> total_budget;
  // Distinct vertices in ascending order. Unset: a forest's leaves.
  std::optional<std::vector<int32_t>> targets;

  int32_t vertex_count() const { return tree->vertex_count(); }
  // What the fire can cross. The graph has a network.
  const Network& ways() const {
    return open_edges != nullptr ? *open_edges : *graph.network;
  }
  bool is_directed() const {
    return graph.network != nullptr && graph.network->directed;
  }
  bool closes_edges() const { return rules != nullptr && rules->closes_edges; }
  bool restricts() const { return rules != nullptr && rules->restricts(); }
  bool holds() const { return clock().hold != kNever; }
  bool has_rules() const {
    return rules != nullptr || holds() || clock().releases != nullptr;
  }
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

// The problem of saving the most, as this instance poses it.
inline Problem SavingProblem(const Instance& instance) {
  return instance.graph.fires == nullptr ? Problem::kFirefighter
                                         : Problem::kPrevention;
}

// Rejects a negative, NaN or infinite weight, and a total that overflows.
absl::Status CheckWeights(absl::Span<const double> weights,
                          const Labels& labels = {});

// Rejects a number that is no vertex, calling it `role`. A move has a `step`.
absl::Status CheckVertex(int32_t vertex, const Instance& instance,
                         absl::string_view role,
                         std::optional<int32_t> step = std::nullopt);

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
