#include "src/io/table/name_table.h"

#include <algorithm>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "src/io/table/headers.h"
#include "src/io/text/numbers.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

bool HeadsNames(absl::string_view cell) {
  const std::string stem = Stem(cell);
  return !absl::ascii_isdigit(cell.empty() ? '0' : cell.back()) &&
         (IsVertexStem(stem) || IsTargetStem(stem) ||
          IsOneOf(Compact(cell),
                  {"nodes", "names", "ids", "leaves", "source", "sources",
                   "protected", "protectable", "unprotectable"}));
}

// The header is the first row with a word for a name that is no vertex. Without
// one, it is a row of text directly above numbers, in a wider table.
std::optional<size_t> FindHeader(const Sample& sample, Finder find) {
  const auto top = sample.From(0).subspan(0, Sample::kMostTitles);
  for (size_t index = 0; index < top.size(); ++index) {
    const Row& row = top[index];
    const auto& cells = row.cells;
    const auto is_vertex = [&](auto cell) { return find(cell) != kNoVertex; };
    const bool names_vertex =
        std::any_of(cells.begin(), cells.end(), is_vertex);
    bool above_numbers = false;
    for (size_t column = 1; column < cells.size(); ++column) {
      above_numbers =
          above_numbers || HeadsNumbers(row, sample.From(index + 1), column);
    }
    if (std::any_of(cells.begin(), cells.end(), HeadsNames)) {
      if (!names_vertex || above_numbers) return index;
    }
    if (names_vertex) break;
    if (above_numbers) return index;
  }
  return std::nullopt;
}

}  // namespace

bool IsTargetStem(absl::string_view stem) {
  return IsOneOf(stem, {"target", "targets", "istarget"});
}

NameTable FindNames(const Sample& sample, Finder find) {
  NameTable table = {.sampled = sample.From(0), .body = sample.start};
  if (const auto index = FindHeader(sample, find)) {
    table.header = &sample.rows[*index];
    table.sampled = sample.From(*index + 1);
  } else if (sample.comment.has_value() &&
             sample.comment->cells.size() == sample.usual_width &&
             std::any_of(sample.comment->cells.begin(),
                         sample.comment->cells.end(), HeadsNames)) {
    table.header = &*sample.comment;
  }
  if (table.header == nullptr) return table;
  table.body = sample.After(*table.header);
  std::pair<bool, size_t> best = {false, 0};
  for (size_t column = 0; column < table.header->cells.size(); ++column) {
    const absl::string_view header = (*table.header)[column];
    if (IsWeightStem(Stem(header)) || header.empty()) continue;
    const size_t found = std::count_if(
        table.sampled.begin(), table.sampled.end(),
        [&](const Row& row) { return find(row[column]) != kNoVertex; });
    const std::pair<bool, size_t> merit = {found > 0 && HeadsNames(header),
                                           found};
    if (merit <= best || (!merit.first && best.second > 0)) continue;
    best = merit;
    table.names = column;
  }
  return table;
}

bool HasNameHeader(const Row& row) {
  return std::any_of(row.cells.begin(), row.cells.end(), HeadsNames) &&
         std::none_of(row.cells.begin(), row.cells.end(), IsNumber);
}

absl::StatusOr<Sample> SampleNames(absl::string_view text, Finder find) {
  return TakeSample(text, std::nullopt, [&](const Row& row) {
    return HasNameHeader(row) ||
           (find(row[0]) != kNoVertex && !absl::StrContains(row[1], ';'));
  });
}

}  // namespace firefighter::io
