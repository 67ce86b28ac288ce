// Tells what a file is from its content.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_RECOGNIZE_H_
#define FIREFIGHTER_SRC_IO_FORMATS_RECOGNIZE_H_

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/read.h"
#include "src/io/text/text.h"

namespace firefighter::io {

bool IsGzip(absl::string_view head);
bool IsZip(absl::string_view head);

// Refuses archives and other binary files by name, given the first bytes.
absl::Status RefuseBinary(absl::string_view head);

// The UTF-16 or UTF-32 that a byte-order mark announces, or "".
absl::string_view MarkedEncoding(absl::string_view bytes);

// The UTF-16 that the places of the NULs show, or "".
absl::string_view UnmarkedUtf16(absl::string_view bytes);

// Overwrites with blanks the comment lines above, and a Markdown fence around,
// a format that has no such comments, and the counts above a Newick tree.
// Leaves a table as it is.
void BlankOutWrapping(Text& text);

bool IsNexus(absl::string_view text);
bool IsMatrixMarket(absl::string_view text);

// The format of decoded text; never kAuto. Refuses by name the graph formats
// that would otherwise be misread as tables.
absl::StatusOr<Format> RecognizeFormat(absl::string_view text);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_RECOGNIZE_H_
