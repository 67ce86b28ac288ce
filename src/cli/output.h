// Writing results so that none is ever short, and no input is ever lost.
#ifndef FIREFIGHTER_SRC_CLI_OUTPUT_H_
#define FIREFIGHTER_SRC_CLI_OUTPUT_H_

#include <csignal>
#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "src/base/format.h"

namespace firefighter::cli {

// Buffered output to a path, or to standard output for "-". A regular file
// appears whole at Commit or not at all, behind any symbolic links. Devices and
// pipes are written in place. Every fault throws Failure.
class Output {
 public:
  explicit Output(std::string path);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  template <typename... Parts>
  void Write(const Parts&... parts) {
    Append(buffer_, parts...);
    if (buffer_.size() >= kBufferSize) Flush();
  }

  void Commit();

 private:
  static constexpr size_t kBufferSize = size_t{64} * 1024;

  void OpenTemporary();
  void Flush();

  std::string path_;
  std::string replaced_;   // The file that Commit replaces, if any.
  std::string temporary_;  // What replaces it, for as long as it exists.
  sigset_t signal_mask_{};
  int descriptor_ = -1;
  bool owns_descriptor_ = false;
  std::string buffer_;
};

void WriteFile(const std::string& path, std::string_view content);

// Returns 0, or the errno value of the failure.
int WriteAll(int descriptor, std::string_view bytes);

// Prints on standard error, after the program's name.
void PrintError(std::string_view message);

// Prints each line on standard error, as a note.
void PrintNotices(std::string_view lines);

bool IsStandardOutput(const std::string& path);

// The extension in lower case, with its dot, or "".
std::string Extension(const std::string& path);

// Refuses, before any work is done, an output that cannot be written or that is
// also an input or another output. Empty paths are passed over.
void CheckPaths(const std::vector<std::string>& inputs,
                const std::vector<std::string>& outputs);

// A file that the user may have asked for: `path` is empty if not.
struct Delivery {
  std::string path;
  std::function<void(Output&)> write;
};

// Prints the summary, unless a file takes standard output, and writes the
// files. A fault in one does not cost the others; it is thrown at the end.
void Deliver(const std::function<void(Output&)>& summary,
             std::vector<Delivery> files);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_OUTPUT_H_
