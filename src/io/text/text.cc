#include "src/io/text/text.h"

#include <algorithm>
#include <cstring>

#include "absl/strings/ascii.h"
#include "absl/strings/strip.h"
#include "src/base/array.h"
#include "src/base/files.h"
#include "src/base/status.h"
#include "src/io/formats/recognize.h"
#include "src/io/limits.h"

namespace firefighter::io {
namespace {

absl::Status ErrorOf(const InputFile& file, absl::string_view action) {
  if (!file.error()) return absl::OkStatus();
  return absl::UnavailableError(
      absl::StrCat("cannot ", action, " the file: ", file.error().message()));
}

absl::Status CheckSize(uint64_t bytes) {
  if (bytes <= kMaxFileBytes) return absl::OkStatus();
  return OverLimit("the file exceeds the size limit of ", kMaxFileBytes >> 30,
                   " GiB");
}

// Reads until `text` has no room left, which gives true, or the file ends.
absl::StatusOr<bool> Fill(InputFile& file, Text& text) {
  while (text.room() > 0) {
    const size_t count = file.Read(text.data() + text.size(), text.room());
    FF_RETURN_IF_ERROR(ErrorOf(file, "read"));
    if (count == 0) return false;
    text.SetSize(text.size() + count);
    FF_RETURN_IF_ERROR(CheckSize(text.size()));
  }
  return true;
}

absl::Status RefuseUnreadable(absl::string_view head) {
  const bool may_unpack =
      IsGzip(head) ||
      (IsZip(head) && !absl::StrContains(head, "opendocument.spreadsheet"));
  return may_unpack ? absl::OkStatus() : RefuseBinary(head);
}

}  // namespace

void Text::Free::operator()(char* block) const { FreeBlock(block, bytes); }

Text::Text(size_t capacity)
    : block_(static_cast<char*>(AllocateBlock(capacity + kPadding)),
             Free{capacity + kPadding}) {
  SetSize(0);
}

Text::Text(absl::string_view bytes) : Text(bytes.size()) { Append(bytes); }

void Text::MakeRoom(size_t bytes) {
  if (room() >= bytes) return;
  const size_t doubled = std::min<uint64_t>(2 * size_, kMaxFileBytes + 1);
  Text larger(std::max(size_ + bytes, doubled));
  std::memcpy(larger.data(), data(), size_);
  larger.SetSize(size_);
  *this = std::move(larger);
}

void Text::SetSize(size_t size) {
  size_ = size;
  std::memset(data() + size_, 0, kPadding);
}

void Text::Append(absl::string_view bytes) {
  MakeRoom(bytes.size());
  std::copy(bytes.begin(), bytes.end(), data() + size_);
  SetSize(size_ + bytes.size());
}

absl::StatusOr<Text> LoadFile(const std::string& path) {
  InputFile file(path);
  FF_RETURN_IF_ERROR(ErrorOf(file, "open"));
  const size_t expected = file.size();
  FF_RETURN_IF_ERROR(CheckSize(expected));
  Text text(kHeadBytes);
  FF_ASSIGN_OR_RETURN(bool more, Fill(file, text));
  FF_RETURN_IF_ERROR(RefuseUnreadable(text.view()));
  while (more) {
    // One byte to spare shows the end without another allocation.
    const size_t rest = std::max(expected, text.size()) - text.size();
    text.MakeRoom(rest + 1);
    if (file.ReadInParallel(text.data() + text.size(), rest))
      text.SetSize(text.size() + rest);
    FF_ASSIGN_OR_RETURN(more, Fill(file, text));
  }
  return text;
}

absl::StatusOr<Text> LoadBuffer(absl::string_view bytes) {
  FF_RETURN_IF_ERROR(CheckSize(bytes.size()));
  FF_RETURN_IF_ERROR(RefuseUnreadable(bytes.substr(0, kHeadBytes)));
  return Text(bytes);
}

int64_t CountLineEnds(absl::string_view text) {
  // Short blocks with a count of one byte, which compilers vectorise.
  constexpr size_t kBlock = 240;
  int64_t count = 0;
  size_t at = 0;
  for (const char* bytes = text.data(); at + kBlock <= text.size();
       at += kBlock) {
    uint8_t in_block = 0;
    for (size_t i = at; i < at + kBlock; ++i) {
      in_block +=
          (bytes[i] == '\n') | ((bytes[i] == '\r') & (bytes[i + 1] != '\n'));
    }
    count += in_block;
  }
  for (; at < text.size(); ++at) count += EndsLine(text.data() + at) ? 1 : 0;
  return count;
}

absl::string_view Trimmed(absl::string_view text) {
  for (size_t before = 0; before != text.size();) {
    before = text.size();
    text = absl::StripAsciiWhitespace(text);
    for (const absl::string_view blank : {"\xC2\xA0", "\xEF\xBB\xBF"}) {
      text = absl::StripSuffix(absl::StripPrefix(text, blank), blank);
    }
  }
  return text;
}

}  // namespace firefighter::io
