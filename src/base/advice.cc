#include "src/base/advice.h"

#include <algorithm>

#include "src/base/format.h"

namespace firefighter {
namespace {

// A row with a value spells that too. The first that fits counts.
constexpr struct Spellings {
  std::string_view option;
  std::string_view flag;
  std::string_view keyword;
  std::string_view value = {};
} kOptions[] = {
    {"header", "--header", "header=True", "present"},
    {"header", "--no-header", "header=False", "absent"},
    {"direction", "--undirected", "directed=False", "undirected"},
    {"direction", "--directed", "directed=True", "directed"},
    {"direction", "--directed or --undirected", "directed="},
    {"date order", "--day-first", "day_first=True", "day first"},
    {"date order", "--month-first", "day_first=False", "month first"},
    {"budget", "--budget", "budget="},
    {"chance", "--chance", "chance="},
    {"cost", "--cost", "cost="},
    {"fires", "--fires", "read_fires"},
    {"holdout", "--holdout", "holdout="},
    {"samples", "--samples", "samples="},
    {"scenario", "--scenario", "scenario="},
    {"columns", "--columns", "columns="},
    {"decimal mark", "--decimal", "decimal="},
    {"default delay", "--default-delay", "default_delay="},
    {"holds", "--holds", "holds="},
    {"protect", "--protect", "protect="},
    {"protectable", "--protectable", "protectable="},
    {"unprotectable", "--unprotectable", "unprotectable="},
    {"vertices file", "--vertices", "vertices="},
    {"delay", "--delay", "delay="},
    {"delimiter", "--delimiter", "delimiter="},
    {"encoding", "--encoding", "encoding="},
    {"format", "--format", "format="},
    {"horizon", "--horizon", "horizon="},
    {"no-parent", "--no-parent", "no_parent="},
    {"position columns", "--position", "position="},
    {"rmfc", "--rmfc", "rmfc="},
    {"sheet", "--sheet", "sheet="},
    {"source", "--source", "sources="},
    {"start", "--start", "start="},
    {"step length", "--step-length", "step_length="},
    {"targets", "--targets", "targets="},
    {"time", "--time", "time="},
    {"weight column", "--weight", "weight="},
    {"weights file", "--weights", "weights="},
};

bool Consume(std::string_view& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.remove_prefix(start.size());
  return true;
}

size_t QuotedSize(std::string_view text) {
  size_t size = 1;
  while (size < text.size() && text[size] != '"' && text[size] != '\n')
    size += text[size] == '\\' ? 2 : 1;
  return std::min(size + 1, text.size());
}

std::string Spell(const Advice& advice, Spelling spelling) {
  const bool flags = spelling == Spelling::kFlags;
  for (const Spellings& row : kOptions) {
    if (row.option != advice.option ||
        (!row.value.empty() && row.value != advice.value))
      continue;
    const std::string_view name = flags ? row.flag : row.keyword;
    if (advice.value.empty() || !row.value.empty()) return Join(name);
    if (flags) return Join(name, " ", advice.value);
    const bool is_count = row.option == "rmfc" || row.option == "budget" ||
                          row.option == "samples";
    const std::string_view quote =
        is_count || advice.value[0] == '"' ? "" : "\"";
    const std::vector<std::string> parts = Split(advice.value, ',');
    const bool several = parts.size() > 1 && advice.value[0] != '"';
    if (!several) return Join(name, quote, advice.value, quote);
    return Join(name, "(", quote, JoinList(parts, Join(quote, ", ", quote)),
                quote, ")");
  }
  return Join(advice.phrase);
}

}  // namespace

Advice FirstAdvice(std::string_view message) noexcept {
  for (; !message.empty();
       message.remove_prefix(message[0] == '"' ? QuotedSize(message) : 1)) {
    if (!message.starts_with("the ")) continue;
    for (const Spellings& row : kOptions) {
      std::string_view rest = message.substr(4);
      if (!Consume(rest, row.option) || !Consume(rest, " option")) continue;
      std::string_view value;
      if (rest.find(')') != rest.npos && Consume(rest, " (")) {
        value = rest.substr(0, rest.find(')'));
        rest.remove_prefix(value.size() + 1);
      }
      return {message.substr(0, message.size() - rest.size()), row.option,
              value};
    }
  }
  return {};
}

std::string Respelt(std::string_view message, Spelling spelling) {
  std::string text;
  for (Advice advice; !(advice = FirstAdvice(message)).phrase.empty();) {
    const size_t before = advice.phrase.data() - message.data();
    Append(text, message.substr(0, before), Spell(advice, spelling));
    message.remove_prefix(before + advice.phrase.size());
  }
  return text.append(message);
}

}  // namespace firefighter
