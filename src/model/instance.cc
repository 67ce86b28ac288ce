#include "src/model/instance.h"

#include <cmath>
#include <limits>

#include "absl/strings/numbers.h"
#include "src/base/status.h"

namespace firefighter {

absl::Status CheckWeights(absl::Span<const double> weights,
                          const Labels& labels) {
  // Leaves room for sums in another order and for bounds rounded upwards.
  constexpr double kMaxTotal = std::numeric_limits<double>::max() / 2;
  double total = 0;
  for (int32_t vertex = 0; vertex < Size(weights); ++vertex) {
    const double weight = weights[vertex];
    total += weight;
    if (weight >= 0 && total <= kMaxTotal) continue;
    const char* cause = std::isnan(weight)   ? "is not a number (NaN)"
                        : weight < 0         ? "is negative"
                        : std::isinf(weight) ? "is infinite"
                                             : "makes the total overflow";
    return Invalid(labels.Place(vertex), "the weight ", weight, " of vertex ",
                   labels.Vertex(vertex), " ", cause);
  }
  return absl::OkStatus();
}

absl::Status CheckVertex(int32_t vertex, const Instance& instance,
                         absl::string_view role, std::optional<int32_t> step) {
  const int32_t count = instance.vertex_count();
  if (vertex >= 0 && vertex < count) return absl::OkStatus();
  return OfKind(ErrorKind::kUnknownVertex,
                Invalid("unknown ", role, " ", vertex,
                        step ? absl::StrCat(" at step ", *step) : "",
                        ": the vertices are 0 to ", count - 1));
}

absl::StatusOr<std::vector<int32_t>> DistinctVertices(
    absl::Span<const int32_t> vertices, const Instance& instance,
    absl::string_view role) {
  for (const int32_t vertex : vertices)
    FF_RETURN_IF_ERROR(CheckVertex(vertex, instance, role));
  std::vector<int32_t> distinct(vertices.begin(), vertices.end());
  std::ranges::sort(distinct);
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  return distinct;
}

Array<uint8_t> TargetFlags(const Instance& instance) {
  const Tree& tree = *instance.tree;
  Array<uint8_t> is_target(tree.reached_count());
  if (instance.targets.has_value()) {
    for (const int32_t vertex : *instance.targets) {
      const int32_t position = tree.position_of(vertex);
      if (position != kNoVertex) is_target[position] = 1;
    }
    return is_target;
  }
  if (!instance.is_forest) return is_target;
  std::fill(is_target.begin() + tree.source_count(), is_target.end(), 1);
  Pieces(tree.source_count(), tree.reached_count())
      .Run([&, flags = is_target.data()](int32_t /*piece*/, int32_t begin,
                                         int32_t end) {
        end = tree.FirstSiblingFrom(end);
        for (int32_t at = tree.FirstSiblingFrom(begin); at < end; ++at) {
          flags[tree.parent_at(at)] = 0;
        }
      });
  // What is protected from the start makes no leaf of the vertex before it.
  for (int32_t at = 0; instance.open_edges != nullptr && at < Size(is_target);
       ++at) {
    for (const int32_t head :
         instance.graph.network->arcs.heads(tree.vertex_at(at))) {
      if (tree.position_of(head) == kNoVertex) is_target[at] = 0;
    }
  }
  if (instance.timing == nullptr) return is_target;
  for (const int32_t vertex : instance.timing->cut_short)
    is_target[tree.position_of(vertex)] = 0;
  return is_target;
}

std::vector<int32_t> TargetsInForce(const Instance& instance) {
  if (instance.targets.has_value()) return *instance.targets;
  const Array<uint8_t> is_target = TargetFlags(instance);
  std::vector<int32_t> targets;
  for (int32_t vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    const int32_t at = instance.tree->position_of(vertex);
    if (at != kNoVertex && is_target[at] != 0) targets.push_back(vertex);
  }
  return targets;
}

std::vector<int32_t> Parents(const Instance& instance) {
  const Tree& tree = *instance.tree;
  std::vector<int32_t> parents(tree.vertex_count(), kNoVertex);
  for (int32_t at = tree.source_count(); at < tree.reached_count(); ++at)
    parents[tree.vertex_at(at)] = tree.vertex_at(tree.parent_at(at));
  return parents;
}

int32_t EdgeCount(const Instance& instance) {
  return instance.is_forest
             ? instance.tree->reached_count() - instance.tree->source_count()
             : instance.graph.network->edge_count();
}

void ForEachEdge(const Instance& instance,
                 absl::FunctionRef<void(int32_t tail, int32_t head)> visit) {
  const Tree& tree = *instance.tree;
  if (instance.is_forest) {
    for (int32_t at = tree.source_count(); at < tree.reached_count(); ++at) {
      visit(tree.vertex_at(tree.parent_at(at)), tree.vertex_at(at));
    }
    return;
  }
  for (int32_t tail = 0; tail < tree.vertex_count(); ++tail) {
    for (const int32_t head : instance.graph.network->arcs.heads(tail)) {
      if (instance.graph.network->directed || tail < head) visit(tail, head);
    }
  }
}

int32_t FirstBudgetedStep(const Instance& instance) {
  int32_t step = 1;
  while (step <= instance.tree->depth() && instance.budget(step) == 0) ++step;
  return step;
}

std::string VertexName(const Instance& instance, int32_t vertex) {
  return instance.graph.names == nullptr
             ? absl::StrCat(vertex)
             : std::string((*instance.graph.names)[vertex]);
}

int32_t FindVertex(const Instance& instance, absl::string_view name) {
  if (instance.graph.names != nullptr) return instance.graph.names->Find(name);
  int32_t vertex = kNoVertex;
  const bool known = absl::SimpleAtoi(name, &vertex) && vertex >= 0 &&
                     vertex < instance.tree->vertex_count();
  return known ? vertex : kNoVertex;
}

std::string VertexLabel(const Instance& instance, int32_t vertex) {
  return instance.graph.names == nullptr
             ? absl::StrCat(vertex)
             : Quoted((*instance.graph.names)[vertex]);
}

}  // namespace firefighter
