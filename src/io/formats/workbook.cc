#include "src/io/formats/workbook.h"

#include <algorithm>
#include <functional>
#include <map>
#include <memory>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "src/base/status.h"
#include "src/io/formats/sheet.h"
#include "src/io/table/headers.h"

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

// A number format shows a date if it has a year or a day.
Style StyleOfCode(absl::string_view code) {
  Style style = Style::kNumber;
  for (size_t i = 0; i < code.size(); ++i) {
    const char c = absl::ascii_tolower(code[i]);
    if (c == 'y' || c == 'd') return Style::kDate;
    if (c == 'h' || c == 's') style = Style::kDuration;
    if (c == '\\' || c == '_' || c == '*') ++i;
    if (c != '"' && c != '[') continue;
    const size_t end =
        std::min(code.find(c == '[' ? ']' : '"', i + 1), code.size());
    if (c == '[' && code.find_first_not_of("hHmMsS", i + 1) == end)
      return Style::kDuration;  // As in [h]:mm.
    i = end;
  }
  return style;
}

// The standard's own formats, and those of East Asian editions.
Style StyleOfId(int64_t id) {
  const auto in = [&](int first, int last) {
    return id >= first && id <= last;
  };
  if (in(18, 21) || in(32, 35) || in(45, 47)) return Style::kDuration;
  return in(14, 22) || in(27, 36) || in(50, 58) ? Style::kDate : Style::kNumber;
}

// The part that `target` names, as seen from a part in `folder`.
std::string Resolved(absl::string_view folder, absl::string_view target) {
  if (absl::StartsWith(target, "/")) folder = "";
  const std::string path = absl::StrCat(folder, target);
  std::vector<absl::string_view> kept;
  for (const absl::string_view name : absl::StrSplit(path, '/')) {
    if (name == ".." && !kept.empty()) kept.pop_back();
    if (!IsOneOf(name, {"", ".", ".."})) kept.push_back(name);
  }
  return absl::StrJoin(kept, "/");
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
  std::map<int64_t, Style> own_formats;
  bool of_cells = false;
  return ReadElements(
      part, [&](absl::string_view name, const char** attributes) {
        const int64_t format = WholeAttribute(attributes, "numFmtId");
        if (name == "numFmt")
          own_formats.emplace(
              format, StyleOfCode(XmlAttribute(attributes, "formatCode")));
        if (absl::EndsWith(name, "Xfs")) of_cells = name == "cellXfs";
        if (name != "xf" || !of_cells) return;
        const auto own = own_formats.find(format);
        shared_.styles.push_back(own == own_formats.end() ? StyleOfId(format)
                                                          : own->second);
      });
}

absl::Status Workbook::Open() {
  if (!zip_.is_valid())
    return Invalid("the zip archive or workbook is damaged or ends too early");
  std::string book = "xl/workbook.xml";
  std::string folder;
  std::string strings;
  std::string styles;
  std::map<std::string, std::string, std::less<>> part_of_id;
  const auto follow = [&](auto /*name*/, const char** attributes) {
    const auto part = Resolved(folder, XmlAttribute(attributes, "Target"));
    const absl::string_view type = XmlAttribute(attributes, "Type");
    if (absl::EndsWith(type, "/officeDocument")) book = part;
    if (absl::EndsWith(type, "/sharedStrings")) strings = part;
    if (absl::EndsWith(type, "/styles")) styles = part;
    if (absl::EndsWith(type, "/worksheet"))
      part_of_id.emplace(XmlAttribute(attributes, "Id"), part);
  };
  if (zip_.Has("_rels/.rels"))
    FF_RETURN_IF_ERROR(ReadElements("_rels/.rels", follow));
  folder = book.substr(0, book.rfind('/') + 1);
  const std::string relations =
      absl::StrCat(folder, "_rels/", book.substr(folder.size()), ".rels");
  if (zip_.Has(book)) FF_RETURN_IF_ERROR(ReadElements(relations, follow));
  if (part_of_id.empty() || absl::EndsWith(book, ".bin")) {
    return Invalid(
        "the file is a zip archive but no .xlsx workbook, which is not "
        "supported: unpack it, or save the sheet as .xlsx or CSV");
  }
  FF_RETURN_IF_ERROR(
      ReadElements(book, [&](absl::string_view name, const char** attributes) {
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
