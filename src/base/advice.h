// The library's advice in the program's words.
#ifndef FIREFIGHTER_SRC_BASE_ADVICE_H_
#define FIREFIGHTER_SRC_BASE_ADVICE_H_

#include <string>
#include <string_view>
#include <vector>

namespace firefighter {

// Puts "--columns 2,3" for "the columns option (2,3)", and so on, outside the
// quotes that hold a user's text.
std::string WithFlags(std::string_view message);

// If the message ends its first line by proposing columns, adds the command
// that takes them. `words` are the command as it was typed.
std::string WithCommand(std::string message,
                        const std::vector<std::string>& words);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_ADVICE_H_
