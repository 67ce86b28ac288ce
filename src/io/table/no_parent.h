// The words that may stand for "no vertex" in a column of vertices.
#ifndef FIREFIGHTER_SRC_IO_TABLE_NO_PARENT_H_
#define FIREFIGHTER_SRC_IO_TABLE_NO_PARENT_H_

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "src/io/read.h"

namespace firefighter::io {

// Whether `name` is a word such as "unknown" or "imported", in any letter case.
bool IsPlaceholder(absl::string_view name);

// Those, the marks of a missing value, -1, and the words that the user gave.
class NoParentWords {
 public:
  explicit NoParentWords(const ReadOptions& options);

  // `name` is not empty.
  bool Has(absl::string_view name) const {
    return (sizes_[static_cast<uint8_t>(name[0])] & SizeBit(name)) != 0 &&
           Finds(name);
  }
  bool IsGiven(absl::string_view name) const;

 private:
  static uint32_t SizeBit(absl::string_view name) {
    return uint32_t{1} << name.size() % 32;
  }
  bool Finds(absl::string_view name) const;

  const std::vector<std::string>& given_;
  std::array<uint32_t, 256> sizes_ = {};  // Of the words, by their first byte.
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_NO_PARENT_H_
