#include "src/io/table/no_parent.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "src/io/text/numbers.h"

namespace firefighter::io {
namespace {

// Not "root", "index" or "community", which many trees have as a vertex.
constexpr absl::string_view kPlaceholders[] = {"?",
                                               "??",
                                               "???",
                                               "unknown",
                                               "unk",
                                               "not known",
                                               "unknown source",
                                               "missing",
                                               "not available",
                                               "not applicable",
                                               "undefined",
                                               "undetermined",
                                               "unidentified",
                                               "unlinked",
                                               "sporadic",
                                               "imported",
                                               "imported case",
                                               "index case",
                                               "no parent",
                                               "(null)",
                                               "(blank)",
                                               "unbekannt",
                                               "inconnu",
                                               "desconocido"};

}  // namespace

bool IsPlaceholder(absl::string_view name) {
  return std::ranges::any_of(kPlaceholders, [&](absl::string_view word) {
    return !name.empty() && (name[0] | 0x20) == (word[0] | 0x20) &&
           absl::EqualsIgnoreCase(name, word);
  });
}

NoParentWords::NoParentWords(const ReadOptions& options)
    : given_(options.no_parent_words) {
  const auto add = [this](absl::string_view word) {
    for (const uint8_t first :
         {absl::ascii_tolower(word[0]), absl::ascii_toupper(word[0])}) {
      sizes_[first] |= SizeBit(word);
    }
  };
  add("-1");
  std::ranges::for_each(kMissingMarks, add);
  std::ranges::for_each(kPlaceholders, add);
  std::ranges::for_each(given_, add);
}

bool NoParentWords::IsGiven(absl::string_view name) const {
  return std::ranges::find(given_, name) != given_.end();
}

bool NoParentWords::Finds(absl::string_view name) const {
  return name == "-1" || IsMissingMark(name) || IsPlaceholder(name) ||
         IsGiven(name);
}

}  // namespace firefighter::io
