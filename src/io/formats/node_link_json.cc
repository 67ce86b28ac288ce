// Reads the JSON of networkx's node_link_data, and of D3, which it follows.
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "src/base/status.h"
#include "src/io/formats/formats.h"
#include "src/io/formats/json.h"
#include "src/io/formats/node_link.h"
#include "src/io/graph.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

class NodeLinkReader {
 public:
  explicit NodeLinkReader(const ReadOptions& options)
      : builder_({.format = "node-link JSON", .links_by_place = true},
                 options) {}

  absl::Status Visit(const JsonEvent& event);
  absl::StatusOr<std::optional<Graph>> Finish();

 private:
  absl::Status VisitItem(bool is_node, const JsonEvent& event);
  absl::Status VisitField(bool is_node, const JsonEvent& event);

  NodeLinkBuilder builder_;
  bool has_edges_ = false;
  absl::Status misfit_;  // An error only if the JSON turns out to have edges.
  // Of the open node or edge.
  std::string id_;
  std::string source_;
  std::string target_;
  std::vector<std::string> other_keys_;  // Met while it had no source.
  int64_t item_line_ = 0;
};

// networkx writes a tuple as an array. Its name is as Python prints it.
void ExtendName(const JsonEvent& event, bool nested, std::string& name) {
  if (!nested && event.kind != JsonEvent::kEnd) name.clear();
  if (event.kind == JsonEvent::kEnd) {
    name += ')';
    return;
  }
  if (nested && !name.empty() && name.back() != '(') name += ", ";
  if (event.kind == JsonEvent::kArray) name += '(';
  absl::StrAppend(&name, event.text);
}

absl::Status NodeLinkReader::VisitField(bool is_node, const JsonEvent& event) {
  const std::string& key = event.path[2];
  const bool nested = event.path.size() > 3;
  std::string* name = is_node ? (key == "id" ? &id_ : nullptr)
                      : key == "source" || key == "from" ? &source_
                      : key == "target" || key == "to"   ? &target_
                                                         : nullptr;
  // "from" and "to" are the words of vis.js, and attributes beside "source".
  if (name != nullptr && (name->empty() || (key != "from" && key != "to"))) {
    if (event.kind == JsonEvent::kObject) {
      return InvalidAt(event.line, Quoted(key),
                       " is an object, not a string or a number");
    }
    ExtendName(event, nested, *name);
  }
  if (nested || event.kind == JsonEvent::kEnd) return absl::OkStatus();
  const bool is_list =
      event.kind == JsonEvent::kArray || event.kind == JsonEvent::kObject;
  const absl::string_view value = is_list ? "[...]" : event.text;
  if (is_node) return builder_.AddAttribute(key, value, event.line);
  if (source_.empty()) other_keys_.push_back(key);
  builder_.AddEdgeAttribute(key, value);
  return absl::OkStatus();
}

absl::Status NodeLinkReader::VisitItem(bool is_node, const JsonEvent& event) {
  if (event.kind == JsonEvent::kObject && event.path[1].empty()) {
    id_ = source_ = target_ = "";
    other_keys_.clear();
    item_line_ = event.line;
    return absl::OkStatus();
  }
  if (event.kind == JsonEvent::kEnd && source_.empty() &&
      !other_keys_.empty()) {
    constexpr size_t kKeysShown = 20;
    return InvalidAt(
        item_line_,
        "an edge has no source; name its ends \"source\" and "
        "\"target\": its keys are ",
        Listed(other_keys_.size(), kKeysShown,
               [&](size_t i) -> absl::string_view { return other_keys_[i]; }));
  }
  if (event.kind == JsonEvent::kEnd) {
    return is_node ? builder_.AddNode(id_, item_line_)
                   : builder_.AddEdge(source_, target_, item_line_);
  }
  return InvalidAt(event.line, "in node-link JSON, ", Quoted(event.path[0]),
                   " is a list of objects");
}

absl::Status NodeLinkReader::Visit(const JsonEvent& event) {
  if (event.path.empty()) return absl::OkStatus();
  const std::string& key = event.path[0];
  const bool is_node = key == "nodes";
  const bool is_edge = key == "links" || key == "edges";
  if (event.path.size() > 1) {
    if ((is_node || is_edge) && misfit_.ok()) {
      misfit_ = event.path.size() == 2 ? VisitItem(is_node, event)
                                       : VisitField(is_node, event);
    }
    return has_edges_ ? misfit_ : absl::OkStatus();
  }
  if (key == "directed")
    builder_.Declare(event.text != "false" && event.text != "0");
  if (is_edge && event.kind == JsonEvent::kArray) has_edges_ = true;
  return absl::OkStatus();
}

absl::StatusOr<std::optional<Graph>> NodeLinkReader::Finish() {
  if (!has_edges_) return std::nullopt;
  FF_RETURN_IF_ERROR(misfit_);
  return builder_.Finish();
}

}  // namespace

absl::StatusOr<std::optional<Graph>> ReadNodeLink(absl::string_view text,
                                                  const ReadOptions& options) {
  NodeLinkReader reader(options);
  FF_RETURN_IF_ERROR(WalkJson(
      text, [&](const JsonEvent& event) { return reader.Visit(event); }));
  return reader.Finish();
}

}  // namespace firefighter::io
