#include "src/io/table/headers.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "absl/types/span.h"
#include "src/base/status.h"
#include "src/io/messages.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

constexpr size_t kLongestHeader = 256;
constexpr size_t kColumnsSearched = 256;
constexpr size_t kMostPairs = 1024;

using Ends = absl::string_view[2];

constexpr Ends kEnds[] = {{"from", "to"},
                          {"source", "target"},
                          {"source", "destination"},
                          {"source", "dest"},
                          {"source", "sink"},
                          {"src", "dst"},
                          {"src", "dest"},
                          {"src", "tgt"},
                          {"src", "trg"},
                          {"src", "target"},
                          {"origin", "dest"},
                          {"origin", "destination"},
                          {"start", "end"},
                          {"tail", "head"},
                          {"send", "receive"},
                          {"send", "recv"},
                          {"sender", "receiver"},
                          {"sender", "recipient"},
                          {"sending", "receiving"},
                          {"donor", "recipient"},
                          {"source", "recipient"},
                          {"upstream", "downstream"},
                          {"von", "nach"}};

constexpr Ends kNumberedEnds[] = {{"1", "2"}, {"0", "1"},  {"a", "b"},
                                  {"u", "v"}, {"i", "j"},  {"f", "t"},
                                  {"s", "r"}, {"v1", "v2"}};

// What is left of `stem` without `word` at its start or its end.
std::optional<absl::string_view> Beside(absl::string_view stem,
                                        absl::string_view word) {
  if (absl::ConsumePrefix(&stem, word) || absl::ConsumeSuffix(&stem, word)) {
    return stem;
  }
  return std::nullopt;
}

bool IsParentStem(absl::string_view stem) {
  return Beside(stem, "parent").has_value() ||
         IsOneOf(stem, {"ancestor", "father", "mother", "manager", "supervisor",
                        "boss", "reportsto", "infector", "infectedby",
                        "progenitor", "predecessor", "broader", "replyto",
                        "inreplyto", "ppid", "pid"});
}

bool IsKinStem(absl::string_view stem) {
  return IsOneOf(stem,
                 {"child", "children", "descendant", "descendent", "offspring",
                  "daughter", "son", "employee", "subordinate", "infectee",
                  "infected", "successor", "narrower"});
}

Pairing ParentPairing(absl::string_view parent, absl::string_view child) {
  const auto qualifier = Beside(parent, "parent");
  if (qualifier.has_value() && qualifier == Beside(child, "child")) {
    return Pairing::kParentAndChild;
  }
  if (IsKinStem(child) || (qualifier == child && !child.empty()) ||
      (parent == "ppid" && child == "pid")) {
    return Pairing::kParentAndKin;
  }
  // A bare "pid" as often numbers a person or a process.
  if (parent == "pid") {
    return child == "id" ? Pairing::kQualifiedEnds : Pairing::kNone;
  }
  return IsVertexStem(child) ? Pairing::kParentAndId : Pairing::kParentAndOther;
}

Pairing EndsPairing(absl::string_view tail, absl::string_view head) {
  Pairing best = Pairing::kNone;
  for (const auto& [from, to] : kEnds) {
    const auto qualifier = Beside(tail, from);
    if (!qualifier.has_value()) continue;
    if (tail == from && head == to) return Pairing::kEnds;
    if (qualifier == Beside(head, to) || (tail == from && head == "id")) {
      best = Pairing::kQualifiedEnds;
    }
  }
  for (const auto& [first, second] : kNumberedEnds) {
    if (tail == first && head == second) return Pairing::kNumberedEnds;
    if (absl::ascii_isdigit(first[0]) && absl::EndsWith(tail, first) &&
        head == absl::StrCat(absl::StripSuffix(tail, first), second)) {
      best = Pairing::kQualifiedEnds;
    }
  }
  return best;
}

}  // namespace

std::string Compact(absl::string_view header) {
  header = header.substr(0, kLongestHeader);
  std::string compact;
  for (const char c : header.substr(0, header.find_first_of("([", 1))) {
    if (absl::ascii_isalnum(c) || !absl::ascii_isascii(c)) {
      compact += absl::ascii_tolower(c);
    }
  }
  return compact;
}

std::string Stem(absl::string_view header) {
  std::string compact = Compact(header);
  if (IsOneOf(compact, {"", "pid", "ppid"})) return compact;
  absl::string_view stem = compact;
  for (size_t before = 0; before != stem.size();) {
    before = stem.size();
    for (const absl::string_view word :
         {"identifier", "unique", "uuid", "guid", "idx", "id", "name", "label",
          "node", "vertex", "bus", "case", "number", "code", "key"}) {
      stem = Beside(stem, word).value_or(stem);
    }
    for (const absl::string_view word : {"no", "nr", "num", "index"}) {
      if (stem.size() > word.size() || before < compact.size()) {
        absl::ConsumeSuffix(&stem, word);
      }
    }
  }
  return stem.empty() ? "id" : std::string(stem);
}

bool IsOneOf(absl::string_view word,
             std::initializer_list<absl::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool IsVertexStem(absl::string_view stem) {
  return IsOneOf(stem, {"id", "vertices", "taxon", "tip", "leaf"}) ||
         IsKinStem(stem);
}

bool IsWeightStem(absl::string_view stem) {
  return IsOneOf(stem, {"weight", "weights", "childweight"});
}

bool IsMeasure(absl::string_view header) {
  const std::string stem = Stem(header);
  if (IsWeightStem(stem) ||
      IsOneOf(stem, {"size", "count", "load", "length", "distance", "cost",
                     "amount", "population", "age", "day", "month", "year",
                     "degree", "generation", "rating", "score"}))
    return true;
  std::string words;  // Of "travelTime" and of "travel_time" alike.
  char last = ' ';
  for (const char c : header.substr(0, kLongestHeader)) {
    if (absl::ascii_isupper(c) && absl::ascii_islower(last)) words += ' ';
    words += absl::ascii_isalpha(c) ? absl::ascii_tolower(c) : ' ';
    last = c;
  }
  for (const absl::string_view word : absl::StrSplit(words, ' ')) {
    if (IsOneOf(word, {"weight", "delay", "time", "timestamp", "date", "onset",
                       "duration", "seconds", "minutes", "hours", "days",
                       "length", "width"}))
      return true;
  }
  return false;
}

std::optional<bool> AsFlag(absl::string_view cell) {
  const std::string word = absl::AsciiStrToLower(WithoutZeroFraction(cell));
  if (IsOneOf(word, {"1", "true", "yes", "x"})) return true;
  if (IsOneOf(word, {"", "0", "false", "no"})) return false;
  return std::nullopt;
}

bool IsTotal(absl::string_view cell) {
  return IsOneOf(Compact(cell), {"total", "totals", "sum", "grandtotal"});
}

std::vector<ColumnPair> SuggestedPairs(const Row& header) {
  std::vector<std::string> stems(
      std::min(header.cells.size(), kColumnsSearched));
  for (size_t i = 0; i < stems.size(); ++i) stems[i] = Stem(header[i]);
  std::vector<ColumnPair> pairs;
  for (size_t parent = 0; parent < stems.size(); ++parent) {
    const bool is_parent = IsParentStem(stems[parent]);
    for (size_t child = 0; child < stems.size(); ++child) {
      if (stems[child].empty() || stems[child] == stems[parent]) continue;
      const Pairing pairing = is_parent
                                  ? ParentPairing(stems[parent], stems[child])
                                  : EndsPairing(stems[parent], stems[child]);
      if (pairing == Pairing::kNone) continue;
      pairs.push_back({parent, child, pairing, is_parent});
      if (pairs.size() == kMostPairs) return pairs;
    }
  }
  return pairs;
}

std::optional<size_t> ColumnNamed(const Row& header, absl::string_view name) {
  const auto& cells = header.cells;
  auto found = std::find(cells.begin(), cells.end(), name);
  const std::string compact = Compact(name);
  if (found == cells.end() && !compact.empty()) {
    const auto alike = [&](absl::string_view cell) {
      return Compact(cell) == compact;
    };
    if (std::count_if(cells.begin(), cells.end(), alike) == 1) {
      found = std::find_if(cells.begin(), cells.end(), alike);
    }
  }
  if (found == cells.end()) return std::nullopt;
  return found - cells.begin();
}

absl::StatusOr<size_t> RequestedColumn(const Row* header, size_t width,
                                       absl::string_view request,
                                       absl::string_view option) {
  const int32_t number = SmallNumber(request);
  if (number >= 1 && static_cast<size_t>(number) <= width) return number - 1;
  const auto column = header ? ColumnNamed(*header, request) : std::nullopt;
  if (column.has_value()) {
    const auto& cells = header->cells;
    if (std::count(cells.begin(), cells.end(), cells[*column]) == 1) {
      return *column;
    }
    return InvalidAt(header->place.line, "several columns are headed ",
                     Quoted(request), "; give a column's number to ", option);
  }
  const std::string known =
      header == nullptr || number >= 0
          ? absl::StrCat("numbered 1 to ", width,
                         header == nullptr ? ", without a header" : "")
          : ListedCells(*header);
  return Invalid("there is no column ", Quoted(request), " (", option,
                 "): the columns are ", known);
}

std::string ColumnLabel(const Row* header, size_t column) {
  if (header == nullptr) return absl::StrCat("column ", column + 1);
  return absl::StrCat(Quoted((*header)[column]), " (column ", column + 1, ")");
}

std::string ShownColumns(const Row* header, absl::Span<const Row> body) {
  // The whole must fit into the message of the C API.
  constexpr size_t kColumnsShown = 24;
  constexpr size_t kCellsShown = 3;
  constexpr size_t kLineBytes = 100;
  size_t width = header == nullptr ? 0 : header->cells.size();
  for (const Row& row : body) width = std::max(width, row.cells.size());
  std::string lines;
  for (size_t column = 0; column < std::min(width, kColumnsShown); ++column) {
    std::string line = absl::StrCat("\n  ", ColumnLabel(header, column), ":");
    size_t shown = 0;
    for (const Row& row : body) {
      if (shown == kCellsShown || line.size() > kLineBytes) break;
      if (row[column].empty()) continue;
      absl::StrAppend(&line, shown++ == 0 ? " " : ", ", Quoted(row[column]));
    }
    absl::StrAppend(&lines, line, shown == 0 ? " empty" : "");
  }
  if (width > kColumnsShown) {
    absl::StrAppend(&lines, "\n  and ", width - kColumnsShown, " more");
  }
  return lines;
}

std::string ListedCells(const Row& row) {
  constexpr size_t kShown = 20;
  return Listed(row.cells.size(), kShown, [&](size_t i) { return row[i]; });
}

}  // namespace firefighter::io
