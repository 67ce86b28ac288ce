#include "src/cli/output.h"

#include <algorithm>
#include <system_error>

#include "src/base/files.h"
#include "src/base/format.h"
#include "src/base/process.h"
#include "src/cli/failure.h"

namespace firefighter::cli {
namespace {

void RequireWritten(const std::string& path, const std::error_code& error) {
  if (!error) return;
  throw Failure(Join("cannot write ", path == "-" ? "to standard output" : path,
                     ": ", error.message()));
}

void Write(const std::string& path, const std::string& content) {
  std::error_code error;
  const auto write = [&] { error = WriteFile(path, content); };
  // A pipe may block, and leaves no file behind.
  FindDestination(path).file.empty() ? write() : WithoutSignals(write);
  RequireWritten(path, error);
}

}  // namespace

void PrintError(std::string_view message) {
  WriteToStandardError("firefighter: " + PrintableLines(message, ""));
}

void PrintNotices(std::string_view lines) {
  WriteToStandardError(PrintableLines(lines, "firefighter: note: "));
}

void CheckPaths(const std::vector<std::string>& inputs,
                const std::vector<std::string>& outputs) {
  if (std::ranges::count(inputs, "-") > 1) {
    throw Failure("only one file can come from standard input");
  }
  if (std::ranges::count_if(outputs, IsStandardOutput) > 1) {
    throw Failure("only one file can go to standard output");
  }
  std::vector<std::string> taken;
  for (const std::string& output : outputs) {
    if (output.empty()) continue;
    const auto [file, error] = FindDestination(output);
    for (const std::string& input : inputs) {
      if (IsInFolder(file, input)) {
        throw Failure(Join("will not write ", output, " into ", input,
                           ", where each file is read as a fire"));
      }
      if (!Overwrites(output, input)) continue;
      throw Failure(Join("will not overwrite ", output,
                         ", which is an input; choose another name"));
    }
    RequireWritten(output, error);
    if (!file.empty() && std::ranges::count(taken, file) > 0) {
      throw Failure(Join("two results would both be written to ", output));
    }
    taken.push_back(file);
  }
}

void Deliver(const std::function<std::string()>& summary,
             std::vector<Delivery> files) {
  if (std::ranges::none_of(files, IsStandardOutput, &Delivery::path)) {
    files.insert(files.begin(), {"-", summary});
  }
  std::vector<std::string> faults;
  for (const auto& [path, content] : files) {
    try {
      if (!path.empty()) Write(path, content());
    } catch (const Failure& failure) {
      faults.emplace_back(failure.what());
    }
  }
  if (!faults.empty()) throw Failure(JoinList(faults, "\nfirefighter: "));
}

}  // namespace firefighter::cli
