// What the headers of a table mean.
#ifndef FIREFIGHTER_SRC_IO_TABLE_HEADERS_H_
#define FIREFIGHTER_SRC_IO_TABLE_HEADERS_H_

#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/table/rows.h"

namespace firefighter::io {

// In lower case, without punctuation, blanks or a unit in brackets.
std::string Compact(absl::string_view header);

// Compact, and without words such as "id", "node" and "name" at either end:
// "From Bus No." gives "from". A header of only such words gives "id".
std::string Stem(absl::string_view header);

bool IsOneOf(absl::string_view word,
             std::initializer_list<absl::string_view> words);

// Whether a stem heads a column of vertices, or of their weights.
bool IsVertexStem(absl::string_view stem);
bool IsWeightStem(absl::string_view stem);

// Whether a header is that of a quantity, such as a weight or a time.
bool IsMeasure(absl::string_view header);

// A cell that says yes or no. An empty one says no.
std::optional<bool> AsFlag(absl::string_view cell);

// Whether a cell opens the row of totals below a table.
bool IsTotal(absl::string_view cell);

// How two headers suggest a parent and a child, from the weakest to the best.
enum class Pairing {
  kNone,
  kParentAndOther,  // "parent" and anything
  kQualifiedEnds,   // "from_pole" and "to_pole"; "person1" and "person2"
  kNumberedEnds,    // "bus1" and "bus2"; "u" and "v"
  kEnds,            // "source" and "target"
  kParentAndId,     // "parent" and "id"
  kParentAndKin,    // "infector" and "infectee"; "parent_taxon" and "taxon"
  kParentAndChild,
};

struct ColumnPair {
  size_t parent;
  size_t child;
  Pairing pairing;
  // Whether the row is the child's rather than the edge's.
  bool row_is_childs;
};

// Every pair of columns that the headers suggest, among the first few hundred.
std::vector<ColumnPair> SuggestedPairs(const Row& header);

// The column with that header: as it is spelt, or else in its Compact form.
std::optional<size_t> ColumnNamed(const Row& header, absl::string_view name);

// The column that a user gave to `option`, by its header or by its number from
// 1. `header` may be null; `width` is that of the widest row seen.
absl::StatusOr<size_t> RequestedColumn(const Row* header, size_t width,
                                       absl::string_view request,
                                       absl::string_view option);

// Such as `"from" (column 1)`, or `column 1` for a null `header`.
std::string ColumnLabel(const Row* header, size_t column);

// The cells, for a message.
std::string ListedCells(const Row& row);

// A line for each column, with its number, its header and a few of its cells.
std::string ShownColumns(const Row* header, absl::Span<const Row> body);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_HEADERS_H_
