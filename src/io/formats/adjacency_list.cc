// Reads rows that each hold a vertex and then its neighbours.
#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/string_view.h"
#include "src/base/status.h"
#include "src/io/formats/formats.h"
#include "src/io/graph.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/rows.h"
#include "src/io/text/text.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

// With tabs for the colon of "a: b, c" and for the delimiters after it.
std::optional<Text> WithoutColons(absl::string_view text) {
  Text plain(text);
  RowReader lines({text}, kWholeLine);
  for (Row row; lines.Next(row);) {
    if (row.marked) continue;
    const absl::string_view line =
        row.place.text.substr(0, row.place.text.find_first_of("\r\n"));
    if (!HeadBeforeColon(line).has_value()) return std::nullopt;
    char* const begin = plain.data() + (line.data() - text.data());
    char* const colon = begin + line.find(':');
    *colon = '\t';
    std::replace(colon, begin + line.size(),
                 absl::StrContains(text, ',') ? ',' : ' ', '\t');
  }
  return plain;
}

}  // namespace

std::optional<absl::string_view> HeadBeforeColon(absl::string_view line) {
  const size_t colon = line.find_first_of(":,;|\t");
  if (colon == line.npos || line[colon] != ':') return std::nullopt;
  const absl::string_view head = Trimmed(line.substr(0, colon));
  const absl::string_view rest = line.substr(colon + 1);
  if (head.empty() || !(rest.empty() || absl::ascii_isblank(rest[0])) ||
      rest.find_first_of(":[{") != rest.npos) {
    return std::nullopt;
  }
  return head;
}

absl::StatusOr<Graph> ReadAdjacencyList(absl::string_view text,
                                        const ReadOptions& options) {
  if (!options.weight_column.empty() && options.weights_file.empty()) {
    return RefuseWeightColumn("an adjacency list", options.weight_column);
  }
  const std::optional<Text> plain = WithoutColons(text);
  const std::vector<Sample> splits =
      plain ? Splits(plain->view(), '\t') : Splits(text, options.delimiter);
  Graph graph;
  graph.format = "adjacency list";
  RowReader reader(splits.front().start, splits.front().delimiter);
  bool skips_header = options.has_header == true;
  for (Row row; reader.Next(row);) {
    const int64_t line = row.place.line;
    if ((row.marked &&
         (IsPlainComment(row) || graph.vertices.Find(row[0]) == kNoVertex)) ||
        std::exchange(skips_header, false)) {
      continue;
    }
    if (row[0].empty())
      return InvalidAt(line, "the list starts with no vertex");
    int32_t tail = kNoVertex;
    for (const absl::string_view name : row.cells) {
      if (name.empty()) continue;
      if (absl::StartsWith(name, "{")) {
        return InvalidAt(line,
                         "an adjacency list with attributes is not supported: "
                         "write an edge list");
      }
      FF_RETURN_IF_ERROR(AtLine(line, CheckNameLength(name)));
      const int32_t vertex = graph.vertices.Intern(name);
      if (tail == kNoVertex) {
        tail = vertex;
      } else {
        graph.edges.Add(tail, vertex, line);
      }
    }
    FF_RETURN_IF_ERROR(graph.CheckSize());
  }
  FF_RETURN_IF_ERROR(reader.status());
  if (options.format == Format::kAuto) {
    Notify(graph.notices,
           "the rows were read as an adjacency list; the format option (table) "
           "makes each one edge");
  }
  return graph;
}

}  // namespace firefighter::io
