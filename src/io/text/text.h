// The content of a file in memory.
#ifndef FIREFIGHTER_SRC_IO_TEXT_TEXT_H_
#define FIREFIGHTER_SRC_IO_TEXT_TEXT_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"

namespace firefighter::io {

// Bytes followed by kPadding NULs, so that a parser may look a word ahead and
// needs no test for the end. Unlike a vector, it clears no room that it adds.
class Text {
 public:
  static constexpr size_t kPadding = 16;

  explicit Text(size_t capacity);
  explicit Text(absl::string_view bytes);

  absl::string_view view() const { return {block_.get(), size_}; }
  char* data() { return block_.get(); }
  size_t size() const { return size_; }
  size_t room() const { return block_.get_deleter().bytes - kPadding - size_; }

  // Makes room() at least `bytes`, in amortised constant time for each byte.
  void MakeRoom(size_t bytes);
  // Takes in what was written to the room, or cuts the end off.
  void SetSize(size_t size);
  void Append(absl::string_view bytes);

 private:
  struct Free {
    size_t bytes;
    void operator()(char* block) const;
  };

  std::unique_ptr<char, Free> block_;
  size_t size_ = 0;
};

// Enough to tell a binary file, before the rest is read.
inline constexpr size_t kHeadBytes = 4096;

// Both refuse more than kMaxFileBytes, and binary files but gzip and zip.
// The path "-" is standard input.
absl::StatusOr<Text> LoadFile(const std::string& path);
absl::StatusOr<Text> LoadBuffer(absl::string_view bytes);

// Whether a line ends at `at`, which points into a Text: LF, or CR without LF.
inline bool EndsLine(const char* at) {
  return at[0] == '\n' || (at[0] == '\r' && at[1] != '\n');
}

// For a part of a Text.
int64_t CountLineEnds(absl::string_view text);

// Without blanks, no-break spaces and byte-order marks at either end.
absl::string_view Trimmed(absl::string_view text);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TEXT_TEXT_H_
