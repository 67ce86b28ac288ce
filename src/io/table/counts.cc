#include "src/io/table/counts.h"

#include <algorithm>
#include <limits>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "src/base/status.h"
#include "src/io/table/headers.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/io/vertex_table.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

using Numbers = std::vector<int64_t>;

// What the rows below the counts add up to: `most` of them, after `skipped`.
struct Tally {
  Tally(Place start, char delimiter, int64_t skipped = 0,
        int64_t most = std::numeric_limits<int64_t>::max()) {
    RowReader reader(start, delimiter);
    size_t width = 0;
    for (Row row; rows < most && reader.Next(row);) {
      if (row.marked || skipped-- > 0) continue;
      ++rows;
      cells += std::ssize(row.cells);
      ragged |= rows > 1 && width != row.cells.size();
      width = row.cells.size();
      for (const absl::string_view cell : row.cells) {
        const uint64_t other = SmallNumber(cell);
        asymmetry += rows * other * (rows - other);
      }
      if (width == 1 && first_lone_row == 0) first_lone_row = rows;
      if (row[0].empty() || row[1].empty() ||
          (!IsDigits(row[0]) && lowest >= 0 && edges > 0))
        continue;
      ++edges;
      for (const absl::string_view end : {row[0], row[1]}) {
        names.Intern(end);
        lowest = std::min<int64_t>(lowest, SmallNumber(end));
        highest = std::max<int64_t>(highest, SmallNumber(end));
      }
      parents.Intern(row[0]);
      children.Intern(row[1]);
    }
  }

  // Whether the vertices are numbered within `count`, from 0 or from 1.
  bool NumbersUpTo(int64_t count) const {
    return lowest >= 0 && highest < count + std::min<int64_t>(lowest, 1);
  }

  bool HasJust(int64_t count) const {
    return NumbersUpTo(count) && names.size() == count;
  }

  int64_t rows = 0;
  int64_t edges = 0;
  int64_t cells = 0;
  int64_t first_lone_row = 0;
  bool ragged = false;
  // 0 if row i lists j whenever row j lists i.
  uint64_t asymmetry = 0;
  int64_t lowest = std::numeric_limits<int32_t>::max();  // -1 for a word.
  int64_t highest = -1;
  VertexTable names;
  VertexTable parents;
  VertexTable children;
};

// Row i lists the neighbours of vertex i, so each edge stands twice. A third
// number announces weights of edges, of vertices or of both.
bool IsMetis(const Numbers& numbers, const Tally& tally) {
  const int64_t n = numbers[0];
  const int64_t m = numbers[1];
  if (tally.rows > n || 2 * m > n * (n - 1) ||
      !tally.NumbersUpTo(numbers.size() == 2 ? n : 1 << 30))
    return false;
  if (tally.cells == 2 * m)
    return tally.ragged || (tally.rows == n && tally.asymmetry == 0);
  return numbers.size() > 2 && tally.ragged && tally.rows == n &&
         ((tally.cells - 2 * m) % n == 0 || (tally.cells - 4 * m) % n == 0);
}

bool JoinsNumbers(const Row& row) {
  return IsDigits(row[0]) && IsDigits(row[1]);
}

// Of rows such as "7 9" or "nodes: 7", below any title. None if they hold
// anything else.
Numbers NumbersIn(absl::Span<const Row> rows) {
  Numbers numbers;
  for (const Row& row : rows) {
    bool is_title = false;
    for (const absl::string_view cell : row.cells) {
      for (const absl::string_view word :
           absl::StrSplit(cell, absl::ByAnyChar(" =:"), absl::SkipEmpty())) {
        if (SmallNumber(word) >= 0) {
          numbers.push_back(SmallNumber(word));
        } else if (!IsOneOf(Compact(word),
                            {"n", "m", "nodes", "vertices", "edges", "arcs",
                             "links", "directed", "undirected"})) {
          is_title = true;
        }
      }
    }
    if (is_title && (!numbers.empty() || !SuggestedPairs(row).empty()))
      return {};
  }
  return numbers;
}

// Spares nearly every list without counts the pass over all its `lines`.
bool MayCount(const Numbers& numbers, absl::Span<const Row> below,
              int64_t lines) {
  constexpr int64_t kMostOtherLines = 64;
  const auto fills = [&](int64_t rows) {
    return rows <= lines && rows + kMostOtherLines >= lines;
  };
  int64_t highest = 0;
  for (const Row& row : below) {
    highest =
        std::max<int64_t>({highest, SmallNumber(row[0]), SmallNumber(row[1])});
  }
  if (numbers.size() == 1)
    return numbers[0] >= highest || fills(numbers[0]) ||
           (numbers[0] > 2 && !JoinsNumbers(below.front()));
  return std::ranges::adjacent_find(numbers, [&](int64_t n, int64_t m) {
           return fills(n) || fills(m) || (n <= m + 1 && fills(n + m)) ||
                  (n >= highest && 4 * m >= lines && m <= 2 * lines);
         }) != numbers.end();
}

// Whether `n` and `m` are counts, although the rows are not just those edges.
bool NearlyCount(int64_t n, int64_t m, const Tally& tally, Place start,
                 char delimiter) {
  // In a shorter list, an edge looks like this by chance.
  constexpr int64_t kFewestEdges = 8;
  if (tally.rows < kFewestEdges || m + 1 < n || n < 4) return false;
  if (tally.NumbersUpTo(n) && n <= tally.highest + 1 && m > n &&
      tally.edges >= n && m <= 2 * tally.edges && 2 * m >= tally.edges)
    return true;
  // Other rows, such as places or queries, stand before or after the edges.
  return tally.rows > m && (Tally(start, delimiter, 0, m).HasJust(n) ||
                            Tally(start, delimiter, tally.rows - m).HasJust(n));
}

// Takes the first `size` rows for counts, if they are.
absl::StatusOr<std::optional<Counts>> TryCounts(const Sample& sample,
                                                size_t size, int64_t line_count,
                                                const ReadOptions& options) {
  const Row& last = sample.rows[size - 1];
  const int64_t line = sample.rows[0].place.line;
  Numbers numbers = NumbersIn(sample.From(0).first(size));
  const bool ends_line = absl::EndsWith(sample.start.text, "\n");
  if (!MayCount(numbers, sample.From(size),
                line_count - last.place.line - (ends_line ? 1 : 0)))
    return std::nullopt;
  Counts counts = {.lines = {static_cast<int64_t>(size), line},
                   .edges = sample.After(last)};
  const Tally tally(counts.edges, sample.delimiter);
  const auto counting = [&](int64_t vertices) {
    if (tally.names.size() < vertices) {
      counts.first_vertex = std::min<int64_t>(tally.lowest, 1);
      counts.vertex_count = vertices;
    }
    return counts;
  };
  const auto is_vertex = [&](size_t i) {
    return tally.names.Find(absl::StrCat(numbers[i])) != kNoVertex;
  };
  if (numbers.size() == 1) {
    const int64_t n = numbers[0];
    if (tally.first_lone_row == n + 1 && n > 2 && tally.rows > n + 1 &&
        Tally(counts.edges, sample.delimiter, n + 1).HasJust(n)) {
      return InvalidAt(line, "the line seems to count a table of ", n,
                       " vertices above the edges; keep only the table of "
                       "edges in the file");
    }
    // A vertex on a line of its own is the root.
    if (is_vertex(0) || (tally.ragged && tally.rows == n)) return std::nullopt;
    if (n == tally.edges || n == tally.names.size()) return counts;
    if (tally.NumbersUpTo(n) && n <= 2 * tally.highest) return counting(n);
    return std::nullopt;
  }
  // In an adjacency list, each vertex starts one row.
  if (tally.first_lone_row > 0 && IsRepeatFree(sample.From(size), 0)) {
    if (numbers == Numbers{tally.rows, tally.cells - tally.rows}) return counts;
    if (IsRepeatFree(sample.rows, 0)) return std::nullopt;
  }
  if (size == 1 && IsMetis(numbers, tally)) {
    return OfKind(
        ErrorKind::kForeignFormat,
        InvalidAt(line,
                  "the file seems to be a METIS graph, which is not "
                  "supported: leave out this line",
                  tally.cells == 2 * numbers[1] ? "" : " and the weights",
                  ", start each other line with the number of its vertex, "
                  "and give the format option (adjacency)"));
  }
  const bool like_an_edge = JoinsNumbers(last) &&
                            numbers.size() == last.cells.size() &&
                            numbers.size() == sample.rows[size].cells.size() &&
                            options.has_header != true;
  if (numbers[0] == tally.edges && numbers[0] > numbers[1] &&
      tally.HasJust(numbers[1]))
    std::swap(numbers[0], numbers[1]);
  // Matrix Market repeats the first count, and only whole lines may precede it.
  const size_t tried =
      size > 1 || numbers[0] == numbers[1] ? numbers.size() : 2;
  for (size_t i = 0; i + 1 < tried; ++i) {
    const int64_t n = numbers[i];
    const int64_t m = numbers[i + 1];
    // Each edge may be listed from both of its ends.
    if ((!tally.NumbersUpTo(n) && n != tally.names.size()) ||
        (m != tally.edges && (2 * m != tally.edges || m + 1 < n)))
      continue;
    // The row may join two pieces, give a tree its root, or close a ring.
    const bool may_be_edge =
        m < n && ((m + 1 < n && tally.edges < 32) ||
                  (is_vertex(i + 1) && (!is_vertex(i) || m + 1 < n) &&
                   tally.children.Find(last[1]) == kNoVertex) ||
                  (tally.parents.size() == m && tally.children.size() == m &&
                   tally.parents.Find(last[0]) == kNoVertex &&
                   tally.children.Find(last[1]) == kNoVertex));
    if (!like_an_edge || !may_be_edge) return counting(n);
    if (size > 1) return std::nullopt;
    return OfKind(
        ErrorKind::kAmbiguous,
        InvalidAt(line, ListedCells(last),
                  " may count the vertices and edges, or be an edge; say "
                  "which with the header option (present) or the header "
                  "option (absent)"));
  }
  if (size > 1 || options.has_header == true ||
      !NearlyCount(numbers[0], numbers[1], tally, counts.edges,
                   sample.delimiter))
    return std::nullopt;
  return InvalidAt(
      line, "the line seems to count ", numbers[0], " vertices and ",
      numbers[1], " edges, but ", tally.rows,
      " rows follow; remove those that are no edges. If all are, the header "
      "option (present) leaves the line out, and the header option (absent) "
      "makes it an edge");
}

}  // namespace

absl::StatusOr<std::optional<Counts>> FindCounts(const Sample& sample,
                                                 int64_t line_count,
                                                 const ReadOptions& options) {
  // The benchmarks of the Firefighter problem put a seed, both counts and the
  // sources on six lines.
  constexpr size_t kMostLines = 8;
  if (options.has_header == false || sample.rows.empty()) return std::nullopt;
  const auto rows_above = [&](auto is_edge) -> size_t {
    return std::ranges::find_if(sample.rows, is_edge) - sample.rows.begin();
  };
  const size_t lone =
      rows_above([](const Row& row) { return row.cells.size() > 1; });
  std::vector<size_t> sizes = {lone, lone + 1};
  // Words between blanks stand out among numbers, unless they head columns.
  if (sample.delimiter == kBlanks && !options.has_header.has_value() &&
      options.parent_column.empty() && JoinsNumbers(sample.rows.back())) {
    const size_t worded = rows_above(JoinsNumbers);
    if (worded > lone) sizes = {worded, lone, lone + 1, worded + 1};
  }
  for (const size_t size : sizes) {
    if (size == 0 || size > kMostLines || size + 1 >= sample.rows.size())
      continue;
    FF_ASSIGN_OR_RETURN(std::optional<Counts> counts,
                        TryCounts(sample, size, line_count, options));
    if (counts.has_value()) return counts;
  }
  return std::nullopt;
}

}  // namespace firefighter::io
