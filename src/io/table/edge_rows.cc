// Reads the rows of a table of edges, once its layout is known.
#include <algorithm>
#include <array>
#include <deque>
#include <utility>

#include "absl/strings/match.h"
#include "src/io/formats/formats.h"
#include "src/io/limits.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/headers.h"
#include "src/io/table/layout.h"
#include "src/io/table/lists.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

// The cells of one row that matter. An empty end is absent.
struct Entry {
  absl::string_view parent;
  absl::string_view child;
  absl::string_view weight;
  int64_t line;
};

// Whether a name may also mean that there is no vertex.
bool MayBeAbsent(absl::string_view name) {
  return name == "-1" || IsMissingMark(name);
}

// The rows that start in one stretch of the text, split but with their names
// not looked up yet. All threads split at once, and take turns to look up.
struct Batch {
  // Of an edge between two ordinary names.
  struct Rest {
    absl::string_view weight;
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
  TableReader(const Sample& sample, const Layout& layout,
              const ReadOptions& options, Graph& graph)
      : layout_(layout),
        options_(options),
        graph_(graph),
        delimiter_(sample.delimiter),
        next_(layout.body),
        weights_(layout.body, sample.delimiter, layout.weight.value_or(0),
                 options.decimal_mark),
        weight_column_(layout.weight.value_or(kMaxColumns)),
        header_width_(layout.header ? layout.header->cells.size()
                                    : kMaxColumns) {}

  absl::Status Read();
  bool has_decimal_comma() const { return weights_.has_decimal_comma(); }

 private:
  Entry EntryOf(const Row& row) const {
    return {row[layout_.parent], row[layout_.child], row[weight_column_],
            row.place.line};
  }
  // Whether a name surely stands for itself.
  bool IsOrdinary(const VertexTable::Key& key) const;
  void Fill(Place start, const char* end, Batch& batch) const;
  absl::Status TakeIn(const char* end, Batch& batch);
  absl::Status ReadRows();
  absl::Status AddEdge(int32_t tail, int32_t head, absl::string_view weight,
                       int64_t line);
  absl::Status ReadUnusual(const Row& row);
  absl::Status Respell(absl::string_view& id);
  absl::Status Add(const Entry& entry);
  absl::Status SetWeight(int32_t vertex, absl::string_view cell, int64_t line);

  absl::Status SettleMarkedRows();
  absl::Status SettleAbsentEnds();
  absl::Status SettleFirstRow();
  absl::Status CheckOwnParents() const;

  const Layout& layout_;
  const ReadOptions& options_;
  Graph& graph_;
  char delimiter_;
  Place next_;  // The first row that is not taken in.
  NumberColumn weights_;
  size_t weight_column_;
  size_t header_width_;

  std::vector<std::unique_ptr<RowReader>> readers_;  // Keep cells alive.
  // Rows whose meaning depends on the rest of the table.
  std::vector<Entry> marked_;
  std::vector<Entry> maybe_absent_;
  std::vector<std::pair<int32_t, int64_t>> own_parents_;  // Vertex and line.
  std::deque<std::string> respelt_;
  Occurrences overlong_;
};

inline bool TableReader::IsOrdinary(const VertexTable::Key& key) const {
  if (key.number >= 0) return true;
  const absl::string_view name = key.name;
  if (name.size() <= kLongestMissingMark ? MayBeAbsent(name)
                                         : name.size() > kMaxNameBytes)
    return false;
  const bool may_be_number = name[0] >= '-' && name[0] <= '9';
  if (may_be_number) return !layout_.whole_number_ids || IsDigits(name);
  return !layout_.header || name != (*layout_.header)[layout_.child];
}

void TableReader::Fill(Place start, const char* end, Batch& batch) const {
  const VertexTable& vertices = graph_.vertices;
  batch.start = start;
  batch.reader = std::make_unique<RowReader>(start, delimiter_);
  batch.unusual.clear();
  size_t size = 0;
  for (Row row; batch.reader->Next(row, end);) {
    if (size == batch.rests.size()) {
      batch.rests.resize(2 * size + 64);
      batch.keys.resize(2 * batch.rests.size());
    }
    const Entry entry = EntryOf(row);
    if (!row.marked && row.cells.size() <= header_width_ &&
        !entry.parent.empty() && !entry.child.empty()) [[likely]] {
      VertexTable::Key* const keys = &batch.keys[2 * size];
      vertices.MakeKey(entry.parent, keys[0]);
      vertices.MakeKey(entry.child, keys[1]);
      if (IsOrdinary(keys[0]) && IsOrdinary(keys[1])) [[likely]] {
        batch.rests[size++] = {entry.weight, entry.line};
        continue;
      }
    }
    batch.unusual.emplace_back(size, row);
  }
  batch.size = size;
}

inline absl::Status TableReader::AddEdge(int32_t tail, int32_t head,
                                         absl::string_view weight,
                                         int64_t line) {
  if (tail == head) [[unlikely]] {
    own_parents_.emplace_back(head, line);
    if (IsMissingMark(weight)) return absl::OkStatus();
  } else {
    graph_.edges.Add(tail, head, line);
  }
  if (weight.empty()) return absl::OkStatus();
  const int32_t whole = SmallNumber(weight);
  if (whole >= 0 && graph_.weights.TrySet(head, whole)) [[likely]] {
    return absl::OkStatus();
  }
  return SetWeight(head, weight, line);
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
      const auto [weight, line] = batch.rests[done];
      FF_RETURN_IF_ERROR(
          AddEdge(ends[0], ends[1], weight, lines_before + line));
    }
    return graph_.CheckSize();
  };
  for (auto& [edges_before, row] : batch.unusual) {
    FF_RETURN_IF_ERROR(add_edges(edges_before));
    row.place.line += lines_before;
    FF_RETURN_IF_ERROR(ReadUnusual(row));
  }
  FF_RETURN_IF_ERROR(add_edges(batch.size));
  FF_RETURN_IF_ERROR(batch.reader->status());
  if (!batch.unusual.empty()) readers_.push_back(std::move(batch.reader));
  return absl::OkStatus();
}

absl::Status TableReader::ReadRows() {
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
  return status;
}

absl::Status TableReader::SetWeight(int32_t vertex, absl::string_view cell,
                                    int64_t line) {
  const absl::string_view name = graph_.vertices[vertex];
  const absl::StatusOr<double> weight = weights_.ParseWeight(cell, name);
  return AtLine(line, weight.ok() ? graph_.weights.Set(vertex, name, *weight)
                                  : weight.status());
}

absl::Status TableReader::Respell(absl::string_view& id) {
  FF_RETURN_IF_ERROR(CheckNameLength(id));
  if (!layout_.whole_number_ids) return absl::OkStatus();
  id = WithoutZeroFraction(id);
  if (!IsScientific(id)) return absl::OkStatus();
  std::optional<std::string> digits = ExactDigits(id);
  if (!digits.has_value()) {
    return Invalid("the id ", Quoted(id),
                   " was saved as a real number, which loses digits; save the "
                   "column as text or as whole numbers");
  }
  id = respelt_.emplace_back(*std::move(digits));
  return absl::OkStatus();
}

absl::Status TableReader::ReadUnusual(const Row& row) {
  Entry entry = EntryOf(row);
  const Row* header = layout_.header_or_null();
  if (row.marked && !IsMissingMark(row[0])) {
    const bool may_be_edge = !IsPlainComment(row) && !entry.child.empty() &&
                             row.cells.size() > 1 &&
                             row.cells.size() <= header_width_;
    if (!may_be_edge) return absl::OkStatus();
  } else if (header != nullptr && row.Overruns(*header)) {
    const size_t last = header_width_ - 1;
    if (layout_.parent == last || layout_.child == last ||
        weight_column_ == last) {
      return InvalidAt(entry.line, "the row has ", row.cells.size(),
                       " cells but the header has ", header_width_,
                       "; put quotes around a name or a number that holds the "
                       "delimiter, or give another with --delimiter");
    }
    overlong_.Add(entry.line);
  }
  if (header != nullptr && entry.parent == (*header)[layout_.parent] &&
      entry.child == (*header)[layout_.child]) {
    return absl::OkStatus();  // Files were joined, each with its header.
  }
  FF_RETURN_IF_ERROR(AtLine(entry.line, Respell(entry.parent)));
  FF_RETURN_IF_ERROR(AtLine(entry.line, Respell(entry.child)));
  if (row.marked && !IsMissingMark(row[0])) {
    marked_.push_back(entry);
  } else if (MayBeAbsent(entry.parent) || MayBeAbsent(entry.child) ||
             entry.child.empty() ||
             (entry.parent.empty() && IsTotal(entry.child))) {
    maybe_absent_.push_back(entry);
  } else {
    return Add(entry);
  }
  return absl::OkStatus();
}

absl::Status TableReader::Add(const Entry& entry) {
  if (!entry.parent.empty() && !entry.child.empty()) {
    const int32_t tail = graph_.vertices.Intern(entry.parent);
    const int32_t head = graph_.vertices.Intern(entry.child);
    FF_RETURN_IF_ERROR(AddEdge(tail, head, entry.weight, entry.line));
    return graph_.CheckSize();
  }
  if (!entry.parent.empty()) graph_.vertices.Intern(entry.parent);
  if (!entry.child.empty()) {
    const int32_t root = graph_.vertices.Intern(entry.child);
    if (!entry.weight.empty() && !IsMissingMark(entry.weight)) {
      FF_RETURN_IF_ERROR(SetWeight(root, entry.weight, entry.line));
    }
  }
  return graph_.CheckSize();
}

// A row such as "#a,b" is an edge if "#a" is a vertex of other rows, if both
// names have the mark, or if all rows do. Otherwise it is commented out.
absl::Status TableReader::SettleMarkedRows() {
  const bool all_marked = graph_.edges.size() == 0;
  const bool child_first = layout_.child == 0;
  Occurrences comments;
  for (const Entry& entry : marked_) {
    const absl::string_view first = child_first ? entry.child : entry.parent;
    const absl::string_view other = child_first ? entry.parent : entry.child;
    const bool has_mark = absl::StartsWith(first, "#") ||
                          absl::StartsWith(first, "%") ||
                          absl::StartsWith(first, "//");
    const bool is_edge =
        all_marked ||
        (has_mark && (graph_.vertices.Find(first) != kNoVertex ||
                      absl::StartsWith(other, first.substr(0, 1))));
    if (!is_edge) {
      comments.Add(entry.line);
    } else if (MayBeAbsent(entry.parent) || MayBeAbsent(entry.child)) {
      maybe_absent_.push_back(entry);
    } else {
      FF_RETURN_IF_ERROR(Add(entry));
    }
  }
  comments.Report(
      "left out as a comment; if it is an edge, put its first cell in quotes",
      graph_.notices);
  return absl::OkStatus();
}

// "NA" is a vertex, such as North America, if it is named as a source or is the
// child of one parent among names that are not numbers. So is -1 among numbers.
absl::Status TableReader::SettleAbsentEnds() {
  Aliases parents_of;
  VertexTable parents;
  for (const Entry& entry : maybe_absent_) {
    if (!MayBeAbsent(entry.child) || entry.parent.empty() ||
        entry.parent == entry.child ||
        (layout_.whole_number_ids && entry.child != "-1")) {
      continue;
    }
    parents_of.Add(entry.child, parents.Intern(entry.parent));
  }
  const auto is_absent = [&](absl::string_view name) {
    return MayBeAbsent(name) && parents_of.Find(name) == kNoVertex &&
           std::count(options_.sources.begin(), options_.sources.end(), name) ==
               0;
  };
  Occurrences as_names;
  Occurrences childless;
  Occurrences totals;
  for (Entry entry : maybe_absent_) {
    if (is_absent(entry.parent)) entry.parent = {};
    if (is_absent(entry.child)) entry.child = {};
    const absl::string_view lone = entry.child.empty()    ? entry.parent
                                   : entry.parent.empty() ? entry.child
                                                          : "";
    if (IsTotal(lone) && graph_.vertices.Find(lone) == kNoVertex) {
      totals.Add(entry.line);
      continue;
    }
    if (IsMissingMark(entry.child)) as_names.Add(entry.line);
    if (entry.child.empty() && !lone.empty()) childless.Add(entry.line);
    FF_RETURN_IF_ERROR(Add(entry));
  }
  as_names.Report("a word for a missing value has a parent, so it is a vertex",
                  graph_.notices);
  childless.Report("no child is given, so the row adds no edge",
                   graph_.notices);
  totals.Report("left out as a row of totals", graph_.notices);
  return absl::OkStatus();
}

absl::Status TableReader::SettleFirstRow() {
  if (!layout_.undecided.has_value()) return absl::OkStatus();
  const Row& row = *layout_.undecided;
  const Entry entry = EntryOf(row);
  if (graph_.vertices.Find(entry.parent) != kNoVertex ||
      graph_.vertices.Find(entry.child) != kNoVertex) {
    FF_RETURN_IF_ERROR(AtLine(entry.line, CheckNameLength(entry.parent)));
    FF_RETURN_IF_ERROR(AtLine(entry.line, CheckNameLength(entry.child)));
    return Add(entry);
  }
  const bool one_tree = Size(graph_.edges) + 1 >= graph_.vertices.size();
  if (!one_tree || graph_.edges.size() < 2) {
    return InvalidAt(entry.line, ListedCells(row),
                     " may be a header or an edge; say which with --header or "
                     "--no-header");
  }
  Notify(graph_.notices, "line ", entry.line, ": ", ListedCells(row),
         " joins no other row and was taken for a header; --no-header makes it "
         "an edge");
  return absl::OkStatus();
}

// Only a root may be its own parent.
absl::Status TableReader::CheckOwnParents() const {
  if (own_parents_.empty() || options_.names_direction())
    return absl::OkStatus();
  std::vector<bool> has_parent(graph_.vertices.size());
  for (const int32_t head : graph_.edges.heads) has_parent[head] = true;
  for (const auto& [vertex, line] : own_parents_) {
    if (!has_parent[vertex]) continue;
    const std::string name = Quoted(graph_.vertices[vertex]);
    return InvalidAt(line, "not a tree: there is a cycle ", name, " - ", name,
                     ", since the vertex is its own parent and has another",
                     options_.direction == Direction::kAuto
                         ? absl::StrCat("; ", kHowToReadANetwork)
                         : "");
  }
  return absl::OkStatus();
}

absl::Status TableReader::Read() {
  FF_RETURN_IF_ERROR(ReadRows());
  FF_RETURN_IF_ERROR(SettleMarkedRows());
  FF_RETURN_IF_ERROR(SettleAbsentEnds());
  FF_RETURN_IF_ERROR(SettleFirstRow());
  overlong_.Report("the row has more cells than the header", graph_.notices);
  if (graph_.vertices.size() == 0) {
    return Invalid("the table is empty: no row names a vertex");
  }
  return CheckOwnParents();
}

}  // namespace

absl::StatusOr<Graph> ReadTable(absl::string_view text,
                                const ReadOptions& options) {
  FF_ASSIGN_OR_RETURN(const Sample sample,
                      TakeSample(text, options.delimiter, [&](const Row& row) {
                        return IsEdgeHeader(row, options);
                      }));
  Graph graph;
  FF_ASSIGN_OR_RETURN(const Layout layout,
                      FindLayout(sample, options, graph.notices));
  // Reserved memory that stays untouched costs nothing.
  const size_t rows =
      std::min<size_t>(CountLineEnds(text), text.size() / 4) + 2;
  graph.vertices = VertexTable(rows, std::min(text.size(), 32 * rows));
  graph.edges.Reserve(rows);
  if (layout.weight.has_value()) graph.weights.Reserve(rows);

  TableReader reader(sample, layout, options, graph);
  FF_RETURN_IF_ERROR(reader.Read());
  const Row* header = layout.header_or_null();
  if (options.weights_file.empty() || HasPositions(header, options)) {
    FF_RETURN_IF_ERROR(ReadPositions(sample, header, layout.body, layout.child,
                                     options, graph));
  }
  graph.format =
      absl::StrCat("table separated by ", DelimiterName(sample.delimiter));
  graph.columns = absl::StrCat("parent ", ColumnLabel(header, layout.parent),
                               ", child ", ColumnLabel(header, layout.child));
  if (layout.weight.has_value()) {
    if (graph.weights.empty() && graph.edges.size() > 0) {
      return Invalid("there are no weights in ",
                     ColumnLabel(header, *layout.weight),
                     "; fill it or remove it, or name another with --weight");
    }
    graph.weight_origin =
        absl::StrCat(ColumnLabel(header, *layout.weight),
                     reader.has_decimal_comma() ? ", with decimal commas" : "");
  }
  return graph;
}

}  // namespace firefighter::io
