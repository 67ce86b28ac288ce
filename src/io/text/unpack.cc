#include "src/io/text/unpack.h"

#include <minizip/unzip.h>
#include <zlib.h>

#include <algorithm>
#include <new>
#include <vector>

#include "absl/cleanup/cleanup.h"
#include "src/io/formats/recognize.h"
#include "src/io/limits.h"
#include "src/model/names.h"
#include "src/model/status.h"

namespace firefighter::io {
namespace {

constexpr size_t kInflatedAtOnce = size_t{256} << 10;

// Passes on the content in pieces.
absl::Status Inflate(absl::string_view packed,
                     absl::FunctionRef<absl::Status(absl::string_view)> take) {
  constexpr int kGzipWindow = 16 + MAX_WBITS;
  std::vector<char> piece(kInflatedAtOnce);
  z_stream stream = {};
  if (inflateInit2(&stream, kGzipWindow) != Z_OK) throw std::bad_alloc();
  const absl::Cleanup closer = [&stream] { inflateEnd(&stream); };
  while (true) {
    const auto given =
        static_cast<uInt>(std::min(packed.size(), kInflatedAtOnce));
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
    stream.avail_in = given;
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = kInflatedAtOnce;
    const int result = inflate(&stream, Z_NO_FLUSH);
    if (result == Z_MEM_ERROR) throw std::bad_alloc();
    if (result != Z_OK && result != Z_STREAM_END) {
      return Invalid("the gzip file ",
                     result == Z_BUF_ERROR ? "ends too early" : "is damaged");
    }
    packed.remove_prefix(given - stream.avail_in);
    FF_RETURN_IF_ERROR(
        take({piece.data(), kInflatedAtOnce - stream.avail_out}));
    if (result != Z_STREAM_END) continue;
    // Tapes pad with NULs.
    if (packed.find_first_not_of('\0') == packed.npos) return absl::OkStatus();
    inflateReset(&stream);
  }
}

}  // namespace

absl::Status CheckUnpackedSize(uint64_t unpacked, uint64_t packed) {
  const uint64_t limit = std::clamp(kMaxUnpackingFactor * packed,
                                    kAlwaysUnpackedBytes, kMaxFileBytes);
  if (unpacked <= limit) return absl::OkStatus();
  return OverLimit("the unpacked file exceeds the size limit of ", limit >> 20,
                   " MiB for a packed one of its size",
                   limit < kMaxFileBytes ? "; unpack it first" : "");
}

absl::StatusOr<Text> Gunzip(absl::string_view packed) {
  // More than this is first only counted.
  const uint64_t kept_unseen = (uint64_t{32} << 20) + 8 * packed.size();
  Text text(kHeadBytes);
  uint64_t size = 0;
  const auto keep = [&](absl::string_view piece) {
    const bool had_head = size >= kHeadBytes;
    size += piece.size();
    if (size <= kept_unseen) text.Append(piece);
    if (!had_head && size >= kHeadBytes) {
      FF_RETURN_IF_ERROR(RefuseBinary(text.view().substr(0, kHeadBytes)));
    }
    return CheckUnpackedSize(size, packed.size());
  };
  FF_RETURN_IF_ERROR(Inflate(packed, keep));
  FF_RETURN_IF_ERROR(RefuseBinary(text.view().substr(0, kHeadBytes)));
  if (size == text.size()) return text;
  text = Text(size);
  FF_RETURN_IF_ERROR(Inflate(packed, [&](absl::string_view piece) {
    text.Append(piece);
    return absl::OkStatus();
  }));
  return text;
}

ZipArchive::ZipArchive(absl::string_view bytes) : bytes_(bytes) {
  // NOLINTBEGIN(google-runtime-int): the types of minizip.
  zlib_filefunc64_def file = {};
  file.opaque = this;
  file.zopen64_file = [](void* self, const void* /*name*/, int /*mode*/) {
    return self;
  };
  file.zread_file = [](void* self, void* /*stream*/, void* buffer,
                       uLong size) -> uLong {
    auto& zip = *static_cast<ZipArchive*>(self);
    const size_t count =
        zip.bytes_.copy(static_cast<char*>(buffer), size, zip.position_);
    zip.position_ += count;
    return count;
  };
  file.ztell64_file = [](void* self, void* /*stream*/) -> ZPOS64_T {
    return static_cast<ZipArchive*>(self)->position_;
  };
  file.zseek64_file = [](void* self, void* /*stream*/, ZPOS64_T offset,
                         int origin) -> long {
    auto& zip = *static_cast<ZipArchive*>(self);
    offset += origin == ZLIB_FILEFUNC_SEEK_END   ? zip.bytes_.size()
              : origin == ZLIB_FILEFUNC_SEEK_CUR ? zip.position_
                                                 : 0;
    if (offset > zip.bytes_.size()) return -1;
    zip.position_ = offset;
    return 0;
  };
  // NOLINTEND(google-runtime-int)
  file.zclose_file =
      file.zerror_file = [](void* /*self*/, void* /*stream*/) { return 0; };
  archive_ = unzOpen2_64("", &file);
}

ZipArchive::~ZipArchive() {
  if (archive_ != nullptr) unzClose(archive_);
}

bool ZipArchive::Has(const std::string& name) {
  constexpr int kIgnoreCase = 2;
  return unzLocateFile(archive_, name.c_str(), kIgnoreCase) == UNZ_OK;
}

absl::Status ZipArchive::Read(
    const std::string& name, size_t piece_bytes,
    absl::FunctionRef<absl::Status(absl::string_view)> take) {
  const auto damaged = [&] {
    return Invalid("the part ", Quoted(name), " is missing or damaged");
  };
  unz_file_info64 info = {};
  if (!Has(name) || unzGetCurrentFileInfo64(archive_, &info, nullptr, 0,
                                            nullptr, 0, nullptr, 0) != UNZ_OK) {
    return damaged();
  }
  // minizip unpacks no more than the directory says.
  unpacked_ += std::min<uint64_t>(info.uncompressed_size, kMaxFileBytes + 1);
  FF_RETURN_IF_ERROR(CheckUnpackedSize(unpacked_, bytes_.size()));
  Text piece(std::min<size_t>(piece_bytes, info.uncompressed_size + 1));
  if (unzOpenCurrentFile(archive_) != UNZ_OK) return damaged();
  uint64_t left = info.uncompressed_size;
  while (left > 0) {
    const int count = unzReadCurrentFile(archive_, piece.data(), piece.room());
    if (count <= 0) return damaged();
    left -= std::min<uint64_t>(left, count);
    FF_RETURN_IF_ERROR(take({piece.data(), static_cast<size_t>(count)}));
  }
  return unzCloseCurrentFile(archive_) == UNZ_OK ? take({}) : damaged();
}

}  // namespace firefighter::io
