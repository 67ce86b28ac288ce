// Choosing the few vertices that a picture of an outcome shows.
#ifndef FIREFIGHTER_SRC_DRAW_SHOWN_VERTICES_H_
#define FIREFIGHTER_SRC_DRAW_SHOWN_VERTICES_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "src/model/plan.h"

namespace firefighter::draw {

// By vertex, when nobody intervenes: its parent and its step, or -1.
struct Unhindered {
  std::vector<int32_t> parents;
  std::vector<int32_t> steps;
};

// A set of vertices, by ff_fate.
struct Totals {
  std::array<size_t, 4> counts{};
  std::array<double, 4> values{};

  size_t Size() const { return counts[0] + counts[1] + counts[2] + counts[3]; }
};

struct ShownVertex {
  int32_t vertex;
  int32_t parent;  // The nearest shown ancestor, or -1.
  Totals hidden;   // The vertices whose nearest shown ancestor this is.
  size_t subtree_size;
  double subtree_value;
};

// Every vertex is either shown or in exactly one of the totals.
struct Folding {
  std::vector<ShownVertex> shown;  // Parents before children.
  Totals elsewhere;                // Under no shown source, or unreached.
  size_t hidden_sources = 0;
};

// Shows the whole tree if it is small. Failing that, the burnt and protected
// vertices. Failing that, the protected vertices that save the most value, and
// the burnt ones at which their paths from the sources part. Takes linear time.
Folding Fold(const Unhindered& spread, const Fates& fates,
             const std::vector<double>& values);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_SHOWN_VERTICES_H_
