// What the readers refuse to go beyond. docs/formats.md lists the same values.
#ifndef FIREFIGHTER_SRC_IO_LIMITS_H_
#define FIREFIGHTER_SRC_IO_LIMITS_H_

#include <cstddef>
#include <cstdint>

namespace firefighter::io {

inline constexpr uint64_t kMaxFileBytes = uint64_t{8} << 30;
inline constexpr size_t kMaxNameBytes = 65'536;
inline constexpr size_t kMaxColumns = 65'536;
// Of XML elements and GML lists. Newick may nest to any depth.
inline constexpr size_t kMaxNesting = 256;
// Two for each level of a hierarchy.
inline constexpr size_t kMaxJsonNesting = 1'000'000;

// What a compressed file may unpack to.
inline constexpr uint64_t kAlwaysUnpackedBytes = uint64_t{256} << 20;
inline constexpr uint64_t kMaxUnpackingFactor = 100;

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_LIMITS_H_
