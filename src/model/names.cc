#include "src/model/names.h"

#include <algorithm>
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

size_t Names::SlotOf(absl::string_view name) const {
  const size_t mask = index_.size() - 1;
  size_t slot = std::hash<std::string_view>()({name.data(), name.size()});
  for (;; ++slot) {
    const int32_t vertex = index_[slot & mask];
    if (vertex == kNoVertex || (*this)[vertex] == name) return slot & mask;
  }
}

int32_t Names::Find(absl::string_view name) const {
  const std::lock_guard lock(index_mutex_);
  if (index_.empty()) {
    index_.assign(std::bit_ceil(2 * begin_.size()), kNoVertex);
    for (int32_t vertex = size() - 1; vertex >= 0; --vertex) {
      index_[SlotOf((*this)[vertex])] = vertex;
    }
  }
  return index_[SlotOf(name)];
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
