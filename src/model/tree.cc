#include "src/model/tree.h"

#include <algorithm>
#include <numeric>
#include <vector>

#include "src/model/orient.h"
#include "src/model/status.h"

namespace firefighter {

absl::Status CheckVertexCount(size_t vertex_count) {
  if (vertex_count == 0) return Invalid("an instance needs a vertex");
  if (vertex_count > kMaxVertices) {
    return OverLimit(vertex_count, " vertices exceed the limit of ",
                     kMaxVertices);
  }
  return absl::OkStatus();
}

Tree Tree::LayOut(absl::Span<const int32_t> parents) {
  // How many vertices ahead the scattered reads are requested.
  constexpr int32_t kAhead = 16;
  const int32_t count = Size(parents);
  Tree tree;
  // Groups the vertices by parent. Group 0 is the left out, group 1 the
  // sources.
  const auto group = [&](int32_t vertex) {
    return std::max(parents[vertex], -2) + 2;
  };
  Array<int32_t> begin(count + 3);
  for (int32_t vertex = 0; vertex < count; ++vertex) ++begin[group(vertex)];
  std::partial_sum(begin.begin(), begin.end(), begin.begin());
  Array<int32_t> grouped(count + 1);
  for (int32_t vertex = count - 1; vertex >= 0; --vertex) {
    if (vertex >= kAhead) {
      __builtin_prefetch(&grouped[begin[group(vertex - kAhead)]]);
    }
    grouped[--begin[group(vertex)]] = vertex;
  }

  tree.vertex_.resize(count);
  tree.parent_.resize(count);
  int32_t end = 0;
  const auto append_children = [&](int32_t vertex, int32_t position) {
    for (int32_t i = begin[vertex + 2]; i < begin[vertex + 3]; ++i) {
      tree.vertex_[end] = grouped[i];
      tree.parent_[end++] = position;
    }
  };
  append_children(kNoVertex, kNoVertex);
  tree.level_begin_ = {0, end};
  for (int32_t at = 0; at < end; ++at) {
    if (at == tree.level_begin_.back()) tree.level_begin_.push_back(end);
    if (at + 2 * kAhead < end) {
      __builtin_prefetch(&begin[tree.vertex_[at + 2 * kAhead] + 2]);
      __builtin_prefetch(&grouped[begin[tree.vertex_[at + kAhead] + 2]]);
    }
    append_children(tree.vertex_[at], at);
  }
  tree.vertex_.resize(end);
  tree.parent_.resize(end);

  tree.position_ = std::move(grouped);
  tree.position_.assign(count, kNoVertex);
  for (int32_t at = 0; at < end; ++at) tree.position_[tree.vertex_[at]] = at;
  return tree;
}

absl::StatusOr<Tree> Tree::FromParents(absl::Span<const int32_t> parents,
                                       const Labels& labels) {
  FF_RETURN_IF_ERROR(CheckVertexCount(parents.size()));
  const int32_t count = Size(parents);
  for (int32_t vertex = 0; vertex < count; ++vertex) {
    if (parents[vertex] < kNoVertex || parents[vertex] >= count) {
      return Invalid("vertex ", vertex, " has the unknown parent ",
                     parents[vertex], ": the vertices are 0 to ", count - 1,
                     ", and -1 marks a source");
    }
  }
  Tree tree = LayOut(parents);
  if (tree.reached_count() == count) return tree;

  // Climbing from a vertex that no source reaches must end in a cycle.
  int32_t start = 0;
  while (tree.position_of(start) != kNoVertex) ++start;
  std::vector<bool> seen(count);
  for (; !seen[start]; start = parents[start]) seen[start] = true;
  std::vector<int32_t> cycle = {start};
  while (parents[cycle.back()] != start) cycle.push_back(parents[cycle.back()]);
  std::reverse(cycle.begin(), cycle.end());
  return CycleError(cycle, *std::max_element(cycle.begin(), cycle.end()),
                    labels);
}

absl::StatusOr<Tree> Tree::FromEdges(int32_t vertex_count,
                                     absl::Span<const int32_t> tails,
                                     absl::Span<const int32_t> heads,
                                     absl::Span<const int32_t> sources,
                                     const Labels& labels) {
  FF_RETURN_IF_ERROR(CheckVertexCount(vertex_count));
  const Edges edges = {vertex_count, tails, heads};
  FF_RETURN_IF_ERROR(CheckEnds(edges, sources));
  if (!sources.empty()) {
    FF_ASSIGN_OR_RETURN(const Array<int32_t> parents,
                        ParentsFromSources(edges, sources, labels));
    return LayOut(parents);
  }
  FF_ASSIGN_OR_RETURN(const Array<int32_t> parents,
                      ParentsFromArcs(edges, labels));
  Labels by_child = {.vertex = labels.vertex, .edge = nullptr};
  if (labels.edge) {
    by_child.edge = [&](int32_t child) {
      return labels.edge(FirstEdgeInto(edges, child));
    };
  }
  return FromParents(parents, by_child);
}

int32_t Tree::level_at(int32_t position) const {
  const auto next =
      std::upper_bound(level_begin_.begin(), level_begin_.end(), position);
  return static_cast<int32_t>(next - level_begin_.begin()) - 1;
}

}  // namespace firefighter
