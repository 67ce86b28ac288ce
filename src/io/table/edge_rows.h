// What the rows of a table of edges mean, once its layout is known.
#ifndef FIREFIGHTER_SRC_IO_TABLE_EDGE_ROWS_H_
#define FIREFIGHTER_SRC_IO_TABLE_EDGE_ROWS_H_

#include <cstdint>
#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "src/base/status.h"
#include "src/io/graph.h"
#include "src/io/limits.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/table/layout.h"
#include "src/io/table/no_parent.h"
#include "src/io/table/rows.h"
#include "src/io/table/strays.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/io/vertex_table.h"

namespace firefighter::io {

// The cells of one row that matter. An empty end is absent.
struct Entry {
  absl::string_view parent;
  absl::string_view child;
  absl::string_view weight;
  absl::string_view time;
  int64_t line;
  bool is_alone = false;  // The row has no other filled cell.
};

// Adds rows to a graph. The cells of an unusual row must live until Finish.
class EdgeRows {
 public:
  EdgeRows(const Layout& layout, const ReadOptions& options, Graph& graph);

  Entry EntryOf(const Row& row) const {
    return {row[layout_.parent], row[layout_.child], row[weight_column_],
            row[time_column_], row.place.line};
  }

  // Whether the row is an edge between two names that surely stand for
  // themselves. If so, fills in their two keys. Any thread may ask.
  bool IsOrdinary(const Row& row, const Entry& entry,
                  VertexTable::Key* keys) const {
    if (row.marked || row.cells.size() > usual_width_ || entry.parent.empty() ||
        entry.child.empty()) [[unlikely]] {
      return false;
    }
    graph_.vertices.MakeKey(entry.parent, keys[0]);
    graph_.vertices.MakeKey(entry.child, keys[1]);
    return IsOrdinary(keys[0]) && IsOrdinary(keys[1]);
  }

  // For an ordinary row.
  absl::Status AddEdge(int32_t tail, int32_t head, absl::string_view weight,
                       absl::string_view time, int64_t line) {
    if (tail == head) [[unlikely]] {
      own_parents_.emplace_back(head, line);
    } else {
      graph_.edges.Add(tail, head, line);
    }
    if (!time.empty()) [[unlikely]] {
      FF_RETURN_IF_ERROR(tail == head
                             ? AddRootTime(head, time, line)
                             : graph_.AddEdgeCell(time, line, options_));
    }
    if (weight.empty()) return absl::OkStatus();
    const int32_t whole = SmallNumber(weight);
    if (whole >= 0 && graph_.weights.TrySet(head, whole)) [[likely]] {
      return absl::OkStatus();
    }
    return SetWeight(head, weight, line);
  }

  absl::Status AddUnusual(const Row& row);

  // Settles the rows whose meaning depends on the rest of the table.
  absl::Status Finish();

  bool has_decimal_comma() const { return weights_.has_decimal_comma(); }

 private:
  bool IsOrdinary(const VertexTable::Key& key) const {
    const absl::string_view name = key.name;
    if (no_parent_.Has(name)) return false;
    if (key.number >= 0) return true;
    if (name.size() > kMaxNameBytes) return false;
    const bool may_be_number = name[0] >= '-' && name[0] <= '9';
    if (may_be_number)
      return layout_.whole_number_ids ? IsDigits(name) : !IsScientific(name);
    return header_ == nullptr || name != (*header_)[layout_.child];
  }
  bool MayBeAbsent(absl::string_view name) const {
    return !name.empty() && no_parent_.Has(name);
  }

  // Whether a row is about its child, and so says "no parent" of a root.
  bool ListsCases() const {
    return layout_.lists_vertices || layout_.child < layout_.parent;
  }

  absl::Status Respell(absl::string_view& id);
  absl::Status Add(const Entry& entry);
  absl::Status SetWeight(int32_t vertex, absl::string_view cell, int64_t line);
  absl::Status AddRootTime(int32_t root, absl::string_view cell, int64_t line);
  absl::Status SettleMarkedRows();
  absl::Status SettleAbsentEnds(const Strays* strays);
  absl::Status SettleFirstRow();
  absl::Status CheckOwnParents() const;
  absl::Status CheckUnlistedParents() const;
  void NoticeNumberedColumns() const;

  const Layout& layout_;
  const ReadOptions& options_;
  Graph& graph_;
  const Row* header_;
  size_t header_width_;
  size_t usual_width_;  // The header's, or that of nearly all rows, or none.
  size_t weight_column_;
  size_t time_column_;
  NumberColumn weights_;
  NoParentWords no_parent_;

  std::vector<Entry> marked_;
  std::vector<Entry> maybe_absent_;
  std::vector<std::pair<int32_t, int64_t>> own_parents_;  // Vertex and line.
  std::vector<int32_t> roots_;  // That have a row without a parent.
  std::deque<std::string> respelt_;
  Occurrences edgeless_fires_;
  Occurrences overlong_;
  std::vector<size_t> overlong_edges_;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_EDGE_ROWS_H_
