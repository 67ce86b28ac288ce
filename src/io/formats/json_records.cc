// Turns a JSON list of flat records into a table with their keys as its header.
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/escaping.h"
#include "absl/strings/match.h"
#include "absl/strings/string_view.h"
#include "src/base/status.h"
#include "src/io/formats/formats.h"
#include "src/io/formats/json.h"
#include "src/io/messages.h"
#include "src/io/table/converted.h"
#include "src/io/text/text.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

// A string that is no valid text is spelt with escapes, which keeps it
// distinct.
std::string AsCell(absl::string_view text) {
  return IsUtf8(text) && !absl::StrContains(text, '\0')
             ? std::string(text)
             : absl::CHexEscape(text);
}

class RecordReader {
 public:
  absl::Status Visit(const JsonEvent& event);
  std::optional<Text> Finish() const {
    return table_.is_empty() ? std::nullopt : std::optional(table_.Finish());
  }

 private:
  TableWriter table_;
  // The records are in the first list that has any: the document itself, or a
  // member of it.
  size_t record_depth_ = 1;
  bool in_list_ = false;
  bool in_record_ = false;
  int64_t record_line_ = 0;
};

absl::Status RecordReader::Visit(const JsonEvent& event) {
  const size_t depth = event.path.size();
  if (depth == 0 && event.kind == JsonEvent::kObject) record_depth_ = 2;
  if (depth + 1 == record_depth_) {
    in_list_ = event.kind == JsonEvent::kArray && table_.is_empty();
  } else if (in_list_ && depth == record_depth_) {
    if (in_record_) table_.EndRow(record_line_);
    if (!in_record_ && event.kind != JsonEvent::kObject && !table_.is_empty()) {
      return InvalidAt(event.line,
                       "the list holds something that is not a record");
    }
    in_record_ = event.kind == JsonEvent::kObject;
    record_line_ = event.line;
  } else if (in_record_ && depth == record_depth_ + 1 &&
             event.kind != JsonEvent::kEnd) {
    const bool is_list =
        event.kind == JsonEvent::kArray || event.kind == JsonEvent::kObject;
    const bool is_false =
        event.kind == JsonEvent::kBoolean && event.text == "false";
    table_.Set(AsCell(event.path.back()), {is_list ? std::string(kNestedValue)
                                           : is_false ? ""
                                                      : AsCell(event.text),
                                           event.kind == JsonEvent::kNumber});
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<std::optional<Text>> TabulateJsonRecords(
    absl::string_view text) {
  RecordReader reader;
  FF_RETURN_IF_ERROR(WalkJson(
      text, [&](const JsonEvent& event) { return reader.Visit(event); }));
  return reader.Finish();
}

}  // namespace firefighter::io
