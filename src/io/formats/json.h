// Walks through JSON without building it in memory and without recursion.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_JSON_H_
#define FIREFIGHTER_SRC_IO_FORMATS_JSON_H_

#include <cstdint>
#include <string>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace firefighter::io {

struct JsonEvent {
  // An object or an array gives kObject or kArray, its contents and then kEnd.
  enum Kind { kNull, kBoolean, kNumber, kString, kObject, kArray, kEnd };

  Kind kind;
  // The keys that lead to the value, with "" for an element of an array.
  absl::Span<const std::string> path;
  // A string's content, or a number or a boolean as it is written.
  absl::string_view text;
  int64_t line;
};

// `text` is a decoded Text. Takes NaN and Infinity, which Python writes, and
// numbers of any size. A lone surrogate gives a string that is not valid UTF-8.
// Stops at the first error of `visit`.
absl::Status WalkJson(absl::string_view text,
                      absl::FunctionRef<absl::Status(const JsonEvent&)> visit);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_JSON_H_
