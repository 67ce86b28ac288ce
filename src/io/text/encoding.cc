#include "src/io/text/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <cstring>
#include <memory>
#include <string_view>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "src/io/formats/recognize.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

struct CloseConverter {
  void operator()(void* converter) const {
    iconv_close(static_cast<iconv_t>(converter));
  }
};
using Converter = std::unique_ptr<void, CloseConverter>;

absl::StatusOr<Converter> OpenConverter(const std::string& encoding) {
  // iconv skips strange characters, and turns to the locale for an empty name
  // or a suffix after a slash.
  const auto is_usual = [](char c) {
    return absl::ascii_isalnum(c) || absl::StrContains("-_.:", c);
  };
  if (absl::ascii_isalnum(encoding[0]) &&
      std::all_of(encoding.begin(), encoding.end(), is_usual)) {
    // Files that are called Shift_JIS are from Windows, whose page has more
    // letters, and keeps the backslash and the tilde.
    const std::string letters = absl::AsciiStrToLower(
        absl::StrReplaceAll(encoding, {{"-", ""}, {"_", ""}}));
    const bool is_shift_jis = letters == "shiftjis" || letters == "sjis";
    iconv_t converter =
        iconv_open("UTF-8", is_shift_jis ? "CP932" : encoding.c_str());
    if (reinterpret_cast<intptr_t>(converter) != -1) {
      return Converter(converter);
    }
  }
  return Invalid("unknown encoding ", Quoted(encoding),
                 ": the encoding option takes names such as utf-8, utf-16le, "
                 "windows-1252 and shift_jis");
}

absl::StatusOr<Text> Convert(Text bytes, const std::string& encoding) {
  FF_ASSIGN_OR_RETURN(const Converter converter, OpenConverter(encoding));
  Text text(bytes.size());
  char* in = bytes.data();
  size_t left = bytes.size();
  // A last call without input gives up a letter that waits for its accent.
  for (bool flushed = false; !flushed;) {
    flushed = left == 0;
    text.MakeRoom(Text::kPadding);
    char* out = text.data() + text.size();
    size_t room = text.room();
    const bool stopped =
        iconv(static_cast<iconv_t>(converter.get()), flushed ? nullptr : &in,
              &left, &out, &room) == static_cast<size_t>(-1);
    const bool invalid = stopped && errno != E2BIG;
    text.SetSize(out - text.data());
    if (invalid) {
      return InvalidAt(CountLineEnds(text.view()) + 1, "the text is not valid ",
                       encoding,
                       "; name its encoding with the encoding option");
    }
  }
  if (!IsUtf8(text.view())) return Invalid("the text is not valid ", encoding);
  return text;
}

// What `<?xml ... encoding="..."?>` says, if that can be true of text in which
// the declaration reads as ASCII and is not just UTF-8.
std::string DeclaredEncoding(absl::string_view text) {
  if (!absl::StartsWith(text, "<?xml")) return "";
  text = text.substr(0, text.find('>'));
  const size_t open = text.find_first_of("\"'", text.find("encoding"));
  if (open == absl::string_view::npos) return "";
  text.remove_prefix(open + 1);
  text = text.substr(0, text.find_first_of("\"'"));
  return absl::StartsWithIgnoreCase(text, "utf") ? "" : std::string(text);
}

// Whether all bytes are ASCII and none is NUL. Compilers vectorise the loop.
bool IsPlainAscii(absl::string_view text) {
  uint8_t seen = 0;
  for (const uint8_t byte : text) seen |= byte | static_cast<uint8_t>(byte - 1);
  return seen < 0x80;
}

char32_t FromWindows1252(uint8_t byte) {
  constexpr std::u16string_view kFrom0x80 =
      u"\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039"
      u"\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014"
      u"\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
  return byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte;
}

// Keeps what is UTF-8, so a name matches itself in a file edited in both.
Text RepairUtf8(absl::string_view bytes, Notices& notices) {
  Text text(bytes.size());
  size_t copied = 0;
  for (size_t at = 0; at < bytes.size(); ++at) {
    const auto lead = static_cast<uint8_t>(bytes[at]);
    if (lead < 0x80) continue;
    const absl::string_view sequence = bytes.substr(at, std::countl_one(lead));
    if (IsUtf8(sequence)) {
      at += sequence.size() - 1;
      continue;
    }
    if (copied == 0) {
      Notify(notices, "line ", CountLineEnds(bytes.substr(0, at)) + 1,
             ": the text is not UTF-8 and was read as windows-1252; "
             "the encoding option names another code page");
    }
    std::string letter;
    AppendUtf8(FromWindows1252(lead), letter);
    text.Append(bytes.substr(copied, at - copied));
    text.Append(letter);
    copied = at + 1;
  }
  text.Append(bytes.substr(copied));
  return text;
}

// Drops the NULs that fixed-width exports leave at the end of a value.
absl::Status DropNulPadding(Text& text, Notices& notices) {
  const size_t first = text.view().find('\0');
  if (first == absl::string_view::npos) return absl::OkStatus();
  Notify(notices, "line ", CountLineEnds(text.view().substr(0, first)) + 1,
         ": NUL bytes after a value were left out");
  char* bytes = text.data();
  size_t kept = first;
  for (size_t at = first; at < text.size(); ++at) {
    if (bytes[at] != '\0') {
      bytes[kept++] = bytes[at];
    } else if (std::strchr(",;|\t \"\r\n", bytes[at + 1]) == nullptr) {
      return InvalidAt(CountLineEnds({bytes, kept}) + 1,
                       "a NUL byte stands inside the text; if the file is "
                       "UTF-16 or UTF-32, name that with the encoding option");
    }
  }
  text.SetSize(kept);
  return absl::OkStatus();
}

}  // namespace

absl::Status CheckEncoding(const std::string& encoding) {
  return OpenConverter(encoding).status();
}

absl::StatusOr<Text> Decode(Text bytes, const std::string& encoding,
                            Notices& notices) {
  constexpr absl::string_view kMark = "\xEF\xBB\xBF";
  Text text = std::move(bytes);
  std::string from(MarkedEncoding(text.view()));
  if (from.empty() && !absl::StartsWith(text.view(), kMark)) {
    from = encoding;
    if (from.empty()) from = std::string(UnmarkedUtf16(text.view()));
    if (from.empty()) from = DeclaredEncoding(text.view());
  }
  if (!from.empty()) {
    FF_ASSIGN_OR_RETURN(text, Convert(std::move(text), from));
  }
  if (absl::StartsWith(text.view(), kMark)) {
    const size_t size = text.size() - kMark.size();
    std::memmove(text.data(), text.data() + kMark.size(), size);
    text.SetSize(size);
  }
  if (!IsPlainAscii(text.view())) {
    if (!IsUtf8(text.view())) text = RepairUtf8(text.view(), notices);
    FF_RETURN_IF_ERROR(DropNulPadding(text, notices));
  }
  // The end-of-file mark of DOS.
  if (absl::EndsWith(text.view(), "\x1A")) text.SetSize(text.size() - 1);
  if (Trimmed(text.view()).empty()) return Invalid("the file is empty");
  return text;
}

void AppendUtf8(char32_t code, std::string& text) {
  constexpr char32_t kLeadOfLength[] = {0, 0xC0, 0xE0, 0xF0};
  int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text.push_back(static_cast<char>(kLeadOfLength[more] | code >> 6 * more));
  while (more-- > 0) {
    text.push_back(static_cast<char>(0x80 | (code >> 6 * more & 0x3F)));
  }
}

}  // namespace firefighter::io
