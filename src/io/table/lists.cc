// Reads the tables that name vertices: of their columns, and lists of them.
#include "src/io/table/lists.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/headers.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/io/write/write.h"

namespace firefighter::io {
namespace {

using Finder = absl::FunctionRef<int32_t(absl::string_view)>;

// A table with a column of vertex names.
struct NameTable {
  const Row* header = nullptr;
  absl::Span<const Row> sampled;
  Place body;
  size_t names = 0;
};

bool IsTargetStem(absl::string_view stem) {
  return IsOneOf(stem, {"target", "targets", "istarget"});
}

bool HeadsNames(absl::string_view cell) {
  const std::string stem = Stem(cell);
  return !absl::ascii_isdigit(cell.empty() ? '0' : cell.back()) &&
         (IsVertexStem(stem) || IsTargetStem(stem) ||
          IsOneOf(Compact(cell),
                  {"nodes", "names", "ids", "leaves", "source", "sources",
                   "protected", "protectable", "unprotectable"}));
}

// The header is the first row with a word for a name that is no vertex. Without
// one, it is a row of text directly above numbers, in a wider table.
std::optional<size_t> FindHeader(const Sample& sample, Finder find) {
  const auto top = sample.From(0).subspan(0, Sample::kMostTitles);
  for (size_t index = 0; index < top.size(); ++index) {
    const Row& row = top[index];
    const auto& cells = row.cells;
    const auto is_vertex = [&](auto cell) { return find(cell) != kNoVertex; };
    const bool names_vertex =
        std::any_of(cells.begin(), cells.end(), is_vertex);
    bool above_numbers = false;
    for (size_t column = 1; column < cells.size(); ++column) {
      above_numbers =
          above_numbers || HeadsNumbers(row, sample.From(index + 1), column);
    }
    if (std::any_of(cells.begin(), cells.end(), HeadsNames)) {
      if (!names_vertex || above_numbers) return index;
    }
    if (names_vertex) break;
    if (above_numbers) return index;
  }
  return std::nullopt;
}

// The names are in the column that has the most of them, among those that are
// headed as names if any is. Without a header they come first.
NameTable FindNames(const Sample& sample, Finder find) {
  NameTable table = {.sampled = sample.From(0), .body = sample.start};
  if (const auto index = FindHeader(sample, find)) {
    table.header = &sample.rows[*index];
    table.sampled = sample.From(*index + 1);
  } else if (sample.comment.has_value() &&
             sample.comment->cells.size() == sample.usual_width &&
             std::any_of(sample.comment->cells.begin(),
                         sample.comment->cells.end(), HeadsNames)) {
    table.header = &*sample.comment;
  }
  if (table.header == nullptr) return table;
  table.body = sample.After(*table.header);
  std::pair<bool, size_t> best = {false, 0};
  for (size_t column = 0; column < table.header->cells.size(); ++column) {
    const absl::string_view header = (*table.header)[column];
    if (IsWeightStem(Stem(header)) || header.empty()) continue;
    const size_t found = std::count_if(
        table.sampled.begin(), table.sampled.end(),
        [&](const Row& row) { return find(row[column]) != kNoVertex; });
    const std::pair<bool, size_t> merit = {found > 0 && HeadsNames(header),
                                           found};
    if (merit <= best || (!merit.first && best.second > 0)) continue;
    best = merit;
    table.names = column;
  }
  return table;
}

bool HasNameHeader(const Row& row) {
  return std::any_of(row.cells.begin(), row.cells.end(), HeadsNames) &&
         std::none_of(row.cells.begin(), row.cells.end(), IsNumber);
}

// Of the delimiters that split the rows, the first that leaves a known name.
absl::StatusOr<Sample> SampleNames(absl::string_view text, Finder find) {
  return TakeSample(text, std::nullopt, [&](const Row& row) {
    return HasNameHeader(row) ||
           (find(row[0]) != kNoVertex && !absl::StrContains(row[1], ';'));
  });
}

absl::StatusOr<size_t> FindWeights(const Sample& sample, const NameTable& table,
                                   const ReadOptions& options) {
  const Row* header = table.header;
  if (!options.weight_column.empty()) {
    return RequestedColumn(header, sample.greatest_width, options.weight_column,
                           "the weight column option");
  }
  std::vector<size_t> numeric;
  for (size_t column = 0; column < sample.greatest_width; ++column) {
    if (column == table.names) continue;
    if (header != nullptr && IsWeightStem(Stem((*header)[column]))) {
      return column;
    }
    if (header == nullptr ||
        (header->cells.size() == 2
             ? column < 2
             : HeadsNumbers(*header, table.sampled, column))) {
      numeric.push_back(column);
    }
  }
  if (numeric.size() == 1) return numeric.front();
  if (sample.greatest_width < 2) {
    return Invalid("a table of weights needs two columns: vertex and weight");
  }
  const Row& shown = header != nullptr ? *header : sample.rows.front();
  return OfKind(
      ErrorKind::kAmbiguous,
      InvalidAt(shown.place.line, "cannot tell which of the columns ",
                ListedCells(shown),
                " holds the weights; name it with the weight column option"));
}

// Finds a column "target" of yes and no beside the names, and makes sure that
// it is not taken for them.
std::optional<size_t> FindTargetFlags(NameTable& table) {
  if (table.header == nullptr) return std::nullopt;
  std::optional<size_t> flags;
  std::optional<size_t> names;
  for (size_t column = 0; column < table.header->cells.size(); ++column) {
    const std::string stem = Stem((*table.header)[column]);
    if (IsVertexStem(stem) && !names.has_value()) names = column;
    const auto is_flag = [&](const Row& row) {
      return AsFlag(row[column]).has_value();
    };
    if (IsTargetStem(stem) &&
        std::all_of(table.sampled.begin(), table.sampled.end(), is_flag)) {
      flags = column;
    }
  }
  if (!names.has_value()) return std::nullopt;
  if (flags == table.names) table.names = *names;
  return flags;
}

// Is given each listed vertex, with its row and that row's header or null.
using Take = absl::FunctionRef<absl::Status(int32_t, const Row&, const Row*)>;

absl::Status UnknownName(const Row& row, size_t column,
                         absl::string_view role) {
  return OfKind(ErrorKind::kUnknownVertex,
                InvalidAt(row.place.line, "unknown ", role, " ",
                          Quoted(row[column]), ": no vertex has that name"));
}

absl::Status ReadNameRows(const Sample& sample, Finder find,
                          absl::string_view role, Take take) {
  NameTable table = FindNames(sample, find);
  const std::optional<size_t> flags = FindTargetFlags(table);
  // Names side by side on a single line.
  const bool in_a_row = table.header == nullptr && sample.rows.size() == 1;
  RowReader reader(table.body, sample.delimiter);
  for (Row row; reader.Next(row);) {
    if (row.marked && find(row[table.names]) == kNoVertex) continue;
    if (row.marked && table.names > 0 && IsPlainComment(row)) continue;
    if (flags.has_value()) {
      const std::optional<bool> is_target = AsFlag(row[*flags]);
      if (!is_target.has_value()) {
        return InvalidAt(row.place.line, Quoted(row[*flags]),
                         " is neither yes nor no");
      }
      if (!*is_target) continue;
    }
    const size_t end = in_a_row ? row.cells.size() : table.names + 1;
    for (size_t column = table.names; column < end; ++column) {
      const int32_t vertex = find(row[column]);
      if (vertex == kNoVertex) return UnknownName(row, column, role);
      FF_RETURN_IF_ERROR(take(vertex, row, table.header));
    }
  }
  return reader.status();
}

absl::Status ReadNames(absl::string_view text, Finder exact, Finder find,
                       absl::string_view role, Take take) {
  // One name a line comes first, since a name may hold any delimiter.
  FF_ASSIGN_OR_RETURN(const Sample lines,
                      TakeSample(text, kWholeLine, HasNameHeader));
  const bool is_list = std::ranges::any_of(lines.rows, [&](const Row& row) {
    // "1,0" is two cells sooner than a spelling of 1.
    return (absl::StrContains(row[0], ',') ? exact : find)(row[0]) != kNoVertex;
  });
  if (is_list) return ReadNameRows(lines, find, role, take);
  FF_ASSIGN_OR_RETURN(const Sample table, SampleNames(text, find));
  // Words on a line are more likely a misspelt name than several names.
  const bool is_table = table.delimiter != kBlanks ||
                        std::ranges::any_of(table.rows, [&](auto& row) {
                          return find(row[0]) >= 0;
                        });
  return ReadNameRows(is_table ? table : lines, find, role, take);
}

// The columns of the two ends, if `row` is a header of edges.
std::optional<ColumnPair> EndsIn(const Row& row) {
  for (const ColumnPair& pair : SuggestedPairs(row)) {
    if (pair.pairing >= Pairing::kQualifiedEnds) return pair;
  }
  return std::nullopt;
}

// Among what is protected, a row with one end is a vertex. Adds each row's
// line.
absl::Status ReadPairs(const Sample& sample, Finder find, List list,
                       std::vector<Site>& sites, std::vector<int64_t>& lines) {
  ColumnPair ends = {0, 1, Pairing::kNone, false};
  Place body = sample.start;
  for (const Row& row : sample.From(0).subspan(0, Sample::kMostTitles)) {
    if (find(row[0]) != kNoVertex && find(row[1]) != kNoVertex) break;
    if (const std::optional<ColumnPair> named = EndsIn(row)) {
      ends = *named;
      body = sample.After(row);
      break;
    }
  }
  RowReader reader(body, sample.delimiter);
  for (Row row; reader.Next(row);) {
    const Site site = {find(row[ends.child]), find(row[ends.parent])};
    if (row.marked && site.tail == kNoVertex) continue;
    const bool lone = row[ends.parent].empty() || row[ends.child].empty();
    if (lone && list != List::kProtected) {
      return InvalidAt(row.place.line,
                       "moves close edges, so each row names two ends, as "
                       "under the header from,to");
    }
    for (const size_t column : {ends.parent, ends.child}) {
      if (!row[column].empty() && find(row[column]) == kNoVertex)
        return UnknownName(row, column, "vertex");
    }
    if (lone && std::max(site.vertex, site.tail) == kNoVertex) continue;
    sites.push_back(lone ? Site{std::max(site.vertex, site.tail)} : site);
    lines.push_back(row.place.line);
  }
  return reader.status();
}

}  // namespace

int32_t FindCell(const Instance& instance, absl::string_view cell) {
  const absl::string_view trimmed = Trimmed(cell);
  for (const absl::string_view name :
       {cell, trimmed, WithoutZeroFraction(trimmed)}) {
    int32_t vertex = kNoVertex;
    if (absl::StartsWith(name, "'"))
      vertex = FindVertex(instance, name.substr(1));
    if (vertex == kNoVertex) vertex = FindVertex(instance, name);
    if (vertex != kNoVertex) return vertex;
  }
  return kNoVertex;
}

bool HasPositions(const Row* header, const ReadOptions& options) {
  return header != nullptr && !options.position_columns.empty() &&
         ColumnNamed(*header, options.position_columns[0]).has_value();
}

absl::Status ReadPositions(const Sample& sample, const Row* header, Place body,
                           size_t names, const ReadOptions& options,
                           Graph& graph) {
  for (size_t axis = 0; axis < options.position_columns.size(); ++axis) {
    FF_ASSIGN_OR_RETURN(const size_t column,
                        RequestedColumn(header, sample.greatest_width,
                                        options.position_columns[axis],
                                        "the position columns option"));
    RowReader reader(body, sample.delimiter);
    for (Row row; reader.Next(row);) {
      const int32_t vertex = graph.Find(row[names]);
      if (vertex == kNoVertex || (row.marked && IsPlainComment(row))) continue;
      const char mark =
          IsStoredNumber(row[column], sample.delimiter)
              ? '.'
              : options.decimal_mark.value_or(
                    absl::StrContains(row[column], ',') ? ',' : '.');
      FF_RETURN_IF_ERROR(
          AtLine(row.place.line,
                 graph.SetCoordinate(vertex, axis, row[column], mark)));
    }
  }
  return absl::OkStatus();
}

absl::Status ReadWeights(absl::string_view text, const ReadOptions& options,
                         Graph& graph) {
  const auto find = [&](absl::string_view name) { return graph.Find(name); };
  FF_ASSIGN_OR_RETURN(const Sample sample, SampleNames(text, find));
  const NameTable table = FindNames(sample, find);
  if (graph.positions.empty()) {
    FF_RETURN_IF_ERROR(ReadPositions(sample, table.header, table.body,
                                     table.names, options, graph));
  }
  FF_ASSIGN_OR_RETURN(const size_t column, FindWeights(sample, table, options));
  const size_t width = table.header != nullptr ? table.header->cells.size()
                                               : sample.greatest_width;
  NumberColumn numbers(table.body, sample.delimiter, column,
                       options.decimal_mark);
  RowReader reader(table.body, sample.delimiter);
  for (Row row; reader.Next(row);) {
    const int64_t line = row.place.line;
    const absl::string_view name = row[table.names];
    const int32_t vertex = find(name);
    if (row.marked && (vertex == kNoVertex || table.names > 0)) continue;
    if (vertex == kNoVertex) {
      const bool units = name.empty() && !IsNumber(row[column]);
      if (units || IsTotal(name) || !options.vertices_file.empty()) continue;
      return OfKind(ErrorKind::kUnknownVertex,
                    InvalidAt(line, "unknown vertex ", Quoted(name),
                              ": the graph has none of that name"));
    }
    if (row.cells.size() > width && column + 1 == width) {
      return InvalidAt(line, "the row has ", row.cells.size(),
                       " cells but the table has ", width,
                       " columns; put quotes around a number with a comma");
    }
    if (row[column].empty() || IsMissingMark(row[column])) continue;
    const absl::StatusOr<double> weight =
        numbers.ParseWeight(row[column], name);
    FF_RETURN_IF_ERROR(AtLine(line, weight.status()));
    FF_RETURN_IF_ERROR(AtLine(line, graph.weights.Set(vertex, name, *weight)));
  }
  FF_RETURN_IF_ERROR(reader.status());
  if (graph.weights.empty()) return Invalid("the table holds no weights");
  graph.weight_origin =
      absl::StrCat(ColumnLabel(table.header, column), " of ",
                   ShownPath(options.weights_file),
                   numbers.has_decimal_comma() ? ", with decimal commas" : "");
  return absl::OkStatus();
}

absl::StatusOr<ReadOptions> VertexColumns(absl::string_view text,
                                          ReadOptions options) {
  FF_ASSIGN_OR_RETURN(const Sample sample,
                      TakeSample(text, std::nullopt, HasNameHeader));
  const auto has = [&](const std::string& column) {
    return std::ranges::any_of(sample.From(0).subspan(0, Sample::kMostTitles),
                               [&](const Row& row) {
                                 return !column.empty() && !IsDigits(column) &&
                                        ColumnNamed(row, column).has_value();
                               });
  };
  if (options.weight_column.empty()) options.weight_column = "weight";
  if (!has(options.weight_column)) options.weight_column.clear();
  if (!has(options.time_column)) options.time_column.clear();
  if (!options.position_columns.empty() && !has(options.position_columns[0]))
    options.position_columns.clear();
  options.weights_file = options.vertices_file;
  return options;
}

absl::Status ReadVertices(absl::string_view text, const ReadOptions& options,
                          Graph& graph) {
  const auto find = [&](absl::string_view name) { return graph.Find(name); };
  FF_ASSIGN_OR_RETURN(const Sample sample, SampleNames(text, find));
  const NameTable table = FindNames(sample, find);
  std::optional<size_t> times;
  if (!options.time_column.empty()) {
    FF_ASSIGN_OR_RETURN(
        times, RequestedColumn(table.header, sample.greatest_width,
                               options.time_column, "the time option"));
    graph.times = {};
    graph.times.delimiter = sample.delimiter;
    graph.times.origin = absl::StrCat(ColumnLabel(table.header, *times), " of ",
                                      ShownPath(options.vertices_file));
  }
  Occurrences others;
  bool any = false;
  RowReader reader(table.body, sample.delimiter);
  for (Row row; reader.Next(row);) {
    const int32_t vertex = find(row[table.names]);
    if (row.marked && vertex == kNoVertex) continue;
    any |= vertex != kNoVertex;
    if (vertex == kNoVertex) {
      others.Add(row.place.line);
    } else if (times.has_value()) {
      FF_RETURN_IF_ERROR(
          graph.times.Add(vertex, true, row[*times], row.place.line, options));
    }
  }
  FF_RETURN_IF_ERROR(reader.status());
  if (!any) return Invalid("no row names a vertex of the graph");
  others.Report(absl::StrCat("left out of ", ShownPath(options.vertices_file),
                             ", as no edge has that vertex"),
                graph.notices);
  if (!options.weight_column.empty()) return ReadWeights(text, options, graph);
  return ReadPositions(sample, table.header, table.body, table.names, options,
                       graph);
}

absl::Status ReadSources(absl::string_view text, Graph& graph) {
  const auto exact = [&](absl::string_view name) {
    return graph.vertices.Find(name);
  };
  const auto find = [&](absl::string_view name) {
    const int32_t unguarded =
        absl::StartsWith(name, "'") && exact(name) == kNoVertex
            ? exact(name.substr(1))
            : kNoVertex;
    return unguarded != kNoVertex ? unguarded : graph.Find(name);
  };
  FF_RETURN_IF_ERROR(ReadNames(
      text, exact, find, "source",
      [&](int32_t vertex, const Row& row, const Row* header) {
        const std::optional<size_t> column =
            header == nullptr ? std::nullopt
                              : ColumnNamed(*header, kIgnitionHeader);
        const double time =
            column ? ParseNumber(row[*column], '.').value_or(kNan) : kNan;
        graph.listed_sources.emplace_back(vertex, time);
        if (!column || std::isfinite(time)) return absl::OkStatus();
        return InvalidAt(row.place.line, "the ignition ", Quoted(row[*column]),
                         " is no number");
      }));
  if (!graph.listed_sources.empty()) return absl::OkStatus();
  return OfKind(ErrorKind::kNoSource, Invalid("the file names no source"));
}

absl::StatusOr<std::vector<Site>> ReadList(absl::string_view text,
                                           const Instance& instance,
                                           List list) {
  const auto exact = [&](absl::string_view cell) {
    return FindVertex(instance, cell);
  };
  const auto find = [&](absl::string_view cell) {
    const int32_t vertex = exact(cell);
    return vertex != kNoVertex ? vertex : FindCell(instance, cell);
  };
  FF_ASSIGN_OR_RETURN(
      const Sample sample, TakeSample(text, std::nullopt, [&](const Row& row) {
        return EndsIn(row).has_value() ||
               (find(row[0]) != kNoVertex && find(row[1]) != kNoVertex);
      }));
  const bool heads_edges = !sample.rows.empty() &&
                           find(sample.rows[0][0]) == kNoVertex &&
                           EndsIn(sample.rows[0]).has_value();
  std::vector<Site> sites;
  std::vector<int64_t> lines;
  if (list >= List::kProtectable && heads_edges && !instance.closes_edges()) {
    return InvalidAt(
        sample.rows[0].place.line,
        "the file lists edges, which takes the protect option (edges)");
  }
  if (list >= List::kProtectable ? instance.closes_edges()
                                 : list == List::kProtected && heads_edges) {
    FF_RETURN_IF_ERROR(ReadPairs(sample, find, list, sites, lines));
  } else {
    FF_RETURN_IF_ERROR(
        ReadNames(text, exact, find,
                  list == List::kTargets   ? "target"
                  : list == List::kSources ? "source"
                                           : "vertex",
                  [&](int32_t vertex, const Row& row, const Row* /*header*/) {
                    sites.push_back({vertex});
                    lines.push_back(row.place.line);
                    return absl::OkStatus();
                  }));
  }
  FF_RETURN_IF_ERROR(CheckEdges(instance, sites, lines));
  if (list == List::kProtected)
    FF_RETURN_IF_ERROR(CheckNoSource(instance, sites, lines));
  return sites;
}

}  // namespace firefighter::io
