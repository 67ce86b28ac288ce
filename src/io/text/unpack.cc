#include "src/io/text/unpack.h"

#include <zlib.h>

#include <algorithm>
#include <new>
#include <vector>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "src/base/status.h"
#include "src/io/formats/recognize.h"
#include "src/io/limits.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

constexpr size_t kInflatedAtOnce = size_t{256} << 10;

// Passes on the content of gzip, or else of a raw stream, in pieces. Like zcat,
// it ignores what follows the last member.
absl::Status Inflate(absl::string_view packed, bool is_gzip, size_t piece_bytes,
                     absl::FunctionRef<absl::Status(absl::string_view)> take) {
  Text piece(piece_bytes);
  z_stream stream = {};
  if (inflateInit2(&stream, is_gzip ? 16 + MAX_WBITS : -MAX_WBITS) != Z_OK)
    throw std::bad_alloc();
  const absl::Cleanup closer = [&stream] { inflateEnd(&stream); };
  while (true) {
    const auto given = static_cast<uInt>(std::min(packed.size(), piece_bytes));
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
    stream.avail_in = given;
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = piece_bytes;
    const int result = inflate(&stream, Z_NO_FLUSH);
    if (result == Z_MEM_ERROR) throw std::bad_alloc();
    if (result != Z_OK && result != Z_STREAM_END) {
      return Invalid(is_gzip ? "the gzip file " : "the workbook ",
                     result == Z_BUF_ERROR ? "ends too early" : "is damaged");
    }
    packed.remove_prefix(given - stream.avail_in);
    FF_RETURN_IF_ERROR(take({piece.data(), piece_bytes - stream.avail_out}));
    if (result != Z_STREAM_END) continue;
    if (!is_gzip || !IsGzip(packed)) return absl::OkStatus();
    inflateReset(&stream);
  }
}

absl::string_view From(absl::string_view bytes, uint64_t offset) {
  return bytes.substr(std::min<uint64_t>(offset, bytes.size()));
}

// Little-endian. Bytes beyond the end count as 0.
uint64_t Field(absl::string_view bytes, size_t offset, size_t size) {
  const absl::string_view field = From(bytes, offset).substr(0, size);
  uint64_t number = 0;
  for (size_t i = field.size(); i-- > 0;)
    number = number << 8 | static_cast<uint8_t>(field[i]);
  return number;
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
  FF_RETURN_IF_ERROR(Inflate(packed, true, kInflatedAtOnce, keep));
  FF_RETURN_IF_ERROR(RefuseBinary(text.view().substr(0, kHeadBytes)));
  if (size == text.size()) return text;
  text = Text(size);
  FF_RETURN_IF_ERROR(
      Inflate(packed, true, kInflatedAtOnce, [&](absl::string_view piece) {
        text.Append(piece);
        return absl::OkStatus();
      }));
  return text;
}

// The offsets are those of PKWARE's APPNOTE, sections 4.3.7 to 4.3.16
// and 4.5.3.
ZipArchive::ZipArchive(absl::string_view bytes) : bytes_(bytes) {
  const size_t end = bytes.rfind("PK\5\6");
  if (end == bytes.npos) return;
  uint64_t start = Field(bytes, end + 16, 4);
  if (end >= 20 && absl::StartsWith(bytes.substr(end - 20), "PK\6\7"))
    start = Field(From(bytes, Field(bytes, end - 12, 8)), 48, 8);
  absl::string_view entry = From(bytes, start);
  while (absl::StartsWith(entry, "PK\1\2")) {
    Member member = {Field(entry, 24, 4), Field(entry, 20, 4),
                     Field(entry, 42, 4), Field(entry, 16, 4),
                     Field(entry, 10, 2) == 0};
    const auto name = From(entry, 46).substr(0, Field(entry, 28, 2));
    auto extra = From(entry, 46 + name.size()).substr(0, Field(entry, 30, 2));
    entry = From(entry, 46 + name.size() + extra.size() + Field(entry, 32, 2));
    while (!extra.empty() && Field(extra, 0, 2) != 1)
      extra = From(extra, 4 + Field(extra, 2, 2));
    size_t next = 4;
    for (uint64_t* field : {&member.size, &member.packed, &member.offset}) {
      if (*field == 0xFFFF'FFFF)
        *field = Field(extra, std::exchange(next, next + 8), 8);
    }
    members_.emplace(absl::AsciiStrToLower(name), member);
  }
  is_valid_ = absl::StartsWith(entry, "PK");
}

bool ZipArchive::Has(const std::string& name) const {
  return members_.contains(absl::AsciiStrToLower(name));
}

absl::Status ZipArchive::Read(
    const std::string& name, size_t piece_bytes,
    absl::FunctionRef<absl::Status(absl::string_view)> take) {
  const auto damaged = [&] {
    return Invalid("the part ", Quoted(name), " is missing or damaged");
  };
  if (!Has(name)) return damaged();
  const Member& member = members_[absl::AsciiStrToLower(name)];
  unpacked_ += std::min(member.size, kMaxFileBytes + 1);
  FF_RETURN_IF_ERROR(CheckUnpackedSize(unpacked_, bytes_.size()));
  absl::string_view packed = From(bytes_, member.offset);
  packed = From(packed, 30 + Field(packed, 26, 2) + Field(packed, 28, 2))
               .substr(0, member.packed);
  uint64_t size = 0;
  uLong crc = 0;
  const auto pass = [&](absl::string_view piece) {
    size += piece.size();
    if (piece.empty()) return absl::OkStatus();
    crc =
        crc32(crc, reinterpret_cast<const Bytef*>(piece.data()), piece.size());
    return size > member.size ? damaged() : take(piece);
  };
  piece_bytes = std::min<uint64_t>(piece_bytes, member.size + 1);
  if (!member.is_stored)
    FF_RETURN_IF_ERROR(Inflate(packed, false, piece_bytes, pass));
  for (size_t at = 0; member.is_stored && at < packed.size(); at += piece_bytes)
    FF_RETURN_IF_ERROR(pass(packed.substr(at, piece_bytes)));
  return crc == member.crc ? take({}) : damaged();
}

}  // namespace firefighter::io
