// From the bytes of a file to UTF-8.
#ifndef FIREFIGHTER_SRC_IO_TEXT_ENCODING_H_
#define FIREFIGHTER_SRC_IO_TEXT_ENCODING_H_

#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "src/io/messages.h"
#include "src/io/text/text.h"

namespace firefighter::io {

// Rejects a name that iconv does not know.
absl::Status CheckEncoding(const std::string& encoding);

// Valid UTF-8 that is not blank and has no byte-order mark and no NUL. The
// encoding is the first of: what a byte-order mark says, `encoding` unless it
// is empty, UTF-16 if the NULs show it, what an XML declaration says, and UTF-8
// with Windows-1252 for the bytes that are not.
absl::StatusOr<Text> Decode(Text bytes, const std::string& encoding,
                            Notices& notices);

// Appends the UTF-8 of a Unicode scalar value.
void AppendUtf8(char32_t code, std::string& text);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TEXT_ENCODING_H_
