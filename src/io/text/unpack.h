// Unpacks gzip and zip, within the limits on size.
#ifndef FIREFIGHTER_SRC_IO_TEXT_UNPACK_H_
#define FIREFIGHTER_SRC_IO_TEXT_UNPACK_H_

#include <cstdint>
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

class ZipArchive {
 public:
  // `bytes` outlive the archive.
  explicit ZipArchive(absl::string_view bytes);
  ZipArchive(const ZipArchive&) = delete;
  ZipArchive& operator=(const ZipArchive&) = delete;
  ~ZipArchive();

  bool is_valid() const { return archive_ != nullptr; }
  // In any letter case.
  bool Has(const std::string& name);
  // Passes on a member in pieces of at most `piece_bytes`, and then an empty
  // one.
  absl::Status Read(const std::string& name, size_t piece_bytes,
                    absl::FunctionRef<absl::Status(absl::string_view)> take);
  size_t packed_bytes() const { return bytes_.size(); }

 private:
  absl::string_view bytes_;
  uint64_t position_ = 0;
  uint64_t unpacked_ = 0;
  void* archive_ = nullptr;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TEXT_UNPACK_H_
