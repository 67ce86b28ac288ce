// Reads JSON whose nodes hold their "children", as d3 and Nextstrain write it.
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "src/base/array.h"
#include "src/base/status.h"
#include "src/io/formats/formats.h"
#include "src/io/formats/json.h"
#include "src/io/formats/labelled_tree.h"
#include "src/io/formats/node_link.h"
#include "src/io/graph.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/table/headers.h"
#include "src/io/vertex_table.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

class NestedReader {
 public:
  explicit NestedReader(const ReadOptions& options)
      : builder_({.format = "nested JSON"}, options) {}

  absl::Status Visit(const JsonEvent& event);
  absl::StatusOr<std::optional<Graph>> Finish();

 private:
  struct Attribute {
    std::string name;
    std::string value;
  };
  struct Node {
    int32_t parent;
    size_t depth;  // Of the object in the JSON.
    int64_t line;
    std::string id = {};
    std::string name = {};
    std::vector<Attribute> attributes = {};
  };

  bool OpensNode(const JsonEvent& event) const;
  void AddMember(const JsonEvent& event);

  NodeLinkBuilder builder_;
  std::vector<Node> nodes_;
  int32_t open_ = kNoVertex;
  bool has_children_ = false;
  bool in_wrapper_ = false;  // The roots are in the member "tree".
  absl::Status misfit_;  // An error only if the JSON turns out to be nested.
};

// The roots are the document, its items, or Nextstrain's member "tree".
bool NestedReader::OpensNode(const JsonEvent& event) const {
  if (open_ == kNoVertex)
    return event.path.size() <= 1 || event.path[0] == "tree";
  const auto path = event.path.subspan(nodes_[open_].depth);
  return path.size() == 2 && path[0] == "children" && path[1].empty();
}

void NestedReader::AddMember(const JsonEvent& event) {
  Node& node = nodes_[open_];
  const auto path = event.path.subspan(node.depth);
  if (path.size() == 1 && path[0] == "id") node.id = std::string(event.text);
  if (path.size() == 1 && path[0] == "name")
    node.name = std::string(event.text);
  // Nextstrain has {"node_attrs": {"div": 1, "num_date": {"value": 2020.2}}}.
  const bool is_grouped =
      path.size() > 1 &&
      IsOneOf(path[0], {"node_attrs", "data", "attributes"}) &&
      (path.size() == 2 || (path.size() == 3 && path[2] == "value"));
  if (path.size() > 1 && !is_grouped) return;
  const std::string& name = path[is_grouped ? 1 : 0];
  if (builder_.Wants(name))
    node.attributes.push_back({name, std::string(event.text)});
}

absl::Status NestedReader::Visit(const JsonEvent& event) {
  const size_t depth = event.path.size();
  // So far the document itself was taken for the root.
  if (depth == 1 && event.path[0] == "tree" && !has_children_ &&
      (event.kind == JsonEvent::kObject || event.kind == JsonEvent::kArray)) {
    nodes_.clear();
    open_ = kNoVertex;
    in_wrapper_ = true;
  }
  if (in_wrapper_ && (depth == 0 || event.path[0] != "tree"))
    return absl::OkStatus();
  if (event.kind == JsonEvent::kObject && OpensNode(event)) {
    has_children_ |= open_ != kNoVertex;
    nodes_.push_back({open_, depth, event.line});
    open_ = Size(nodes_) - 1;
    return CheckVertexCount(nodes_.size());
  }
  if (open_ == kNoVertex) return absl::OkStatus();
  if (depth == nodes_[open_].depth) {
    open_ = nodes_[open_].parent;
  } else if (event.path[nodes_[open_].depth] == "children") {
    const bool is_list = depth == nodes_[open_].depth + 1;
    if (!is_list && event.kind != JsonEvent::kNull && misfit_.ok()) {
      misfit_ = InvalidAt(event.line, "\"children\" must be a list of objects");
    }
    has_children_ |= depth == 1 && event.kind == JsonEvent::kArray;
  } else if (event.kind == JsonEvent::kString ||
             event.kind == JsonEvent::kNumber) {
    AddMember(event);
  }
  return absl::OkStatus();
}

absl::StatusOr<std::optional<Graph>> NestedReader::Finish() {
  if (!has_children_) return std::nullopt;
  FF_RETURN_IF_ERROR(misfit_);
  LabelledTree tree;
  for (const Node& node : nodes_) {
    tree.parents.push_back(node.parent);
    tree.labels.emplace_back(node.id.empty() ? node.name : node.id);
    FF_RETURN_IF_ERROR(AtLine(node.line, CheckName(tree.labels.back())));
  }
  bool has_unnamed = false;
  const VertexTable names = NameVertices(tree, has_unnamed, builder_.notices());
  for (int32_t vertex = 0; vertex < names.size(); ++vertex) {
    const Node& node = nodes_[vertex];
    for (const auto& [name, value] : node.attributes) {
      FF_RETURN_IF_ERROR(builder_.AddAttribute(name, value, node.line));
      if (node.parent != kNoVertex) builder_.AddEdgeAttribute(name, value);
    }
    FF_RETURN_IF_ERROR(builder_.AddNode(names[vertex], node.line));
    if (node.parent == kNoVertex) continue;
    FF_RETURN_IF_ERROR(
        builder_.AddEdge(names[node.parent], names[vertex], node.line));
  }
  FF_ASSIGN_OR_RETURN(Graph graph, builder_.Finish());
  graph.format =
      absl::StrCat("nested JSON", has_unnamed ? kHowUnnamedAreCalled : "");
  return graph;
}

}  // namespace

absl::StatusOr<std::optional<Graph>> ReadNestedJson(
    absl::string_view text, const ReadOptions& options) {
  NestedReader reader(options);
  FF_RETURN_IF_ERROR(WalkJson(
      text, [&](const JsonEvent& event) { return reader.Visit(event); }));
  return reader.Finish();
}

}  // namespace firefighter::io
