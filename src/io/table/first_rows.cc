#include "src/io/table/first_rows.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <limits>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "src/base/status.h"
#include "src/io/text/dates.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"

namespace firefighter::io {
namespace {

constexpr size_t kSampledRows = 200;
constexpr size_t kSampledCells = 100'000;
// In the order in which they win a tie: the rarer in a name, the earlier.
constexpr char kDelimiters[] = {'\t', ';', '|', ',', kBlanks};

Row WithoutMark(Row row, char delimiter) {
  absl::string_view& first = row.cells.front();
  first.remove_prefix(std::min(first.find_first_not_of("#%/` "), first.size()));
  if (first.empty() && delimiter == kBlanks && row.cells.size() > 1) {
    row.cells.erase(row.cells.begin());
  }
  return row;
}

void MeasureWidths(Sample& sample) {
  std::vector<size_t> rows_of_width(1);
  for (const Row& row : sample.rows) {
    const size_t width = row.cells.size();
    sample.split_rows += width + row.trailing_empties > 1 ? 1 : 0;
    if (width >= rows_of_width.size()) rows_of_width.resize(width + 1);
    if (++rows_of_width[width] >= rows_of_width[sample.usual_width]) {
      sample.usual_width = width;
    }
  }
  sample.greatest_width = rows_of_width.size() - 1;
}

Sample SampleWith(Place start, char delimiter,
                  size_t most_rows = kSampledRows) {
  Sample sample;
  sample.delimiter = delimiter;
  sample.start = start;
  sample.reader = std::make_unique<RowReader>(start, delimiter);
  std::vector<Row> marked;
  size_t cells = 0;
  for (Row row; sample.rows.size() < most_rows && cells < kSampledCells;) {
    if (!sample.reader->Next(row)) {
      sample.complete = true;
      break;
    }
    if (!row.marked) {
      cells += row.cells.size();
      sample.rows.push_back(row);
    } else if (sample.rows.empty()) {
      sample.comment = WithoutMark(row, delimiter);
      if (!IsPlainComment(row) && marked.size() < Sample::kMostTitles) {
        marked.push_back(row);
      }
    }
  }
  if (sample.rows.empty()) {
    sample.rows = std::move(marked);
    if (!sample.rows.empty()) sample.comment.reset();
  }
  MeasureWidths(sample);
  // The row that has too many columns holds the delimiter too.
  if (absl::IsOutOfRange(sample.reader->status())) ++sample.split_rows;
  return sample;
}

// Takes the first line by which Excel is told the delimiter.
std::optional<char> TakeDelimiterLine(Place& start) {
  absl::string_view rest = absl::StripPrefix(start.text, "\"");
  if (!absl::StartsWithIgnoreCase(rest, "sep=") || rest.size() < 6) {
    return std::nullopt;
  }
  const char delimiter = rest[4];
  rest = absl::StripPrefix(rest.substr(5), "\"");
  const bool known =
      delimiter == kConverted || std::ranges::count(kDelimiters, delimiter) > 0;
  if (!known ||
      !(absl::StartsWith(rest, "\r") || absl::StartsWith(rest, "\n"))) {
    return std::nullopt;
  }
  start.text = rest;
  return delimiter;
}

// Without a last line such as "(3 rows)" or "[5 rows x 2 columns]", as
// databases and data frames print it.
absl::string_view WithoutFooter(absl::string_view text) {
  const absl::string_view body = absl::StripTrailingAsciiWhitespace(text);
  const size_t start = body.find_last_of("\r\n") + 1;
  absl::string_view line =
      absl::StripLeadingAsciiWhitespace(body.substr(start));
  const bool enclosed =
      absl::ConsumePrefix(&line, "(") || absl::ConsumePrefix(&line, "[");
  const size_t digits =
      std::min(line.find_first_not_of("0123456789"), line.size());
  line.remove_prefix(digits);
  if (start == 0 || digits == 0 || !absl::ConsumePrefix(&line, " row"))
    return text;
  absl::ConsumePrefix(&line, "s");
  const bool is_footer =
      enclosed ? line.find_first_of(")]") == line.size() - 1 && !line.empty()
               : absl::StartsWith(line, " in set") ||
                     absl::StartsWith(line, " selected");
  return is_footer ? text.substr(0, start) : text;
}

// Beyond every line if there is none.
int64_t HeaderLine(const Sample& sample,
                   absl::FunctionRef<bool(const Row&)> is_header) {
  const auto top = sample.From(0).subspan(0, Sample::kMostTitles);
  // Any title splits at blanks, and may hold the words of a header.
  const auto fits = [&](const Row& row) {
    return row.cells.size() > 1 &&
           (sample.delimiter != kBlanks ||
            row.cells.size() == sample.usual_width) &&
           is_header(row);
  };
  const auto* const header = std::ranges::find_if(top, fits);
  return header == top.end() ? std::numeric_limits<int64_t>::max()
                             : header->place.line;
}

// Whether every comma could be a decimal mark in a table split at blanks.
bool HasOnlyDecimalCommas(const Sample& by_blanks) {
  return std::all_of(
      by_blanks.rows.begin(), by_blanks.rows.end(), [](auto& row) {
        return row.cells.size() > 1 && !absl::StrContains(row[0], ',') &&
               std::all_of(row.cells.begin(), row.cells.end(), [](auto cell) {
                 return !absl::StrContains(cell, ',') || IsNumber(cell);
               });
      });
}

// Typed tables mix tabs and spaces.
bool MixesBlanks(const Sample& by_tabs) {
  const auto is_unsplit = [](const Row& row) {
    return row.cells.size() == 1 && absl::StrContains(row[0], ' ');
  };
  return by_tabs.delimiter == '\t' &&
         std::any_of(by_tabs.rows.begin(), by_tabs.rows.end(), is_unsplit) &&
         SampleWith(by_tabs.start, kBlanks).greatest_width ==
             by_tabs.greatest_width &&
         std::none_of(
             by_tabs.rows.begin(), by_tabs.rows.end(), [](const Row& row) {
               return std::count(row.cells.begin(), row.cells.end(), "") > 0;
             });
}

}  // namespace

Place Sample::After(const Row& row) const {
  RowReader skipper(row.place, delimiter);
  Row skipped;
  skipper.Next(skipped);
  return skipper.place();
}

std::vector<Sample> Splits(absl::string_view text,
                           std::optional<char> delimiter, int64_t line) {
  Place start = {WithoutFooter(text), line};
  const std::optional<char> announced = TakeDelimiterLine(start);
  if (!delimiter.has_value() || announced == kConverted) delimiter = announced;
  std::vector<Sample> splits;
  if (delimiter.has_value()) {
    splits.push_back(SampleWith(start, *delimiter));
    return splits;
  }
  for (const char mark : kDelimiters) splits.push_back(SampleWith(start, mark));
  Sample by_blanks = std::move(splits.back());
  splits.pop_back();
  std::ranges::stable_sort(splits, std::greater(), &Sample::split_rows);
  const Sample& best = splits.front();
  // Names hold blanks more often than they hold any other delimiter.
  const bool blanks_first =
      best.splits_most()
          ? MixesBlanks(best) ||
                (best.delimiter == ',' && by_blanks.rows.size() > 1 &&
                 HasOnlyDecimalCommas(by_blanks))
          : by_blanks.split_rows > best.split_rows;
  splits.insert(blanks_first ? splits.begin() : splits.end(),
                std::move(by_blanks));
  splits.erase(
      std::remove_if(splits.begin() + 1, splits.end(),
                     [](auto& split) { return split.split_rows == 0; }),
      splits.end());
  return splits;
}

absl::StatusOr<Sample> TakeSample(
    absl::string_view text, std::optional<char> delimiter,
    absl::FunctionRef<bool(const Row&)> is_header) {
  std::vector<Sample> splits = Splits(text, delimiter);
  const auto chosen = std::ranges::min_element(
      splits, {},
      [&](const Sample& split) { return HeaderLine(split, is_header); });
  FF_RETURN_IF_ERROR(chosen->reader->status());
  return std::move(*chosen);
}

Sample Enlarged(const Sample& sample) {
  // Two rows of n share a name once in n times.
  const double rows = std::sqrt(16 * sample.start.text.size());
  return SampleWith(sample.start, sample.delimiter,
                    10 * kSampledRows + static_cast<size_t>(rows));
}

bool IsPlainComment(const Row& row) {
  const absl::string_view line =
      absl::StripLeadingAsciiWhitespace(row.place.text);
  const size_t after = line[0] == '/' ? 2 : 1;
  return line.size() == after || line[after] == line[0] ||
         absl::ascii_isspace(line[after]);
}

bool IsRepeatFree(absl::Span<const Row> rows, size_t column) {
  std::vector<absl::string_view> cells;
  for (const Row& row : rows) cells.push_back(row[column]);
  std::sort(cells.begin(), cells.end());
  return std::adjacent_find(cells.begin(), cells.end()) == cells.end();
}

bool IsCounter(absl::Span<const Row> rows, size_t column) {
  int32_t last = -1;
  return rows.size() >= 3 && std::ranges::all_of(rows, [&](const Row& row) {
           const int32_t before = std::exchange(
               last, SmallNumber(WithoutZeroFraction(row[column])));
           return last > before;
         });
}

bool HeadsNumbers(const Row& row, absl::Span<const Row> below, size_t column) {
  const auto is_text = [](absl::string_view cell) {
    return !cell.empty() && !IsMissingMark(cell) &&
           !ParseNumber(cell, '.').has_value() && !IsNumber(cell) &&
           !IsDateOrTime(cell);
  };
  if (!is_text(row[column])) return false;
  bool numbers = false;
  for (const Row& other : below) {
    if (is_text(other[column])) return false;
    numbers = numbers || IsNumber(other[column]) || IsDateOrTime(other[column]);
  }
  return numbers;
}

std::string DialectName(char delimiter) {
  switch (delimiter) {
    case ',':
      return "table separated by commas";
    case ';':
      return "table separated by semicolons";
    case '|':
      return "table separated by bars";
    case '\t':
      return "table separated by tabs";
    case kBlanks:
      return "table separated by blanks";
    default:
      return std::string("table separated by ") + delimiter;
  }
}

}  // namespace firefighter::io
