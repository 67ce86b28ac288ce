// Reads the tables of weights and of targets.
#include "src/io/table/lists.h"

#include <algorithm>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/headers.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"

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
          IsOneOf(Compact(cell), {"nodes", "names", "ids", "leaves"}));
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

absl::StatusOr<std::vector<int32_t>> ReadTargetRows(const Sample& sample,
                                                    Finder find) {
  NameTable table = FindNames(sample, find);
  const std::optional<size_t> flags = FindTargetFlags(table);
  // Names side by side on a single line.
  const bool in_a_row = table.header == nullptr && sample.rows.size() == 1;
  std::vector<int32_t> targets;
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
      targets.push_back(find(row[column]));
      if (targets.back() != kNoVertex) continue;
      return OfKind(
          ErrorKind::kUnknownVertex,
          InvalidAt(row.place.line, "unknown target ", Quoted(row[column]),
                    ": no vertex has that name"));
    }
  }
  FF_RETURN_IF_ERROR(reader.status());
  return targets;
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
      if (units || IsTotal(name)) continue;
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

absl::StatusOr<std::vector<int32_t>> ReadTargets(absl::string_view text,
                                                 const Instance& instance) {
  const auto find = [&](absl::string_view cell) {
    const int32_t vertex = FindVertex(instance, cell);
    return vertex != kNoVertex ? vertex : FindCell(instance, cell);
  };
  // One name a line comes first, since a name may hold any delimiter.
  FF_ASSIGN_OR_RETURN(const Sample lines,
                      TakeSample(text, kWholeLine, HasNameHeader));
  const bool is_list =
      std::any_of(lines.rows.begin(), lines.rows.end(), [&](const Row& row) {
        // "1,0" is two cells sooner than a spelling of 1.
        return absl::StrContains(row[0], ',')
                   ? FindVertex(instance, row[0]) != kNoVertex
                   : find(row[0]) != kNoVertex;
      });
  if (is_list) return ReadTargetRows(lines, find);
  FF_ASSIGN_OR_RETURN(const Sample table, SampleNames(text, find));
  // Words on a line are more likely a misspelt name than several names.
  const bool is_table =
      table.delimiter != kBlanks ||
      std::any_of(table.rows.begin(), table.rows.end(),
                  [&](auto& row) { return find(row[0]) >= 0; });
  return ReadTargetRows(is_table ? table : lines, find);
}

}  // namespace firefighter::io
