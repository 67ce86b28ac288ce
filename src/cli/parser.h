// A table of commands and options, parsed by CLI11. That library is slow to
// compile, so only parser.cc includes it.
#ifndef FIREFIGHTER_SRC_CLI_PARSER_H_
#define FIREFIGHTER_SRC_CLI_PARSER_H_

#include <functional>
#include <string>
#include <vector>

namespace firefighter::cli {

struct Option {
  const char* name = "";         // Without dashes, a required positional.
  const char* placeholder = "";  // Empty for a flag; "..." for several files.
  const char* help = "";
  // Takes a value, never empty, and says whether it is good.
  std::function<bool(const std::string&)> store = nullptr;
  std::string expected = "a value";  // What a good value is.

  const char* group = "Options";
  bool required = false;
  bool repeatable = false;
  const char* needs = nullptr;  // An earlier option.
  const char* excludes = nullptr;
};

struct Subcommand {
  const char* name;
  const char* summary;
  const char* closing_help;
  // Called only for the command in use.
  std::function<std::vector<Option>()> options;
};

// Stores the values of the options. Returns false once it has answered --help
// or --version instead. Throws Failure on bad usage.
bool Parse(int argc, const char* const* argv,
           const std::vector<Subcommand>& commands);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_PARSER_H_
