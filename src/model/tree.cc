#include "src/model/tree.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "src/base/status.h"
#include "src/model/orient.h"

namespace firefighter {

absl::Status CheckVertexCount(size_t vertex_count) {
  if (vertex_count == 0) return Invalid("an instance needs a vertex");
  if (vertex_count > kMaxVertices) {
    return OverLimit(vertex_count, " vertices exceed the limit of ",
                     kMaxVertices);
  }
  return absl::OkStatus();
}

namespace {

// How many vertices ahead the scattered reads are requested.
constexpr int32_t kAhead = 16;

// The vertices by parent, ascending within each group. Group 0 is the left out,
// group 1 the sources, and group v + 2 the children of v.
struct Groups {
  explicit Groups(absl::Span<const int32_t> parents);

  int32_t ChildCount(int32_t vertex) const {
    return begin[vertex + 3] - begin[vertex + 2];
  }

  Array<int32_t> begin;
  Array<int32_t> members;
};

Groups::Groups(absl::Span<const int32_t> parents)
    : begin(Zeros<int32_t>(parents.size() + 3)),
      members(Zeros<int32_t>(parents.size() + 1)) {
  const int32_t count = Size(parents);
  // Each thread reads all parents, and takes those in its own range of groups.
  const Pieces ranges(0, count + 3);
  const auto for_own = [&](int32_t low, int32_t high, const auto& take) {
    constexpr int32_t kBatch = 256;
    std::array<std::pair<int32_t, int32_t>, kBatch> own;
    for (int32_t vertex = count - 1; vertex >= 0;) {
      int32_t found = 0;
      for (; vertex >= 0 && found < kBatch; --vertex) {
        const int32_t group = std::max(parents[vertex], -2) + 2;
        own[found] = {vertex, group};
        found += (group >= low) & (group < high);
      }
      take(absl::MakeSpan(own.data(), found));
    }
  };
  ranges.Run([&](int32_t /*piece*/, int32_t low, int32_t high) {
    for_own(low, high, [&](auto own) {
      for (const auto& [vertex, group] : own) ++begin[group];
    });
  });
  std::partial_sum(begin.begin(), begin.end(), begin.begin());
  ranges.Run([&](int32_t /*piece*/, int32_t low, int32_t high) {
    for_own(low, high, [&](auto own) {
      for (auto& [vertex, group] : own) group = --begin[group];
      for (const auto& [vertex, place] : own) members[place] = vertex;
    });
  });
}

}  // namespace

Tree Tree::LayOut(absl::Span<const int32_t> parents) {
  const int32_t count = Size(parents);
  Groups groups(parents);
  Tree tree;
  tree.vertex_ = Zeros<int32_t>(count);
  tree.parent_ = Zeros<int32_t>(count);
  const auto append_children = [&](int32_t vertex, int32_t at, int32_t& end) {
    for (int32_t i = groups.begin[vertex + 2]; i < groups.begin[vertex + 3];
         ++i) {
      tree.vertex_[end] = groups.members[i];
      tree.parent_[end++] = at;
    }
  };
  int32_t end = 0;
  append_children(kNoVertex, kNoVertex, end);
  tree.level_begin_ = {0};
  const auto count_children = [&](int32_t from, int32_t to) {
    int32_t sum = 0;
    for (int32_t at = from; at < to; ++at) {
      sum += groups.ChildCount(tree.vertex_[at]);
    }
    return sum;
  };
  const auto expand = [&](int32_t from, int32_t to, int32_t next) {
    for (int32_t at = from; at < to; ++at) {
      if (at + 2 * kAhead < to) {
        __builtin_prefetch(&groups.begin[tree.vertex_[at + 2 * kAhead] + 2]);
        __builtin_prefetch(
            &groups.members[groups.begin[tree.vertex_[at + kAhead] + 2]]);
      }
      append_children(tree.vertex_[at], at, next);
    }
    return next;
  };
  while (tree.level_begin_.back() < end) {
    const Pieces level(tree.level_begin_.back(), end);
    tree.level_begin_.push_back(end);
    end = level.Append(end, count_children, expand);
  }
  if (end == 0) tree.level_begin_.push_back(0);
  tree.vertex_.resize(end);
  tree.parent_.resize(end);

  tree.position_ = std::move(groups.members);
  tree.position_.resize(count);
  if (end < count) std::ranges::fill(tree.position_, kNoVertex);
  ForEach(0, end, [&](int32_t at) { tree.position_[tree.vertex_[at]] = at; });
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

Tree Tree::FromLevels(Array<int32_t> parents, Array<int32_t> level_begin) {
  Tree tree;
  tree.vertex_.resize(parents.size());
  std::iota(tree.vertex_.begin(), tree.vertex_.end(), 0);
  tree.position_ = tree.vertex_;
  tree.parent_ = std::move(parents);
  tree.level_begin_ = std::move(level_begin);
  tree.skips_levels_ = true;
  return tree;
}

int32_t Tree::FirstSiblingFrom(int32_t position) const {
  if (skips_levels_) return *std::ranges::lower_bound(level_begin_, position);
  const auto from = parent_.begin() + position;
  if (from == parent_.end() || from[0] != from[-1]) return position;
  return static_cast<int32_t>(std::upper_bound(from, parent_.end(), *from) -
                              parent_.begin());
}

int32_t Tree::level_at(int32_t position) const {
  const auto next =
      std::upper_bound(level_begin_.begin(), level_begin_.end(), position);
  return static_cast<int32_t>(next - level_begin_.begin()) - 1;
}

}  // namespace firefighter
