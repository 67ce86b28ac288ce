// The rooted forest that the fire spreads through.
#ifndef FIREFIGHTER_SRC_MODEL_TREE_H_
#define FIREFIGHTER_SRC_MODEL_TREE_H_

#include <cstdint>
#include <functional>
#include <string>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "src/base/array.h"

namespace firefighter {

inline constexpr int32_t kMaxVertices = 500'000'000;
inline constexpr int32_t kNoVertex = -1;
// In a list of parents: the fire never gets here.
inline constexpr int32_t kOutOfReach = -2;

// How error messages refer to the input. Either function may be empty.
struct Labels {
  // A vertex as a message shows it. Default: its number.
  std::function<std::string(int32_t vertex)> vertex;
  // Where an edge stands, such as "line 12". For a parent list, an edge has the
  // number of its child. Default: nothing.
  std::function<std::string(int32_t edge)> edge;
  // Advice to end a message with.
  std::string how_to_name_source = {};
  std::string how_to_turn_edges =
      "; name the source if the edges have no direction";

  std::string Vertex(int32_t number) const {
    return vertex ? vertex(number) : std::to_string(number);
  }
  // To go in front of a message.
  std::string Place(int32_t number) const {
    return edge ? edge(number) + ": " : "";
  }
};

// The vertices that the fire can reach, in breadth-first order. A *vertex* is
// the caller's number and a *position* is a place in that order. The sources
// come first, as level 0; siblings are adjacent and in ascending order.
// The factories take linear time and never recurse.
class Tree {
 public:
  // kNoVertex marks a source. Rejects an unknown parent and lists a cycle.
  static absl::StatusOr<Tree> FromParents(absl::Span<const int32_t> parents,
                                          const Labels& labels = {});

  // The contract of ff_instance_create_from_edges. Rejects an unknown vertex,
  // a cycle, two parents of one vertex and two sources in one tree.
  static absl::StatusOr<Tree> FromEdges(int32_t vertex_count,
                                        absl::Span<const int32_t> tails,
                                        absl::Span<const int32_t> heads,
                                        absl::Span<const int32_t> sources,
                                        const Labels& labels = {});

  // Lays out what hangs below the vertices marked kNoVertex, unchecked.
  // kOutOfReach leaves a vertex out.
  static Tree LayOut(absl::Span<const int32_t> parents);

  // A tree whose vertices are its positions, and whose edges may skip levels.
  // Siblings need not be adjacent.
  static Tree FromLevels(Array<int32_t> parents, Array<int32_t> level_begin);
  bool skips_levels() const { return skips_levels_; }

  int32_t vertex_count() const { return Size(position_); }
  int32_t reached_count() const { return Size(vertex_); }
  int32_t source_count() const { return level_begin_[1]; }
  // The last level (L in the paper).
  int32_t depth() const { return Size(level_begin_) - 2; }

  int32_t vertex_at(int32_t position) const { return vertex_[position]; }
  // kNoVertex if the fire cannot reach the vertex.
  int32_t position_of(int32_t vertex) const { return position_[vertex]; }
  // The position of the parent, or kNoVertex for a source.
  int32_t parent_at(int32_t position) const { return parent_[position]; }
  // Level `level` holds the positions from level_begin(level) up to
  // level_begin(level + 1).
  int32_t level_begin(int32_t level) const { return level_begin_[level]; }
  // Moves `position` on until no later one on its level has a sibling before
  // it. Ranges of a level that start at such positions share no parent.
  int32_t FirstSiblingFrom(int32_t position) const;

  // Takes O(log depth).
  int32_t level_at(int32_t position) const;

 private:
  Tree() = default;

  Array<int32_t> vertex_;
  Array<int32_t> position_;
  Array<int32_t> parent_;
  Array<int32_t> level_begin_;
  bool skips_levels_ = false;
};

// Rejects an instance of no vertices, or of more than kMaxVertices.
absl::Status CheckVertexCount(size_t vertex_count);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_TREE_H_
