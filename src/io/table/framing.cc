#include "src/io/table/framing.h"

#include <algorithm>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/string_view.h"
#include "src/io/table/headers.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"

namespace firefighter::io {
namespace {

using Rows = absl::Span<const Row>;

bool IsBlank(absl::string_view cell) {
  return cell.empty() || IsMissingMark(cell);
}

// Whether `row` shares a name in one of two columns with another of `rows`, as
// an edge does and a header does not. A copy of the row does not count.
bool Recurs(const Row& row, Rows rows, size_t first, size_t second) {
  const auto is_own = [&](absl::string_view cell) {
    return (cell == row[first] || cell == row[second]) && !IsBlank(cell);
  };
  return std::any_of(rows.begin(), rows.end(), [&](const Row& other) {
    return (is_own(other[first]) || is_own(other[second])) &&
           other.cells != row.cells;
  });
}

// Headers that `options` give by name.
std::vector<absl::string_view> NamedColumns(const ReadOptions& options) {
  std::vector<absl::string_view> names;
  for (const std::string* request :
       {&options.parent_column, &options.child_column}) {
    if (!request->empty() && !IsDigits(*request)) names.emplace_back(*request);
  }
  return names;
}

// Whether `row` has the headers that `options` name, or else the usual ones.
bool IsEdgeHeader(const Row& row, const ReadOptions& options) {
  const std::vector<absl::string_view> named = NamedColumns(options);
  if (!named.empty()) {
    return std::all_of(named.begin(), named.end(), [&](absl::string_view name) {
      return ColumnNamed(row, name).has_value();
    });
  }
  const std::vector<ColumnPair> pairs = SuggestedPairs(row);
  return std::any_of(pairs.begin(), pairs.end(), [](const ColumnPair& pair) {
    return pair.pairing >= Pairing::kEnds;
  });
}

// The index of a row that is a header by its words.
std::optional<size_t> FindKnownHeader(const Sample& sample,
                                      const ReadOptions& options) {
  const Rows top = sample.From(0).subspan(0, Sample::kMostTitles);
  for (size_t index = 0; index < top.size(); ++index) {
    const Row& row = top[index];
    if (!IsEdgeHeader(row, options)) continue;
    // A title, split at its blanks, can hold any words.
    if (sample.delimiter == kBlanks && row.cells.size() > sample.usual_width &&
        index + 1 < top.size() && IsEdgeHeader(top[index + 1], options)) {
      continue;
    }
    const auto is_edge_to_it = [&](const Row& above) {
      return above.cells.size() == row.cells.size() &&
             Recurs(row, {&above, 1}, 0, 1);
    };
    if (std::none_of(top.begin(), top.begin() + index, is_edge_to_it)) {
      return index;
    }
  }
  return std::nullopt;
}

bool IsTitle(const Sample& sample, size_t index) {
  const Row& row = sample.rows[index];
  const Rows below = sample.From(index + 1);
  if (below.empty() || IsNumber(row[0]) || IsNumber(row.cells.back()) ||
      IsMissingMark(row[0]) || IsMissingMark(row[1]) ||
      Recurs(row, below, 0, 1)) {
    return false;
  }
  if (FilledCells(row) == 1) {
    return sample.usual_width > 1 && (row.cells.size() == 1 || index == 0);
  }
  if (sample.delimiter == kBlanks)
    return row.cells.size() != sample.usual_width;
  // The names of groups of columns, above those of the columns.
  const Row& next = below.front();
  return FilledCells(row) < FilledCells(next) &&
         HeadsNumbers(next, below.subspan(1), next.cells.size() - 1);
}

// Whether the names are built alike, as "P01" and "P17" or "a" and "b" are.
bool IsShapedLike(absl::string_view name, absl::string_view other) {
  const auto ends_in_digit = [](absl::string_view text) {
    return !text.empty() && absl::ascii_isdigit(text.back());
  };
  return (name.size() == 1 && other.size() == 1) ||
         (ends_in_digit(name) && ends_in_digit(other) &&
          (name[0] == other[0] || name.size() == other.size()));
}

enum class FirstRow { kHeader, kEdge, kUndecided };

FirstRow JudgeFirstRow(const Row& row, Rows below, size_t parent, size_t child,
                       const ReadOptions& options) {
  if (options.has_header.has_value()) {
    return *options.has_header ? FirstRow::kHeader : FirstRow::kEdge;
  }
  const std::string& weight = options.weight_column;
  const std::string& times = options.edge_column().name;
  if (!NamedColumns(options).empty() ||
      (!times.empty() && !IsDigits(times) &&
       ColumnNamed(row, times).has_value()) ||
      (options.weights_file.empty() && !weight.empty() && !IsDigits(weight) &&
       ColumnNamed(row, weight).has_value())) {
    return FirstRow::kHeader;
  }
  // Above pandas' index, which may be shuffled.
  if (row[0].empty() && NumbersColumns(row) &&
      (IsCounter(below, 0) || (below.size() >= 3 && IsRepeatFree(below, 0) &&
                               IsRepeatFree(below, 2)))) {
    return FirstRow::kHeader;
  }
  if (Recurs(row, below, parent, child)) return FirstRow::kEdge;
  if (!row[0].empty() && NumbersColumns(row) && !below.empty()) {
    // Where vertices are numbered from 0, the next number is one too.
    const bool counts_on = std::ranges::any_of(below, [&](const Row& other) {
      return other[parent] == "2" || other[child] == "2";
    });
    return counts_on ? FirstRow::kEdge : FirstRow::kUndecided;
  }
  if (IsNumber(row[parent]) || IsNumber(row[child])) return FirstRow::kEdge;
  for (size_t column = 0; column < row.cells.size(); ++column) {
    if (HeadsNumbers(row, below, column)) return FirstRow::kHeader;
  }
  // "node1" heads "n1", but "node3" follows it.
  const bool suggests = !SuggestedPairs(row).empty();
  const bool like_an_edge =
      below.empty() || IsBlank(row[parent]) || IsBlank(row[child]) ||
      row[parent] == row[child] ||
      std::any_of(row.cells.begin(), row.cells.end(), IsNumber) ||
      (IsShapedLike(row[child], below[0][child]) &&
       !(suggests &&
         (row[child].size() > below[0][child].size() ||
          (row[child].size() > 1 && row[child][0] != below[0][child][0]))) &&
       !(row[parent] == "u" && row[child] == "v"));
  if (like_an_edge) return FirstRow::kEdge;
  return suggests ? FirstRow::kHeader : FirstRow::kUndecided;
}

}  // namespace

Framing FindFraming(const Sample& sample, const ReadOptions& options) {
  Framing framing;
  std::optional<size_t> known;
  if (options.has_header != false) known = FindKnownHeader(sample, options);
  if (!known.has_value() && options.has_header != false &&
      sample.comment.has_value() &&
      sample.comment->cells.size() >= sample.usual_width &&
      sample.comment->cells.size() <= sample.greatest_width &&
      IsEdgeHeader(*sample.comment, options)) {
    framing.header = sample.comment;
    framing.body = sample.After(*sample.comment);
    framing.rows = sample.From(0);
    return framing;
  }

  size_t first = known.value_or(0);
  while (!known.has_value() && first < Sample::kMostTitles &&
         IsTitle(sample, first)) {
    ++first;
  }
  framing.titles = {static_cast<int64_t>(first), sample.rows[0].place.line};
  const Row& row = sample.rows[first];
  // A table with borders starts with an empty column.
  const size_t border =
      sample.delimiter == '|' && row[0].empty() && row.cells.size() > 2 ? 1 : 0;
  const auto number = [](const std::string& request, size_t otherwise) {
    return SmallNumber(request) > 0 ? SmallNumber(request) - 1 : otherwise;
  };
  const FirstRow kind =
      known.has_value()
          ? FirstRow::kHeader
          : JudgeFirstRow(row, sample.From(first + 1),
                          number(options.parent_column, border),
                          number(options.child_column, border + 1), options);
  if (kind == FirstRow::kEdge) {
    framing.body = first == 0 ? sample.start : row.place;
    framing.rows = sample.From(first);
  } else {
    (kind == FirstRow::kHeader ? framing.header : framing.undecided) = row;
    framing.body = sample.After(row);
    framing.rows = sample.From(first + 1);
  }
  return framing;
}

std::optional<Framing> WithRowNames(const Framing& framing) {
  const std::optional<Row>& top =
      framing.header ? framing.header : framing.undecided;
  if (!top.has_value() || framing.rows.empty()) return std::nullopt;
  const size_t width = top->cells.size() + top->trailing_empties + 1;
  const auto has_row_name = [&](const Row& row) {
    return row.cells.size() + row.trailing_empties == width;
  };
  const auto is_longer = [&](const Row& row) {
    return row.cells.size() == width;
  };
  if (!std::ranges::all_of(framing.rows, has_row_name) ||
      std::ranges::none_of(framing.rows, is_longer) ||
      !IsRepeatFree(framing.rows, 0)) {
    return std::nullopt;
  }
  Framing shifted = framing;
  shifted.undecided.reset();
  std::vector<absl::string_view>& cells = shifted.header.emplace(*top).cells;
  cells.insert(cells.begin(), "");
  return shifted;
}

absl::Status RefuseSections(const Sample& sample, const Framing& framing) {
  const auto refuse = [](const Row& row) {
    return InvalidAt(row.place.line, "a second table seems to start at ",
                     ListedCells(row),
                     "; keep only the table of edges in the file");
  };
  const Rows titles = sample.From(0).first(framing.titles.count);
  const auto lists_vertex = [&](const Row& title) {
    return std::ranges::any_of(framing.rows, [&](const Row& row) {
      return !title[0].empty() && (row[0] == title[0] || row[1] == title[0]);
    });
  };
  if (std::ranges::count_if(titles, lists_vertex) >= 3)
    return refuse(sample.rows[titles.size()]);
  for (const Row& row : framing.rows) {
    const bool may_be_header =
        std::ranges::none_of(row.cells, IsDigits) &&
        (!framing.header.has_value() || row.cells != framing.header->cells);
    if (may_be_header && row.cells.size() != sample.usual_width &&
        IsEdgeHeader(row, {}) && !Recurs(row, framing.rows, 0, 1))
      return refuse(row);
  }
  return absl::OkStatus();
}

bool NumbersColumns(const Row& row) {
  const size_t first = row[0].empty() ? 1 : 0;
  for (size_t column = first; column < row.cells.size(); ++column) {
    if (std::cmp_not_equal(SmallNumber(WithoutZeroFraction(row[column])),
                           column - first))
      return false;
  }
  return row.cells.size() >= first + 2;
}

}  // namespace firefighter::io
