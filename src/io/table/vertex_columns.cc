#include "src/io/table/vertex_columns.h"

#include <algorithm>
#include <optional>

#include "absl/strings/match.h"
#include "src/io/table/headers.h"
#include "src/io/table/name_table.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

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

}  // namespace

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

absl::Status ReadCosts(const Sample& sample, const Row* header, Place body,
                       size_t names, std::optional<size_t> tails,
                       const ReadOptions& options, Graph& graph) {
  if (options.cost_column.empty()) return absl::OkStatus();
  FF_ASSIGN_OR_RETURN(const size_t column,
                      RequestedColumn(header, sample.greatest_width,
                                      options.cost_column, "the cost option"));
  graph.cost_origin = ColumnLabel(header, column);
  if (column == names || column == tails)
    return Invalid(graph.cost_origin, " holds vertices, so it holds no costs");
  NumberColumn numbers(body, sample.delimiter, column, options.decimal_mark);
  RowReader reader(body, sample.delimiter);
  for (Row row; reader.Next(row);) {
    const Site site = {graph.Find(row[names]),
                       tails ? graph.Find(row[*tails]) : kNoVertex};
    if (site.vertex == kNoVertex || site.is_edge() != tails.has_value() ||
        site.vertex == site.tail || (row.marked && IsPlainComment(row)) ||
        row[column].empty() || IsMissingMark(row[column]))
      continue;
    const absl::StatusOr<double> cost = numbers.Parse(row[column]);
    FF_RETURN_IF_ERROR(AtLine(row.place.line, cost.ok()
                                                  ? graph.SetCost(site, *cost)
                                                  : cost.status()));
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
      // Recorded fires need not reach every vertex.
      if (units || IsTotal(name) || !options.vertices_file.empty() ||
          options.records_fires())
        continue;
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
    const absl::StatusOr<double> weight = numbers.Parse(row[column], name);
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
  if (options.costs_of_edges || !has(options.cost_column))
    options.cost_column.clear();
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
  FF_RETURN_IF_ERROR(ReadCosts(sample, table.header, table.body, table.names,
                               std::nullopt, options, graph));
  if (!options.cost_column.empty())
    absl::StrAppend(&graph.cost_origin, " of ",
                    ShownPath(options.vertices_file));
  if (!options.weight_column.empty()) return ReadWeights(text, options, graph);
  return ReadPositions(sample, table.header, table.body, table.names, options,
                       graph);
}

}  // namespace firefighter::io
