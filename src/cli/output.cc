#include "src/cli/output.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "src/cli/failure.h"
#include "src/base/format.h"

namespace firefighter::cli {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

Failure CannotWrite(const std::string& path, int error) {
  return {Join("cannot write ", path == "-" ? "to standard output" : path),
          error};
}

// "-" stands for the open file `standard_stream`.
std::optional<FileStatus> Stat(const std::string& path, int standard_stream) {
  FileStatus status{};
  const int result = path == "-" ? fstat(standard_stream, &status)
                                 : stat(path.c_str(), &status);
  return result == 0 ? std::optional(status) : std::nullopt;
}

bool SameFile(const std::optional<FileStatus>& a,
              const std::optional<FileStatus>& b) {
  return a && b && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

// The regular file, present or not, that `path` leads to. Nothing if `path`
// must be written in place.
std::optional<fs::path> FileToReplace(const std::string& path) {
  if (IsStandardOutput(path)) return std::nullopt;
  const std::optional<FileStatus> status = Stat(path, STDOUT_FILENO);
  if (!status && errno != ENOENT) throw CannotWrite(path, errno);
  if (status && S_ISDIR(status->st_mode)) throw CannotWrite(path, EISDIR);
  if (status && !S_ISREG(status->st_mode)) return std::nullopt;
  if (status && access(path.c_str(), W_OK) != 0) throw CannotWrite(path, errno);

  constexpr int kMostLinks = 40;
  std::error_code error;
  fs::path file = fs::absolute(path, error);
  for (int links = 0; links <= kMostLinks; ++links) {
    const fs::path directory = fs::canonical(file.parent_path(), error);
    if (error) throw CannotWrite(path, error.value());
    // Such as /dev/fd/3: the caller holds that very file open.
    if (status && directory.string().starts_with("/proc/")) return std::nullopt;
    const fs::path target = fs::read_symlink(file, error);
    if (error) return directory / file.filename();
    file = directory / target;
  }
  throw CannotWrite(path, ELOOP);
}

void CheckIsNoInput(const std::string& output,
                    const std::vector<std::string>& inputs) {
  const std::optional<FileStatus> status = Stat(output, STDOUT_FILENO);
  if (!status || !S_ISREG(status->st_mode)) return;
  for (const std::string& input : inputs) {
    if (SameFile(status, Stat(input, STDIN_FILENO))) {
      throw Failure(Join("will not overwrite ", output,
                         ", which is an input; choose another name"));
    }
  }
}

}  // namespace

Output::Output(std::string path) : path_(std::move(path)) {
  if (IsStandardOutput(path_)) {
    descriptor_ = STDOUT_FILENO;
    return;
  }
  if (const std::optional<fs::path> file = FileToReplace(path_)) {
    replaced_ = file->string();
    OpenTemporary();
  } else {
    descriptor_ =
        open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
    if (descriptor_ < 0) throw CannotWrite(path_, errno);
  }
  owns_descriptor_ = true;
}

void Output::OpenTemporary() {
  // These signals wait for the destructor, so that they leave no stray file.
  sigset_t fatal;
  sigemptyset(&fatal);
  for (const int number : {SIGHUP, SIGINT, SIGTERM}) sigaddset(&fatal, number);
  pthread_sigmask(SIG_BLOCK, &fatal, &signal_mask_);

  const std::optional<FileStatus> old = Stat(replaced_, STDOUT_FILENO);
  const mode_t mode = old ? old->st_mode & 0777U : 0666U;
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    temporary_ = fs::path(replaced_).replace_filename(
        Join(".firefighter-", getpid(), "-", attempt, ".tmp"));
    descriptor_ =
        open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (const int error = errno; descriptor_ < 0 && error != EEXIST) {
      pthread_sigmask(SIG_SETMASK, &signal_mask_, nullptr);
      throw CannotWrite(path_, error);
    }
  }
  if (old) {
    // Not every user may keep the owner, nor every file system the mode.
    [[maybe_unused]] const int refused =
        fchown(descriptor_, old->st_uid, old->st_gid);
    fchmod(descriptor_, mode);
  }
}

Output::~Output() {
  if (owns_descriptor_) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
  if (!replaced_.empty()) pthread_sigmask(SIG_SETMASK, &signal_mask_, nullptr);
}

void Output::Flush() {
  const int error = WriteAll(descriptor_, buffer_);
  if (error != 0) throw CannotWrite(path_, error);
  buffer_.clear();
}

void Output::Commit() {
  Flush();
  const bool atomic = !replaced_.empty();
  if (atomic && fsync(descriptor_) != 0 && errno != EINVAL) {
    throw CannotWrite(path_, errno);
  }
  if (std::exchange(owns_descriptor_, false) && close(descriptor_) != 0) {
    throw CannotWrite(path_, errno);
  }
  if (atomic && std::rename(temporary_.c_str(), replaced_.c_str()) != 0) {
    throw CannotWrite(path_, errno);
  }
  temporary_.clear();
}

void WriteFile(const std::string& path, std::string_view content) {
  Output output(path);
  output.Write(content);
  output.Commit();
}

int WriteAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<size_t>(written));
    } else if (errno == EAGAIN) {  // The caller's pipe does not block.
      pollfd room = {.fd = descriptor, .events = POLLOUT, .revents = 0};
      poll(&room, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

void PrintError(std::string_view message) {
  WriteAll(STDERR_FILENO, "firefighter: " + PrintableLines(message, ""));
}

void PrintNotices(std::string_view lines) {
  WriteAll(STDERR_FILENO, PrintableLines(lines, "firefighter: note: "));
}

bool IsStandardOutput(const std::string& path) {
  if (path.empty()) return false;
  return path == "-" ||
         (path != "/dev/null" &&
          SameFile(Stat(path, STDOUT_FILENO), Stat("-", STDOUT_FILENO)));
}

std::string Extension(const std::string& path) {
  return LowerCase(fs::path(path).extension().string());
}

void CheckPaths(const std::vector<std::string>& inputs,
                const std::vector<std::string>& outputs) {
  if (std::ranges::count(inputs, "-") > 1) {
    throw Failure("only one file can come from standard input");
  }
  if (std::ranges::count_if(outputs, IsStandardOutput) > 1) {
    throw Failure("only one file can go to standard output");
  }
  std::vector<fs::path> taken;
  for (const std::string& output : outputs) {
    if (output.empty()) continue;
    CheckIsNoInput(output, inputs);
    const std::optional<fs::path> file = FileToReplace(output);
    if (!file) continue;
    if (access(file->parent_path().c_str(), W_OK | X_OK) != 0) {
      throw CannotWrite(output, errno);
    }
    if (std::ranges::find(taken, *file) != taken.end()) {
      throw Failure(Join("two results would both be written to ", output));
    }
    taken.push_back(*file);
  }
}

void Deliver(const std::function<void(Output&)>& summary,
             std::vector<Delivery> files) {
  if (std::ranges::none_of(files, IsStandardOutput, &Delivery::path)) {
    files.insert(files.begin(), {"-", summary});
  }
  std::vector<std::string> faults;
  for (const Delivery& file : files) {
    if (file.path.empty()) continue;
    try {
      Output output(file.path);
      file.write(output);
      output.Commit();
    } catch (const Failure& failure) {
      faults.emplace_back(failure.what());
    }
  }
  if (!faults.empty()) throw Failure(JoinList(faults, "\nfirefighter: "));
}

}  // namespace firefighter::cli
