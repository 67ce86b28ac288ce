#include "src/io/table/layout.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "src/io/table/headers.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

using Rows = absl::Span<const Row>;

bool IsBlank(absl::string_view cell) {
  return cell.empty() || IsMissingMark(cell);
}

size_t FilledCells(const Row& row) {
  return row.cells.size() - std::count(row.cells.begin(), row.cells.end(), "");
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

bool IsRepeatFree(Rows rows, size_t column) {
  std::vector<absl::string_view> cells;
  for (const Row& row : rows) cells.push_back(row[column]);
  std::sort(cells.begin(), cells.end());
  return std::adjacent_find(cells.begin(), cells.end()) == cells.end();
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
  if (!NamedColumns(options).empty() ||
      (options.weights_file.empty() && !weight.empty() && !IsDigits(weight) &&
       ColumnNamed(row, weight).has_value())) {
    return FirstRow::kHeader;
  }
  if (IsNumber(row[parent]) || IsNumber(row[child]) ||
      Recurs(row, below, parent, child)) {
    return FirstRow::kEdge;
  }
  for (size_t column = 0; column < row.cells.size(); ++column) {
    if (HeadsNumbers(row, below, column)) return FirstRow::kHeader;
  }
  const bool like_an_edge =
      below.empty() || IsBlank(row[parent]) || IsBlank(row[child]) ||
      row[parent] == row[child] ||
      std::any_of(row.cells.begin(), row.cells.end(), IsNumber) ||
      (IsShapedLike(row[child], below[0][child]) &&
       !(row[parent] == "u" && row[child] == "v"));
  if (like_an_edge) return FirstRow::kEdge;
  return SuggestedPairs(row).empty() ? FirstRow::kUndecided : FirstRow::kHeader;
}

// R's write.table leaves the header of the row names out.
void AlignWithRowNames(Row& header, Rows body) {
  const auto has_row_name = [&](const Row& row) {
    return row.cells.size() == header.cells.size() + 1 &&
           row.place.text[0] == '"';
  };
  if (!body.empty() && header.place.text[0] == '"' &&
      std::all_of(body.begin(), body.end(), has_row_name) &&
      IsRepeatFree(body, 0)) {
    header.cells.insert(header.cells.begin(), "");
  }
}

// Sets `header`, `undecided` and `body`, and returns the sampled rows of edges.
Rows FindHeader(const Sample& sample, const ReadOptions& options,
                Layout& layout, Notices& notices) {
  std::optional<size_t> known;
  if (options.has_header != false) known = FindKnownHeader(sample, options);
  if (!known.has_value() && options.has_header != false &&
      sample.comment.has_value() &&
      sample.comment->cells.size() >= sample.usual_width &&
      sample.comment->cells.size() <= sample.greatest_width &&
      IsEdgeHeader(*sample.comment, options)) {
    layout.header = sample.comment;
    layout.body = sample.After(*sample.comment);
    return sample.From(0);
  }
  size_t first = known.value_or(0);
  while (!known.has_value() && first < Sample::kMostTitles &&
         IsTitle(sample, first)) {
    ++first;
  }
  if (first > 0) {
    Occurrences titles = {static_cast<int64_t>(first),
                          sample.rows[0].place.line};
    titles.Report("left out as a title above the table", notices);
  }
  const Row& row = sample.rows[first];
  const auto number = [](const std::string& request, size_t otherwise) {
    return SmallNumber(request) > 0 ? SmallNumber(request) - 1 : otherwise;
  };
  const FirstRow kind =
      known.has_value()
          ? FirstRow::kHeader
          : JudgeFirstRow(row, sample.From(first + 1),
                          number(options.parent_column, 0),
                          number(options.child_column, 1), options);
  if (kind == FirstRow::kEdge) {
    layout.body = first == 0 ? sample.start : row.place;
    return sample.From(first);
  }
  (kind == FirstRow::kHeader ? layout.header : layout.undecided) = row;
  if (layout.header) AlignWithRowNames(*layout.header, sample.From(first + 1));
  layout.body = sample.After(row);
  return sample.From(first + 1);
}

// Compares greater for the likelier pair; a first element of 0 rules it out.
std::pair<int, size_t> Merit(const ColumnPair& pair, Rows body, size_t width) {
  const size_t shared = SharedNames(body, pair.parent, pair.child);
  const int bonus = shared > 0 ? 10 : 0;
  switch (pair.pairing) {
    case Pairing::kParentAndChild:
      return {20, shared};
    case Pairing::kParentAndKin:
      return {8 + bonus, shared};
    case Pairing::kParentAndId:
      return {6 + bonus, shared};
    case Pairing::kEnds:
      return {5 + bonus, shared};
    case Pairing::kNumberedEnds:
      return {shared > 0 ? 4 : 2, shared};
    case Pairing::kQualifiedEnds:
      return {shared > 0 ? 3 : 0, shared};
    default:
      if (width == 2) return {1, shared};
      if (shared == 0 || !IsRepeatFree(body, pair.child)) return {0, 0};
      return {shared > 1 ? 7 : 1, shared};
  }
}

// Takes the pair that the headers suggest best, if they suggest any.
bool ChooseByHeaders(Rows body, Layout& layout, Notices& notices) {
  const Row& header = *layout.header;
  const std::vector<ColumnPair> pairs = SuggestedPairs(header);
  std::vector<std::pair<int, size_t>> merits;
  merits.reserve(pairs.size());
  for (const ColumnPair& pair : pairs) {
    merits.push_back(Merit(pair, body, header.cells.size()));
  }
  const auto best = std::max_element(merits.begin(), merits.end());
  if (best == merits.end() || best->first == 0) return false;
  layout.parent = pairs[best - merits.begin()].parent;
  layout.child = pairs[best - merits.begin()].child;
  const int rank = std::exchange(best->first, 0);
  const auto second = std::max_element(merits.begin(), merits.end());
  if (second->first == rank) {
    const ColumnPair& rival = pairs[second - merits.begin()];
    Notify(notices, "the edges could also be in ",
           ColumnLabel(&header, rival.parent), " and ",
           ColumnLabel(&header, rival.child), "; --columns chooses");
  }
  return true;
}

// Takes the first two columns, with the child first if only the second marks a
// root.
absl::Status ChooseByPosition(const Sample& sample, Rows body, Layout& layout,
                              Notices& notices) {
  const Row* header = layout.header_or_null();
  const bool indexed = header != nullptr && header->cells.size() > 2 &&
                       IsOneOf(Compact((*header)[0]), {"", "unnamed0"});
  const size_t first = indexed ? 1 : 0;
  const size_t second = first + 1;
  if (sample.greatest_width > 2 && (header != nullptr || sample.complete) &&
      !AreLinked(body, first, second)) {
    const Row& shown = header != nullptr ? *header : sample.rows[0];
    return InvalidAt(shown.place.line, "cannot tell which of the columns ",
                     ListedCells(shown),
                     " hold the edges; name them with --columns PARENT,CHILD");
  }
  const auto marks_root = [&](const Row& row) {
    return IsBlank(row[second]) || row[second] == "-1" ||
           (row[first] == row[second] && !IsRepeatFree(body, second));
  };
  const bool child_first =
      std::any_of(body.begin(), body.end(), marks_root) &&
      std::none_of(body.begin(), body.end(),
                   [&](const Row& row) { return IsBlank(row[first]); }) &&
      IsRepeatFree(body, first) &&
      // A root of its own line looks the same in either order.
      !(sample.delimiter == kBlanks && body.front().cells.size() == 1 &&
        IsRepeatFree(body, second));
  layout.parent = child_first ? second : first;
  layout.child = child_first ? first : second;
  if (header != nullptr || child_first) {
    Notify(notices, ColumnLabel(header, layout.parent),
           " was taken for the parent and ", ColumnLabel(header, layout.child),
           " for the child; --columns chooses otherwise");
  }
  return absl::OkStatus();
}

absl::Status ChooseEnds(const Sample& sample, Rows body,
                        const ReadOptions& options, Layout& layout,
                        Notices& notices) {
  const Row* header = layout.header_or_null();
  const size_t width =
      std::max(sample.greatest_width, header ? header->cells.size() : 0);
  if (width < 2 && !absl::StrContains(sample.rows[0].place.text.substr(
                                          0, sample.rows[0][0].size() + 1),
                                      sample.delimiter)) {
    return InvalidAt(sample.rows[0].place.line, Quoted(sample.rows[0][0]),
                     " is a single column, but an edge needs two; "
                     "--delimiter or --format says how to read the file");
  }
  if (options.parent_column.empty()) {
    if (header != nullptr && ChooseByHeaders(body, layout, notices)) {
      return absl::OkStatus();
    }
    return ChooseByPosition(sample, body, layout, notices);
  }
  FF_ASSIGN_OR_RETURN(
      layout.parent,
      RequestedColumn(header, width, options.parent_column, "--columns"));
  FF_ASSIGN_OR_RETURN(
      layout.child,
      RequestedColumn(header, width, options.child_column, "--columns"));
  if (layout.parent != layout.child) return absl::OkStatus();
  return Invalid("--columns gives ", ColumnLabel(header, layout.child),
                 " as both parent and child");
}

absl::Status ChooseWeight(const Sample& sample, const ReadOptions& options,
                          Layout& layout, Notices& notices) {
  if (!options.weights_file.empty()) return absl::OkStatus();
  const Row* header = layout.header_or_null();
  if (!options.weight_column.empty()) {
    FF_ASSIGN_OR_RETURN(layout.weight,
                        RequestedColumn(header, sample.greatest_width,
                                        options.weight_column, "--weight"));
    return absl::OkStatus();
  }
  if (header == nullptr) {
    if (sample.usual_width == 3 && layout.parent + layout.child == 1 &&
        IsNumber(sample.rows.back()[2])) {
      Notify(notices,
             "column 3 was not used; --weight 3 makes it the child's weight");
    }
    return absl::OkStatus();
  }
  const auto pairs = SuggestedPairs(*header);
  const bool row_is_childs =
      std::any_of(pairs.begin(), pairs.end(), [&](const ColumnPair& pair) {
        return pair.row_is_childs && pair.parent == layout.parent;
      });
  for (size_t column = 0; column < header->cells.size(); ++column) {
    if (!IsWeightStem(Stem((*header)[column])) || column == layout.parent ||
        column == layout.child) {
      continue;
    }
    if (row_is_childs && !layout.weight.has_value()) {
      layout.weight = column;
      continue;
    }
    Notify(notices, ColumnLabel(header, column), " was not used",
           row_is_childs ? "" : ", since it may weigh the edge", "; --weight ",
           column + 1, " makes it the weight of the vertex in ",
           ColumnLabel(header, layout.child));
    break;
  }
  return absl::OkStatus();
}

// Not where 1.0 stands beside 1.1, as in an outline, nor among text, unless the
// id also appears without its ".0".
bool HasWholeNumberIds(Rows body, const Layout& layout) {
  bool whole_column = false;
  bool both_spellings = false;
  for (const size_t column : {layout.parent, layout.child}) {
    bool all_whole = true;
    bool any = false;
    for (const Row& row : body) {
      const absl::string_view id = WithoutZeroFraction(row[column]);
      if (IsBlank(id)) continue;
      any = true;
      if (id != row[column] && !both_spellings) {
        both_spellings =
            std::any_of(body.begin(), body.end(), [&](auto& other) {
              return other[layout.parent] == id || other[layout.child] == id;
            });
      }
      if (IsDigits(absl::StripPrefix(id, "-")) || IsScientific(id)) continue;
      if (id.find_first_of(".,") != id.npos && IsNumber(id)) return false;
      all_whole = false;
    }
    whole_column = whole_column || (any && all_whole);
  }
  return whole_column || both_spellings;
}

}  // namespace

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

absl::StatusOr<Layout> FindLayout(const Sample& sample,
                                  const ReadOptions& options,
                                  Notices& notices) {
  if (sample.rows.empty()) {
    return Invalid("the file is empty but for comments and delimiters");
  }
  Layout layout;
  const Rows body = FindHeader(sample, options, layout, notices);
  FF_RETURN_IF_ERROR(ChooseEnds(sample, body, options, layout, notices));
  FF_RETURN_IF_ERROR(ChooseWeight(sample, options, layout, notices));
  layout.whole_number_ids = HasWholeNumberIds(body, layout);
  return layout;
}

}  // namespace firefighter::io
