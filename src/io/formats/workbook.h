// Reads the sheets of an Excel workbook (.xlsx, ECMA-376) as tables.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_WORKBOOK_H_
#define FIREFIGHTER_SRC_IO_FORMATS_WORKBOOK_H_

#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/formats/sheet.h"
#include "src/io/formats/xml.h"
#include "src/io/messages.h"
#include "src/io/text/text.h"
#include "src/io/text/unpack.h"
#include "src/model/names.h"

namespace firefighter::io {

class Workbook {
 public:
  struct Sheet {
    std::string name;
    std::string part;
    bool hidden;
  };

  // `bytes` outlive the workbook.
  explicit Workbook(absl::string_view bytes) : zip_(bytes) {}

  // Reads all that the sheets share. Refuses any other zip archive.
  absl::Status Open();
  const std::vector<Sheet>& sheets() const { return sheets_; }

  // A table with the sheet's row numbers as its lines, and dates in ISO 8601.
  // Cells that are merged down a column all have their value.
  absl::StatusOr<Text> Tabulate(const Sheet& sheet, Notices& notices);

 private:
  absl::Status ReadPart(const std::string& part, XmlHandler& handler);
  absl::Status ReadElements(
      const std::string& part,
      absl::FunctionRef<void(absl::string_view name, const char** attributes)>
          visit);
  absl::Status ReadStyles(const std::string& part);

  ZipArchive zip_;
  std::vector<Sheet> sheets_;
  SharedParts shared_;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_WORKBOOK_H_
