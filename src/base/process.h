// What only a program may do: signals, the terminal and child processes. The
// library calls none of it.
#ifndef FIREFIGHTER_SRC_BASE_PROCESS_H_
#define FIREFIGHTER_SRC_BASE_PROCESS_H_

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "src/base/files.h"

namespace firefighter {

// Call it first. Returns the arguments in UTF-8. From then on, a closed pipe
// and a limit on file size fail the write instead of ending the program.
std::vector<std::string> StartProgram(int argc, char** argv);

// For threads that each allocate much. Call it before any starts.
void AllowHeaps(int count);

// In bytes, or 0 if unknown.
double PeakMemory();

struct TerminalSize {
  size_t rows;
  size_t columns;
};
// Nothing if the stream is no terminal.
std::optional<TerminalSize> TerminalOf(Stream stream);

// Has Ctrl-C call `handler`, which must be async-signal-safe, unless the caller
// ignores it. Null restores the default.
void OnInterrupt(void (*handler)());

// Signals that would end the program wait for `work`, so that it leaves no
// stray file.
void WithoutSignals(const std::function<void()>& work);

// Runs `command` from the PATH, which must read all of `input` before it writes
// much. A command that fails gives std::errc::io_error.
std::error_code RunFilter(std::vector<std::string> command,
                          std::string_view input, std::string& output);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_PROCESS_H_
