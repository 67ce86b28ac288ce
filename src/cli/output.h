// Writing results so that none is ever short, and no input is ever lost.
#ifndef FIREFIGHTER_SRC_CLI_OUTPUT_H_
#define FIREFIGHTER_SRC_CLI_OUTPUT_H_

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace firefighter::cli {

// Prints on standard error, after the program's name.
void PrintError(std::string_view message);

// Prints each line on standard error, as a note.
void PrintNotices(std::string_view lines);

// Refuses, before any work is done, an output that cannot be written or that is
// also an input or another output. Empty paths are passed over.
void CheckPaths(const std::vector<std::string>& inputs,
                const std::vector<std::string>& outputs);

// A file that the user may have asked for: `path` is empty if not, and "-" for
// standard output.
struct Delivery {
  std::string path;
  std::function<std::string()> content;
};

// Prints the summary, unless a file takes standard output, and writes the
// files. A fault in one does not cost the others; it is thrown at the end.
void Deliver(const std::function<std::string()>& summary,
             std::vector<Delivery> files = {});

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_OUTPUT_H_
