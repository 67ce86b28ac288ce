#include "src/io/table/edge_rows.h"

#include <algorithm>
#include <optional>

#include "absl/status/statusor.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "src/base/array.h"
#include "src/base/status.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/framing.h"
#include "src/io/table/headers.h"
#include "src/io/text/text.h"
#include "src/model/names.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

size_t WidthOfNearlyAll(const Sample& sample) {
  const auto wider = std::ranges::count_if(sample.rows, [&](const Row& row) {
    return row.cells.size() > sample.usual_width;
  });
  return wider <= 2 ? sample.usual_width : kMaxColumns;
}

// Whether `name` is a list of vertices, as "2, 3" or "a and b" may be.
bool ListsSeveral(absl::string_view name, const Graph& graph) {
  const std::string marked =
      absl::StrReplaceAll(name, {{" and ", ","}, {" or ", ","}});
  int vertices = 0;
  for (const absl::string_view part : absl::StrSplit(
           marked, absl::ByAnyChar(",;|&+/[]"), absl::SkipWhitespace())) {
    if (graph.vertices.Find(Trimmed(part)) == kNoVertex) return false;
    ++vertices;
  }
  return vertices > 1;
}

}  // namespace

EdgeRows::EdgeRows(const Layout& layout, const ReadOptions& options,
                   Graph& graph)
    : layout_(layout),
      options_(options),
      graph_(graph),
      header_(layout.header()),
      header_width_(header_ == nullptr ? kMaxColumns : header_->cells.size()),
      usual_width_(header_ == nullptr ? WidthOfNearlyAll(layout.sample)
                                      : header_width_),
      weight_column_(layout.weight.value_or(kMaxColumns)),
      time_column_(layout.times.value_or(kMaxColumns)),
      weights_(layout.framing.body, layout.sample.delimiter, weight_column_,
               options.decimal_mark),
      no_parent_(options) {}

absl::Status EdgeRows::SetWeight(int32_t vertex, absl::string_view cell,
                                 int64_t line) {
  if (cell.empty() || IsMissingMark(cell)) return absl::OkStatus();
  const absl::string_view name = graph_.vertices[vertex];
  const absl::StatusOr<double> weight = weights_.Parse(cell, name);
  return AtLine(line, weight.ok() ? graph_.weights.Set(vertex, name, *weight)
                                  : weight.status());
}

absl::Status EdgeRows::AddRootTime(int32_t root, absl::string_view cell,
                                   int64_t line) {
  if (!options_.scenario_column.empty()) graph_.FireNamed(cell);
  if (options_.time_column.empty()) return absl::OkStatus();
  return graph_.times.Add(root, true, cell, line, options_);
}

absl::Status EdgeRows::Respell(absl::string_view& id) {
  FF_RETURN_IF_ERROR(CheckNameLength(id));
  if (layout_.whole_number_ids) id = WithoutZeroFraction(id);
  if (!IsScientific(id)) return absl::OkStatus();
  std::optional<std::string> digits = ExactDigits(id);
  // Among text, only the form that a spreadsheet rounds to is no name.
  if (!layout_.whole_number_ids &&
      (digits.has_value() || !absl::StrContains(".,", id[1])))
    return absl::OkStatus();
  if (!digits.has_value()) {
    return Invalid("the id ", Quoted(id),
                   " was saved as a real number, which loses digits; save the "
                   "column as text or as whole numbers");
  }
  id = respelt_.emplace_back(*std::move(digits));
  return absl::OkStatus();
}

absl::Status EdgeRows::AddUnusual(const Row& row) {
  Entry entry = EntryOf(row);
  entry.is_alone = FilledCells(row) == 1;
  if (row.marked && !IsMissingMark(row[0])) {
    const bool may_be_edge = !IsPlainComment(row) && !entry.child.empty() &&
                             row.cells.size() > 1 &&
                             row.cells.size() <= header_width_;
    if (!may_be_edge) return absl::OkStatus();
  } else if (header_ != nullptr && row.Overruns(*header_) &&
             layout_.sample.delimiter != kConverted) {
    const size_t last = header_width_ - 1;
    if (layout_.parent == last || layout_.child == last ||
        weight_column_ == last || time_column_ == last) {
      return InvalidAt(entry.line, "the row has ", row.cells.size(),
                       " cells but the header has ", header_width_,
                       "; put quotes around a name or a number that holds the "
                       "delimiter, or give another with the delimiter option");
    }
    overlong_.Add(entry.line);
  }
  if (entry.parent.empty() && entry.child.empty()) return Add(entry);
  if (header_ != nullptr && entry.parent == (*header_)[layout_.parent] &&
      entry.child == (*header_)[layout_.child]) {
    return absl::OkStatus();  // Files were joined, each with its header.
  }
  FF_RETURN_IF_ERROR(AtLine(entry.line, Respell(entry.parent)));
  FF_RETURN_IF_ERROR(AtLine(entry.line, Respell(entry.child)));
  if (row.marked && !IsMissingMark(row[0])) {
    marked_.push_back(entry);
  } else if (MayBeAbsent(entry.parent) || MayBeAbsent(entry.child) ||
             entry.child.empty() ||
             (entry.parent.empty() &&
              (IsTotal(entry.child) ||
               (entry.is_alone &&
                Strays::MayHave(entry.child, layout_.whole_number_ids))))) {
    maybe_absent_.push_back(entry);
  } else {
    if (row.cells.size() > usual_width_ && !entry.parent.empty() &&
        entry.parent != entry.child && layout_.sample.delimiter != kConverted)
      overlong_edges_.push_back(graph_.edges.size());
    return Add(entry);
  }
  return absl::OkStatus();
}

absl::Status EdgeRows::Add(const Entry& entry) {
  if (!entry.parent.empty() && !entry.child.empty()) {
    const int32_t tail = graph_.vertices.Intern(entry.parent);
    const int32_t head = graph_.vertices.Intern(entry.child);
    FF_RETURN_IF_ERROR(
        AddEdge(tail, head, entry.weight, entry.time, entry.line));
    return graph_.CheckSize();
  }
  if (!options_.scenario_column.empty() && !IsTotal(entry.time)) {
    const int32_t known = graph_.fire_names.size();
    if (graph_.FireNamed(entry.time) == known && entry.child.empty())
      edgeless_fires_.Add(entry.line);
  }
  if (!entry.parent.empty()) graph_.vertices.Intern(entry.parent);
  if (!entry.child.empty()) {
    const int32_t root = graph_.vertices.Intern(entry.child);
    roots_.push_back(root);
    FF_RETURN_IF_ERROR(AddRootTime(root, entry.time, entry.line));
    FF_RETURN_IF_ERROR(SetWeight(root, entry.weight, entry.line));
  }
  return graph_.CheckSize();
}

// A row such as "#a,b" is an edge if "#a" is a vertex of other rows, if both
// names have the mark, or if all rows do. Otherwise it is commented out.
absl::Status EdgeRows::SettleMarkedRows() {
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
  if (comments.count > Size(graph_.edges)) {
    return InvalidAt(comments.first_line, "most rows (", comments.count,
                     ") start as comments do, yet may be edges; put a blank "
                     "after the mark of a comment, or the first cell of an "
                     "edge in quotes");
  }
  comments.Report(
      "left out as a comment; if it is an edge, put its first cell in quotes",
      graph_.notices);
  return absl::OkStatus();
}

// "NA" is a vertex, such as North America, if it is named as a source or is the
// child of one parent among names that are not numbers. So is -1 among numbers.
// A word such as "unknown" is also one if it has a row as a root.
absl::Status EdgeRows::SettleAbsentEnds(const Strays* strays) {
  const size_t edge_count = graph_.edges.size();
  const int64_t last_line =
      edge_count == 0 ? 0 : graph_.edges.LineOf(edge_count - 1);
  Aliases parents_of;
  VertexTable parents;
  for (const Entry& entry : maybe_absent_) {
    const bool is_root = entry.parent.empty() || entry.parent == entry.child;
    if (!MayBeAbsent(entry.child) ||
        (is_root && !(entry.parent.empty() && IsPlaceholder(entry.child))) ||
        (layout_.whole_number_ids && IsMissingMark(entry.child))) {
      continue;
    }
    parents_of.Add(entry.child,
                   parents.Intern(is_root ? entry.child : entry.parent));
  }
  const auto is_absent = [&](absl::string_view name) {
    // In a list of edges, this is the usual name of the root.
    if (!ListsCases() && absl::EqualsIgnoreCase(name, "index case"))
      return false;
    return MayBeAbsent(name) && parents_of.Find(name) == kNoVertex &&
           std::count(options_.sources.begin(), options_.sources.end(), name) ==
               0;
  };
  Occurrences as_names;
  Occurrences childless;
  Occurrences totals;
  Occurrences notes;
  Occurrences placeholders;
  absl::string_view placeholder;
  for (Entry entry : maybe_absent_) {
    if (no_parent_.IsGiven(entry.parent)) entry.parent = {};
    if (is_absent(entry.parent)) {
      if (IsPlaceholder(entry.parent)) {
        if (placeholders.count == 0) placeholder = entry.parent;
        placeholders.Add(entry.line);
      }
      entry.parent = {};
    }
    if (is_absent(entry.child) && !no_parent_.IsGiven(entry.child))
      entry.child = {};
    const absl::string_view lone = entry.child.empty()    ? entry.parent
                                   : entry.parent.empty() ? entry.child
                                                          : "";
    if (IsTotal(lone) && graph_.vertices.Find(lone) == kNoVertex) {
      totals.Add(entry.line);
      continue;
    }
    if (strays != nullptr && entry.is_alone && !lone.empty() &&
        strays->Has(lone)) {
      if (entry.line < last_line) return Strays::Refuse(entry.line, lone);
      notes.Add(entry.line);
      continue;
    }
    if (IsMissingMark(entry.child) || IsPlaceholder(entry.child))
      as_names.Add(entry.line);
    if (entry.child.empty() && !lone.empty()) childless.Add(entry.line);
    FF_RETURN_IF_ERROR(Add(entry));
  }
  placeholders.Report(absl::StrCat(Quoted(placeholder),
                                   " was read as no parent; to make it a "
                                   "vertex, name it with the source option"),
                      graph_.notices);
  as_names.Report("a word for a missing value has a parent, so it is a vertex",
                  graph_.notices);
  childless.Report("no child is given, so the row adds no edge",
                   graph_.notices);
  totals.Report("left out as a row of totals", graph_.notices);
  notes.Report("left out as a note below the table", graph_.notices);
  return absl::OkStatus();
}

absl::Status EdgeRows::SettleFirstRow() {
  if (!layout_.framing.undecided.has_value()) return absl::OkStatus();
  const Row& row = *layout_.framing.undecided;
  const Entry entry = EntryOf(row);
  if (graph_.vertices.Find(entry.parent) != kNoVertex ||
      graph_.vertices.Find(entry.child) != kNoVertex) {
    FF_RETURN_IF_ERROR(AtLine(entry.line, CheckNameLength(entry.parent)));
    FF_RETURN_IF_ERROR(AtLine(entry.line, CheckNameLength(entry.child)));
    return Add(entry);
  }
  const bool one_tree = Size(graph_.edges) + 1 >= graph_.vertices.size();
  // Among numbers, the header "0,1" is as likely an edge.
  const bool among_numbers = IsDigits(entry.child) && layout_.whole_number_ids;
  const bool among_words = IsDigits(entry.child) && !among_numbers;
  if (!among_words && (among_numbers || !one_tree || graph_.edges.size() < 2)) {
    return OfKind(
        ErrorKind::kAmbiguous,
        InvalidAt(entry.line, ListedCells(row),
                  " may be a header or an edge; say which with the header "
                  "option (present) or "
                  "the header option (absent)"));
  }
  Notify(graph_.notices, "line ", entry.line, ": ", ListedCells(row),
         " joins no other row and was taken for a header; the header option "
         "(absent) makes it "
         "an edge");
  return absl::OkStatus();
}

// Only a root may be its own parent.
absl::Status EdgeRows::CheckOwnParents() const {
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

// Where each row lists a case, a parent that is no case is a slip, a code or a
// list of cases.
absl::Status EdgeRows::CheckUnlistedParents() const {
  if (!ListsCases() && roots_.empty()) return absl::OkStatus();
  const EdgeList& edges = graph_.edges;
  std::vector<bool> listed(graph_.vertices.size());
  for (const int32_t head : edges.heads) listed[head] = true;
  for (const int32_t root : roots_) listed[root] = true;
  for (const auto& [root, line] : own_parents_) listed[root] = true;
  for (const std::string& name : options_.sources) {
    if (const int32_t source = graph_.Find(name); source != kNoVertex)
      listed[source] = true;
  }
  Occurrences others;
  absl::string_view example;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    if (listed[edges.tails[edge]]) continue;
    listed[edges.tails[edge]] = true;
    const absl::string_view name = graph_.vertices[edges.tails[edge]];
    if (ListsSeveral(name, graph_)) {
      return InvalidAt(edges.LineOf(edge), "the cell ", Quoted(name),
                       " holds several parents; write a row for each, and give "
                       "the direction option (directed)");
    }
    if (name == "0") {
      Notify(
          graph_.notices, "line ", edges.LineOf(edge),
          ": the parent \"0\" has no row of its own, and was read as a vertex; "
          "if it means none, give the no-parent option (0)");
      continue;
    }
    if (others.count == 0) example = name;
    others.Add(edges.LineOf(edge));
  }
  // A list of edges has no row for its root.
  const bool is_code = layout_.whole_number_ids && !IsDigits(example);
  if (!layout_.lists_vertices && roots_.empty() &&
      (options_.names_direction() ||
       (others.count == 1 && !is_code && own_parents_.empty() &&
        graph_.vertices.Find("0") == kNoVertex))) {
    return absl::OkStatus();
  }
  others.Report(
      absl::StrCat("the parent ", Quoted(example),
                   " has no row of its own, and was read as a vertex; if it is "
                   "none, correct it or name it with the no-parent option"),
      graph_.notices);
  return absl::OkStatus();
}

// pandas writes "0,1" above unnamed columns, and nothing tells that from an
// edge.
void EdgeRows::NoticeNumberedColumns() const {
  const absl::Span<const Row> rows = layout_.framing.rows;
  if (header_ != nullptr || layout_.framing.undecided.has_value() ||
      options_.has_header.has_value() || layout_.sample.delimiter == kBlanks ||
      rows.size() < 3 || rows[0][0] != "0" || !NumbersColumns(rows[0]) ||
      std::ranges::count(options_.sources, "0") > 0) {
    return;
  }
  const int32_t zero = graph_.vertices.Find("0");
  const EdgeList& edges = graph_.edges;
  if (std::ranges::count(edges.tails, zero) +
          std::ranges::count(edges.heads, zero) !=
      1)
    return;
  Notify(graph_.notices, "line ", rows[0].place.line, ": ",
         ListedCells(rows[0]),
         " was read as an edge, the only one of \"0\"; if it numbers the "
         "columns, give the header option (present)");
}

absl::Status EdgeRows::Finish() {
  FF_RETURN_IF_ERROR(SettleMarkedRows());
  const Strays strays(graph_);
  const bool takes_all = options_.format == Format::kTable;
  FF_RETURN_IF_ERROR(SettleAbsentEnds(takes_all ? nullptr : &strays));
  FF_RETURN_IF_ERROR(SettleFirstRow());
  overlong_.Report("the row has more cells than the header", graph_.notices);
  edgeless_fires_.Report(
      "the row names a fire and no edge; a fire without any has gone out",
      graph_.notices);
  if (graph_.vertices.size() == 0) {
    if (options_.records_fires()) return absl::OkStatus();
    return Invalid("the table is empty: no row names a vertex");
  }
  if (!takes_all) FF_RETURN_IF_ERROR(strays.RefuseEdges(overlong_edges_));
  FF_RETURN_IF_ERROR(CheckUnlistedParents());
  NoticeNumberedColumns();
  return graph_.WithColumns(CheckOwnParents());
}

}  // namespace firefighter::io
