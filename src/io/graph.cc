#include "src/io/graph.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "absl/strings/strip.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/model/tree.h"

namespace firefighter::io {

void EdgeList::Reserve(size_t count) {
  tails.reserve(count);
  heads.reserve(count);
}

int64_t EdgeList::LineOf(size_t edge) const {
  const auto after = std::partition_point(
      jumps_.begin(), jumps_.end(),
      [edge](const Jump& jump) { return jump.edge <= edge; });
  return after[-1].line + static_cast<int64_t>(edge - after[-1].edge);
}

void WeightList::Cover(int32_t vertex) {
  constexpr size_t kAhead = 512;
  const size_t needed = vertex + 1;
  weights_.resize(
      std::max(needed, std::min(needed + kAhead, weights_.capacity())), kUnset);
}

absl::Status WeightList::Set(int32_t vertex, absl::string_view name,
                             double weight) {
  if (TrySet(vertex, weight)) return absl::OkStatus();
  const std::string cause =
      std::isnan(weight)   ? "is not a number (NaN)"
      : weight < 0         ? "is negative"
      : std::isinf(weight) ? "is infinite or overflows"
      : weights_[vertex] == kUnset
          ? "makes the total overflow"
          : absl::StrCat("contradicts its earlier weight ", weights_[vertex]);
  return Invalid("the weight ", weight, " of vertex ", Quoted(name), " ",
                 cause);
}

Array<double> WeightList::Take(const Instance& instance, Notices& notices) {
  const Tree& tree = *instance.tree;
  const Names& names = *instance.graph.names;
  weights_.resize(names.size(), kUnset);
  int32_t missing = 0;
  int32_t first = kNoVertex;
  for (int32_t vertex = 0; vertex < Size(weights_); ++vertex) {
    if (weights_[vertex] != kUnset) continue;
    weights_[vertex] = 0;
    const bool counts = instance.has_stand_in ||
                        tree.position_of(vertex) >= tree.source_count();
    if (counts && missing++ == 0) first = vertex;
  }
  if (missing > 0) {
    Notify(notices, "weight 0 was taken for ",
           Counted(missing, "vertex", "vertices"), " without one, such as ",
           Quoted(names[first]));
  }
  return std::move(weights_);
}

void Aliases::Add(absl::string_view alias, int32_t vertex) {
  const int32_t index = aliases_.Intern(alias);
  if (index == Size(vertices_)) vertices_.push_back(vertex);
  if (vertices_[index] != vertex) vertices_[index] = kNoVertex;
}

int32_t Aliases::Find(absl::string_view alias) const {
  const int32_t index = aliases_.Find(alias);
  return index == kNoVertex ? kNoVertex : vertices_[index];
}

int32_t Graph::Find(absl::string_view name) const {
  int32_t vertex = vertices.Find(name);
  if (vertex == kNoVertex) vertex = aliases.Find(name);
  if (vertex == kNoVertex) vertex = vertices.Find(WithoutZeroFraction(name));
  return vertex;
}

absl::Status Graph::WithColumns(const absl::Status& error) const {
  if (error.ok() || columns.empty()) return error;
  return Reworded(error, error.message(), "\n  the columns used: ", columns);
}

int32_t Graph::FireNamed(absl::string_view name) {
  const int32_t known = fire_names.Find(name);
  if (known != kNoVertex || name.empty() || IsMissingMark(name)) return known;
  return fire_names.Intern(name);
}

absl::Status Graph::CheckEdgeColumn(const ReadOptions& options) const {
  if (!times.origin.empty()) return absl::OkStatus();
  return Invalid("the file has no ", Quoted(options.edge_column().name),
                 " for ", options.edge_column().option(), ": it is ",
                 format.substr(0, format.find_first_of(",;")),
                 times_offered.empty() ? "" : ", with ", times_offered);
}

absl::Status Graph::SetCost(Site site, double cost) {
  const double known = costs.emplace(site, cost).first->second;
  if (cost >= 0 && cost == known) return absl::OkStatus();
  return Invalid(
      "the cost ", cost, " of ",
      site.is_edge()
          ? absl::StrCat("the edge from ", Quoted(vertices[site.tail]), " to ")
          : "vertex ",
      Quoted(vertices[site.vertex]),
      cost >= 0 ? absl::StrCat(" contradicts its earlier cost ", known)
                : " is negative");
}

absl::Status Graph::CheckSize() const {
  constexpr size_t kMaxEdges = 2 * size_t{kMaxVertices};
  if (vertices.size() <= kMaxVertices && edges.size() <= kMaxEdges) {
    return absl::OkStatus();
  }
  return OverLimit("the file exceeds the limit of ", kMaxVertices,
                   " vertices and ", kMaxEdges, " edges");
}

absl::Status Graph::SetCoordinate(int32_t vertex, size_t axis,
                                  absl::string_view text, char decimal_mark) {
  if (text.empty() || IsMissingMark(text)) return absl::OkStatus();
  const std::optional<double> number = ParseNumber(text, decimal_mark);
  if (!number.has_value() || !std::isfinite(*number)) {
    return Invalid("the coordinate ", Quoted(text), " is not a number");
  }
  if (vertex >= Size(positions)) positions.resize(vertex + 1, kNowhere);
  double& known = positions[vertex][axis];
  if (!std::isnan(known) && known != *number) {
    return Invalid("the coordinate ", Quoted(text), " contradicts the earlier ",
                   known, " of the same vertex");
  }
  known = *number;
  return absl::OkStatus();
}

}  // namespace firefighter::io
