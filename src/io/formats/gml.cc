// Reads the first graph of a GML file: lists of keys and values, where a value
// is a number, a string or a list in square brackets.
#include <algorithm>
#include <cstring>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/strip.h"
#include "src/io/formats/formats.h"
#include "src/io/formats/node_link.h"
#include "src/io/limits.h"
#include "src/io/text/encoding.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

// The character of an entity such as "amp", "#233" or "#xE9", or 0.
char32_t EntityCode(absl::string_view entity) {
  constexpr std::pair<absl::string_view, char> kNamed[] = {
      {"amp", '&'}, {"quot", '"'}, {"lt", '<'}, {"gt", '>'}, {"apos", '\''}};
  for (const auto& [name, character] : kNamed) {
    if (entity == name) return character;
  }
  uint32_t code = 0;
  const bool parsed = absl::ConsumePrefix(&entity, "#x")
                          ? absl::SimpleHexAtoi(entity, &code)
                          : absl::ConsumePrefix(&entity, "#") &&
                                absl::SimpleAtoi(entity, &code);
  const bool scalar = code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
  return parsed && scalar ? code : 0;
}

std::string Unescaped(absl::string_view text) {
  constexpr size_t kLongestEntity = 10;
  std::string plain;
  for (size_t at = 0; at < text.size(); ++at) {
    const size_t size = text[at] == '&'
                            ? text.substr(at + 1, kLongestEntity).find(';')
                            : text.npos;
    const char32_t code =
        size == text.npos ? 0 : EntityCode(text.substr(at + 1, size));
    if (code == 0) {
      plain += text[at];
    } else {
      AppendUtf8(code, plain);
      at += size + 1;
    }
  }
  return plain;
}

class GmlReader {
 public:
  GmlReader(absl::string_view text, const ReadOptions& options)
      : at_(text.data()),
        builder_({.format = "GML", .named_by_label = true}, options) {}

  absl::StatusOr<Graph> Read();

 private:
  enum class List { kFile, kGraph, kNode, kEdge, kGraphics, kOther };

  void SkipBlanksAndComments();
  absl::string_view TakeWord();
  absl::StatusOr<std::string> TakeValue(absl::string_view key);
  absl::Status Open(const std::string& key);
  absl::Status Close();
  absl::Status Set(absl::string_view key, std::string value);

  const char* at_;
  int64_t line_ = 1;
  NodeLinkBuilder builder_;
  std::vector<List> open_ = {List::kFile};
  int graphs_ = 0;
  // Of the open node or edge.
  std::string id_;
  std::string source_;
  std::string target_;
  int64_t item_line_ = 0;
};

void GmlReader::SkipBlanksAndComments() {
  while (true) {
    for (; absl::ascii_isspace(*at_); ++at_) line_ += EndsLine(at_) ? 1 : 0;
    if (*at_ != '#') return;
    at_ += std::strcspn(at_, "\r\n");
  }
}

absl::string_view GmlReader::TakeWord() {
  const absl::string_view word(at_, std::strcspn(at_, " \t\r\n[]\""));
  at_ += word.size();
  return word;
}

absl::StatusOr<std::string> GmlReader::TakeValue(absl::string_view key) {
  if (*at_ != '"') {
    const absl::string_view word = TakeWord();
    if (word.empty()) return InvalidAt(line_, Quoted(key), " has no value");
    return std::string(word);
  }
  const char* close = std::strchr(at_ + 1, '"');
  if (close == nullptr) return InvalidAt(line_, "a quote is never closed");
  const absl::string_view text(at_ + 1, close - at_ - 1);
  line_ += CountLineEnds(text);
  at_ = close + 1;
  return Unescaped(text);
}

absl::Status GmlReader::Open(const std::string& key) {
  if (open_.size() > kMaxNesting) return TooDeep(line_, kMaxNesting);
  List list = List::kOther;
  if (open_.back() == List::kFile && key == "graph") {
    if (graphs_ == 0) list = List::kGraph;
    graphs_ = std::min(graphs_ + 1, 2);
  } else if (open_.back() == List::kGraph && (key == "node" || key == "edge")) {
    list = key == "node" ? List::kNode : List::kEdge;
    id_ = source_ = target_ = "";
    item_line_ = line_;
  } else if (open_.back() == List::kNode && key == "graphics") {
    list = List::kGraphics;
  }
  open_.push_back(list);
  return absl::OkStatus();
}

absl::Status GmlReader::Close() {
  const List list = open_.back();
  if (list == List::kFile) return InvalidAt(line_, "a \"]\" closes nothing");
  open_.pop_back();
  if (list == List::kNode) return builder_.AddNode(id_, item_line_);
  if (list != List::kEdge) return absl::OkStatus();
  return builder_.AddEdge(source_, target_, item_line_);
}

absl::Status GmlReader::Set(absl::string_view key, std::string value) {
  const List list = open_.back();
  const auto is = [&](List within, absl::string_view name) {
    return list == within && absl::EqualsIgnoreCase(key, name);
  };
  if (is(List::kGraph, "directed")) builder_.Declare(value != "0");
  std::string* field = is(List::kNode, "id")       ? &id_
                       : is(List::kEdge, "source") ? &source_
                       : is(List::kEdge, "target") ? &target_
                                                   : nullptr;
  if (field == nullptr) {
    if (list == List::kEdge) builder_.AddEdgeAttribute(key, value);
    const bool of_node = list == List::kNode || (list == List::kGraphics &&
                                                 builder_.IsCoordinate(key));
    return of_node ? builder_.AddAttribute(key, value, line_)
                   : absl::OkStatus();
  }
  if (field->empty()) {
    *field = std::move(value);
  } else if (absl::ascii_islower(key[0])) {  // "Source" may be an attribute.
    return InvalidAt(line_, Quoted(key), " is given twice");
  }
  return absl::OkStatus();
}

absl::StatusOr<Graph> GmlReader::Read() {
  builder_.Declare(false);
  for (SkipBlanksAndComments(); *at_ != '\0'; SkipBlanksAndComments()) {
    if (*at_ == ']') {
      ++at_;
      FF_RETURN_IF_ERROR(Close());
      continue;
    }
    const absl::string_view key = TakeWord();
    if (key.empty() || absl::ascii_isdigit(key[0]) || key[0] == '-') {
      return InvalidAt(line_, "GML needs a key but has ",
                       Quoted(key.empty() ? absl::string_view(at_, 1) : key));
    }
    SkipBlanksAndComments();
    if (*at_ == '[') {
      ++at_;
      FF_RETURN_IF_ERROR(Open(absl::AsciiStrToLower(key)));
    } else {
      FF_ASSIGN_OR_RETURN(std::string value, TakeValue(key));
      FF_RETURN_IF_ERROR(Set(key, std::move(value)));
    }
  }
  if (open_.size() > 1) {
    return InvalidAt(line_, "the file ends too early: a \"[\" is never closed");
  }
  if (graphs_ == 0)
    return Invalid("the file has no GML list \"graph [ ... ]\"");
  if (graphs_ > 1) {
    Notify(builder_.notices(),
           "the file holds more than one graph; the first was read");
  }
  return builder_.Finish();
}

}  // namespace

absl::StatusOr<Graph> ReadGml(absl::string_view text,
                              const ReadOptions& options) {
  return GmlReader(text, options).Read();
}

}  // namespace firefighter::io
