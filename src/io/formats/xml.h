// Walks through XML, by Expat.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_XML_H_
#define FIREFIGHTER_SRC_IO_FORMATS_XML_H_

#include <cstdint>
#include <exception>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/strings/string_view.h"

struct XML_ParserStruct;

namespace firefighter::io {

// "" if there is none. Any prefix of a name is part of it.
absl::string_view XmlAttribute(const char** attributes, absl::string_view name);

// Refuses declarations in a DOCTYPE, and nesting beyond kMaxNesting. The names
// of elements come without their prefixes.
class XmlHandler {
 public:
  XmlHandler();
  XmlHandler(const XmlHandler&) = delete;
  XmlHandler& operator=(const XmlHandler&) = delete;
  virtual ~XmlHandler();

  // The whole document, in UTF-8.
  absl::Status Parse(absl::string_view text);
  // Or its next piece.
  absl::Status ParsePiece(absl::string_view piece, bool is_last);

  // Expat parses an unfinished token again with each piece, so they are large.
  static constexpr size_t kPieceBytes = size_t{16} << 20;

 protected:
  int64_t line() const;

 private:
  virtual absl::Status Start(absl::string_view name,
                             const char** attributes) = 0;
  virtual absl::Status End(absl::string_view /*name*/) {
    return absl::OkStatus();
  }
  virtual void AddText(absl::string_view /*text*/) {}

  // Runs `step` for Expat, through which no exception may pass.
  static void Call(void* self,
                   absl::FunctionRef<absl::Status(XmlHandler&)> step) noexcept;

  XML_ParserStruct* parser_;
  absl::Status status_;
  std::exception_ptr exception_;
  int64_t first_line_ = 1;
  size_t depth_ = 0;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_XML_H_
