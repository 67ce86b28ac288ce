#include "src/model/names.h"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <string_view>

#include "absl/strings/escaping.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "src/model/tree.h"

namespace firefighter {
namespace {

bool IsContinuation(char byte) { return (byte & 0xC0) == 0x80; }

}  // namespace

void Names::Reserve(size_t count, size_t bytes) {
  text_.reserve(bytes + count);
  begin_.reserve(count + 1);
}

void Names::ExtendText(size_t size) {
  constexpr size_t kAhead = 4096;
  text_.resize(std::max(size, std::min(size + kAhead, text_.capacity())));
}

size_t Names::HomeOf(absl::string_view name) const {
  return std::hash<std::string_view>()({name.data(), name.size()}) &
         (index_.size() - 1);
}

// In order, so that a search meets the first of two equal names first. A batch
// at a time, so that their cache misses overlap.
void Names::BuildIndex() const {
  constexpr int32_t kBatch = 32;
  index_ = Zeros<int32_t>(std::bit_ceil(2 * begin_.size()));
  std::array<size_t, kBatch> homes{};
  for (int32_t first = 0; first < size(); first += kBatch) {
    const int32_t count = std::min(kBatch, size() - first);
    for (int32_t i = 0; i < count; ++i) {
      homes[i] = HomeOf((*this)[first + i]);
      __builtin_prefetch(&index_[homes[i]]);
    }
    for (int32_t i = 0; i < count; ++i) {
      size_t slot = homes[i];
      while (index_[slot] != 0) slot = (slot + 1) & (index_.size() - 1);
      index_[slot] = first + i + 1;
    }
  }
}

int32_t Names::Find(absl::string_view name) const {
  const std::lock_guard lock(index_mutex_);
  if (index_.empty()) BuildIndex();
  size_t slot = HomeOf(name);
  while (index_[slot] != 0 && (*this)[index_[slot] - 1] != name)
    slot = (slot + 1) & (index_.size() - 1);
  return index_[slot] - 1;
}

std::string Quoted(absl::string_view name) {
  constexpr size_t kShown = 80;
  size_t end = std::min(name.size(), kShown);
  while (end > 0 && end < name.size() && IsContinuation(name[end])) --end;
  const absl::string_view shown = name.substr(0, end);
  const std::string escaped =
      IsUtf8(shown) ? absl::Utf8SafeCHexEscape(shown) : absl::CHexEscape(shown);
  // Between double quotes, an apostrophe needs no backslash.
  return absl::StrCat("\"", absl::StrReplaceAll(escaped, {{"\\'", "'"}}),
                      end < name.size() ? "...\"" : "\"");
}

bool IsUtf8(absl::string_view text) {
  constexpr uint32_t kLeastOfLength[] = {0, 0, 0x80, 0x800, 0x10000};
  for (size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i++]);
    if (lead < 0x80) continue;
    const int length = std::countl_one(lead);
    if (length < 2 || length > 4) return false;
    uint32_t code = lead & (0x7FU >> length);
    for (int k = 1; k < length; ++k, ++i) {
      if (i == text.size() || !IsContinuation(text[i])) return false;
      code = code << 6 | (text[i] & 0x3FU);
    }
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (code < kLeastOfLength[length] || code > 0x10FFFF || surrogate) {
      return false;
    }
  }
  return true;
}

}  // namespace firefighter
