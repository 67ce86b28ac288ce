// Reads a square matrix in Matrix Market's coordinate form: an edge an entry.
#include <algorithm>
#include <array>

#include "absl/status/statusor.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/string_view.h"
#include "src/base/status.h"
#include "src/io/formats/formats.h"
#include "src/io/graph.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/table/headers.h"
#include "src/io/table/rows.h"
#include "src/io/text/numbers.h"
#include "src/io/vertex_table.h"
#include "src/model/names.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

// -1 for anything else.
int64_t WholeCell(absl::string_view cell) {
  int64_t number = -1;
  return IsDigits(cell) && absl::SimpleAtoi(cell, &number) ? number : -1;
}

// Names the vertices in their order, unless a few entries claim a vast matrix.
void AddVertices(int64_t size, size_t bytes, Graph& graph) {
  constexpr int64_t kAlwaysListed = 1'000'000;
  if (size > kAlwaysListed + static_cast<int64_t>(bytes)) {
    Notify(graph.notices, "the vertices without an edge were left out");
    return;
  }
  graph.vertices = VertexTable(size + 1);
  for (int64_t vertex = 1; vertex <= size; ++vertex)
    graph.vertices.Intern(absl::AlphaNum(vertex).Piece());
}

}  // namespace

absl::StatusOr<Graph> ReadMatrixMarket(absl::string_view text,
                                       const ReadOptions& options) {
  if (!options.weight_column.empty() && options.weights_file.empty()) {
    return RefuseWeightColumn("a Matrix Market file", options.weight_column);
  }
  RowReader reader({text}, kBlanks);
  Row row;
  reader.Next(row);
  if (!absl::EqualsIgnoreCase(row[2], "coordinate")) {
    return InvalidAt(row.place.line,
                     "of Matrix Market, only the coordinate form is read, not ",
                     Quoted(row[2]));
  }
  const bool symmetric =
      !row[4].empty() && !absl::EqualsIgnoreCase(row[4], "general");
  while (reader.Next(row) && row.marked) {
  }
  const int64_t size = WholeCell(row[0]);
  const int64_t entries = WholeCell(row[2]);
  if (size < 0 || entries < 0 || WholeCell(row[1]) != size) {
    return InvalidAt(row.place.line,
                     "a graph in Matrix Market starts with its number of "
                     "vertices, twice, and that of its entries");
  }
  FF_RETURN_IF_ERROR(AtLine(row.place.line, CheckVertexCount(size)));

  Graph graph;
  graph.format = "Matrix Market";
  graph.declared = symmetric ? Declared::kUndirected : Declared::kDirected;
  graph.times_offered = "its entries as \"value\"";
  const bool has_times = IsOneOf(options.edge_column().name, {"value", "3"});
  if (has_times) graph.times.origin = "the entries";
  AddVertices(size, text.size(), graph);
  int64_t found = 0;
  while (reader.Next(row)) {
    if (row.marked) continue;
    ++found;
    std::array<int64_t, 2> ends = {WholeCell(row[0]), WholeCell(row[1])};
    if (std::ranges::min(ends) < 1 || std::ranges::max(ends) > size) {
      return InvalidAt(row.place.line, "the entry ", ListedCells(row),
                       " is not in a row and a column from 1 to ", size);
    }
    // The format keeps the lower triangle, which leads to the lower numbers.
    if (symmetric) std::ranges::sort(ends);
    if (ends[0] == ends[1]) continue;
    const int32_t tail = graph.vertices.Intern(absl::AlphaNum(ends[0]).Piece());
    graph.edges.Add(tail,
                    graph.vertices.Intern(absl::AlphaNum(ends[1]).Piece()),
                    row.place.line);
    FF_RETURN_IF_ERROR(graph.CheckSize());
    if (has_times)
      FF_RETURN_IF_ERROR(graph.AddEdgeCell(row[2], row.place.line, options));
  }
  FF_RETURN_IF_ERROR(reader.status());
  if (found == entries) return graph;
  return Invalid("the Matrix Market file announces ",
                 Counted(entries, "entry", "entries"), " but has ", found);
}

}  // namespace firefighter::io
