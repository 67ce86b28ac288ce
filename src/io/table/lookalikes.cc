#include "src/io/table/lookalikes.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <set>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "src/io/formats/formats.h"
#include "src/io/messages.h"
#include "src/io/table/evidence.h"
#include "src/io/table/headers.h"
#include "src/io/table/rows.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/io/vertex_table.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

absl::string_view LineOf(const Row& row) {
  return row.place.text.substr(0, row.place.text.find_first_of("\r\n"));
}

template <typename Holds>
bool HoldsForMost(absl::Span<const Row> rows, Holds holds) {
  return 2 * std::ranges::count_if(rows, holds) > std::ssize(rows);
}

// Its rows and columns have the same labels; or it is square, with zeros on the
// diagonal; or it holds only zeros and ones.
bool IsMatrix(const Sample& sample) {
  const absl::Span<const Row> rows = sample.rows;
  if (rows.size() < 3) return false;
  const auto labelled = [&](size_t shift) {
    for (size_t i = 1; i < rows.size(); ++i) {
      if (rows[i][0] != rows[0][i - shift]) return false;
    }
    return rows[0].cells.size() + shift >= rows.size() &&
           IsRepeatFree(rows.subspan(1), 0) &&
           (rows.size() > 3 || rows[0][0].empty());
  };
  if (labelled(0) || labelled(1)) return true;

  const auto is_zero = [](absl::string_view cell) {
    return cell.empty() || ParseNumber(cell, '.') == 0.0 || IsMissingMark(cell);
  };
  const size_t width = rows.back().cells.size() + rows.back().trailing_empties;
  // With a header, and with row names.
  for (const auto& [top, left] :
       {std::pair<size_t, size_t>(0, 0), {1, 0}, {0, 1}, {1, 1}}) {
    const absl::Span<const Row> body = rows.subspan(top);
    if (width < 3 + left || body.size() < 3) continue;
    bool numbers = true;
    bool binary = left == 0;
    bool hollow = sample.complete ? body.size() + left == width
                                  : body.size() + left <= width;
    for (size_t i = 0; i < body.size() && numbers && (binary || hollow); ++i) {
      hollow &= is_zero(body[i][i + left]) &&
                body[i].cells.size() + body[i].trailing_empties == width;
      for (size_t j = left; j < body[i].cells.size(); ++j) {
        numbers &= is_zero(body[i][j]) || IsNumber(body[i][j]);
        binary &= is_zero(body[i][j]) || ParseNumber(body[i][j], '.') == 1.0;
      }
    }
    if (numbers && (binary || hollow)) return true;
  }
  return false;
}

// Numbered nodes, a line with only "#", and then edges between those numbers.
bool IsTgf(const Sample& sample) {
  constexpr int kEdgesTried = 20;
  const absl::string_view text = sample.start.text;
  const auto offset =
      static_cast<size_t>(sample.rows[0].place.text.data() - text.data());
  const size_t mark = text.find('#', offset + 1);
  if (mark == text.npos) return false;
  size_t at = mark;
  while (at != text.npos && !(EndsLine(&text[at - 1]) &&
                              std::strchr("\r\n", text.data()[at + 1]))) {
    at = text.find('#', at + 1);
  }
  if (at == text.npos) return false;
  VertexTable nodes;
  Row row;
  for (RowReader above({text.substr(0, at)}, kBlanks); above.Next(row);) {
    const int32_t known = nodes.size();
    if (row[0].empty() || nodes.Intern(row[0]) < known) return false;
  }
  int edges = 0;
  for (RowReader below({text.substr(at + 1)}, kBlanks);
       edges < kEdgesTried && below.Next(row); ++edges) {
    if (std::min(nodes.Find(row[0]), nodes.Find(row[1])) == kNoVertex)
      return false;
  }
  return edges > 0;
}

// Most cells of a column continue another's, as "a.b.c" does "a.b", or else
// share their start with another.
bool HoldsPaths(absl::Span<const Row> rows, size_t column) {
  VertexTable cells;
  for (const Row& row : rows) {
    if (!row[column].empty()) cells.Intern(row[column]);
  }
  return cells.size() == std::ssize(rows) &&
         HoldsForMost(rows, [&](const Row& row) {
           const absl::string_view cell = row[column];
           const size_t last = cell.find_last_of("./\\>|:");
           return last != cell.npos &&
                  cells.Find(Trimmed(cell.substr(0, last))) != kNoVertex;
         });
}

// As in "a: b c".
bool EndsHeadsWithColons(absl::Span<const Row> rows) {
  VertexTable heads;
  return std::ranges::all_of(rows, [&](const Row& row) {
    const std::optional<absl::string_view> head = HeadBeforeColon(LineOf(row));
    const int32_t known = heads.size();
    return head.has_value() && heads.Intern(*head) == known;
  });
}

// networkx starts its lists with the program's name and the time.
bool IsSignedByNetworkx(const Sample& sample) {
  const absl::string_view text = sample.start.text;
  const absl::string_view comments =
      text.substr(0, sample.rows[0].place.text.data() - text.data());
  return absl::StrContains(comments, "# GMT ");
}

// networkx's rows of a vertex and its degree, each above those of a neighbour
// and a dict.
bool IsMultilineAdjacencyList(absl::Span<const Row> rows) {
  return rows[0].cells.size() == 2 && IsDigits(rows[0][1]) &&
         std::ranges::any_of(rows, [](const Row& row) {
           return row[1] == "{}" || absl::StartsWith(row[1], "{'");
         });
}

// Numbers in rows of many lengths, which are no adjacency list either, since
// several start alike.
bool IsRagged(absl::Span<const Row> rows) {
  std::set<size_t> widths;
  for (const Row& row : rows) {
    const size_t width = row.cells.size() + row.trailing_empties;
    if (row.cells.size() > 1 && !widths.contains(width) &&
        std::ranges::all_of(row.cells, IsNumber))
      widths.insert(width);
  }
  return widths.size() >= 3 && !IsRepeatFree(rows, 0);
}

absl::Status MayBeLists(const Sample& sample, absl::string_view columns) {
  return OfKind(
      ErrorKind::kAmbiguous,
      InvalidAt(sample.rows[0].place.line,
                "the rows may be an adjacency list, or edges; say which with "
                "the format option (adjacency) or the columns option (",
                columns, ")"));
}

}  // namespace

absl::StatusOr<bool> IsAdjacencyList(const Sample& sample,
                                     const Framing& framing,
                                     const Candidate* best,
                                     const ReadOptions& options) {
  const bool is_tree = best != nullptr && best->leading &&
                       best->fit.overlap > 0 && best->fit.is_tree();
  if (options.has_edge_column() || (best != nullptr && best->is_named()))
    return false;
  if (!is_tree && EndsHeadsWithColons(sample.rows)) return true;
  // A row of another width than the next looks like a title or a header.
  const absl::Span<const Row> rows = sample.rows;
  if (options.has_header == true || !IsRepeatFree(rows, 0)) return false;
  if (IsSignedByNetworkx(sample)) return true;
  if (framing.header.has_value()) return false;
  if (sample.greatest_width <= 2) {
    // The name that stands alone may be either end of a path.
    const bool is_path = sample.delimiter == kBlanks && is_tree &&
                         best->child == 0 && rows.back().cells.size() == 1 &&
                         IsRepeatFree(rows, 1);
    if (is_path) return MayBeLists(sample, "2,1");
    return false;
  }

  Evidence evidence(rows, options);
  VertexTable heads;
  for (const Row& row : rows) {
    if (std::ranges::count(row.cells, "") > 0) return false;
    heads.Intern(row[0]);
  }
  std::set<size_t> widths;
  size_t later = 0;  // Cells that the reading as edges leaves out.
  size_t listed = 0;
  for (const Row& row : rows) {
    if (row.cells.size() > 1) widths.insert(row.cells.size());
    for (size_t i = 2; i < row.cells.size(); ++i, ++later) {
      listed += heads.Find(row[i]) != kNoVertex ? 1 : 0;
    }
  }
  const Profile& third = evidence.Of(2);
  if (third.fractions || third.dates || third.numbers != evidence.Of(1).numbers)
    return false;

  const Fit lists = evidence.OfLists();
  const bool varied = widths.size() >= 3;
  const bool closed = listed == later;
  if (lists.forest && listed > 0 &&
      (closed || varied || (lists.connected && !is_tree)))
    return true;
  if (varied && listed > 0 && (2 * listed >= later || !sample.complete))
    return true;
  const bool doubtful =
      lists.forest
          ? (widths.size() > 1 && lists.connected) || (listed > 0 && !is_tree)
          : closed && lists.connected && best != nullptr && best->leading &&
                !is_tree;
  // Rows of every length hold no edges with attributes.
  if (!doubtful && !(varied && third.numbers)) return false;
  return MayBeLists(sample, "1,2");
}

absl::Status RefuseLookalike(const Sample& sample, const Framing& framing,
                             const Candidate* best) {
  const auto refuse = [&](absl::string_view what) {
    return OfKind(
        ErrorKind::kForeignFormat,
        InvalidAt(sample.rows[0].place.line, "the file seems to be ", what,
                  ", which is not supported: write each edge as a row of a "
                  "parent and a child"));
  };
  const bool named = best != nullptr && best->pairing >= Pairing::kEnds;
  if (named) return absl::OkStatus();
  if (IsMatrix(sample)) return refuse("a matrix");
  if (IsTgf(sample)) return refuse("in the Trivial Graph Format (TGF)");
  if (IsMultilineAdjacencyList(sample.rows))
    return refuse("a multiline adjacency list");
  const bool linked = best != nullptr && best->fit.overlap > 0;
  if (!framing.header.has_value() && IsRagged(framing.rows)) {
    return InvalidAt(sample.rows[0].place.line,
                     "the rows have many lengths, so they are no table of "
                     "edges; if two columns are, name them with the columns "
                     "option:",
                     ShownColumns(nullptr, framing.rows));
  }
  const bool has_arrows = HoldsForMost(framing.rows, [](const Row& row) {
    return std::ranges::any_of(std::array{"->", "=>", "<-", "\u2192", " -- "},
                               [&](const char* arrow) {
                                 return absl::StrContains(LineOf(row), arrow);
                               });
  });
  if (has_arrows && !(linked && best->leading && best->fit.forest)) {
    return refuse("lines with arrows, as in a->b");
  }
  for (size_t column = 0; column < 2 && !linked; ++column) {
    if (HoldsPaths(framing.rows, column))
      return refuse("a list of paths, as in a.b.c");
  }
  return absl::OkStatus();
}

}  // namespace firefighter::io
