#include "src/io/table/counts.h"

#include <algorithm>
#include <limits>
#include <vector>

#include "src/base/status.h"
#include "src/io/table/headers.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/io/vertex_table.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

// What the rows below the counts add up to.
struct Tally {
  Tally(Place start, char delimiter) {
    RowReader reader(start, delimiter);
    size_t width = 0;
    for (Row row; reader.Next(row);) {
      if (row.marked) continue;
      ++rows;
      cells += std::ssize(row.cells);
      ragged |= rows > 1 && width != row.cells.size();
      width = row.cells.size();
      for (const absl::string_view cell : row.cells) {
        const uint64_t other = SmallNumber(cell);
        asymmetry += rows * other * (rows - other);
      }
      if (width < 2 || (!IsDigits(row[0]) && lowest >= 0 && edges > 0))
        continue;
      ++edges;
      for (const absl::string_view end : {row[0], row[1]}) {
        names.Intern(end);
        lowest = std::min<int64_t>(lowest, SmallNumber(end));
        highest = std::max<int64_t>(highest, SmallNumber(end));
      }
      children.Intern(row[1]);
    }
  }

  // Whether the vertices are numbered within `count`, from 0 or from 1.
  bool NumbersUpTo(int64_t count) const {
    return lowest >= 0 && highest < count + std::min<int64_t>(lowest, 1);
  }

  int64_t rows = 0;
  int64_t edges = 0;
  int64_t cells = 0;
  bool ragged = false;
  // 0 if row i lists j whenever row j lists i.
  uint64_t asymmetry = 0;
  int64_t lowest = std::numeric_limits<int32_t>::max();  // -1 for a word.
  int64_t highest = -1;
  VertexTable names;
  VertexTable children;
};

// Row i lists the neighbours of vertex i, so each edge stands twice. A third
// number announces weights of edges, of vertices or of both.
bool IsMetis(const std::vector<int64_t>& numbers, const Tally& tally) {
  const int64_t n = numbers[0];
  const int64_t m = numbers[1];
  if (tally.rows > n || !tally.NumbersUpTo(numbers.size() == 2 ? n : 1 << 30))
    return false;
  if (tally.cells == 2 * m)
    return tally.ragged || (tally.rows == n && tally.asymmetry == 0);
  return numbers.size() > 2 && tally.ragged && tally.rows == n &&
         ((tally.cells - 2 * m) % n == 0 || (tally.cells - 4 * m) % n == 0);
}

// Spares nearly every list without counts the pass over all its rows.
bool MayCount(const std::vector<int64_t>& numbers, absl::Span<const Row> below,
              int64_t line_count) {
  constexpr int64_t kMostOtherLines = 64;
  int64_t highest = 0;
  for (const Row& row : below) {
    highest =
        std::max<int64_t>({highest, SmallNumber(row[0]), SmallNumber(row[1])});
  }
  return std::ranges::any_of(numbers, [&](int64_t number) {
    return number >= highest ||
           (number <= line_count && number + kMostOtherLines >= line_count);
  });
}

// Takes the first `size` rows for counts, if they are.
absl::StatusOr<std::optional<Counts>> TryCounts(const Sample& sample,
                                                size_t size, int64_t line_count,
                                                const ReadOptions& options) {
  const Row& top = sample.rows[0];
  std::vector<int64_t> numbers;
  for (const Row& row : sample.From(0).first(size)) {
    for (const absl::string_view cell : row.cells) {
      if (!IsDigits(cell)) return std::nullopt;
      numbers.push_back(SmallNumber(cell));
    }
  }
  if (!MayCount(numbers, sample.From(size), line_count)) return std::nullopt;
  Counts counts = {.lines = {static_cast<int64_t>(size), top.place.line},
                   .edges = sample.After(sample.rows[size - 1])};
  const Tally tally(counts.edges, sample.delimiter);
  const auto counting = [&](int64_t vertices) {
    if (tally.names.size() < vertices) {
      counts.first_vertex = std::min<int64_t>(tally.lowest, 1);
      counts.vertex_count = vertices;
    }
    return counts;
  };
  const bool is_vertex = tally.names.Find(top[0]) != kNoVertex;
  if (numbers.size() == 1) {
    // A vertex on a line of its own is the root.
    const int64_t n = numbers[0];
    if (is_vertex) return std::nullopt;
    if (n == tally.edges || n == tally.names.size()) return counts;
    if (tally.NumbersUpTo(n) && n <= 2 * tally.highest) return counting(n);
    return std::nullopt;
  }
  if (size == 1 && IsMetis(numbers, tally)) {
    return InvalidAt(top.place.line,
                     "the file seems to be a METIS graph, which is not "
                     "supported: leave this line out, start each other line "
                     "with the number of its vertex, and give the format "
                     "option (adjacency)");
  }
  const bool like_an_edge = size == 1 &&
                            top.cells.size() == sample.rows[1].cells.size() &&
                            options.has_header != true;
  for (size_t i = 0; i + 1 < numbers.size(); ++i) {
    const int64_t n = numbers[i];
    const int64_t m = numbers[i + 1];
    if (!tally.NumbersUpTo(n) && n != tally.names.size()) continue;
    // Each edge may be listed from both of its ends.
    if (m == tally.edges || (2 * m == tally.edges && m + 1 >= n)) {
      const bool extends_a_forest = m < n && (!is_vertex || m + 1 < n) &&
                                    tally.names.Find(top[1]) != kNoVertex &&
                                    tally.children.Find(top[1]) == kNoVertex;
      if (!like_an_edge || !extends_a_forest) return counting(n);
      return InvalidAt(top.place.line, ListedCells(top),
                       " may count the vertices and edges, or be an edge; say "
                       "which with the header option (present) or the header "
                       "option (absent)");
    }
    // In a shorter list, an edge to a leaf looks like this by chance.
    constexpr int64_t kFewestEdges = 8;
    if (like_an_edge && n <= tally.highest + 1 && m > n &&
        tally.edges >= std::max(n, kFewestEdges) && m <= 2 * tally.edges &&
        2 * m >= tally.edges) {
      return InvalidAt(top.place.line, "the line seems to count ", n,
                       " vertices and ", m, " edges, but ", tally.edges,
                       " edges follow; the header option (present) leaves it "
                       "out, and the header option (absent) makes it an edge");
    }
  }
  return std::nullopt;
}

}  // namespace

absl::StatusOr<std::optional<Counts>> FindCounts(const Sample& sample,
                                                 int64_t line_count,
                                                 const ReadOptions& options) {
  // The benchmarks of the Firefighter problem put a seed, both counts and the
  // sources on six lines.
  constexpr size_t kMostLines = 8;
  if (options.has_header == false) return std::nullopt;
  size_t lone = 0;
  while (lone < sample.rows.size() && sample.rows[lone].cells.size() == 1)
    ++lone;
  for (const size_t size : {lone, lone + 1}) {
    if (size == 0 || size > kMostLines || size + 1 >= sample.rows.size())
      continue;
    FF_ASSIGN_OR_RETURN(std::optional<Counts> counts,
                        TryCounts(sample, size, line_count, options));
    if (counts.has_value()) return counts;
  }
  return std::nullopt;
}

}  // namespace firefighter::io
