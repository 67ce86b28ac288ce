#include "src/base/format.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace firefighter {
namespace {

constexpr std::string_view kDigits = "0123456789";

template <typename... Format>
std::string ToChars(double value, Format... format) {
  std::array<char, 400> buffer;  // The largest double has 309 digits.
  const double without_negative_zero = value + 0.0;
  char* const begin = buffer.data();
  return {begin, std::to_chars(begin, begin + buffer.size(),
                               without_negative_zero, format...)
                     .ptr};
}

struct Character {
  uint32_t code;  // The first byte, if not valid.
  size_t length;
  bool valid;
};

// The first character of a text that is not empty.
Character Decode(std::string_view text) {
  const auto lead = static_cast<uint8_t>(text[0]);
  if (lead < 0x80) return {lead, 1, true};
  const Character invalid = {lead, 1, false};
  const auto length = static_cast<size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return invalid;
  uint32_t code = lead & (0x7FU >> length);
  for (size_t i = 1; i < length; ++i) {
    const auto next = static_cast<uint8_t>(text[i]);
    if ((next & 0xC0U) != 0x80) return invalid;
    code = (code << 6U) | (next & 0x3FU);
  }
  constexpr std::array<uint32_t, 5> kLeast = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < kLeast[length] || code > 0x10FFFF || surrogate) return invalid;
  return {code, length, true};
}

bool IsControl(uint32_t code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) ||
         (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

void AppendHex(std::string& text, std::string_view prefix, uint32_t code,
               uint32_t digits) {
  constexpr std::string_view kHexDigits = "0123456789abcdef";
  text += prefix;
  while (digits-- > 0) text += kHexDigits[(code >> (4 * digits)) & 0xFU];
}

bool ConsistsOf(std::string_view text, std::string_view alphabet) {
  return !text.empty() &&
         text.find_first_not_of(alphabet) == std::string_view::npos;
}

bool StartsFormula(std::string_view name) {
  return name.find_first_of("=+-@\t\r'") == 0;
}

// Such as "MARCH1" or "Sep-2", in lower case.
bool IsMonthAndDay(std::string_view name) {
  constexpr std::array<std::string_view, 12> kMonths = {
      "january", "february", "march",     "april",   "may",      "june",
      "july",    "august",   "september", "october", "november", "december"};
  const size_t letters = name.find_first_of("0123456789- ");
  if (letters < 3 || letters == std::string_view::npos ||
      !ConsistsOf(name.substr(letters), "0123456789- ")) {
    return false;
  }
  return std::ranges::any_of(kMonths, [&](std::string_view month) {
    return month.starts_with(name.substr(0, letters));
  });
}

// Whether a spreadsheet would save the name as other text than it opened.
bool IsRewrittenBySpreadsheets(std::string_view name) {
  // From twelve digits on, they turn to scientific notation.
  if (ConsistsOf(name, kDigits)) {
    return name.size() > 11 || (name.size() > 1 && name[0] == '0');
  }
  if (name.find_first_of("0123456789.") == 0) {
    return ConsistsOf(name, "0123456789.,:/-+eE% ");
  }
  const std::string lower = LowerCase(name);
  return lower == "true" || lower == "false" || IsMonthAndDay(lower);
}

}  // namespace

std::string ExactNumber(double value) {
  return value == std::trunc(value) ? ToChars(value, std::chars_format::fixed)
                                    : ToChars(value);
}

std::string ShortNumber(double value) {
  return value == std::trunc(value) && std::abs(value) < 1e16
             ? ExactNumber(value)
             : SignificantDigits(value, 12);
}

std::string GroupedNumber(double value) {
  std::string text = ShortNumber(value);
  size_t digits = std::min(text.find_first_not_of(kDigits), text.size());
  while (digits > 3) {
    digits -= 3;
    text.insert(digits, 1, ',');
  }
  return text;
}

std::string FixedNumber(double value, int decimals) {
  return ToChars(value, std::chars_format::fixed, decimals);
}

std::string SignificantDigits(double value, int digits) {
  return ToChars(value, std::chars_format::general, digits);
}

std::string Count(size_t count, std::string_view one, std::string_view many) {
  return Join(GroupedNumber(static_cast<double>(count)), " ",
              count == 1 ? one : many);
}

std::vector<std::string> Split(std::string_view text, char separator) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (c == separator) {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return parts;
}

std::string LowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string Extension(std::string_view path) {
  const std::string_view name = path.substr(path.find_last_of("/\\") + 1);
  const size_t dot = name.rfind('.');
  return dot == 0 || dot == name.npos ? "" : LowerCase(name.substr(dot));
}

std::string PadLeft(std::string_view text, size_t width) {
  return std::string(width - std::min(width, text.size()), ' ').append(text);
}

std::string Printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const Character c = Decode(text);
    if (c.valid && !IsControl(c.code)) {
      result += text.substr(0, c.length);
    } else if (c.length == 1) {
      AppendHex(result, "\\x", c.code, 2);
    } else {
      AppendHex(result, "\\u", c.code, 4);
    }
    text.remove_prefix(c.length);
  }
  return result;
}

std::string PrintableLines(std::string_view text, std::string_view prefix) {
  std::string result;
  while (!text.empty()) {
    const size_t length = std::min(text.find('\n'), text.size());
    Append(result, prefix, Printable(text.substr(0, length)), "\n");
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  return result;
}

std::string Shorten(std::string_view text, size_t most) {
  std::vector<size_t> starts;
  for (size_t i = 0; i < text.size(); i += Decode(text.substr(i)).length) {
    starts.push_back(i);
  }
  if (starts.size() <= most) return std::string(text);
  const size_t tail = most / 2;
  return Join(text.substr(0, starts[most - tail - 1]), "…",
              text.substr(starts[starts.size() - tail]));
}

std::string XmlText(std::string_view text) {
  std::string result;
  for (const char c : Printable(text)) {
    switch (c) {
      case '&':
        result += "&amp;";
        break;
      case '<':
        result += "&lt;";
        break;
      case '>':
        result += "&gt;";
        break;
      default:
        result += c;
    }
  }
  return result;
}

std::string JsonString(std::string_view text) {
  constexpr uint32_t kReplacementCharacter = 0xFFFD;
  std::string result = "\"";
  while (!text.empty()) {
    const Character c = Decode(text);
    if (c.valid && !IsControl(c.code)) {
      if (c.code == '"' || c.code == '\\') result += '\\';
      result += text.substr(0, c.length);
    } else {
      AppendHex(result, "\\u", c.valid ? c.code : kReplacementCharacter, 4);
    }
    text.remove_prefix(c.length);
  }
  result += '"';
  return result;
}

std::string GuardName(std::string_view name) {
  const bool guard = StartsFormula(name) || IsRewrittenBySpreadsheets(name);
  return Join(guard ? "'" : "", name);
}

std::string GuardFormula(std::string_view name) {
  const bool negative_id =
      name.starts_with('-') && ConsistsOf(name.substr(1), kDigits);
  return Join(StartsFormula(name) && !negative_id ? "'" : "", name);
}

std::string CsvField(std::string_view text) {
  if (text.find_first_of("\",;|\t\r\n") == std::string_view::npos &&
      !text.starts_with(' ') && !text.ends_with(' ') &&
      text.find_first_of("#%/`") != 0 && !IsRewrittenBySpreadsheets(text)) {
    return std::string(text);
  }
  std::string result = "\"";
  for (const char c : text) result.append(c == '"' ? 2 : 1, c);
  result += '"';
  return result;
}

}  // namespace firefighter
