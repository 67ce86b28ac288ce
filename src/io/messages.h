// The wording that the readers' errors and notices share.
//
// An option is "the NAME option", after its ff_read_options_* function, with
// any value in parentheses behind it. Clients put their own names in its place.
#ifndef FIREFIGHTER_SRC_IO_MESSAGES_H_
#define FIREFIGHTER_SRC_IO_MESSAGES_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "src/base/status.h"

namespace firefighter::io {

inline constexpr const char* kHowToReadANetwork =
    "to read it as a network, give the direction option (undirected) or the "
    "direction option (directed)";

// What was assumed or left out in reading, one sentence each.
using Notices = std::vector<std::string>;

template <typename... Parts>
void Notify(Notices& notices, const Parts&... parts) {
  notices.push_back(absl::StrCat(parts...));
}

template <typename... Parts>
absl::Status InvalidAt(int64_t line, const Parts&... parts) {
  return Invalid("line ", line, ": ", parts...);
}

// `status` with the file or the line in front of its message. The first leaves
// an empty `path` out.
absl::Status InFile(absl::string_view path, const absl::Status& status);
absl::Status AtLine(int64_t line, const absl::Status& status);

// "standard input" for "-".
absl::string_view ShownPath(absl::string_view path);

// Such as "1 row" or "2 rows".
std::string Counted(int64_t count, absl::string_view one,
                    absl::string_view many);

// The first `shown` of `count` names, in quotes.
std::string Listed(size_t count, size_t shown,
                   absl::FunctionRef<absl::string_view(size_t)> name);

// Refuses a name beyond kMaxNameBytes.
absl::Status CheckNameLength(absl::string_view name);

// The error for nesting beyond `limit`.
absl::Status TooDeep(int64_t line, size_t limit);

// Refuses the weight column option for a format that has no columns.
absl::Status RefuseWeightColumn(absl::string_view format,
                                absl::string_view column);

// Rows that one notice stands for.
struct Occurrences {
  int64_t count = 0;
  int64_t first_line = 0;

  void Add(int64_t line) {
    if (count++ == 0) first_line = line;
  }
  // Adds "line 7 and 2 more: `what`", unless there were none.
  void Report(absl::string_view what, Notices& notices) const;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_MESSAGES_H_
