#include "src/base/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <filesystem>
#include <optional>

#include "src/base/format.h"
#include "src/base/parallel.h"
#include "src/base/posix/descriptors.h"

namespace firefighter {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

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

std::error_code WriteAndClose(int descriptor, std::string_view bytes,
                              bool sync) {
  std::error_code error = WriteAll(descriptor, bytes);
  if (!error && sync && fsync(descriptor) != 0 && errno != EINVAL)
    error = LastError();
  if (close(descriptor) != 0 && !error) error = LastError();
  return error;
}

std::error_code Replace(const std::string& file, std::string_view bytes) {
  const std::optional<FileStatus> old = Stat(file, STDOUT_FILENO);
  const mode_t mode = old ? old->st_mode & 0777U : 0666U;
  std::string temporary;
  int descriptor = -1;
  for (int attempt = 0; descriptor < 0; ++attempt) {
    temporary = fs::path(file).replace_filename(
        Join(".firefighter-", getpid(), "-", attempt, ".tmp"));
    descriptor =
        open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor < 0 && errno != EEXIST) return LastError();
  }
  if (old) {
    // Not every user may keep the owner, nor every file system the mode.
    [[maybe_unused]] const int refused =
        fchown(descriptor, old->st_uid, old->st_gid);
    fchmod(descriptor, mode);
  }
  std::error_code error = WriteAndClose(descriptor, bytes, /*sync=*/true);
  if (!error && std::rename(temporary.c_str(), file.c_str()) != 0)
    error = LastError();
  if (error) unlink(temporary.c_str());
  return error;
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : descriptor_(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                              : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) error_ = LastError();
}

InputFile::~InputFile() {
  if (descriptor_ >= 0) close(descriptor_);
}

uint64_t InputFile::size() const {
  const std::optional<FileStatus> status = Stat("-", descriptor_);
  return status && S_ISREG(status->st_mode) ? status->st_size : 0;
}

size_t InputFile::Read(char* bytes, size_t most) {
  const ssize_t count = ReadSome(descriptor_, bytes, most);
  if (count < 0) error_ = LastError();
  return count < 0 ? 0 : count;
}

bool InputFile::ReadInParallel(char* bytes, size_t count) {
  const Pieces pieces(0, static_cast<int64_t>(count));
  const off_t start = lseek(descriptor_, 0, SEEK_CUR);
  if (pieces.count() == 1 || start < 0) return false;
  std::atomic<bool> whole = true;
  pieces.Run([&](int32_t /*piece*/, int64_t begin, int64_t end) {
    while (begin < end && whole) {
      const ssize_t got =
          pread(descriptor_, bytes + begin, end - begin, start + begin);
      if (got <= 0) whole = false;
      begin += got;
    }
  });
  return whole && lseek(descriptor_, static_cast<off_t>(count), SEEK_CUR) >= 0;
}

void WriteToStandardError(std::string_view bytes) {
  [[maybe_unused]] const std::error_code lost = WriteAll(STDERR_FILENO, bytes);
}

Destination FindDestination(const std::string& path) {
  if (IsStandardOutput(path)) return {};
  const std::optional<FileStatus> status = Stat(path, STDOUT_FILENO);
  if (!status && errno != ENOENT) return {"", LastError()};
  if (status && S_ISDIR(status->st_mode))
    return {"", std::make_error_code(std::errc::is_a_directory)};
  if (status && !S_ISREG(status->st_mode)) return {};
  if (status && access(path.c_str(), W_OK) != 0) return {"", LastError()};

  constexpr int kMostLinks = 40;  // As in Linux.
  std::error_code error;
  fs::path file = fs::absolute(path, error);
  for (int links = 0; links <= kMostLinks; ++links) {
    const fs::path directory = fs::canonical(file.parent_path(), error);
    if (error) return {"", error};
    // Such as /dev/fd/3: the caller holds that very file open.
    if (status && directory.string().starts_with("/proc/")) return {};
    const fs::path target = fs::read_symlink(file, error);
    if (!error) {
      file = directory / target;
    } else if (access(directory.c_str(), W_OK | X_OK) != 0) {
      return {"", LastError()};
    } else {
      return {directory / file.filename(), {}};
    }
  }
  return {"", std::make_error_code(std::errc::too_many_symbolic_link_levels)};
}

std::error_code WriteFile(const std::string& path, std::string_view bytes) {
  if (IsStandardOutput(path)) return WriteAll(STDOUT_FILENO, bytes);
  const auto [file, error] = FindDestination(path);
  if (error) return error;
  if (!file.empty()) return Replace(file, bytes);
  const int descriptor =
      open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
  return descriptor < 0 ? LastError()
                        : WriteAndClose(descriptor, bytes, /*sync=*/false);
}

bool IsStandardOutput(const std::string& path) {
  if (path.empty()) return false;
  return path == "-" ||
         (path != "/dev/null" &&
          SameFile(Stat(path, STDOUT_FILENO), Stat("-", STDOUT_FILENO)));
}

bool Overwrites(const std::string& output, const std::string& input) {
  const std::optional<FileStatus> status = Stat(output, STDOUT_FILENO);
  return SameFile(status, Stat(input, STDIN_FILENO)) &&
         S_ISREG(status->st_mode);
}

}  // namespace firefighter
