// Reads a table of edges, on all threads.
#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "src/base/parallel.h"
#include "src/base/status.h"
#include "src/io/formats/formats.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/io/table/edge_flags.h"
#include "src/io/table/edge_rows.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/headers.h"
#include "src/io/table/layout.h"
#include "src/io/table/rows.h"
#include "src/io/table/vertex_columns.h"
#include "src/io/text/text.h"
#include "src/io/time/time_columns.h"
#include "src/io/vertex_table.h"

namespace firefighter::io {
namespace {

// The rows that start in one stretch of the text, split but with their names
// not looked up yet. All threads split at once, and take turns to look up.
struct Batch {
  // Of an edge between two ordinary names.
  struct Rest {
    absl::string_view weight;
    absl::string_view time;
    int64_t line;
  };

  Place start;
  std::unique_ptr<RowReader> reader;
  size_t size = 0;
  std::vector<VertexTable::Key> keys;
  std::vector<Rest> rests;
  std::vector<int32_t> ends;
  std::vector<std::pair<size_t, Row>> unusual;  // After that many edges.
};

class TableReader {
 public:
  TableReader(const Layout& layout, const ReadOptions& options, Graph& graph)
      : rows_(layout, options, graph),
        graph_(graph),
        delimiter_(layout.sample.delimiter),
        next_(layout.framing.body) {}

  absl::Status Read();
  bool has_decimal_comma() const { return rows_.has_decimal_comma(); }

 private:
  void Fill(Place start, const char* end, Batch& batch) const;
  absl::Status TakeIn(const char* end, Batch& batch);

  EdgeRows rows_;
  Graph& graph_;
  char delimiter_;
  Place next_;  // The first row that is not taken in.
  std::vector<std::unique_ptr<RowReader>> readers_;  // Keep cells alive.
};

void TableReader::Fill(Place start, const char* end, Batch& batch) const {
  batch.start = start;
  batch.reader = std::make_unique<RowReader>(start, delimiter_);
  batch.unusual.clear();
  size_t size = 0;
  for (Row row; batch.reader->Next(row, end);) {
    if (size == batch.rests.size()) {
      batch.rests.resize(2 * size + 64);
      batch.keys.resize(2 * batch.rests.size());
    }
    const Entry entry = rows_.EntryOf(row);
    if (rows_.IsOrdinary(row, entry, &batch.keys[2 * size])) [[likely]] {
      batch.rests[size++] = {entry.weight, entry.time, entry.line};
    } else {
      batch.unusual.emplace_back(size, row);
    }
  }
  batch.size = size;
}

absl::Status TableReader::TakeIn(const char* end, Batch& batch) {
  // The batch may have started within quotes, and its errors have no true line.
  if (batch.start.text.data() != next_.text.data() ||
      !batch.reader->status().ok()) {
    Fill(next_, end, batch);
  }
  const int64_t lines_before = next_.line - batch.start.line;
  next_ = batch.reader->place();
  next_.line += lines_before;
  batch.ends.resize(batch.keys.size());
  size_t done = 0;
  const auto add_edges = [&](size_t count) -> absl::Status {
    const int32_t* ends = batch.ends.data();
    graph_.vertices.Intern({batch.keys.data() + 2 * done, 2 * (count - done)},
                           batch.ends.data());
    for (; done < count; ++done, ends += 2) {
      const auto [weight, time, line] = batch.rests[done];
      FF_RETURN_IF_ERROR(
          rows_.AddEdge(ends[0], ends[1], weight, time, lines_before + line));
    }
    return graph_.CheckSize();
  };
  for (auto& [edges_before, row] : batch.unusual) {
    FF_RETURN_IF_ERROR(add_edges(edges_before));
    row.place.line += lines_before;
    FF_RETURN_IF_ERROR(rows_.AddUnusual(row));
  }
  FF_RETURN_IF_ERROR(add_edges(batch.size));
  FF_RETURN_IF_ERROR(batch.reader->status());
  if (!batch.unusual.empty()) readers_.push_back(std::move(batch.reader));
  return absl::OkStatus();
}

absl::Status TableReader::Read() {
  const absl::string_view text = next_.text;
  // Small enough for the cache, or else large enough to make turns rare.
  const size_t stretch = ThreadCount() == 1 ? 32 << 10 : 512 << 10;
  absl::Status status;
  InOrder<Batch>(
      static_cast<int32_t>(text.size() / stretch + 1),
      [&](int32_t i, Batch& batch) {
        const size_t begin = i * stretch;
        const absl::string_view own = text.substr(begin, stretch);
        // A guess: the first line that starts in the stretch.
        size_t skipped = 0;
        while (i > 0 && skipped < own.size() &&
               !EndsLine(own.data() + skipped - 1)) {
          ++skipped;
        }
        Fill({text.substr(begin + skipped)}, own.data() + own.size(), batch);
      },
      [&](int32_t i, Batch& batch) {
        const size_t end = std::min((i + 1) * stretch, text.size());
        status = TakeIn(text.data() + end, batch);
        return status.ok();
      });
  return status.ok() ? rows_.Finish() : status;
}

// Another table whose heading is the same can be read with the same columns.
void TakeHeading(const Layout& layout, ReadOptions options, Graph& graph) {
  const Row* const header = layout.header();
  const Row& first = header != nullptr ? *header : layout.sample.rows.front();
  const auto names_ends = [](const ColumnPair& pair) {
    return pair.pairing >= Pairing::kEnds;
  };
  const bool heads = header != nullptr ||
                     std::ranges::any_of(SuggestedPairs(first), names_ends);
  graph.heading_line = first.place.line;
  graph.heading =
      heads ? ListedCells(first)
            : absl::StrCat(first.cells.size() + first.trailing_empties,
                           " without a header");
  if (layout.counts.has_value() || layout.framing.undecided.has_value()) return;
  options.parent_column = absl::StrCat(layout.parent + 1);
  options.child_column = absl::StrCat(layout.child + 1);
  const std::optional<Row>& comment = layout.sample.comment;
  if (!comment.has_value() || comment->place.line != first.place.line)
    options.has_header = header != nullptr;
  options.is_known_table = layout.sample.delimiter != kConverted;
  if (options.is_known_table) options.delimiter = layout.sample.delimiter;
  graph.alike = std::move(options);
}

}  // namespace

absl::StatusOr<Graph> ReadTable(absl::string_view text,
                                const ReadOptions& options) {
  FF_ASSIGN_OR_RETURN(const Layout layout, FindLayout(text, options));
  if (layout.is_adjacency_list) {
    if (!layout.counts.has_value()) return ReadAdjacencyList(text, options);
    const auto& [rest, line] = layout.counts->edges;
    const Text lists(absl::StrCat(std::string(line - 1, '\n'), rest));
    FF_ASSIGN_OR_RETURN(Graph graph, ReadAdjacencyList(lists.view(), options));
    graph.notices.insert(graph.notices.begin(), layout.notices.front());
    return graph;
  }
  const Row* header = layout.header();
  Graph graph;
  graph.notices = layout.notices;
  graph.format = DialectName(layout.sample.delimiter);
  graph.columns = absl::StrCat("parent ", ColumnLabel(header, layout.parent),
                               ", child ", ColumnLabel(header, layout.child));
  if (layout.times.has_value())
    graph.times.origin = ColumnLabel(header, *layout.times);
  graph.times.delimiter = layout.sample.delimiter;
  if (options.records_fires()) TakeHeading(layout, options, graph);

  // Reserved memory that stays untouched costs nothing.
  const size_t rows = std::min<size_t>(layout.line_count, text.size() / 4) + 2;
  graph.vertices = VertexTable(rows, std::min(text.size(), 32 * rows));
  graph.edges.Reserve(rows);
  if (layout.weight.has_value()) graph.weights.Reserve(rows);
  TableReader reader(layout, options, graph);
  FF_RETURN_IF_ERROR(reader.Read());
  FF_RETURN_IF_ERROR(ApplyEdgeFlags(layout, options, graph));
  if (const std::optional<Counts>& counts = layout.counts) {
    // More than a file could list would only exhaust the memory.
    constexpr int64_t kMostWithoutEdges = 10'000'000;
    if (counts->vertex_count > graph.vertices.size() + kMostWithoutEdges) {
      return AtLine(counts->lines.first_line,
                    OverLimit("the count exceeds the limit of ",
                              kMostWithoutEdges, " vertices without an edge"));
    }
    for (int64_t i = 0; i < counts->vertex_count; ++i)
      graph.vertices.Intern(absl::StrCat(counts->first_vertex + i));
  }

  if (options.is_record())
    FF_RETURN_IF_ERROR(ReadParentTimes(layout, options, graph));
  if (options.weights_file.empty() || HasPositions(header, options)) {
    FF_RETURN_IF_ERROR(ReadPositions(layout.sample, header, layout.framing.body,
                                     layout.child, options, graph));
  }
  FF_RETURN_IF_ERROR(ReadCosts(
      layout.sample, header, layout.framing.body, layout.child,
      options.costs_of_edges ? std::optional(layout.parent) : std::nullopt,
      options, graph));
  if (layout.weight.has_value()) {
    if (graph.weights.empty() && graph.edges.size() > 0) {
      return Invalid("there are no weights in ",
                     ColumnLabel(header, *layout.weight),
                     "; fill it or remove it, or name another with the weight "
                     "column option");
    }
    graph.weight_origin =
        absl::StrCat(ColumnLabel(header, *layout.weight),
                     reader.has_decimal_comma() ? ", with decimal commas" : "");
  }
  return graph;
}

}  // namespace firefighter::io
