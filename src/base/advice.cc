#include "src/base/advice.h"

#include <algorithm>
#include <cctype>

#include "src/base/format.h"

namespace firefighter {
namespace {

// The first that fits counts.
constexpr std::string_view kFlags[][2] = {
    {"the header option (present)", "--header"},
    {"the header option (absent)", "--no-header"},
    {"the direction option (undirected)", "--undirected"},
    {"the direction option (directed)", "--directed"},
    {"the date order option (day first)", "--day-first"},
    {"the date order option (month first)", "--month-first"},
    {"the delay option", "--delay"},
    {"the time option", "--time"},
    {"the step length option", "--step-length"},
    {"the start option", "--start"},
    {"the horizon option", "--horizon"},
    {"the format option", "--format"},
    {"the source option", "--source"},
    {"the columns option", "--columns"},
    {"the no-parent option", "--no-parent"},
    {"the sheet option", "--sheet"},
    {"the weight column option", "--weight"},
    {"the weights file option", "--weights"},
    {"the position columns option", "--position"},
    {"the delimiter option", "--delimiter"},
    {"the decimal mark option", "--decimal"},
    {"the encoding option", "--encoding"},
};

size_t QuotedSize(std::string_view text) {
  size_t size = 1;
  while (size < text.size() && text[size] != '"' && text[size] != '\n') {
    size += text[size] == '\\' ? 2 : 1;
  }
  return std::min(size + 1, text.size());
}

std::string ShellWord(const std::string& word) {
  const auto is_plain = [](unsigned char c) {
    return c >= 0x80 || std::isalnum(c) != 0 ||
           std::string_view("-_./,=:+").find(static_cast<char>(c)) !=
               std::string::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return word;
  return Join("'", JoinList(Split(word, '\''), "'\\''"), "'");
}

}  // namespace

std::string WithFlags(std::string_view message) {
  std::string text;
  while (!message.empty()) {
    const auto* const flag = std::ranges::find_if(
        kFlags,
        [&](const auto& entry) { return message.starts_with(entry[0]); });
    if (flag == std::end(kFlags)) {
      const size_t size = message[0] == '"' ? QuotedSize(message) : 1;
      text += message.substr(0, size);
      message.remove_prefix(size);
      continue;
    }
    text += (*flag)[1];
    message.remove_prefix((*flag)[0].size());
    if (const size_t close = message.find(')');
        message.starts_with(" (") && close != message.npos) {
      Append(text, " ", message.substr(2, close - 2));
      message.remove_prefix(close + 1);
    }
  }
  return text;
}

std::string WithCommand(std::string message,
                        const std::vector<std::string>& words) {
  const size_t end = message.find(" if that is right:\n");
  const size_t start = message.rfind("--columns ", end);
  if (end == message.npos || start == message.npos) return message;
  const std::string proposal = message.substr(start, end - start);
  message += "\n ";
  for (const std::string& word : words) Append(message, " ", ShellWord(word));
  return Join(message, " ", proposal);
}

}  // namespace firefighter
