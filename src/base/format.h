// Numbers as text, and names made safe for each place that shows them.
#ifndef FIREFIGHTER_SRC_BASE_FORMAT_H_
#define FIREFIGHTER_SRC_BASE_FORMAT_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace firefighter {

// A whole number in full; any other in the shortest text that reads back.
std::string ExactNumber(double value);

// For people: a whole number in full, any other to 12 significant digits.
std::string ShortNumber(double value);

// As ShortNumber, with commas between the thousands.
std::string GroupedNumber(double value);

std::string FixedNumber(double value, int decimals);
std::string SignificantDigits(double value, int digits);

// "1 vertex", "2,000 vertices".
std::string Count(size_t count, std::string_view one, std::string_view many);

// Appends strings, and numbers as ExactNumber writes them.
template <typename... Parts>
void Append(std::string& text, const Parts&... parts) {
  const auto append = [&text]<typename Part>(const Part& part) {
    if constexpr (std::is_integral_v<Part>) {
      text += std::to_string(part);
    } else if constexpr (std::is_floating_point_v<Part>) {
      text += ExactNumber(part);
    } else {
      text += part;
    }
  };
  (append(parts), ...);
}

template <typename... Parts>
std::string Join(const Parts&... parts) {
  std::string text;
  Append(text, parts...);
  return text;
}

template <typename T>
std::string JoinList(const std::vector<T>& items, std::string_view separator) {
  std::string text;
  for (size_t i = 0; i < items.size(); ++i) {
    Append(text, i == 0 ? "" : separator, items[i]);
  }
  return text;
}

// At least one part, and any may be empty.
std::vector<std::string> Split(std::string_view text, char separator);

// Changes ASCII letters only.
std::string LowerCase(std::string_view text);

// Of a path: in lower case, with its dot, or "".
std::string Extension(std::string_view path);

// Right-aligns ASCII text.
std::string PadLeft(std::string_view text, size_t width);

// Spells out, as \xNN or \uNNNN, whatever a terminal would obey or XML would
// refuse: control characters, direction overrides and bytes that are not UTF-8.
std::string Printable(std::string_view text);

// Printable on each line, with `prefix` before it and a newline after it.
std::string PrintableLines(std::string_view text, std::string_view prefix);

// At most `most` characters: a longer text loses its middle to an ellipsis.
std::string Shorten(std::string_view text, size_t most);

// Printable text for the content of an XML element.
std::string XmlText(std::string_view text);

// A JSON string with its quotes.
std::string JsonString(std::string_view text);

// The name, after an apostrophe if a spreadsheet would run it as a formula or
// rewrite it as a number or a date. Dropping one leading apostrophe undoes it.
std::string GuardName(std::string_view name);

// As GuardName, but for formulas only, so that ids still match the user's data.
std::string GuardFormula(std::string_view name);

// One CSV field, quoted as in RFC 4180 wherever a reader might split, trim,
// skip or convert it.
std::string CsvField(std::string_view text);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_FORMAT_H_
