#include "src/io/messages.h"

#include <algorithm>

#include "src/io/limits.h"
#include "src/model/names.h"

namespace firefighter::io {

absl::string_view ShownPath(absl::string_view path) {
  return path == "-" ? "standard input" : path;
}

absl::Status InFile(absl::string_view path, const absl::Status& status) {
  if (status.ok() || path.empty()) return status;
  return Reworded(status, ShownPath(path), ": ", status.message());
}

absl::Status AtLine(int64_t line, const absl::Status& status) {
  if (status.ok()) return status;
  return Reworded(status, "line ", line, ": ", status.message());
}

std::string Counted(int64_t count, absl::string_view one,
                    absl::string_view many) {
  return absl::StrCat(count, " ", count == 1 ? one : many);
}

std::string Listed(size_t count, size_t shown,
                   absl::FunctionRef<absl::string_view(size_t)> name) {
  std::string listed;
  for (size_t i = 0; i < std::min(count, shown); ++i) {
    absl::StrAppend(&listed, i == 0 ? "" : ", ", Quoted(name(i)));
  }
  if (count > shown) absl::StrAppend(&listed, " and ", count - shown, " more");
  return listed;
}

absl::Status CheckNameLength(absl::string_view name) {
  if (name.size() <= kMaxNameBytes) return absl::OkStatus();
  return OverLimit("the name ", Quoted(name), " of ", name.size(),
                   " bytes exceeds the limit of ", kMaxNameBytes);
}

absl::Status TooDeep(int64_t line, size_t limit) {
  return AtLine(
      line, OverLimit("the nesting exceeds the limit of ", limit, " levels"));
}

absl::Status RefuseWeightColumn(absl::string_view format,
                                absl::string_view column) {
  return Invalid(format, " has no column ", Quoted(column),
                 " (the weight column option); give its weights in a table "
                 "with the weights file option");
}

void Occurrences::Report(absl::string_view what, Notices& notices) const {
  if (count == 0) return;
  Notify(notices, "line ", first_line,
         count > 1 ? absl::StrCat(" and ", count - 1, " more") : "", ": ",
         what);
}

}  // namespace firefighter::io
