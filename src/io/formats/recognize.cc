#include "src/io/formats/recognize.h"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "src/base/status.h"

namespace firefighter::io {
namespace {

using std::string_view_literals::operator""sv;

constexpr size_t kNone = absl::string_view::npos;

struct Signature {
  size_t offset;
  std::string_view bytes;
  const char* what;
  const char* advice;
};

constexpr const char* kUnpack = "unpack it first";
constexpr const char* kSaveSheet = "save the sheet as .xlsx or CSV";
constexpr const char* kExport = "export the edges as CSV";

constexpr Signature kSignatures[] = {
    {0, "\x1F\x8B", "compressed twice with gzip", kUnpack},
    {0, "\x1F\x9D", "compressed with compress (.Z)", kUnpack},
    {4, "1AY&SY", "compressed with bzip2", kUnpack},
    {0, "\xFD\x37zXZ", "compressed with xz", kUnpack},
    {0, "\x5D\0\0\x80\0"sv, "compressed with lzma", kUnpack},
    {0, "\x28\xB5\x2F\xFD", "compressed with zstd", kUnpack},
    {0, "\x04\x22\x4D\x18", "compressed with lz4", kUnpack},
    {0, "7z\xBC\xAF", "a compressed 7z archive", kUnpack},
    {0, "Rar!\x1A", "a compressed RAR archive", kUnpack},
    {257, "ustar\0"sv, "a tar archive", kUnpack},
    {257, "ustar  \0"sv, "a tar archive", kUnpack},
    {0, "\xD0\xCF\x11\xE0", "an Excel workbook (.xls)", kSaveSheet},
    {0, "PAR1\x15", "a Parquet file", kExport},
    {0, "ARROW1\0"sv, "an Arrow (Feather) file", kExport},
    {0, "SQLite format 3", "an SQLite database", kExport},
    {0, "\x89HDF", "an HDF5 file", kExport},
    {0, "\x93NUMPY", "a NumPy array", kExport},
    {0, "MATLAB 5.0", "a MATLAB file", kExport},
    {0, "%PDF-", "a PDF document", kExport},
    {0, "\x89PNG", "a PNG image", kExport},
};

absl::Status Refuse(absl::string_view what, absl::string_view advice) {
  return OfKind(
      ErrorKind::kForeignFormat,
      Invalid("the file is ", what, ", which is not supported: ", advice));
}

// What follows the first `end`, or nothing.
absl::string_view After(absl::string_view text, absl::string_view end) {
  const size_t at = text.find(end);
  return at == kNone ? "" : text.substr(at + end.size());
}

absl::string_view FirstLine(absl::string_view text) {
  return text.substr(0, text.find_first_of("\r\n"));
}

// Skips blanks and the comments of DOT and GML.
absl::string_view SkipComments(absl::string_view text) {
  while (true) {
    text = absl::StripLeadingAsciiWhitespace(text);
    if (absl::StartsWith(text, "/*")) {
      text = After(text, "*/");
    } else if (absl::StartsWith(text, "#") || absl::StartsWith(text, "//")) {
      text.remove_prefix(FirstLine(text).size());
    } else {
      return text;
    }
  }
}

// Takes a word, a number or a quoted string, and the comments after it.
absl::string_view TakeWord(absl::string_view& text) {
  const size_t size =
      absl::StartsWith(text, "\"")
          ? text.size() - After(text.substr(1), "\"").size()
          : std::min(text.find_first_of(" \t\r\n,;|{["), text.size());
  const absl::string_view word = text.substr(0, size);
  text = SkipComments(text.substr(size));
  return word;
}

bool IsDot(absl::string_view text) {
  text = SkipComments(text);
  absl::string_view word = TakeWord(text);
  if (absl::EqualsIgnoreCase(word, "strict")) word = TakeWord(text);
  TakeWord(text);
  return (absl::EqualsIgnoreCase(word, "graph") ||
          absl::EqualsIgnoreCase(word, "digraph")) &&
         absl::StartsWith(text, "{");
}

// "graph [" after a few pairs such as `Creator "yEd"`.
bool IsGml(absl::string_view text) {
  constexpr int kMostWords = 32;
  text = SkipComments(text);
  for (int words = 0; words < kMostWords; ++words) {
    if (absl::EqualsIgnoreCase(TakeWord(text), "graph") &&
        absl::StartsWith(text, "[")) {
      return true;
    }
  }
  return false;
}

// "p KIND VERTICES EDGES" after the comment lines.
bool IsDimacs(absl::string_view text) {
  while (absl::StartsWith(text, "c")) {
    text.remove_prefix(FirstLine(text).size());
    text = absl::StripLeadingAsciiWhitespace(text);
  }
  text = FirstLine(text);
  const auto take = [&](bool (*is_kind)(unsigned char)) {
    const absl::string_view word = TakeWord(text);
    return !word.empty() && std::all_of(word.begin(), word.end(), is_kind);
  };
  return TakeWord(text) == "p" && take(absl::ascii_isalpha) &&
         take(absl::ascii_isdigit) && take(absl::ascii_isdigit);
}

// A text format that no reader takes, and the shortest way in.
struct Foreign {
  const char* what;
  const char* advice =
      "save the graph as a table, Newick, GraphML, GML or JSON";
};

// The formats of other fields hold several tables, so parts of them would pass
// for edges. They may start with any amount of free text.
std::optional<Foreign> FormatOfAField(absl::string_view text) {
  constexpr size_t kBytesSearched = 16 << 10;
  constexpr const char* kWntr =
      "WNTR's WaterNetworkModel(path).to_graph() gives a networkx graph, "
      "which the Python package takes";
  constexpr const char* kPandapower =
      "load it with pandapower, whose topology.create_nxgraph(net) gives a "
      "networkx graph, which the Python package takes";
  constexpr const char* kLines =
      "write the two ends of each line or link as a table";
  constexpr const char* kCells =
      "write each pair of neighbouring cells as a row of a table";
  constexpr struct {
    const char* marks[2];  // Both occur; a line feed stands for a line's start.
    Foreign format;
  } kFields[] = {
      {{"\n[conduits]", "\n["}, {"a SWMM model", kLines}},
      {{"\n[options]", "\nflow_units"}, {"a SWMM model", kLines}},
      {{"\n[junctions]", "\n["}, {"an EPANET model", kWntr}},
      {{"\n[pipes]", "\n["}, {"an EPANET model", kWntr}},
      {{"\nfunction mpc", "="}, {"a MATPOWER case", kPandapower}},
      {{"\nmpc.", "= ["}, {"a MATPOWER case", kPandapower}},
      {{"\n{", "\"pandapowernet\""}, {"a pandapower network", kPandapower}},
      {{"\nnew ", "bus1="}, {"an OpenDSS script", kLines}},
      {{"\nbus data follows", ""}, {"in IEEE Common Data Format", kLines}},
      {{"\n<number of ", ">"}, {"a TNTP network", kLines}},
      {{"\n{", "\"featurecollection\""}, {"GeoJSON", kLines}},
      {{"\nncols ", "\nnrows "}, {"an ASCII raster", kCells}},
      {{"\nnorth:", "\ncols:"}, {"an ASCII raster", kCells}},
      {{"\ndimension:", "_section\n"}, {"TSPLIB"}},
      {{"\ndimension :", "_section\n"}, {"TSPLIB"}},
  };
  std::string head = "\n";  // In lower case, without indentation.
  for (const char c : text.substr(0, kBytesSearched)) {
    if (absl::ascii_isblank(c) && head.back() == '\n') continue;
    head += c == '\r' ? '\n' : c == '\t' ? ' ' : absl::ascii_tolower(c);
  }
  for (const auto& [marks, format] : kFields) {
    if (absl::StrContains(head, marks[0]) && absl::StrContains(head, marks[1]))
      return format;
  }
  return std::nullopt;
}

std::optional<Foreign> ForeignFormat(absl::string_view text) {
  constexpr const char* kOpenings[][2] = {
      {"*Vertices", "Pajek"},
      {"*Network", "Pajek"},
      {"nodedef>", "GDF"},
      {"LEDA.GRAPH", "LEDA"},
      {"(tlp \"", "Tulip"},
      {"33D32945 STP", "SteinLib"},
      {"dl n=", "UCINET DL"},
      {"{\\rtf", "RTF"},
      {"version https://git-lfs", "a Git LFS pointer"},
  };
  for (const auto& [opening, name] : kOpenings) {
    if (absl::StartsWithIgnoreCase(text, opening)) return Foreign{name};
  }
  if (IsDot(text)) return Foreign{"Graphviz DOT"};
  return IsDimacs(text) ? Foreign{"DIMACS"} : FormatOfAField(text);
}

bool IsXml(absl::string_view text) {
  if (!absl::StartsWith(text, "<")) return false;
  for (const char* opening : {"<?xml", "<!", "<graphml", "<html"}) {
    if (absl::StartsWithIgnoreCase(text, opening)) return true;
  }
  // Not a table whose first name is in angle brackets.
  const absl::string_view rest =
      absl::StripLeadingAsciiWhitespace(After(text, ">"));
  return absl::StartsWith(rest, "<") &&
         (absl::StrContains(rest, "</") || absl::StrContains(rest, "/>"));
}

bool IsJson(absl::string_view text) {
  const absl::string_view inside =
      absl::StripLeadingAsciiWhitespace(text.substr(1));
  const char next = inside.empty() ? '}' : inside[0];
  if (text[0] == '{') return next == '"' || next == '}' || next == '\'';
  return text[0] == '[' && absl::StrContains("{[]\"", next);
}

bool IsNewick(absl::string_view text) {
  while (absl::StartsWith(text, "[")) {
    text = absl::StripLeadingAsciiWhitespace(After(text, "]"));
  }
  if (!absl::StartsWith(text, "(")) {  // A tree of one vertex?
    return !text.empty() &&
           text.find_first_of(",;|\t\r\n") == text.size() - 1 &&
           text.back() == ';';
  }
  // A table may start with a name in parentheses, but then another column
  // follows on the line, and more lines without a closing semicolon.
  constexpr size_t kLongestName = 256;
  const absl::string_view line = FirstLine(text.substr(0, kLongestName));
  const size_t close = line.find_first_of("()", 1);
  if (close == kNone || line[close] == '(' || line.size() == text.size() ||
      line.size() == kLongestName || text.back() == ';') {
    return true;
  }
  const absl::string_view rest =
      absl::StripTrailingAsciiWhitespace(line.substr(close + 1));
  return absl::EndsWith(rest, ";") || absl::EndsWith(rest, "]") ||
         rest.find_first_of(",;|\t ") == kNone;
}

// Such as "tree one = (a,b);", or a line of counts above a tree.
bool EndsInNewick(absl::string_view text) {
  if (!absl::EndsWith(text, ";") || text.find(';') + 1 != text.size())
    return false;
  const absl::string_view line = text.substr(text.find_last_of("\r\n") + 1);
  return line.find('(') < line.find(',') && absl::StrContains(line, ')');
}

// PHYLIP and PAML put a line with the numbers of taxa and trees first.
absl::string_view SkipCounts(absl::string_view text) {
  const absl::string_view line = FirstLine(text);
  const absl::string_view rest =
      absl::StripLeadingAsciiWhitespace(text.substr(line.size()));
  const bool is_counted = line.find_first_not_of("0123456789 \t") == kNone &&
                          absl::StartsWith(rest, "(") &&
                          absl::StrContains(rest, ';');
  return is_counted ? rest : text;
}

bool IsStructured(absl::string_view text) {
  return !text.empty() &&
         (IsXml(text) || IsJson(text) || IsGml(text) || IsNewick(text));
}

}  // namespace

void BlankOutWrapping(Text& text) {
  constexpr absl::string_view kFence = "```";
  absl::string_view inner = absl::StripAsciiWhitespace(text.view());
  const size_t size = inner.size();
  if (absl::StartsWith(inner, kFence)) {
    inner = absl::StripSuffix(inner.substr(FirstLine(inner).size()), kFence);
  }
  if (ForeignFormat(inner).has_value()) return;
  const bool is_signed = IsNexus(inner) || IsMatrixMarket(inner);
  if (!is_signed) inner = SkipCounts(SkipComments(inner));
  inner = absl::StripTrailingAsciiWhitespace(inner);
  if (inner.size() == size || !(is_signed || IsStructured(inner))) return;
  const auto is_visible = [](char c) { return c != '\r' && c != '\n'; };
  char* begin = text.data();
  char* first = begin + (inner.data() - begin);
  std::replace_if(begin, first, is_visible, ' ');
  std::replace_if(first + inner.size(), begin + text.size(), is_visible, ' ');
}

absl::string_view MarkedEncoding(absl::string_view bytes) {
  if (absl::StartsWith(bytes, {"\xFF\xFE\0\0", 4})) return "UTF-32LE";
  if (absl::StartsWith(bytes, {"\0\0\xFE\xFF", 4})) return "UTF-32BE";
  if (absl::StartsWith(bytes, "\xFF\xFE")) return "UTF-16LE";
  return absl::StartsWith(bytes, "\xFE\xFF") ? "UTF-16BE" : "";
}

absl::string_view UnmarkedUtf16(absl::string_view bytes) {
  bytes = bytes.substr(0, 512);
  size_t nuls[2] = {0, 0};
  for (size_t i = 0; i < bytes.size(); ++i) nuls[i % 2] += bytes[i] == 0;
  const auto mostly = [&](int side) {
    return nuls[side] > 1 + bytes.size() / 16 &&
           nuls[side] > 8 * nuls[1 - side];
  };
  return mostly(1) ? "UTF-16LE" : mostly(0) ? "UTF-16BE" : "";
}

bool IsGzip(absl::string_view head) {
  return absl::StartsWith(head, "\x1F\x8B");
}

bool IsZip(absl::string_view head) {
  return absl::StartsWith(head, "PK\3\4") || absl::StartsWith(head, "PK\5\6");
}

bool IsNexus(absl::string_view text) {
  return absl::StartsWithIgnoreCase(absl::StripLeadingAsciiWhitespace(text),
                                    "#NEXUS");
}

bool IsMatrixMarket(absl::string_view text) {
  text = absl::StripLeadingAsciiWhitespace(text);
  return absl::StartsWithIgnoreCase(text, "%%MatrixMarket") ||
         absl::StartsWithIgnoreCase(text, "%MatrixMarket");
}

absl::Status RefuseBinary(absl::string_view head) {
  if (IsZip(head)) {
    return absl::StrContains(head, "opendocument")
               ? Refuse("an OpenDocument workbook (.ods)", kSaveSheet)
               : Refuse("a zip archive", kUnpack);
  }
  for (const auto& [offset, bytes, what, advice] : kSignatures) {
    if (offset < head.size() &&
        absl::StartsWith(head.substr(offset), {bytes.data(), bytes.size()})) {
      return Refuse(what, advice);
    }
  }
  if (!MarkedEncoding(head).empty() || !UnmarkedUtf16(head).empty()) {
    return absl::OkStatus();
  }
  // Random bytes have one such control code in thirteen.
  const size_t controls = std::count_if(head.begin(), head.end(), [](char c) {
    return (c > 0 && c < '\t') || (c > '\r' && c < '\x1A');
  });
  const bool only_nuls = !head.empty() && head.find_first_not_of('\0') == kNone;
  if (only_nuls || controls > 4 + head.size() / 32) {
    return Refuse("binary data", kExport);
  }
  return absl::OkStatus();
}

absl::StatusOr<Format> RecognizeFormat(absl::string_view text) {
  text = absl::StripAsciiWhitespace(text);
  if (const std::optional<Foreign> foreign = ForeignFormat(text)) {
    return Refuse(foreign->what, foreign->advice);
  }
  if (IsNexus(text)) return Format::kNewick;
  if (IsXml(text)) return Format::kGraphMl;
  if (IsJson(text)) return Format::kJson;
  if (IsGml(text)) return Format::kGml;
  if (IsNewick(text)) return Format::kNewick;
  if (!EndsInNewick(text)) return Format::kTable;
  return Invalid(
      "the file seems to be Newick with other text before the tree; remove "
      "that, or say with the format option (table) that it is a table");
}

}  // namespace firefighter::io
