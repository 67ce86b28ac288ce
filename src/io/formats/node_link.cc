#include "src/io/formats/node_link.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "absl/functional/function_ref.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "src/base/array.h"
#include "src/base/status.h"
#include "src/io/formats/labelled_tree.h"
#include "src/io/messages.h"
#include "src/io/text/dates.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/io/vertex_table.h"
#include "src/model/names.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

constexpr size_t kAttributesShown = 20;

// Greater for the attribute that is more surely a node's label; 0 for others.
int LabelRank(absl::string_view name) {
  return name == "label"                         ? 3
         : absl::EqualsIgnoreCase(name, "label") ? 2
         : absl::EqualsIgnoreCase(name, "name")  ? 1
                                                 : 0;
}

}  // namespace

absl::Status CheckName(absl::string_view name) {
  if (!absl::StrContains(name, '\0') && IsUtf8(name)) {
    return CheckNameLength(name);
  }
  return Invalid("the name ", Quoted(name),
                 " holds a NUL or is not valid Unicode");
}

NodeLinkBuilder::NodeLinkBuilder(const Conventions& conventions,
                                 const ReadOptions& options)
    : conventions_(conventions),
      options_(options),
      weight_requested_(options.weights_file.empty() &&
                        !options.weight_column.empty()),
      decimal_mark_(options.decimal_mark.value_or('.')),
      position_attributes_(options.position_columns) {
  if (options.weights_file.empty()) {
    weight_attribute_ = weight_requested_ ? options.weight_column : "weight";
  }
}

bool NodeLinkBuilder::IsWeight(absl::string_view name) const {
  return !name.empty() && absl::EqualsIgnoreCase(name, weight_attribute_);
}

bool NodeLinkBuilder::IsTimes(absl::string_view name, absl::string_view value,
                              bool of_edge) {
  if (options_.has_edge_column() &&
      absl::EqualsIgnoreCase(name, options_.edge_column().name) &&
      (of_edge || options_.is_record())) {
    if (graph_.times.origin.empty()) {
      graph_.times.origin =
          absl::StrCat(of_edge ? "edge" : "node", " attribute ", Quoted(name));
    }
    return true;
  }
  constexpr int32_t kItemsSearched = 20;
  if (!unused_times_.empty() ||
      (of_edge ? Size(graph_.edges) : Size(id_of_)) > kItemsSearched ||
      IsWeight(name)) {
    return false;
  }
  const char* const option = OptionForTimesIn(name);
  if (option != nullptr && (of_edge || absl::StrContains(option, "time")) &&
      (IsNumber(value) || ParseDate(value)) && CheckName(name).ok()) {
    unused_times_ = std::string(name);
  }
  return false;
}

void NodeLinkBuilder::AddEdgeAttribute(absl::string_view name,
                                       absl::string_view value) {
  if (IsTimes(name, value, true)) edge_time_ = std::string(Trimmed(value));
  if (IsCost(name, true)) cost_ = std::string(Trimmed(value));
}

bool NodeLinkBuilder::IsCost(absl::string_view name, bool of_edge) const {
  return of_edge == options_.costs_of_edges && !name.empty() &&
         absl::EqualsIgnoreCase(name, options_.cost_column);
}

absl::Status NodeLinkBuilder::TakeCost(int32_t item, bool of_edge,
                                       int64_t line) {
  if (of_edge != options_.costs_of_edges) return absl::OkStatus();
  std::string text = std::exchange(cost_, "");
  if (text.empty()) text = default_cost_;
  if (text.empty() || IsMissingMark(text)) return absl::OkStatus();
  const std::optional<double> cost = ParseNumber(text, decimal_mark_);
  if (!cost || absl::StrContains(text, decimal_mark_ == '.' ? ',' : '.'))
    return InvalidAt(line, "the cost ", Quoted(text), " is not a number");
  costs_.push_back({item, *cost, line});
  return absl::OkStatus();
}

bool NodeLinkBuilder::IsCoordinate(absl::string_view name) const {
  return std::ranges::any_of(position_attributes_, [&](const std::string& own) {
    return absl::EqualsIgnoreCase(name, own);
  });
}

bool NodeLinkBuilder::Wants(absl::string_view name) const {
  return IsWeight(name) || IsCost(name, false) || IsCoordinate(name) ||
         LabelRank(name) > 0 ||
         absl::EqualsIgnoreCase(name, options_.edge_column().name) ||
         (id_of_.empty() && OptionForTimesIn(name) != nullptr) ||
         (weight_requested_ && graph_.weights.empty());
}

void NodeLinkBuilder::Declare(bool directed) {
  graph_.declared = directed ? Declared::kDirected : Declared::kUndirected;
}

void NodeLinkBuilder::DeclareEdge(bool directed) {
  const Declared before = graph_.declared;
  Declare(directed);
  if (graph_.edges.size() > 0 && graph_.declared != before) {
    graph_.declared = Declared::kMixed;
  }
}

void NodeLinkBuilder::SetDefault(absl::string_view name,
                                 absl::string_view value, bool of_edges) {
  if (IsCost(name, of_edges)) default_cost_ = std::string(Trimmed(value));
  if (of_edges ? !IsTimes(name, value, true) : !IsWeight(name)) return;
  (of_edges ? default_edge_time_ : default_weight_) =
      std::string(Trimmed(value));
}

absl::Status NodeLinkBuilder::AddAttribute(absl::string_view name,
                                           absl::string_view value,
                                           int64_t line) {
  if (IsWeight(name) && (weight_.empty() || name == weight_attribute_)) {
    weight_ = std::string(Trimmed(value));
    weight_line_ = line;
  }
  if (LabelRank(name) > label_rank_ && !value.empty()) {
    const absl::Status usable = CheckName(value);
    // Beside an id, a label is only shown.
    if (conventions_.named_by_label) FF_RETURN_IF_ERROR(AtLine(line, usable));
    if (usable.ok()) {
      label_ = std::string(value);
      label_rank_ = LabelRank(name);
    }
  }
  if (IsCost(name, false)) cost_ = std::string(Trimmed(value));
  if (IsTimes(name, value, false)) {
    FF_RETURN_IF_ERROR(
        graph_.times.Add(id_of_.size(), true, Trimmed(value), line, options_));
  }
  if (IsCoordinate(name)) {
    const size_t axis =
        absl::EqualsIgnoreCase(name, position_attributes_[0]) ? 0 : 1;
    FF_RETURN_IF_ERROR(
        AtLine(line, graph_.SetCoordinate(Size(id_of_), axis, Trimmed(value),
                                          decimal_mark_)));
  }
  if (weight_requested_ && graph_.weights.empty() &&
      attributes_.size() < kAttributesShown &&
      std::count(attributes_.begin(), attributes_.end(), name) == 0) {
    attributes_.emplace_back(name);
  }
  return absl::OkStatus();
}

absl::Status NodeLinkBuilder::SetWeight(absl::string_view text,
                                        absl::string_view id) {
  if (IsMissingMark(text)) return absl::OkStatus();
  const absl::string_view name =
      conventions_.named_by_label && !label_.empty() ? label_ : id;
  const std::optional<double> weight = ParseNumber(text, decimal_mark_);
  // These formats write decimal points, and no thousands.
  if (weight.has_value() &&
      !absl::StrContains(text, decimal_mark_ == '.' ? ',' : '.')) {
    return graph_.weights.Set(Size(id_of_) - 1, name, *weight);
  }
  return Invalid("the weight ", Quoted(text), " of vertex ", Quoted(name),
                 IsNumber(text)
                     ? " has another decimal mark (the decimal mark option)"
                     : " is not a number");
}

absl::Status NodeLinkBuilder::AddNode(absl::string_view id, int64_t line) {
  const int32_t vertex = Size(id_of_);
  std::string stand_in;
  if (id.empty()) {
    if (!conventions_.links_by_place || has_ids_) {
      return InvalidAt(line, "a node has no id");
    }
    id = stand_in = absl::StrCat(vertex);
  } else {
    has_ids_ = true;
  }
  FF_RETURN_IF_ERROR(AtLine(line, CheckName(id)));
  const int32_t index = ids_.Intern(id);
  vertex_of_.resize(ids_.size(), kNoVertex);
  if (vertex_of_[index] != kNoVertex) {
    return InvalidAt(line, "two nodes have the id ", Quoted(id));
  }
  vertex_of_[index] = vertex;
  id_of_.push_back(index);
  labels_.Add(label_);
  if (!weight_.empty()) {
    FF_RETURN_IF_ERROR(AtLine(weight_line_, SetWeight(weight_, id)));
  } else if (!default_weight_.empty()) {
    FF_RETURN_IF_ERROR(AtLine(line, SetWeight(default_weight_, id)));
  }
  FF_RETURN_IF_ERROR(TakeCost(vertex, false, line));
  label_.clear();
  label_rank_ = 0;
  weight_.clear();
  return CheckVertexCount(ids_.size());
}

absl::Status NodeLinkBuilder::AddEdge(absl::string_view source,
                                      absl::string_view target, int64_t line) {
  if (source.empty() || target.empty()) {
    return InvalidAt(line, "an edge has no ",
                     source.empty() ? "source" : "target");
  }
  FF_RETURN_IF_ERROR(AtLine(line, CheckName(source)));
  FF_RETURN_IF_ERROR(AtLine(line, CheckName(target)));
  const int32_t tail = ids_.Intern(source);
  graph_.edges.Add(tail, ids_.Intern(target), line);
  FF_RETURN_IF_ERROR(graph_.CheckSize());
  FF_RETURN_IF_ERROR(TakeCost(Size(graph_.edges) - 1, true, line));
  const std::string time = std::exchange(edge_time_, "");
  if (options_.has_edge_column()) {
    FF_RETURN_IF_ERROR(graph_.AddEdgeCell(
        time.empty() ? default_edge_time_ : time, line, options_));
  }
  return CheckVertexCount(ids_.size());
}

absl::Status NodeLinkBuilder::ResolveEdges() {
  vertex_of_.resize(ids_.size(), kNoVertex);
  if (id_of_.empty()) {  // Only edges are listed.
    for (int32_t index = 0; index < ids_.size(); ++index) {
      id_of_.push_back(index);
      labels_.Add("");
    }
    return absl::OkStatus();
  }
  Aliases by_label;
  if (!has_ids_) {
    for (int32_t vertex = 0; vertex < labels_.size(); ++vertex) {
      if (!labels_[vertex].empty()) by_label.Add(labels_[vertex], vertex);
    }
  }
  const auto as_id = [&](int32_t index) {
    if (vertex_of_[index] != kNoVertex) return vertex_of_[index];
    const int32_t whole = ids_.Find(WithoutZeroFraction(ids_[index]));
    return whole == kNoVertex ? kNoVertex : vertex_of_[whole];
  };
  const auto as_label = [&](int32_t index) {
    return by_label.Find(ids_[index]);
  };
  const auto as_place = [&](int32_t index) {
    const int32_t place = SmallNumber(ids_[index]);
    return place < Size(id_of_) ? place : kNoVertex;
  };
  EdgeList& edges = graph_.edges;
  // Returns the first edge that does not fit, and changes the edges if all do.
  const auto resolve = [&](absl::FunctionRef<int32_t(int32_t)> vertex) {
    for (size_t edge = 0; edge < edges.size(); ++edge) {
      if (std::min(vertex(edges.tails[edge]), vertex(edges.heads[edge])) < 0) {
        return edge;
      }
    }
    for (int32_t& tail : edges.tails) tail = vertex(tail);
    for (int32_t& head : edges.heads) head = vertex(head);
    return edges.size();
  };
  const size_t misfit = resolve(as_id);
  if (misfit == edges.size()) return absl::OkStatus();
  if (conventions_.links_by_place) {
    if (resolve(as_label) == edges.size()) return absl::OkStatus();
    if (resolve(as_place) == edges.size()) {
      Notify(graph_.notices,
             "the ends of the edges are not ids, and were read as places in "
             "the list of nodes");
      return absl::OkStatus();
    }
  }
  const int32_t tail = edges.tails[misfit];
  const int32_t unknown = as_id(tail) < 0 ? tail : edges.heads[misfit];
  return InvalidAt(edges.LineOf(misfit), "an edge has the unknown vertex ",
                   Quoted(ids_[unknown]), ": no node has that id");
}

void NodeLinkBuilder::NameVertices() {
  const int32_t count = Size(id_of_);
  bool by_label = conventions_.named_by_label || !has_ids_;
  graph_.vertices = VertexTable(count);
  for (int32_t vertex = 0; by_label && vertex < count; ++vertex) {
    by_label = !labels_[vertex].empty() &&
               graph_.vertices.Intern(labels_[vertex]) == vertex;
  }
  if (!by_label) graph_.vertices = VertexTable(count);
  const auto shown = std::make_shared<Names>();
  for (int32_t vertex = 0; vertex < count; ++vertex) {
    const absl::string_view id = ids_[id_of_[vertex]];
    if (!by_label) graph_.vertices.Intern(id);
    const absl::string_view alias = by_label ? id : labels_[vertex];
    if (!alias.empty()) graph_.aliases.Add(alias, vertex);
    const bool shows = !by_label && !alias.empty() && alias != id;
    shown->Add(shows ? alias : "");
    if (shows && graph_.labels == nullptr) graph_.labels = shown;
  }
  graph_.format = absl::StrCat(conventions_.format, ", with vertices named by ",
                               by_label ? "label" : "id");
}

absl::StatusOr<Graph> NodeLinkBuilder::Finish() {
  FF_RETURN_IF_ERROR(ResolveEdges());
  NameVertices();
  for (const auto& [item, cost, line] : costs_) {
    const EdgeList& edges = graph_.edges;
    const Site site = options_.costs_of_edges
                          ? Site{edges.heads[item], edges.tails[item]}
                          : Site{item};
    FF_RETURN_IF_ERROR(AtLine(line, graph_.SetCost(site, cost)));
  }
  graph_.cost_origin = absl::StrCat("attribute ", Quoted(options_.cost_column));
  if (!unused_times_.empty()) {
    graph_.times_offered =
        absl::StrCat("the attribute ", Quoted(unused_times_));
    if (options_.may_use_times()) {
      NoticeUnusedTimes("that attribute", OptionForTimesIn(unused_times_),
                        Quoted(unused_times_), graph_.notices);
    }
  }
  if (!graph_.weights.empty()) {
    graph_.weight_origin =
        absl::StrCat("node attribute ", Quoted(weight_attribute_));
  } else if (weight_requested_) {
    const auto name = [&](size_t i) -> absl::string_view {
      return attributes_[i];
    };
    return Invalid("no node has the attribute ", Quoted(weight_attribute_),
                   " (the weight column option): they have ",
                   attributes_.empty()
                       ? "none"
                       : Listed(attributes_.size(), kAttributesShown, name));
  }
  return std::move(graph_);
}

}  // namespace firefighter::io
