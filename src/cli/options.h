// The kinds of option that the commands are made of. Each stores into `target`.
#ifndef FIREFIGHTER_SRC_CLI_OPTIONS_H_
#define FIREFIGHTER_SRC_CLI_OPTIONS_H_

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "src/base/format.h"
#include "src/cli/parser.h"

namespace firefighter::cli {

template <typename T>
struct Choice {
  std::string_view name;
  T value;
};

// Unlike CLI11's conversion, this reads "010" as ten and refuses "0x10".
template <typename T>
std::optional<T> ParseNumber(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  T value{};
  const auto [stop, error] =
      std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || stop != text.data() + text.size()) {
    return std::nullopt;
  }
  return value;
}

using Options = std::vector<Option>;

inline Options Concatenate(std::initializer_list<Options> lists) {
  Options all;
  for (const Options& list : lists)
    all.insert(all.end(), list.begin(), list.end());
  return all;
}

inline Options Group(const char* heading, Options options) {
  for (Option& option : options) option.group = heading;
  return options;
}

inline Option Needing(const char* other, Option option) {
  option.needs = other;
  return option;
}

inline Option Excluding(const char* other, Option option) {
  option.excludes = other;
  return option;
}

template <typename T>
Option Flag(const char* name, const char* help, T& target, T value) {
  return {name, "", help, [&target, value](const std::string&) {
            target = value;
            return true;
          }};
}

inline Option Text(const char* name, const char* placeholder, const char* help,
                   std::string& target) {
  return {name, placeholder, help, [&target](const std::string& text) {
            target = text;
            return true;
          }};
}

inline Option Repeatable(const char* name, const char* placeholder,
                         const char* help, std::vector<std::string>& target) {
  Option option = {name, placeholder, help, [&target](const std::string& text) {
                     target.push_back(text);
                     return true;
                   }};
  option.repeatable = true;
  return option;
}

inline Option TwoColumns(const char* name, const char* placeholder,
                         const char* help, const char* example,
                         std::vector<std::string>& target) {
  const auto store = [&target](const std::string& text) {
    target = Split(text, ',');
    return target.size() == 2 && !target[0].empty() && !target[1].empty();
  };
  return {name, placeholder, help, store,
          Join("two headers or numbers, as in ", example, " or 2,1")};
}

inline Option Real(const char* name, const char* placeholder, const char* help,
                   const char* expected, bool (*in_range)(double),
                   double& target) {
  const auto store = [in_range, &target](const std::string& text) {
    const std::optional<double> value = ParseNumber<double>(text);
    target = value.value_or(0);
    return value && in_range(*value);
  };
  return {name, placeholder, help, store, expected};
}

template <typename Target>
Option Whole(const char* name, const char* placeholder, const char* help,
             int32_t least, int32_t most, Target& target) {
  const auto store = [least, most, &target](const std::string& text) {
    const std::optional<int32_t> value = ParseNumber<int32_t>(text);
    target = value.value_or(0);
    return value && least <= *value && *value <= most;
  };
  return {name, placeholder, help, store,
          Join("a whole number from ", least, " to ", most)};
}

template <typename T, size_t kCount, typename Target>
Option OneOf(const char* name, const char* placeholder, const char* help,
             const std::array<Choice<T>, kCount>& choices, Target& target) {
  std::string expected = "one of";
  for (const Choice<T>& choice : choices) Append(expected, " ", choice.name);
  const auto store = [&choices, &target](const std::string& text) {
    const auto found = std::ranges::find(choices, text, &Choice<T>::name);
    if (found != choices.end()) target = found->value;
    return found != choices.end();
  };
  return {name, placeholder, help, store, expected};
}

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_OPTIONS_H_
