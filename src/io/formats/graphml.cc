// Reads the first graph of a GraphML file, through Expat.
#include <expat.h>

#include <algorithm>
#include <exception>
#include <map>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "src/io/formats/formats.h"
#include "src/io/formats/node_link.h"
#include "src/io/limits.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

absl::string_view WithoutPrefix(absl::string_view name) {
  return name.substr(name.rfind(':') + 1);
}

absl::string_view Attribute(const char** attributes, absl::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (name == attributes[0]) return attributes[1];
  }
  return {};
}

absl::Status RefuseRoot(absl::string_view root) {
  constexpr const char* kKinds[][2] = {
      {"gexf", "GEXF"},         {"phyloxml", "phyloXML"},
      {"nexml", "NeXML"},       {"graph", "XGMML"},
      {"gxl", "GXL"},           {"svg", "an SVG picture"},
      {"html", "an HTML page"}, {"Workbook", "an Excel XML workbook"}};
  std::string kind = absl::StrCat("XML with the root element ", Quoted(root));
  for (const auto& [name, known] : kKinds) {
    if (absl::EqualsIgnoreCase(root, name)) kind = known;
  }
  return Invalid("the file is ", kind,
                 ", which is not supported: of XML, only GraphML is read");
}

class GraphMlReader {
 public:
  explicit GraphMlReader(const ReadOptions& options)
      : builder_({.format = "GraphML"}, options),
        parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
    if (parser_ == nullptr) throw std::bad_alloc();
  }

  absl::StatusOr<Graph> Read(absl::string_view text);

 private:
  enum class Element {
    kRoot,
    kKey,
    kDefault,
    kGraph,
    kNode,
    kData,
    kLabel,
    kOther
  };

  // Runs a handler for Expat, through which no exception may pass.
  template <auto kHandler, typename... Arguments>
  static void Call(void* user_data, Arguments... arguments) noexcept {
    auto& self = *static_cast<GraphMlReader*>(user_data);
    if (!self.status_.ok() || self.exception_ != nullptr) return;
    try {
      self.status_ = (self.*kHandler)(arguments...);
      if (self.status_.ok()) return;
    } catch (...) {
      self.exception_ = std::current_exception();
    }
    XML_StopParser(self.parser_.get(), XML_FALSE);
  }

  absl::Status Start(const char* name, const char** attributes);
  absl::StatusOr<Element> StartInGraph(absl::string_view name,
                                       const char** attributes);
  absl::Status End(const char* name);
  absl::Status AddText(const char* text, int size);
  absl::Status StartDoctype(const char* name, const char* system_id,
                            const char* public_id, int has_internal_subset);
  absl::Status FlushNode();
  absl::Status ParseError() const;
  int64_t line() const {
    return first_line_ - 1 +
           static_cast<int64_t>(XML_GetCurrentLineNumber(parser_.get()));
  }

  NodeLinkBuilder builder_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  absl::Status status_;
  std::exception_ptr exception_;
  int64_t first_line_ = 1;

  std::vector<Element> open_;
  std::map<std::string, std::string, std::less<>> attribute_of_key_;
  std::string attribute_;  // Of the open key or data element.
  std::string text_;
  std::string node_id_;
  int64_t node_line_ = 0;  // 0 once the open node has been added.
  int graphs_ = 0;
  std::optional<bool> directed_;  // Of an edge that does not say.
};

absl::Status GraphMlReader::FlushNode() {
  if (node_line_ == 0) return absl::OkStatus();
  return builder_.AddNode(node_id_, std::exchange(node_line_, 0));
}

absl::StatusOr<GraphMlReader::Element> GraphMlReader::StartInGraph(
    absl::string_view name, const char** attributes) {
  if (name == "node") {
    node_id_ = std::string(Attribute(attributes, "id"));
    node_line_ = line();
    return Element::kNode;
  }
  if (name == "edge") {
    const absl::string_view own = Attribute(attributes, "directed");
    if (!own.empty() || directed_.has_value()) {
      builder_.DeclareEdge(own.empty() ? *directed_
                                       : own == "true" || own == "1");
    }
    FF_RETURN_IF_ERROR(builder_.AddEdge(Attribute(attributes, "source"),
                                        Attribute(attributes, "target"),
                                        line()));
  } else if (name == "hyperedge") {
    return InvalidAt(line(),
                     "a hyperedge cannot be read: an edge has two ends");
  }
  return Element::kOther;
}

absl::Status GraphMlReader::Start(const char* name, const char** attributes) {
  if (open_.size() == kMaxNesting) return TooDeep(line());
  const absl::string_view local = WithoutPrefix(name);
  if (open_.empty()) {
    open_.push_back(Element::kRoot);
    return local == "graphml" ? absl::OkStatus() : RefuseRoot(local);
  }
  const Element outer = open_.back();
  Element element = Element::kOther;
  if (outer == Element::kGraph) {
    FF_ASSIGN_OR_RETURN(element, StartInGraph(local, attributes));
  } else if (outer == Element::kRoot && local == "key") {
    const absl::string_view id = Attribute(attributes, "id");
    const absl::string_view title = Attribute(attributes, "attr.name");
    const absl::string_view scope = Attribute(attributes, "for");
    if (scope.empty() || scope == "node" || scope == "all") {
      attribute_ = std::string(title.empty() ? id : title);
      attribute_of_key_[std::string(id)] = attribute_;
      element = Element::kKey;
    }
  } else if (outer == Element::kKey && local == "default") {
    element = Element::kDefault;
  } else if (outer == Element::kRoot && local == "graph") {
    if (graphs_ == 0) {
      element = Element::kGraph;
      const absl::string_view way = Attribute(attributes, "edgedefault");
      if (!way.empty()) directed_ = way != "undirected";
      if (directed_.has_value()) builder_.Declare(*directed_);
    } else if (graphs_ == 1) {
      Notify(builder_.notices(),
             "the file holds more than one graph; the first was read");
    }
    graphs_ = std::min(graphs_ + 1, 2);
  } else if (outer == Element::kNode && local == "graph") {
    // The members of a group are nodes like any other.
    FF_RETURN_IF_ERROR(FlushNode());
    element = Element::kGraph;
  } else if (outer == Element::kNode && local == "data" && node_line_ != 0) {
    const absl::string_view key = Attribute(attributes, "key");
    const auto known = attribute_of_key_.find(key);
    attribute_ =
        known == attribute_of_key_.end() ? std::string(key) : known->second;
    element = Element::kData;
  } else if (local == "NodeLabel" && node_line_ != 0) {  // Of yEd.
    element = Element::kLabel;
  } else if (local == "Geometry" && node_line_ != 0) {  // Of yEd.
    for (const char* const axis : {"x", "y"}) {
      if (!builder_.IsCoordinate(axis)) continue;
      FF_RETURN_IF_ERROR(
          builder_.AddAttribute(axis, Attribute(attributes, axis), line()));
    }
  }
  if (element != Element::kOther) text_.clear();
  open_.push_back(element);
  return absl::OkStatus();
}

absl::Status GraphMlReader::End(const char* /*name*/) {
  const Element element = open_.back();
  open_.pop_back();
  if (element == Element::kNode) return FlushNode();
  if (element == Element::kDefault) builder_.SetDefault(attribute_, text_);
  if (element != Element::kData && element != Element::kLabel) {
    return absl::OkStatus();
  }
  return builder_.AddAttribute(element == Element::kData ? attribute_ : "label",
                               Trimmed(text_), line());
}

absl::Status GraphMlReader::AddText(const char* text, int size) {
  const Element element = open_.back();
  if (element == Element::kDefault || element == Element::kData ||
      element == Element::kLabel) {
    text_.append(text, size);
  }
  return absl::OkStatus();
}

// Entities and attribute defaults, which can both multiply the text, can only
// be declared here. Expat opens no other file unless it is given a handler.
absl::Status GraphMlReader::StartDoctype(const char* name,
                                         const char* /*system_id*/,
                                         const char* /*public_id*/,
                                         int has_internal_subset) {
  if (has_internal_subset != 0) {
    return InvalidAt(line(),
                     "the DOCTYPE has declarations of its own, such as XML "
                     "entities, which are refused");
  }
  const absl::string_view root = WithoutPrefix(name);
  return root == "graphml" ? absl::OkStatus() : RefuseRoot(root);
}

absl::Status GraphMlReader::ParseError() const {
  if (exception_ != nullptr) std::rethrow_exception(exception_);
  if (!status_.ok()) return status_;
  const XML_Error error = XML_GetErrorCode(parser_.get());
  if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
  return InvalidAt(line(), "invalid XML: ",
                   error == XML_ERROR_NO_ELEMENTS ? "the file ends too early"
                                                  : XML_ErrorString(error));
}

absl::StatusOr<Graph> GraphMlReader::Read(absl::string_view text) {
  // Expat parses an unfinished token again with each piece, so they are large.
  constexpr size_t kPieceBytes = size_t{16} << 20;
  if (absl::StartsWithIgnoreCase(Trimmed(text), "<!doctype html")) {
    return RefuseRoot("html");
  }
  const size_t blanks = text.find_first_not_of(" \t\r\n");
  first_line_ += CountLineEnds(text.substr(0, blanks));
  text.remove_prefix(blanks);
  XML_Parser parser = parser_.get();
  XML_SetUserData(parser, this);
  XML_SetElementHandler(parser, Call<&GraphMlReader::Start>,
                        Call<&GraphMlReader::End>);
  XML_SetCharacterDataHandler(parser, Call<&GraphMlReader::AddText>);
  XML_SetStartDoctypeDeclHandler(parser, Call<&GraphMlReader::StartDoctype>);
  while (!text.empty()) {
    const absl::string_view piece = text.substr(0, kPieceBytes);
    text.remove_prefix(piece.size());
    if (XML_Parse(parser, piece.data(), Size(piece), text.empty() ? 1 : 0) !=
        XML_STATUS_OK) {
      return ParseError();
    }
  }
  return builder_.Finish();
}

}  // namespace

absl::StatusOr<Graph> ReadGraphMl(absl::string_view text,
                                  const ReadOptions& options) {
  return GraphMlReader(options).Read(text);
}

}  // namespace firefighter::io
