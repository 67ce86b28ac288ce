#include "src/model/orient.h"

#include <algorithm>
#include <numeric>
#include <string>
#include <vector>

#include "src/base/status.h"

namespace firefighter {
namespace {

// Breadth-first search over the edges, taken both ways.
class Explorer {
 public:
  Explorer(const Edges& edges, const Labels& labels)
      : edges_(edges),
        labels_(labels),
        begin_(edges.vertex_count + 1),
        incident_(2 * edges.tails.size()),
        parents_(edges.vertex_count, kOutOfReach) {
    for (const int32_t tail : edges.tails) ++begin_[tail];
    for (const int32_t head : edges.heads) ++begin_[head];
    std::partial_sum(begin_.begin(), begin_.end(), begin_.begin());
    for (int32_t edge = Size(edges.tails) - 1; edge >= 0; --edge) {
      incident_[--begin_[edges.tails[edge]]] = edge;
      incident_[--begin_[edges.heads[edge]]] = edge;
    }
  }

  // Gives parents to the tree around `root`, or lists a cycle in it.
  absl::Status Explore(int32_t root) {
    parents_[root] = kNoVertex;
    queue_.assign(1, root);
    for (size_t next = 0; next < queue_.size(); ++next) {
      const int32_t from = queue_[next];
      for (int32_t i = begin_[from]; i < begin_[from + 1]; ++i) {
        const int32_t edge = incident_[i];
        const int32_t to = edges_.tails[edge] ^ edges_.heads[edge] ^ from;
        if (parents_[to] == kOutOfReach) {
          parents_[to] = from;
          queue_.push_back(to);
        } else if (parents_[to] != from && parents_[from] != to) {
          return CycleError(PathBetween(from, to), edge, labels_);
        }
      }
    }
    return absl::OkStatus();
  }

  std::vector<int32_t> PathToRoot(int32_t vertex) const {
    std::vector<int32_t> path;
    for (; vertex != kNoVertex; vertex = parents_[vertex]) {
      path.push_back(vertex);
    }
    return path;
  }

  Array<int32_t>& parents() { return parents_; }

 private:
  std::vector<int32_t> PathBetween(int32_t from, int32_t to) const {
    std::vector<int32_t> up = PathToRoot(from);
    std::vector<int32_t> down = PathToRoot(to);
    int32_t fork = kNoVertex;
    while (!up.empty() && !down.empty() && up.back() == down.back()) {
      fork = up.back();
      up.pop_back();
      down.pop_back();
    }
    up.push_back(fork);
    up.insert(up.end(), down.rbegin(), down.rend());
    return up;
  }

  const Edges& edges_;
  const Labels& labels_;
  Array<int32_t> begin_;
  Array<int32_t> incident_;
  Array<int32_t> parents_;
  Array<int32_t> queue_;
};

// Lists a cycle that ignores directions, if there is one among the vertices
// that `explorer` has not visited.
absl::Status CheckRest(Explorer& explorer) {
  Array<int32_t>& parents = explorer.parents();
  for (int32_t vertex = 0; vertex < Size(parents); ++vertex) {
    if (parents[vertex] != kOutOfReach) continue;
    FF_RETURN_IF_ERROR(explorer.Explore(vertex));
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status CheckEnds(const Edges& edges, absl::Span<const int32_t> sources) {
  constexpr size_t kMaxEdges = 2 * size_t{kMaxVertices};
  if (edges.tails.size() > kMaxEdges) {
    return OverLimit(edges.tails.size(), " edges exceed the limit of ",
                     kMaxEdges);
  }
  const auto unknown = [&](int32_t vertex) {
    return vertex < 0 || vertex >= edges.vertex_count;
  };
  for (int32_t edge = 0; edge < Size(edges.tails); ++edge) {
    for (const int32_t end : {edges.tails[edge], edges.heads[edge]}) {
      if (!unknown(end)) continue;
      return Invalid("edge ", edge, " has the unknown vertex ", end,
                     ": the vertices are 0 to ", edges.vertex_count - 1);
    }
  }
  for (const int32_t source : sources) {
    if (!unknown(source)) continue;
    return OfKind(ErrorKind::kUnknownVertex,
                  Invalid("unknown source ", source, ": the vertices are 0 to ",
                          edges.vertex_count - 1));
  }
  return absl::OkStatus();
}

absl::StatusOr<Array<int32_t>> ParentsFromArcs(const Edges& edges,
                                               const Labels& labels) {
  Array<int32_t> parents(edges.vertex_count, kNoVertex);
  for (int32_t edge = 0; edge < Size(edges.tails); ++edge) {
    const int32_t tail = edges.tails[edge];
    const int32_t head = edges.heads[edge];
    if (parents[head] == kNoVertex || parents[head] == tail) {
      parents[head] = tail;
      continue;
    }
    Explorer explorer(edges, labels);
    FF_RETURN_IF_ERROR(CheckRest(explorer));
    if (parents[tail] == head) return CycleError({head, tail}, edge, labels);
    return OfKind(
        ErrorKind::kNotAForest,
        Invalid(labels.Place(edge), "vertex ", labels.Vertex(head),
                " has two parents, ", labels.Vertex(parents[head]), " and ",
                labels.Vertex(tail), ", which puts two sources in one tree",
                labels.how_to_turn_edges));
  }
  return parents;
}

absl::StatusOr<Array<int32_t>> ParentsFromSources(
    const Edges& edges, absl::Span<const int32_t> sources,
    const Labels& labels) {
  Explorer explorer(edges, labels);
  for (const int32_t source : sources) {
    const int32_t parent = explorer.parents()[source];
    if (parent == kOutOfReach) {
      FF_RETURN_IF_ERROR(explorer.Explore(source));
    } else if (parent != kNoVertex) {
      return OfKind(ErrorKind::kNotAForest,
                    Invalid("two sources in one tree: ",
                            labels.Vertex(explorer.PathToRoot(source).back()),
                            " and ", labels.Vertex(source), " are connected"));
    }
  }
  Array<int32_t> parents = explorer.parents();
  FF_RETURN_IF_ERROR(CheckRest(explorer));
  return parents;
}

int32_t FirstEdgeInto(const Edges& edges, int32_t head) {
  return static_cast<int32_t>(
      std::find(edges.heads.begin(), edges.heads.end(), head) -
      edges.heads.begin());
}

absl::Status CycleError(absl::Span<const int32_t> cycle, int32_t edge,
                        const Labels& labels) {
  constexpr size_t kListed = 40;
  std::string listed;
  for (const int32_t vertex : cycle.subspan(0, kListed)) {
    absl::StrAppend(&listed, labels.Vertex(vertex), " - ");
  }
  if (cycle.size() > kListed) {
    absl::StrAppend(&listed, "(", cycle.size() - kListed, " more) - ");
  }
  return OfKind(ErrorKind::kNotAForest,
                Invalid(labels.Place(edge), "not a tree: there is a cycle ",
                        listed, labels.Vertex(cycle.front())));
}

}  // namespace firefighter
