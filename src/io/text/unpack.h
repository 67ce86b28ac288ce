// Unpacks gzip and zip, within the limits on size.
#ifndef FIREFIGHTER_SRC_IO_TEXT_UNPACK_H_
#define FIREFIGHTER_SRC_IO_TEXT_UNPACK_H_

#include <cstdint>
#include <map>
#include <string>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/text/text.h"

namespace firefighter::io {

// Refuses to unpack `packed` bytes to that many.
absl::Status CheckUnpackedSize(uint64_t unpacked, uint64_t packed);

// Takes several members, as `cat` and bgzip make them. Beyond the limit, and
// for binary content, it fails without having held much of it.
absl::StatusOr<Text> Gunzip(absl::string_view packed);

// Debian's minizip cannot read small zip64 archives, so this reads the
// directory itself.
class ZipArchive {
 public:
  // `bytes` outlive the archive.
  explicit ZipArchive(absl::string_view bytes);

  bool is_valid() const { return is_valid_; }
  // In any letter case.
  bool Has(const std::string& name) const;
  // Passes on a member in pieces of at most `piece_bytes`, and then an empty
  // one.
  absl::Status Read(const std::string& name, size_t piece_bytes,
                    absl::FunctionRef<absl::Status(absl::string_view)> take);
  size_t packed_bytes() const { return bytes_.size(); }

 private:
  struct Member {
    uint64_t size;
    uint64_t packed;
    uint64_t offset;
    uint64_t crc;
    bool is_stored;  // Or else deflated.
  };

  absl::string_view bytes_;
  std::map<std::string, Member> members_;  // By their names in lower case.
  uint64_t unpacked_ = 0;
  bool is_valid_ = false;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TEXT_UNPACK_H_
