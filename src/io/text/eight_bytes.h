// Eight bytes of text at a time, with the first in the lowest place.
#ifndef FIREFIGHTER_SRC_IO_TEXT_EIGHT_BYTES_H_
#define FIREFIGHTER_SRC_IO_TEXT_EIGHT_BYTES_H_

#include <bit>
#include <cstdint>
#include <cstring>

#include "absl/strings/string_view.h"

namespace firefighter::io {

constexpr uint64_t InEveryByte(uint8_t byte) {
  return 0x0101010101010101 * uint64_t{byte};
}

template <size_t kBytes = 8>
uint64_t LoadWord(const char* at) {
  uint64_t word = 0;
  std::memcpy(&word, at, kBytes);
  return std::endian::native == std::endian::little ? word
                                                    : __builtin_bswap64(word);
}

// For 1 to 8 bytes. Reads nothing beyond them.
inline uint64_t LoadShort(absl::string_view text) {
  const char* at = text.data();
  const size_t size = text.size();
  if (size >= 4) {
    return LoadWord<4>(at) | LoadWord<4>(at + size - 4) << 8 * (size - 4);
  }
  return LoadWord<1>(at) | LoadWord<1>(at + size / 2) << 8 * (size / 2) |
         LoadWord<1>(at + size - 1) << 8 * (size - 1);
}

// The value of 1 to 8 digits without a needless leading zero, or else -1.
inline int32_t SmallNumber(absl::string_view text) {
  if (text.size() - 1 >= 8) return -1;
  uint64_t digits = (LoadShort(text) ^ InEveryByte('0'))
                    << 8 * (8 - text.size());
  const uint64_t above_nine =
      (digits | (digits + InEveryByte(0x76))) & InEveryByte(0x80);
  if (above_nine != 0 || (text[0] == '0' && text.size() > 1)) return -1;
  digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
  digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFF;
  return static_cast<int32_t>(digits * 10000 + (digits >> 32));
}

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TEXT_EIGHT_BYTES_H_
