// What the cells of a table say about which columns hold the edges.
#ifndef FIREFIGHTER_SRC_IO_TABLE_EVIDENCE_H_
#define FIREFIGHTER_SRC_IO_TABLE_EVIDENCE_H_

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "src/io/read.h"
#include "src/io/table/no_parent.h"
#include "src/io/table/rows.h"
#include "src/io/vertex_table.h"

namespace firefighter::io {

// How well some edges look like a graph.
struct Fit {
  // The share of all names that stand at both ends, in different rows.
  double overlap = 0;
  bool forest = false;
  // In one piece, if all roots are joined.
  bool connected = false;
  // One end is always the same vertex.
  bool star = false;
  // Every parent is the child of another row, or its own.
  bool lists_parents = false;
  // And the roots are the rows without a parent.
  bool lists_cases = false;
  // Some row has the same name at both ends.
  bool loops = false;
  // Some vertex leads to several.
  bool branches = false;

  bool is_tree() const { return forest && connected; }
  // Columns seldom fit this well by chance.
  bool is_branching_forest() const { return forest && overlap > 0 && branches; }
};

struct Profile {
  // By row: a number for each name, or kNoVertex where the cell has none.
  std::vector<int32_t> names;
  size_t filled = 0;
  size_t distinct = 0;
  bool numbers = false;      // Only numbers.
  bool fractions = false;    // And not all of them whole.
  bool dates = false;        // Nearly all are dates or times of day.
  bool sorted = false;       // Whole numbers that never fall.
  bool counter = false;      // See IsCounter.
  bool consecutive = false;  // And leaves no number out.

  bool repeats() const { return distinct < filled; }
};

class Evidence {
 public:
  Evidence(absl::Span<const Row> rows, const ReadOptions& options);

  const Profile& Of(size_t column);
  Fit OfPair(size_t parent, size_t child);
  // Of the edges from each row's first cell to its others.
  Fit OfLists();

 private:
  using Edge = std::pair<int32_t, int32_t>;

  int32_t Number(absl::string_view cell);
  Fit Measure(std::vector<Edge> edges) const;

  absl::Span<const Row> rows_;
  NoParentWords no_parent_;
  bool ignores_direction_;
  VertexTable names_;
  std::map<size_t, Profile> profiles_;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_EVIDENCE_H_
