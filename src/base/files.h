// Files and the standard streams. Paths are UTF-8, and "-" is a standard
// stream.
#ifndef FIREFIGHTER_SRC_BASE_FILES_H_
#define FIREFIGHTER_SRC_BASE_FILES_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace firefighter {

// Open for reading. After a failure, error() tells why.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  const std::error_code& error() const { return error_; }
  // Of a regular file; 0 for any other.
  uint64_t size() const;
  // Up to `most` bytes. Returns their number: 0 at the end, or on failure.
  size_t Read(char* bytes, size_t most);
  // Exactly `count` bytes, on all threads; or false, with nothing read.
  bool ReadInParallel(char* bytes, size_t count);

 private:
  int descriptor_;
  std::error_code error_;
};

enum class Stream { kOutput = 1, kError = 2 };

// A failure has nowhere to be told.
void WriteToStandardError(std::string_view bytes);

// Where bytes for a path would go.
struct Destination {
  // The regular file behind any symbolic links, which need not exist yet. Empty
  // for a stream, a device or a pipe.
  std::string file;
  std::error_code error;  // If it cannot be written.
};
Destination FindDestination(const std::string& path);

// A regular file appears whole or not at all, and keeps its mode.
std::error_code WriteFile(const std::string& path, std::string_view bytes);

bool IsFolder(const std::string& path);
bool IsInFolder(const std::string& file, const std::string& folder);
// Appends the paths of its entries in order, but for hidden ones.
std::error_code ListFolder(const std::string& folder,
                           std::vector<std::string>& paths);
// Of a regular file, without opening it; 0 for any other.
int64_t FileSize(const std::string& path);

bool IsStandardOutput(const std::string& path);

// Whether writing `output` would overwrite the regular file `input`.
bool Overwrites(const std::string& output, const std::string& input);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_FILES_H_
