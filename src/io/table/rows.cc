#include "src/io/table/rows.h"

#include <algorithm>
#include <bit>
#include <cstring>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "src/io/limits.h"
#include "src/io/messages.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

bool IsMarked(const char* at) {
  return at[0] == '#' || at[0] == '%' || (at[0] == '/' && at[1] == '/') ||
         (at[0] == '`' && at[1] == '`' && at[2] == '`');
}

// Whether a cell with `c` at one end surely needs no unquoting or trimming.
bool IsPlain(char c) { return static_cast<signed char>(c) > '"'; }

}  // namespace

RowReader::RowReader(Place start, char delimiter, bool keep_blanks)
    : at_(start.text.data()),
      end_(at_ + start.text.size()),
      line_(start.line),
      delimiter_(delimiter),
      keep_blanks_(keep_blanks) {}

inline bool RowReader::EndsCell(char c) const {
  return c == delimiter_ || c == '\n' || c == '\r' || c == '\0' ||
         (c == '\t' && delimiter_ == kBlanks);
}

inline const char* RowReader::CellEnd(const char* at) const {
  const uint64_t delimiters = InEveryByte(delimiter_);
  while (true) {
    // The lowest bit set is in the first delimiter or control code.
    const uint64_t word = LoadWord(at);
    const uint64_t stops = ((word - InEveryByte('\r' + 1)) |
                            ((word ^ delimiters) - InEveryByte(1))) &
                           ~word & InEveryByte(0x80);
    if (stops == 0) {
      at += 8;
      continue;
    }
    at += std::countr_zero(stops) / 8;
    if (EndsCell(*at)) return at;
    ++at;
  }
}

inline const char* RowReader::SkipBlanks(const char* at) const {
  while (*at == ' ' || (*at == '\t' && delimiter_ != '\t')) ++at;
  return at;
}

bool RowReader::TakeQuoted(const char* limit, absl::string_view& cell) {
  const char* open = SkipBlanks(at_);
  if (*open != '"') return false;
  bool escapes = false;
  const char* close = std::find(open + 1, limit, '"');
  for (; close != limit && close[1] == '"'; escapes = true) {
    close = std::find(close + 2, limit, '"');
  }
  cell = absl::string_view(open + 1, close - open - 1);
  const int64_t line_ends = CountLineEnds(cell);
  const char* after = close == limit          ? limit
                      : delimiter_ == kBlanks ? close + 1
                                              : SkipBlanks(close + 1);
  if (close == limit || !EndsCell(*after)) {
    // Tab-separated files and lists seldom quote, so a lone quote is text.
    const bool may_be_text = delimiter_ == '\t' || delimiter_ == kWholeLine ||
                             limit == marked_line_end_ ||
                             (close != limit && line_ends == 0);
    if (!may_be_text) status_ = InvalidAt(line_, "a quote is never closed");
    return false;
  }
  if (escapes) {
    cell =
        unescaped_.emplace_front(absl::StrReplaceAll(cell, {{"\"\"", "\""}}));
  }
  if (delimiter_ != kConverted) line_ += line_ends;
  at_ = after;
  return true;
}

absl::string_view RowReader::TakeUnusual(const Row& row) {
  absl::string_view cell;
  if (TakeQuoted(row.marked ? marked_line_end_ : end_, cell)) return cell;
  const char* begin = at_;
  at_ = CellEnd(begin);
  cell = absl::string_view(begin, at_ - begin);
  return keep_blanks_ ? cell : Trimmed(cell);
}

// Markdown, databases and terminals rule their tables.
bool RowReader::SkipRule() {
  const char* end = at_;
  bool boxed = false;
  while (true) {
    end += std::strspn(end, "-=+|:,; \t");
    if (end[0] != '\xE2' || (end[1] != '\x94' && end[1] != '\x95')) break;
    end += 3;  // A box-drawing character.
    boxed = true;
  }
  const absl::string_view line(at_, end - at_);
  const bool is_rule =
      std::strchr("\r\n", *end) != nullptr && delimiter_ != kWholeLine &&
      (boxed || absl::StrContains(line, "---") ||
       absl::StrContains(line, "===") || (line.size() > 4 && line[0] == '|'));
  if (is_rule) at_ = end;
  return is_rule;
}

inline void RowReader::Split(Row& row) {
  for (const char* at = at_;; ++at) {
    if (delimiter_ == kBlanks) {
      at = SkipBlanks(at);
      const bool comment = *at == '#' && EndsCell(at[1]) && !row.cells.empty();
      if (comment) at += std::strcspn(at, "\r\n");
    }
    const char* end = CellEnd(at);
    if (end == at || (IsPlain(*at) && IsPlain(end[-1]))) [[likely]] {
      row.cells.emplace_back(at, end - at);
      at = end;
    } else {
      at_ = at;
      row.cells.push_back(TakeUnusual(row));
      at = at_;
      if (!status_.ok()) return;
    }
    if (*at == '\n' || *at == '\r' || *at == '\0') {
      at_ = std::min(at + (at[0] == '\r' && at[1] == '\n' ? 2 : 1), end_);
      return;
    }
    if (row.cells.size() == kMaxColumns) {
      status_ = AtLine(line_, OverLimit("the row exceeds the limit of ",
                                        kMaxColumns, " columns"));
      return;
    }
  }
}

bool RowReader::Next(Row& row, const char* end) {
  while (at_ < end && status_.ok()) {
    row.cells.clear();
    row.place = place();
    const char* const first = SkipBlanks(at_);
    const bool plain = absl::ascii_isalnum(*first);
    if (!plain && SkipRule()) continue;
    row.marked = !plain && *first != delimiter_ && IsMarked(first);
    if (row.marked) marked_line_end_ = at_ + std::strcspn(at_, "\r\n");
    Split(row);
    line_ += delimiter_ != kConverted || at_[-1] == '\n' ? 1 : 0;
    row.trailing_empties = 0;
    while (!row.cells.empty() && row.cells.back().empty()) {
      row.cells.pop_back();
      if (delimiter_ != kBlanks) ++row.trailing_empties;
    }
    if (!row.cells.empty()) return status_.ok();
  }
  return false;
}

}  // namespace firefighter::io
