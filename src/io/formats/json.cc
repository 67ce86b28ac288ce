#include "src/io/formats/json.h"

#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include <algorithm>
#include <cstring>
#include <new>
#include <optional>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "src/io/limits.h"
#include "src/io/messages.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

// RapidJSON does not check for a null block, so this one throws instead.
struct ThrowingAllocator {
  static void* Realloc(void* block, size_t old_size, size_t size) {
    void* larger = ::operator new(size);
    if (block != nullptr) std::memcpy(larger, block, std::min(old_size, size));
    Free(block);
    return larger;
  }
  static void Free(void* block) { ::operator delete(block); }
};

bool IsInNumber(char c) {
  return absl::ascii_isalnum(c) || c == '+' || c == '-' || c == '.';
}

// Whether an escape such as \\uD83D starts at `at`, with the second digit one
// of `digits`.
bool IsSurrogate(const char* at, absl::string_view digits) {
  return at[0] == '\\' && at[1] == 'u' && absl::ascii_tolower(at[2]) == 'd' &&
         absl::StrContains(digits, absl::ascii_tolower(at[3]));
}

// RapidJSON refuses a number beyond a double and a lone high surrogate. If the
// text has any, a copy of the same length with zeros and low surrogates
// instead.
std::optional<Text> Disarmed(absl::string_view text) {
  constexpr size_t kSafeDigits = 100;
  std::optional<Text> copy;
  const auto place = [&](const char* at) {
    if (!copy.has_value()) copy.emplace(text);
    return copy->data() + (at - text.data());
  };
  bool in_string = false;
  for (const char* at = text.data(); at < text.end(); ++at) {
    if (*at == '"') {
      in_string = !in_string;
    } else if (*at == '\\') {
      if (IsSurrogate(at, "89ab") && !IsSurrogate(at + 6, "cdef"))
        *place(at + 3) = 'c';
      ++at;
    } else if (!in_string && absl::ascii_isdigit(*at)) {
      const absl::string_view number(at, std::strspn(at, "0123456789.eE+-"));
      if ((number.size() > kSafeDigits ||
           std::min(number.find_first_of("eE"), number.size()) + 3 <
               number.size()) &&
          ParseNumber(number, '.').has_value()) {
        std::fill_n(place(at), number.size(), ' ');
        place(at)[0] = '0';
      }
      at += number.size() - 1;
    }
  }
  return copy;
}

// RapidJSON's input stream, with a count of lines.
class Stream {
 public:
  using Ch = char;

  // RapidJSON sees `shown`, which is `text` or its Disarmed copy.
  Stream(const char* text, const char* shown)
      : text_(text), begin_(shown), at_(shown) {}

  char Peek() const { return *at_; }
  char Take() {
    line_ += EndsLine(at_) ? 1 : 0;
    return *at_++;
  }
  size_t Tell() const { return at_ - begin_; }
  // Only for parsing in place.
  static char* PutBegin() { return nullptr; }
  static void Put(char /*c*/) {}
  static size_t PutEnd(char* /*begin*/) { return 0; }

  int64_t line() const { return line_; }

  // The number or the keyword that was just taken.
  absl::string_view LastWord() const {
    const char* start = text_ + Tell();
    const char* end = start;
    while (start != text_ && IsInNumber(start[-1])) --start;
    while (IsInNumber(*end)) ++end;
    return {start, static_cast<size_t>(end - start)};
  }

 private:
  const char* text_;
  const char* begin_;
  const char* at_;
  int64_t line_ = 1;
};

// RapidJSON picks a handler's methods at compile time, by their names.
// NOLINTBEGIN(bugprone-derived-method-shadowing-base-method)
class Handler
    : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Handler> {
 public:
  using Size = rapidjson::SizeType;

  Handler(const Stream& stream,
          absl::FunctionRef<absl::Status(const JsonEvent&)> visit)
      : stream_(stream), visit_(visit) {}

  bool Null() { return Emit(JsonEvent::kNull); }
  bool Bool(bool value) {
    return Emit(JsonEvent::kBoolean, value ? "true" : "false");
  }
  // The text that RapidJSON passes lacks the letters of NaN and Infinity.
  bool RawNumber(const char* /*text*/, Size /*size*/, bool /*copy*/) {
    return Emit(JsonEvent::kNumber, stream_.LastWord());
  }
  bool String(const char* text, Size size, bool /*copy*/) {
    return Emit(JsonEvent::kString, {text, size});
  }
  bool Key(const char* text, Size size, bool /*copy*/) {
    path_.back().assign(text, size);
    return true;
  }
  bool StartObject() { return Open(JsonEvent::kObject); }
  bool StartArray() { return Open(JsonEvent::kArray); }
  bool EndObject(Size /*members*/) { return Close(); }
  bool EndArray(Size /*elements*/) { return Close(); }

  const absl::Status& status() const { return status_; }

 private:
  bool Emit(JsonEvent::Kind kind, absl::string_view text = {}) {
    status_ = visit_({kind, path_, text, stream_.line()});
    return status_.ok();
  }
  bool Open(JsonEvent::Kind kind) {
    if (path_.size() == kMaxJsonNesting)
      status_ = TooDeep(stream_.line(), kMaxJsonNesting);
    if (!status_.ok() || !Emit(kind)) return false;
    path_.emplace_back();
    return true;
  }
  bool Close() {
    path_.pop_back();
    return Emit(JsonEvent::kEnd);
  }

  const Stream& stream_;
  absl::FunctionRef<absl::Status(const JsonEvent&)> visit_;
  std::vector<std::string> path_;
  absl::Status status_;
};
// NOLINTEND(bugprone-derived-method-shadowing-base-method)

}  // namespace

absl::Status WalkJson(absl::string_view text,
                      absl::FunctionRef<absl::Status(const JsonEvent&)> visit) {
  constexpr unsigned kFlags = rapidjson::kParseIterativeFlag |
                              rapidjson::kParseNumbersAsStringsFlag |
                              rapidjson::kParseNanAndInfFlag;
  const std::optional<Text> disarmed = Disarmed(text);
  Stream stream(text.data(), disarmed ? disarmed->view().data() : text.data());
  Handler handler(stream, visit);
  ThrowingAllocator allocator;
  rapidjson::GenericReader<rapidjson::UTF8<>, rapidjson::UTF8<>,
                           ThrowingAllocator>
      reader(&allocator);
  const rapidjson::ParseResult result = reader.Parse<kFlags>(stream, handler);
  if (!result.IsError() || !handler.status().ok()) return handler.status();
  if (stream.Tell() >= text.size()) {
    return InvalidAt(stream.line(), "invalid JSON: the file ends too early");
  }
  std::string cause(
      absl::StripSuffix(rapidjson::GetParseError_En(result.Code()), "."));
  cause[0] = absl::ascii_tolower(cause[0]);
  return InvalidAt(stream.line(), "invalid JSON: ", cause);
}

}  // namespace firefighter::io
