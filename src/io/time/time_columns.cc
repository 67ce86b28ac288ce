#include "src/io/time/time_columns.h"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "src/base/status.h"
#include "src/io/table/evidence.h"
#include "src/io/table/headers.h"
#include "src/io/text/dates.h"
#include "src/io/text/numbers.h"
#include "src/io/time/time_cells.h"
#include "src/model/names.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

// The letters and digits of a header, without the words that any time may have.
std::string TimeHeader(absl::string_view header) {
  std::string letters;
  for (const char c : header.substr(0, 256)) {
    if (absl::ascii_isalnum(c) || !absl::ascii_isascii(c))
      letters += absl::ascii_tolower(c);
  }
  return absl::StrReplaceAll(
      letters, {{"dateof", ""}, {"timeof", ""}, {"date", ""}, {"time", ""}});
}

// The word that heads a column of vertices, unless it could be part of any.
std::string RoleOf(absl::string_view header) {
  const std::string stem = Stem(header);
  return stem.size() > 2 || stem == "to" || IsDigits(stem) ? stem : "";
}

// What is left of a TimeHeader without the first of `words` that it has.
std::optional<std::string> WithoutRole(
    absl::string_view header, std::initializer_list<absl::string_view> words) {
  constexpr size_t kShortestInside = 6;
  for (const absl::string_view word : words) {
    const size_t at =
        absl::EndsWith(header, word) ? header.rfind(word) : header.find(word);
    if (word.empty() || at == header.npos) continue;
    if (at == 0 || at + word.size() == header.size() ||
        word.size() >= kShortestInside) {
      return absl::StrCat(header.substr(0, at),
                          header.substr(at + word.size()));
    }
  }
  return std::nullopt;
}

// The columns that may hold times, by the first rows.
class TimeColumns {
 public:
  struct Column {
    size_t index;
    bool has_dates;
    const char* option;  // As OptionForTimesIn.
    // The rest of a header that names the parent, or else the child.
    std::optional<std::string> of_parent;
    std::string of_child;
  };

  TimeColumns(const Layout& layout, const ReadOptions& options);

  const std::vector<Column>& all() const { return columns_; }
  // The column with the same time as `column`, but for the row's other end.
  const Column* ParentsBeside(const Column& column) const;
  const Column* ChildsBeside(const Column& column) const;
  // Whether rows of one child differ in `column`; if `by_pair`, of one edge.
  bool Varies(const Column& column, bool by_pair) const;

 private:
  bool ArePair(const Column& of_parent, const Column& of_child) const;

  absl::Span<const Row> rows_;
  std::vector<Column> columns_;
  // By row, as in Profile.
  std::vector<int32_t> parents_;
  std::vector<int32_t> children_;
  std::map<int32_t, const Row*> row_of_child_;
};

TimeColumns::TimeColumns(const Layout& layout, const ReadOptions& options)
    : rows_(layout.framing.rows.subspan(0, 200)) {
  constexpr size_t kColumnsSeen = 256;
  constexpr size_t kMostKept = 32;
  const auto name = [header = layout.header()](size_t column) {
    return header != nullptr ? (*header)[column] : "";
  };
  const std::string parent = RoleOf(name(layout.parent));
  const std::string child = RoleOf(name(layout.child));
  Evidence evidence(rows_, options);
  for (size_t i = 0; i < std::min(layout.sample.greatest_width, kColumnsSeen);
       ++i) {
    if (i == layout.parent || i == layout.child || i == layout.weight) continue;
    const std::string words = TimeHeader(name(i));
    const Profile& cells = evidence.Of(i);
    // Not times of day alone, which may belong to the dates of another column.
    const bool dates =
        cells.dates && std::ranges::any_of(rows_, [&](const Row& row) {
          return ParseDate(row[i]).has_value();
        });
    const char* const option = OptionForTimesIn(name(i));
    const std::optional<std::string> of_parent = WithoutRole(
        words,
        {"parent", "infector", "source", "primary", "donor", "index", parent});
    const bool is_birth = words == "dob" || absl::StrContains(words, "birth");
    const bool may_be_times =
        dates || (cells.numbers && (option != nullptr || of_parent));
    if (i != layout.times &&
        (!may_be_times || is_birth || columns_.size() >= kMostKept)) {
      continue;
    }
    columns_.push_back(
        {i, dates, option, of_parent,
         WithoutRole(words, {"child", "infectee", "target", "secondary",
                             "recipient", "contact", "case", child})
             .value_or(words)});
    if (of_parent.has_value()) {
      columns_.back().of_parent =
          WithoutRole(*of_parent, {"case"}).value_or(*of_parent);
    }
  }
  if (columns_.empty()) return;
  parents_ = evidence.Of(layout.parent).names;
  children_ = evidence.Of(layout.child).names;
  for (size_t row = 0; row < rows_.size(); ++row)
    row_of_child_.emplace(children_[row], &rows_[row]);
}

// By their headers, or because one repeats what the other has in the parent's
// own row, and has nothing for a root.
bool TimeColumns::ArePair(const Column& of_parent,
                          const Column& of_child) const {
  if (of_child.of_parent.has_value() || &of_parent == &of_child) return false;
  if (of_parent.of_parent == of_child.of_child) return true;
  size_t same = 0;
  size_t other = 0;
  bool differ = false;
  for (size_t row = 0; row < rows_.size(); ++row) {
    const absl::string_view cell = rows_[row][of_parent.index];
    if (cell.empty() || IsMissingMark(cell)) continue;
    if (parents_[row] == kNoVertex) return false;
    differ = differ || cell != rows_[row][of_child.index];
    const auto own = row_of_child_.find(parents_[row]);
    if (own != row_of_child_.end())
      ++((*own->second)[of_child.index] == cell ? same : other);
  }
  // Small numbers may agree by chance.
  return differ && same > 4 * other && (of_parent.has_dates || same > 1);
}

const TimeColumns::Column* TimeColumns::ParentsBeside(
    const Column& column) const {
  const auto found = std::ranges::find_if(
      columns_, [&](const Column& other) { return ArePair(other, column); });
  return found == columns_.end() ? nullptr : &*found;
}

const TimeColumns::Column* TimeColumns::ChildsBeside(
    const Column& column) const {
  const auto found = std::ranges::find_if(
      columns_, [&](const Column& other) { return ArePair(column, other); });
  return found == columns_.end() ? nullptr : &*found;
}

bool TimeColumns::Varies(const Column& column, bool by_pair) const {
  std::map<std::pair<int32_t, int32_t>, absl::string_view> cells;
  for (size_t row = 0; row < rows_.size(); ++row) {
    const absl::string_view cell = rows_[row][column.index];
    const std::pair key(by_pair ? parents_[row] : 0, children_[row]);
    if (cells.emplace(key, cell).first->second != cell) return true;
  }
  return false;
}

}  // namespace

void NoticeTimes(const ReadOptions& options, Layout& layout) {
  using Column = TimeColumns::Column;
  const Row* const header = layout.header();
  const TimeColumns columns(layout, options);
  const auto advise = [&](const Column& column, const char* option) {
    NoticeUnusedTimes(ColumnLabel(header, column.index), option,
                      absl::StrCat(column.index + 1), layout.notices);
  };
  const bool undirected = options.direction == Direction::kUndirected;
  std::vector<const Column*> best;
  int most = 0;
  for (const Column& column : columns.all()) {
    if (!column.has_dates && column.option == nullptr) continue;
    if (!column.has_dates && absl::StrContains(column.option, "delay")) {
      if (most == 0) return advise(column, column.option);
      continue;
    }
    // The time option would refuse a parent's times, and those of contacts.
    if (column.of_parent.has_value() || columns.ChildsBeside(column) ||
        columns.Varies(column, !undirected)) {
      continue;
    }
    const bool says_reached =
        WithoutRole(column.of_child, {"onset", "arrival", "infect"})
            .has_value();
    const int merit = says_reached ? 2 : column.option != nullptr ? 1 : 0;
    if (merit > most) best.clear();
    if (merit >= most) best.push_back(&column);
    most = std::max(most, merit);
  }
  if (best.size() == 1) advise(*best[0], "the time option");
  if (best.size() <= 1) return;
  std::string labels;
  for (const Column* column : absl::MakeSpan(best).subspan(0, 5)) {
    absl::StrAppend(&labels, labels.empty() ? "" : ", ",
                    ColumnLabel(header, column->index));
  }
  Notify(layout.notices, "each edge takes one step; if one of ", labels,
         " says when the child was reached, name it with the time option");
}

absl::Status ReadParentTimes(const Layout& layout, const ReadOptions& options,
                             Graph& graph) {
  using Column = TimeColumns::Column;
  const Row* const header = layout.header();
  const TimeColumns columns(layout, options);
  const auto given =
      std::ranges::find(columns.all(), layout.times, &Column::index);
  if (given == columns.all().end()) return absl::OkStatus();
  const Column* const childs = columns.ChildsBeside(*given);
  if (childs != nullptr || (header != nullptr &&
                            WithoutRole(TimeHeader((*header)[given->index]),
                                        {"parent", "infector"}) &&
                            columns.ParentsBeside(*given) == nullptr)) {
    return Invalid(
        graph.times.origin,
        " holds the time of the parent, and the time option needs the child's",
        childs == nullptr ? "" : ", which is in ",
        childs == nullptr ? "" : ColumnLabel(header, childs->index));
  }
  const Column* const parents = columns.ParentsBeside(*given);
  if (parents == nullptr) return absl::OkStatus();

  std::vector<bool> is_dated(graph.vertices.size());
  for (const TimeCells::Cell& cell : graph.times.cells())
    is_dated[cell.of_vertex ? cell.owner : graph.edges.heads[cell.owner]] =
        true;
  const size_t count = graph.times.cells().size();
  RowReader reader(layout.framing.body, layout.sample.delimiter);
  for (Row row; reader.Next(row);) {
    const int32_t parent = graph.Find(row[layout.parent]);
    if (parent == kNoVertex || is_dated[parent] || row.marked) continue;
    FF_RETURN_IF_ERROR(graph.times.Add(parent, true, row[parents->index],
                                       row.place.line, options));
  }
  if (graph.times.cells().size() > count) {
    absl::StrAppend(&graph.times.origin, ", and for sources ",
                    ColumnLabel(header, parents->index));
  }
  return absl::OkStatus();
}

}  // namespace firefighter::io
