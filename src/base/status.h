// Status helpers. The C API reports each code as follows:
//
//   InvalidArgument     FF_INVALID_ARGUMENT
//   Unavailable         FF_IO_ERROR
//   FailedPrecondition  FF_ILLEGAL_PLAN
//   OutOfRange          FF_LIMIT_EXCEEDED
//   ResourceExhausted   FF_OUT_OF_MEMORY
//   Unimplemented       FF_UNSUPPORTED
//   any other           FF_INTERNAL_ERROR
#ifndef FIREFIGHTER_SRC_BASE_STATUS_H_
#define FIREFIGHTER_SRC_BASE_STATUS_H_

#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/cord.h"
#include "absl/strings/str_cat.h"

#define FF_RETURN_IF_ERROR(expression)                          \
  do {                                                          \
    if (absl::Status ff_error = (expression); !ff_error.ok()) { \
      return ff_error;                                          \
    }                                                           \
  } while (false)

// NOLINTBEGIN(bugprone-macro-parentheses): `target` may be a declaration.
#define FF_JOIN_TOKENS(a, b) a##b
#define FF_JOIN(a, b) FF_JOIN_TOKENS(a, b)
#define FF_ASSIGN_OR_RETURN(target, expression)      \
  auto FF_JOIN(ff_result_, __LINE__) = (expression); \
  if (!FF_JOIN(ff_result_, __LINE__).ok()) {         \
    return FF_JOIN(ff_result_, __LINE__).status();   \
  }                                                  \
  target = *std::move(FF_JOIN(ff_result_, __LINE__))
// NOLINTEND(bugprone-macro-parentheses)

namespace firefighter {

template <typename... Parts>
absl::Status Invalid(const Parts&... parts) {
  return absl::InvalidArgumentError(absl::StrCat(parts...));
}

// The values of ff_error_kind.
enum class ErrorKind : char {
  kOther,
  kNoSource,
  kNotAForest,
  kUnknownVertex,
  kAmbiguous,
  kForeignFormat
};

inline constexpr absl::string_view kKindKey = "firefighter/kind";

inline absl::Status OfKind(ErrorKind kind, absl::Status error) {
  error.SetPayload(kKindKey,
                   absl::Cord(std::string(1, static_cast<char>(kind))));
  return error;
}

inline ErrorKind KindOf(const absl::Status& error) {
  const auto payload = error.GetPayload(kKindKey);
  return payload ? static_cast<ErrorKind>((*payload)[0]) : ErrorKind::kOther;
}

// `error` with another message.
template <typename... Parts>
absl::Status Reworded(const absl::Status& error, const Parts&... parts) {
  return OfKind(KindOf(error), {error.code(), absl::StrCat(parts...)});
}

template <typename... Parts>
absl::Status OverLimit(const Parts&... parts) {
  return absl::OutOfRangeError(absl::StrCat(parts...));
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_STATUS_H_
