#include "src/io/formats/workbook.h"

#include <algorithm>
#include <functional>
#include <map>
#include <memory>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "src/io/formats/sheet.h"
#include "src/io/table/headers.h"
#include "src/model/status.h"

namespace firefighter::io {
namespace {

int64_t WholeAttribute(const char** attributes, absl::string_view name) {
  int64_t number = -1;
  return absl::SimpleAtoi(XmlAttribute(attributes, name), &number) ? number
                                                                   : -1;
}

class ElementVisitor : public XmlHandler {
 public:
  using Visit = absl::FunctionRef<void(absl::string_view, const char**)>;
  explicit ElementVisitor(Visit visit) : visit_(visit) {}

 private:
  absl::Status Start(absl::string_view name, const char** attributes) override {
    visit_(name, attributes);
    return absl::OkStatus();
  }

  Visit visit_;
};

class StringsReader : public XmlHandler {
 public:
  explicit StringsReader(Names& strings) : strings_(strings) {}

 private:
  absl::Status Start(absl::string_view name,
                     const char** /*attributes*/) override {
    text_.Start(name);
    return absl::OkStatus();
  }
  absl::Status End(absl::string_view name) override {
    text_.End(name);
    if (name == "si") strings_.Add(text_.Take());
    return absl::OkStatus();
  }
  void AddText(absl::string_view text) override { text_.Add(text); }

  Names& strings_;
  CellText text_;
};

// Whether a number format shows a year or a day.
bool IsDateCode(absl::string_view code) {
  for (size_t i = 0; i < code.size(); ++i) {
    const char c = absl::ascii_tolower(code[i]);
    if (c == 'y' || c == 'd') return true;
    if (c == '\\' || c == '_' || c == '*') ++i;
    if (c == '"' || c == '[')
      i = std::min(code.find(c == '[' ? ']' : '"', i + 1), code.size());
  }
  return false;
}

// The standard's own formats, and those of East Asian editions.
bool IsDateFormat(int64_t id) {
  return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) ||
         id == 36 || (id >= 50 && id <= 58);
}

}  // namespace

absl::Status Workbook::ReadPart(const std::string& part, XmlHandler& handler) {
  return zip_.Read(part, XmlHandler::kPieceBytes, [&](absl::string_view piece) {
    return InFile(Quoted(part), handler.ParsePiece(piece, piece.empty()));
  });
}

absl::Status Workbook::ReadElements(
    const std::string& part,
    absl::FunctionRef<void(absl::string_view name, const char** attributes)>
        visit) {
  ElementVisitor visitor(visit);
  return ReadPart(part, visitor);
}

absl::Status Workbook::ReadStyles(const std::string& part) {
  std::map<int64_t, bool> own_formats;
  bool of_cells = false;
  return ReadElements(
      part, [&](absl::string_view name, const char** attributes) {
        const int64_t format = WholeAttribute(attributes, "numFmtId");
        if (name == "numFmt")
          own_formats.emplace(
              format, IsDateCode(XmlAttribute(attributes, "formatCode")));
        if (absl::EndsWith(name, "Xfs")) of_cells = name == "cellXfs";
        if (name != "xf" || !of_cells) return;
        const auto own = own_formats.find(format);
        shared_.is_date_style.push_back(
            own == own_formats.end() ? IsDateFormat(format) : own->second);
      });
}

absl::Status Workbook::Open() {
  if (!zip_.is_valid())
    return Invalid("the zip archive or workbook is damaged or ends too early");
  if (!zip_.Has("xl/workbook.xml")) {
    return Invalid(
        "the file is a zip archive but no .xlsx workbook, which is not "
        "supported: "
        "unpack it, or save the sheet as .xlsx or CSV");
  }
  std::map<std::string, std::string, std::less<>> part_of_id;
  std::string strings;
  std::string styles;
  FF_RETURN_IF_ERROR(ReadElements(
      "xl/_rels/workbook.xml.rels",
      [&](auto /*name*/, const char** attributes) {
        absl::string_view target = XmlAttribute(attributes, "Target");
        const char* const folder =
            absl::ConsumePrefix(&target, "/") ? "" : "xl/";
        const std::string part = absl::StrCat(folder, target);
        const absl::string_view type = XmlAttribute(attributes, "Type");
        if (absl::EndsWith(type, "/sharedStrings")) strings = part;
        if (absl::EndsWith(type, "/styles")) styles = part;
        if (absl::EndsWith(type, "/worksheet"))
          part_of_id.emplace(XmlAttribute(attributes, "Id"), part);
      }));
  FF_RETURN_IF_ERROR(ReadElements(
      "xl/workbook.xml", [&](absl::string_view name, const char** attributes) {
        shared_.counts_from_1904 |=
            IsOneOf(XmlAttribute(attributes, "date1904"), {"1", "true"});
        for (const char** pair = attributes;
             name == "sheet" && *pair != nullptr; pair += 2) {
          const auto part = part_of_id.find(pair[1]);
          if (!absl::EndsWith(pair[0], ":id") || part == part_of_id.end())
            continue;
          sheets_.push_back(
              {std::string(XmlAttribute(attributes, "name")), part->second,
               !IsOneOf(XmlAttribute(attributes, "state"), {"", "visible"})});
          part_of_id.erase(part);
        }
      }));
  if (zip_.Has(styles)) FF_RETURN_IF_ERROR(ReadStyles(styles));
  StringsReader reader(shared_.strings);
  return zip_.Has(strings) ? ReadPart(strings, reader) : absl::OkStatus();
}

absl::StatusOr<Text> Workbook::Tabulate(const Sheet& sheet, Notices& notices) {
  // The merged cells are listed last, and so take a second pass.
  auto reader = std::make_unique<SheetReader>(shared_, zip_.packed_bytes(),
                                              SheetReader::Merges());
  FF_RETURN_IF_ERROR(ReadPart(sheet.part, *reader));
  if (!reader->merges().empty()) {
    reader = std::make_unique<SheetReader>(shared_, zip_.packed_bytes(),
                                           reader->merges());
    FF_RETURN_IF_ERROR(ReadPart(sheet.part, *reader));
  }
  return reader->Finish(notices);
}

}  // namespace firefighter::io
