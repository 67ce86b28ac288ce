#include "src/io/table/edge_flags.h"

#include <algorithm>
#include <optional>
#include <string>

#include "src/base/status.h"
#include "src/io/table/headers.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

// Nothing if the cell does not tell.
std::optional<bool> IsTwoWay(absl::string_view header, absl::string_view cell) {
  const std::string word = Compact(cell);
  if (IsOneOf(word, {"undirected", "mutual", "bidirectional", "twoway"}))
    return true;
  if (IsOneOf(word, {"directed", "oneway"})) return false;
  const std::optional<bool> flag = cell.empty() ? std::nullopt : AsFlag(cell);
  if (!flag.has_value()) return std::nullopt;
  if (IsOneOf(header, {"directed", "isdirected", "oneway"})) return !*flag;
  if (IsOneOf(header, {"undirected", "bidirectional", "twoway"})) return flag;
  return std::nullopt;
}

absl::Status ApplyDirections(const Layout& layout, size_t column,
                             const ReadOptions& options, Graph& graph) {
  const std::string header = Compact((*layout.header())[column]);
  Occurrences one_way;
  Occurrences two_way;
  const auto each_row = [&](auto visit) -> absl::Status {
    RowReader reader(layout.framing.body, layout.sample.delimiter);
    for (Row row; reader.Next(row);) {
      const std::optional<bool> both = IsTwoWay(header, row[column]);
      if (both.has_value()) FF_RETURN_IF_ERROR(visit(row, *both));
    }
    return absl::OkStatus();
  };
  FF_RETURN_IF_ERROR(each_row([&](const Row& row, bool both) {
    (both ? two_way : one_way).Add(row.place.line);
    return absl::OkStatus();
  }));
  const std::string label = ColumnLabel(layout.header(), column);
  const bool has_times = !options.time_column.empty();
  const bool directed = options.direction == Direction::kDirected;
  if (directed && one_way.count > 0 && !has_times) {
    two_way.Report(
        absl::StrCat("the edge leads both ways, as ", label, " says"),
        graph.notices);
    return each_row([&](const Row& row, bool both) -> absl::Status {
      const int32_t tail = graph.Find(row[layout.child]);
      const int32_t head = graph.Find(row[layout.parent]);
      if (!both || std::min(tail, head) == kNoVertex || tail == head)
        return absl::OkStatus();
      graph.edges.Add(tail, head, row.place.line);
      if (layout.times.has_value() && !row[*layout.times].empty()) {
        FF_RETURN_IF_ERROR(
            graph.AddEdgeCell(row[*layout.times], row.place.line, options));
      }
      return graph.CheckSize();
    });
  }
  const bool read_both_ways =
      !has_times && (options.direction == Direction::kUndirected ||
                     (!directed && !options.sources.empty()));
  (read_both_ways ? one_way : two_way)
      .Report(
          absl::StrCat(label, " says that the edge leads ",
                       read_both_ways ? "one way, but it was read both ways"
                                      : "both ways, but it was read one way",
                       "; the direction option chooses"),
          graph.notices);
  return absl::OkStatus();
}

// As of a line that is out of service.
void NoticeStates(const Layout& layout, size_t column, Graph& graph) {
  Occurrences off;
  RowReader reader(layout.framing.body, layout.sample.delimiter);
  for (Row row; reader.Next(row);) {
    if (!row[column].empty() && AsFlag(row[column]) == false)
      off.Add(row.place.line);
  }
  off.Report(absl::StrCat(ColumnLabel(layout.header(), column),
                          " was not used; remove the rows of edges that "
                          "nothing can cross"),
             graph.notices);
}

}  // namespace

absl::Status ApplyEdgeFlags(const Layout& layout, const ReadOptions& options,
                            Graph& graph) {
  if (layout.header() == nullptr) return absl::OkStatus();
  bool has_directions = false;
  for (size_t column = 0; column < layout.header()->cells.size(); ++column) {
    if (column == layout.parent || column == layout.child) continue;
    const std::string header = Compact((*layout.header())[column]);
    const auto tells = [&](const Row& row) {
      return IsTwoWay(header, row[column]).has_value();
    };
    if (IsOneOf(header, {"status", "brstatus", "inservice", "enabled"}) &&
        !layout.lists_vertices) {
      NoticeStates(layout, column, graph);
    } else if (!has_directions &&
               std::ranges::any_of(layout.framing.rows, tells)) {
      has_directions = true;
      FF_RETURN_IF_ERROR(ApplyDirections(layout, column, options, graph));
    }
  }
  return absl::OkStatus();
}

}  // namespace firefighter::io
