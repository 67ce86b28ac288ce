// Turns networkx's lines of "a b {'weight': 3}" into a table.
#include <algorithm>
#include <optional>

#include "absl/status/statusor.h"
#include "absl/strings/match.h"
#include "absl/strings/string_view.h"
#include "src/io/formats/formats.h"
#include "src/io/messages.h"
#include "src/io/table/converted.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/rows.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

constexpr size_t kNotFound = absl::string_view::npos;

// Where the dict that ends `line` starts.
size_t FindDict(absl::string_view line) {
  if (!absl::EndsWith(line, "}")) return kNotFound;
  const size_t start =
      std::min({line.find("{'"), line.find("{\""), line.find("{}")});
  return start != kNotFound && start > 0 &&
                 absl::StrContains(" \t,;|", line[start - 1])
             ? start
             : kNotFound;
}

// Takes Python's literal up to the first `end` outside quotes and brackets.
absl::string_view TakeLiteral(absl::string_view& text, char end) {
  char quote = 0;
  int64_t depth = 0;
  size_t size = 0;
  for (; size < text.size(); ++size) {
    const char c = text[size];
    if (quote != 0) {
      if (c == quote) quote = 0;
      if (c == '\\') ++size;
    } else if (c == end && depth == 0) {
      break;
    } else if (c == '\'' || c == '"') {
      quote = c;
    } else {
      depth += absl::StrContains("([{", c)   ? 1
               : absl::StrContains(")]}", c) ? -1
                                             : 0;
    }
  }
  const absl::string_view literal = Trimmed(text.substr(0, size));
  text.remove_prefix(std::min(size + 1, text.size()));
  return literal;
}

// The 3 of np.int64(3), and the text of a string.
absl::string_view Unwrapped(absl::string_view literal) {
  const size_t open = literal.find_first_of("('\"");
  if (open != kNotFound && open > 0 && literal[open] == '(' &&
      literal.back() == ')' && !absl::StrContains(literal, ',')) {
    literal = literal.substr(open + 1, literal.size() - open - 2);
  }
  const bool is_string = literal.size() >= 2 && literal[0] == literal.back() &&
                         (literal[0] == '\'' || literal[0] == '"');
  return is_string ? literal.substr(1, literal.size() - 2) : literal;
}

// A tuple, as grids have for their vertices, is one name.
absl::string_view TakeName(absl::string_view& text, char delimiter) {
  if (absl::StartsWith(text, "(")) return TakeLiteral(text, delimiter);
  const absl::string_view name = text.substr(0, text.find(delimiter));
  text = Trimmed(text.substr(std::min(name.size() + 1, text.size())));
  return name;
}

}  // namespace

absl::StatusOr<std::optional<Text>> TabulateAttributeDicts(
    absl::string_view text) {
  TableWriter table;
  char delimiter = 0;
  RowReader lines({text}, kWholeLine);
  for (Row row; lines.Next(row);) {
    absl::string_view ends = row[0];
    const size_t start = FindDict(ends);
    if (row.marked && (start == kNotFound || IsPlainComment(row))) continue;
    if (delimiter == 0) {
      if (start == kNotFound) return std::nullopt;
      delimiter = ends[start - 1];
    }
    absl::string_view dict;
    if (start != kNotFound) {
      dict = ends.substr(start + 1, ends.size() - start - 2);
      ends = ends.substr(0, start - 1);
    }
    for (const char* key : {"source", "target"})
      table.Set(key, {std::string(TakeName(ends, delimiter))});
    if (!ends.empty()) {
      // A table may end in a dict, but further words may be parts of a name.
      if (table.is_empty() &&
          (delimiter != ' ' || IsNumber(TakeName(ends, delimiter))))
        return std::nullopt;
      return InvalidAt(
          row.place.line,
          "the line has more than two names and a dict of attributes; if a "
          "name holds the delimiter, write the file with another");
    }
    while (!dict.empty()) {
      const absl::string_view key = Unwrapped(TakeLiteral(dict, ':'));
      const absl::string_view value = Unwrapped(TakeLiteral(dict, ','));
      if (key != "source" && key != "target")
        table.Set(key, {std::string(value), true});
    }
    table.EndRow(row.place.line);
  }
  if (table.is_empty()) return std::nullopt;
  return table.Finish();
}

}  // namespace firefighter::io
