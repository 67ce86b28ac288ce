// The part of files.h that the standard library does on every system.
#include <algorithm>
#include <filesystem>

#include "src/base/files.h"

namespace firefighter {
namespace {

std::filesystem::path Native(const std::string& path) {
  return std::u8string(path.begin(), path.end());
}

}  // namespace

bool IsFolder(const std::string& path) {
  std::error_code unused;
  return path != "-" && std::filesystem::is_directory(Native(path), unused);
}

bool IsInFolder(const std::string& file, const std::string& folder) {
  std::error_code unused;
  return !file.empty() && IsFolder(folder) &&
         equivalent(absolute(Native(file), unused).parent_path(),
                    Native(folder), unused);
}

std::error_code ListFolder(const std::string& folder,
                           std::vector<std::string>& paths) {
  const ptrdiff_t before = std::ssize(paths);
  std::error_code error;
  for (std::filesystem::directory_iterator entry(Native(folder), error), end;
       !error && entry != end; entry.increment(error)) {
    if (entry->path().filename().u8string().starts_with(u8'.')) continue;
    const std::u8string path = entry->path().u8string();
    paths.emplace_back(path.begin(), path.end());
  }
  std::sort(paths.begin() + before, paths.end());
  return error;
}

int64_t FileSize(const std::string& path) {
  std::error_code error;
  const uintmax_t size = std::filesystem::file_size(Native(path), error);
  return error ? 0 : static_cast<int64_t>(size);
}

}  // namespace firefighter
