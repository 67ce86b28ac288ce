#include "src/io/table/first_rows.h"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/model/status.h"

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
    if (width >= rows_of_width.size()) rows_of_width.resize(width + 1);
    if (++rows_of_width[width] >= rows_of_width[sample.usual_width]) {
      sample.usual_width = width;
    }
  }
  sample.greatest_width = rows_of_width.size() - 1;
}

Sample SampleWith(Place start, char delimiter) {
  Sample sample;
  sample.delimiter = delimiter;
  sample.start = start;
  sample.reader = std::make_unique<RowReader>(start, delimiter);
  std::vector<Row> marked;
  size_t cells = 0;
  for (Row row; sample.rows.size() < kSampledRows && cells < kSampledCells;) {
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
  if (std::count(std::begin(kDelimiters), std::end(kDelimiters), delimiter) ==
          0 ||
      !(absl::StartsWith(rest, "\r") || absl::StartsWith(rest, "\n"))) {
    return std::nullopt;
  }
  start.text = rest;
  return delimiter;
}

bool HasHeader(const Sample& sample,
               absl::FunctionRef<bool(const Row&)> is_header) {
  const auto top = sample.From(0).subspan(0, Sample::kMostTitles);
  // Any title splits at blanks, and may hold the words of a header.
  const auto fits = [&](const Row& row) {
    return row.cells.size() > 1 &&
           (sample.delimiter != kBlanks ||
            row.cells.size() == sample.usual_width) &&
           is_header(row);
  };
  return std::any_of(top.begin(), top.end(), fits);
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

// Compares greater for the likelier delimiter.
std::tuple<bool, bool, size_t> Merit(const Sample& sample) {
  const size_t split =
      std::count_if(sample.rows.begin(), sample.rows.end(),
                    [](const Row& row) { return row.cells.size() > 1; });
  const bool most = split > 0 && 2 * split >= sample.rows.size();
  return {most, most && SharedNames(sample.rows, 0, 1) > 0, split};
}

std::vector<absl::string_view> DistinctNames(absl::Span<const Row> rows,
                                             size_t column) {
  std::vector<absl::string_view> names;
  for (const Row& row : rows) {
    if (row[column].empty() || IsMissingMark(row[column])) continue;
    names.push_back(WithoutZeroFraction(row[column]));
  }
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

Sample Recognize(Place start, absl::FunctionRef<bool(const Row&)> is_header) {
  std::vector<Sample> samples;
  // The commonest first, since a header ends the search.
  for (const char delimiter : {',', '\t', ';', '|', kBlanks}) {
    samples.push_back(SampleWith(start, delimiter));
    if (HasHeader(samples.back(), is_header)) return std::move(samples.back());
  }
  Sample by_blanks = std::move(samples.back());
  samples.pop_back();
  std::rotate(samples.begin(), samples.begin() + 1, samples.end());
  Sample& best = *std::max_element(
      samples.begin(), samples.end(),
      [](const Sample& a, const Sample& b) { return Merit(a) < Merit(b); });
  const bool blanks_win =
      std::get<0>(Merit(best))
          ? best.delimiter == ',' && !std::get<1>(Merit(best)) &&
                HasOnlyDecimalCommas(by_blanks) && by_blanks.rows.size() > 1
          : Merit(by_blanks) > Merit(best);
  return std::move(blanks_win ? by_blanks : best);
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

absl::StatusOr<Sample> TakeSample(
    absl::string_view text, std::optional<char> delimiter,
    absl::FunctionRef<bool(const Row&)> is_header) {
  Place start = {.text = text};
  const std::optional<char> announced = TakeDelimiterLine(start);
  if (!delimiter.has_value()) delimiter = announced;
  Sample sample = delimiter.has_value() ? SampleWith(start, *delimiter)
                                        : Recognize(start, is_header);
  if (!delimiter.has_value() && MixesBlanks(sample)) {
    sample = SampleWith(start, kBlanks);
  }
  FF_RETURN_IF_ERROR(sample.reader->status());
  return sample;
}

bool IsPlainComment(const Row& row) {
  const absl::string_view line =
      absl::StripLeadingAsciiWhitespace(row.place.text);
  const size_t after = line[0] == '/' ? 2 : 1;
  return line.size() == after || line[after] == line[0] ||
         absl::ascii_isspace(line[after]);
}

size_t SharedNames(absl::Span<const Row> rows, size_t first, size_t second) {
  const auto names = DistinctNames(rows, first);
  const auto others = DistinctNames(rows, second);
  return std::count_if(names.begin(), names.end(), [&](absl::string_view name) {
    return std::binary_search(others.begin(), others.end(), name);
  });
}

bool AreLinked(absl::Span<const Row> rows, size_t first, size_t second) {
  return SharedNames(rows, first, second) > 0 ||
         DistinctNames(rows, first).size() <= 1 ||
         DistinctNames(rows, second).size() <= 1;
}

bool HeadsNumbers(const Row& row, absl::Span<const Row> below, size_t column) {
  const auto is_text = [](absl::string_view cell) {
    return !cell.empty() && !IsMissingMark(cell) &&
           !ParseNumber(cell, '.').has_value() && !IsNumber(cell);
  };
  if (!is_text(row[column])) return false;
  bool numbers = false;
  for (const Row& other : below) {
    if (is_text(other[column])) return false;
    numbers = numbers || IsNumber(other[column]);
  }
  return numbers;
}

const char* DelimiterName(char delimiter) {
  switch (delimiter) {
    case ',':
      return "commas";
    case ';':
      return "semicolons";
    case '|':
      return "bars";
    case '\t':
      return "tabs";
    default:
      return "blanks";
  }
}

}  // namespace firefighter::io
