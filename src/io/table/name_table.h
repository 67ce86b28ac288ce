// Finds the column of vertex names in a table that refers to a graph.
#ifndef FIREFIGHTER_SRC_IO_TABLE_NAME_TABLE_H_
#define FIREFIGHTER_SRC_IO_TABLE_NAME_TABLE_H_

#include <cstdint>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/table/first_rows.h"

namespace firefighter::io {

// The vertex of that name, or kNoVertex.
using Finder = absl::FunctionRef<int32_t(absl::string_view)>;

// A table with a column of vertex names.
struct NameTable {
  const Row* header = nullptr;
  absl::Span<const Row> sampled;
  Place body;
  size_t names = 0;
};

// Of the delimiters that split the rows, the first that leaves a known name.
absl::StatusOr<Sample> SampleNames(absl::string_view text, Finder find);

// The names are in the column that has the most of them, among those that are
// headed as names if any is. Without a header they come first.
NameTable FindNames(const Sample& sample, Finder find);

bool HasNameHeader(const Row& row);
bool IsTargetStem(absl::string_view stem);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_NAME_TABLE_H_
