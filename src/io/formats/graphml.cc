// Reads the first graph of a GraphML file, through Expat.
#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "src/base/status.h"
#include "src/io/formats/formats.h"
#include "src/io/formats/node_link.h"
#include "src/io/formats/xml.h"
#include "src/io/graph.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/text/text.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

absl::Status RefuseRoot(absl::string_view root) {
  constexpr const char* kKinds[][2] = {
      {"gexf", "GEXF"},         {"phyloxml", "phyloXML"},
      {"nexml", "NeXML"},       {"graph", "XGMML"},
      {"gxl", "GXL"},           {"svg", "an SVG picture"},
      {"html", "an HTML page"}, {"Workbook", "an Excel XML workbook"}};
  if (root == "osm") {
    return Invalid(
        "the file is OpenStreetMap XML, which is not supported: OSMnx's "
        "graph_from_xml(path) gives a networkx graph, which the Python package "
        "takes");
  }
  std::string kind = absl::StrCat("XML with the root element ", Quoted(root));
  for (const auto& [name, known] : kKinds) {
    if (absl::EqualsIgnoreCase(root, name)) kind = known;
  }
  return Invalid("the file is ", kind,
                 ", which is not supported: of XML, only GraphML is read");
}

class GraphMlReader : public XmlHandler {
 public:
  explicit GraphMlReader(const ReadOptions& options)
      : builder_({.format = "GraphML"}, options) {}

  absl::StatusOr<Graph> Read(absl::string_view text);

 private:
  enum class Element {
    kRoot,
    kKey,
    kDefault,
    kGraph,
    kNode,
    kEdge,
    kData,
    kLabel,
    kOther
  };

  absl::Status Start(absl::string_view local, const char** attributes) override;
  absl::StatusOr<Element> StartInGraph(absl::string_view name,
                                       const char** attributes);
  absl::Status End(absl::string_view local) override;
  void AddText(absl::string_view text) override;
  absl::Status FlushNode();
  bool KeyIsFor(absl::string_view scope) const {
    return key_scope_ == scope || key_scope_ == "all";
  }

  NodeLinkBuilder builder_;
  std::vector<Element> open_;
  std::map<std::string, std::string, std::less<>> attribute_of_key_;
  std::map<std::string, std::string, std::less<>> attribute_of_edge_key_;
  std::string attribute_;  // Of the open key or data element.
  std::string text_;
  std::string node_id_;
  int64_t node_line_ = 0;  // 0 once the open node has been added.
  // Of the open edge.
  std::string source_;
  std::string target_;
  int64_t edge_line_ = 0;
  std::string key_scope_;  // Of the open key.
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
    node_id_ = std::string(XmlAttribute(attributes, "id"));
    node_line_ = line();
    return Element::kNode;
  }
  if (name == "edge") {
    const absl::string_view own = XmlAttribute(attributes, "directed");
    if (!own.empty() || directed_.has_value()) {
      builder_.DeclareEdge(own.empty() ? *directed_
                                       : own == "true" || own == "1");
    }
    source_ = std::string(XmlAttribute(attributes, "source"));
    target_ = std::string(XmlAttribute(attributes, "target"));
    edge_line_ = line();
    return Element::kEdge;
  }
  if (name == "hyperedge") {
    return InvalidAt(line(),
                     "a hyperedge cannot be read: an edge has two ends");
  }
  return Element::kOther;
}

absl::Status GraphMlReader::Start(absl::string_view local,
                                  const char** attributes) {
  if (open_.empty()) {
    open_.push_back(Element::kRoot);
    return local == "graphml" ? absl::OkStatus() : RefuseRoot(local);
  }
  const Element outer = open_.back();
  Element element = Element::kOther;
  if (outer == Element::kGraph) {
    FF_ASSIGN_OR_RETURN(element, StartInGraph(local, attributes));
  } else if (outer == Element::kRoot && local == "key") {
    const absl::string_view id = XmlAttribute(attributes, "id");
    const absl::string_view title = XmlAttribute(attributes, "attr.name");
    const absl::string_view scope = XmlAttribute(attributes, "for");
    key_scope_ = std::string(scope.empty() ? "all" : scope);
    attribute_ = std::string(title.empty() ? id : title);
    if (KeyIsFor("node")) attribute_of_key_[std::string(id)] = attribute_;
    if (KeyIsFor("edge")) attribute_of_edge_key_[std::string(id)] = attribute_;
    element = Element::kKey;
  } else if (outer == Element::kKey && local == "default") {
    element = Element::kDefault;
  } else if (outer == Element::kRoot && local == "graph") {
    if (graphs_ == 0) {
      element = Element::kGraph;
      const absl::string_view way = XmlAttribute(attributes, "edgedefault");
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
  } else if (local == "data" &&
             (outer == Element::kEdge ||
              (outer == Element::kNode && node_line_ != 0))) {
    const auto& keys =
        outer == Element::kEdge ? attribute_of_edge_key_ : attribute_of_key_;
    const absl::string_view key = XmlAttribute(attributes, "key");
    const auto known = keys.find(key);
    attribute_ = known == keys.end() ? std::string(key) : known->second;
    element = Element::kData;
  } else if (local == "NodeLabel" && node_line_ != 0) {  // Of yEd.
    element = Element::kLabel;
  } else if (local == "Geometry" && node_line_ != 0) {  // Of yEd.
    for (const char* const axis : {"x", "y"}) {
      if (!builder_.IsCoordinate(axis)) continue;
      FF_RETURN_IF_ERROR(
          builder_.AddAttribute(axis, XmlAttribute(attributes, axis), line()));
    }
  }
  if (element != Element::kOther) text_.clear();
  open_.push_back(element);
  return absl::OkStatus();
}

absl::Status GraphMlReader::End(absl::string_view /*local*/) {
  const Element element = open_.back();
  open_.pop_back();
  if (element == Element::kNode) return FlushNode();
  if (element == Element::kEdge)
    return builder_.AddEdge(source_, target_, edge_line_);
  if (element == Element::kDefault) {
    if (KeyIsFor("node")) builder_.SetDefault(attribute_, text_, false);
    if (KeyIsFor("edge")) builder_.SetDefault(attribute_, text_, true);
  }
  if (element == Element::kData && open_.back() == Element::kEdge) {
    builder_.AddEdgeAttribute(attribute_, text_);
    return absl::OkStatus();
  }
  if (element != Element::kData && element != Element::kLabel) {
    return absl::OkStatus();
  }
  return builder_.AddAttribute(element == Element::kData ? attribute_ : "label",
                               Trimmed(text_), line());
}

void GraphMlReader::AddText(absl::string_view text) {
  const Element element = open_.back();
  if (element == Element::kDefault || element == Element::kData ||
      element == Element::kLabel) {
    text_.append(text.data(), text.size());
  }
}

absl::StatusOr<Graph> GraphMlReader::Read(absl::string_view text) {
  if (absl::StartsWithIgnoreCase(Trimmed(text), "<!doctype html")) {
    return RefuseRoot("html");
  }
  FF_RETURN_IF_ERROR(Parse(text));
  return builder_.Finish();
}

}  // namespace

absl::StatusOr<Graph> ReadGraphMl(absl::string_view text,
                                  const ReadOptions& options) {
  return GraphMlReader(options).Read(text);
}

}  // namespace firefighter::io
