#include "src/io/formats/xml.h"

#include <expat.h>

#include <new>

#include "src/base/array.h"
#include "src/base/status.h"
#include "src/io/limits.h"
#include "src/io/messages.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

absl::string_view WithoutPrefix(absl::string_view name) {
  return name.substr(name.rfind(':') + 1);
}

}  // namespace

absl::string_view XmlAttribute(const char** attributes,
                               absl::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (name == attributes[0]) return attributes[1];
  }
  return {};
}

XmlHandler::XmlHandler() : parser_(XML_ParserCreate("UTF-8")) {
  if (parser_ == nullptr) throw std::bad_alloc();
  XML_SetUserData(parser_, this);
  XML_SetStartElementHandler(
      parser_, [](void* user, const char* name, const char** attributes) {
        Call(user, [&](XmlHandler& self) {
          if (++self.depth_ > kMaxNesting)
            return TooDeep(self.line(), kMaxNesting);
          return self.Start(WithoutPrefix(name), attributes);
        });
      });
  XML_SetEndElementHandler(parser_, [](void* user, const char* name) {
    Call(user, [&](XmlHandler& self) {
      --self.depth_;
      return self.End(WithoutPrefix(name));
    });
  });
  XML_SetCharacterDataHandler(
      parser_, [](void* user, const char* text, int size) {
        Call(user, [&](XmlHandler& self) {
          self.AddText({text, static_cast<size_t>(size)});
          return absl::OkStatus();
        });
      });
  // Entities and attribute defaults, which can both multiply the text, can only
  // be declared here. Expat opens no other file unless it is given a handler.
  XML_SetStartDoctypeDeclHandler(
      parser_, [](void* user, const char* /*name*/, const char* /*system_id*/,
                  const char* /*public_id*/, int has_internal_subset) {
        Call(user, [&](XmlHandler& self) {
          if (has_internal_subset == 0) return absl::OkStatus();
          return InvalidAt(
              self.line(),
              "the DOCTYPE has declarations of its own, such as XML "
              "entities, which are refused");
        });
      });
}

XmlHandler::~XmlHandler() { XML_ParserFree(parser_); }

void XmlHandler::Call(
    void* self, absl::FunctionRef<absl::Status(XmlHandler&)> step) noexcept {
  auto& handler = *static_cast<XmlHandler*>(self);
  if (!handler.status_.ok() || handler.exception_ != nullptr) return;
  try {
    handler.status_ = step(handler);
    if (handler.status_.ok()) return;
  } catch (...) {
    handler.exception_ = std::current_exception();
  }
  XML_StopParser(handler.parser_, XML_FALSE);
}

int64_t XmlHandler::line() const {
  return first_line_ - 1 +
         static_cast<int64_t>(XML_GetCurrentLineNumber(parser_));
}

absl::Status XmlHandler::ParsePiece(absl::string_view piece, bool is_last) {
  if (XML_Parse(parser_, piece.data(), Size(piece), is_last ? 1 : 0) ==
      XML_STATUS_OK) {
    return absl::OkStatus();
  }
  if (exception_ != nullptr) std::rethrow_exception(exception_);
  if (!status_.ok()) return status_;
  const XML_Error error = XML_GetErrorCode(parser_);
  if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
  return InvalidAt(line(), "invalid XML: ",
                   error == XML_ERROR_NO_ELEMENTS ? "the file ends too early"
                                                  : XML_ErrorString(error));
}

absl::Status XmlHandler::Parse(absl::string_view text) {
  const size_t blanks = text.find_first_not_of(" \t\r\n");
  first_line_ += CountLineEnds(text.substr(0, blanks));
  text.remove_prefix(blanks);
  while (!text.empty()) {
    const absl::string_view piece = text.substr(0, kPieceBytes);
    text.remove_prefix(piece.size());
    FF_RETURN_IF_ERROR(ParsePiece(piece, text.empty()));
  }
  return absl::OkStatus();
}

}  // namespace firefighter::io
