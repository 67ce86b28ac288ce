// The options that messages name. A message says "the NAME option", with any
// value in parentheses behind it, and has users' text only in quotes.
#ifndef FIREFIGHTER_SRC_BASE_ADVICE_H_
#define FIREFIGHTER_SRC_BASE_ADVICE_H_

#include <string>
#include <string_view>

namespace firefighter {

// All are parts of a message, or empty.
struct Advice {
  std::string_view phrase;  // The whole.
  std::string_view option;
  std::string_view value;
};

Advice FirstAdvice(std::string_view message) noexcept;

// The values of ff_spelling.
enum class Spelling { kFlags, kKeywords };

// Puts `--columns 2,3` or `columns=("2", "3")` for "the columns option (2,3)".
std::string Respelt(std::string_view message, Spelling spelling);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_ADVICE_H_
