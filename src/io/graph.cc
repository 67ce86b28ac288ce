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
namespace {

constexpr size_t kNamesShown = 5;

// What is left of a name without what people vary by accident: letter case,
// blanks, leading zeros, a final "." or ".0", and how a Latin letter is stored.
std::string Skeleton(absl::string_view name) {
  name = absl::StripSuffix(WithoutZeroFraction(Trimmed(name)), ".");
  while (name.size() > 1 && name[0] == '0') name.remove_prefix(1);
  std::string skeleton;
  for (size_t i = 0; i < name.size(); ++i) {
    const auto lead = static_cast<uint8_t>(name[i]);
    if (lead >= 0xC3 && lead <= 0xC5) {  // An accented letter.
      skeleton += '?';
      ++i;
    } else if (lead == 0xCC && !skeleton.empty()) {  // A combining accent.
      skeleton.back() = '?';
      ++i;
    } else if (absl::StartsWith(name.substr(i), "\u00A0")) {
      ++i;
    } else if (lead == 0xEF &&
               (name[i + 1] == '\xBC' || name[i + 1] == '\xBD')) {
      // The full-width forms, from U+FF00, are in the order of ASCII.
      skeleton += absl::ascii_tolower(
          ' ' + ((name[i + 1] & 1) << 6 | (name[i + 2] & 0x3F)));
      i += 2;
    } else if (lead != ' ') {
      skeleton += absl::ascii_tolower(lead);
    }
  }
  return skeleton.empty() ? "?" : skeleton;
}

// A parent that is spelt in two ways cuts the tree and adds a source.
void NoticeLookalike(const Tree& tree, const Names& names, Notices& notices) {
  // Beyond this, the check would cost more than the reading.
  constexpr int32_t kMostChecked = 100'000;
  if (tree.source_count() < 2 || names.size() > kMostChecked) return;
  Aliases sources;
  for (int32_t at = 0; at < tree.reached_count(); ++at) {
    const absl::string_view name = names[tree.vertex_at(at)];
    const std::string skeleton = Skeleton(name);
    const int32_t source = sources.Find(skeleton);
    if (at < tree.source_count()) sources.Add(skeleton, tree.vertex_at(at));
    if (source == kNoVertex) continue;
    Notify(notices, "the source ", Quoted(names[source]), " and the vertex ",
           Quoted(name),
           " are spelt almost alike, and were read as two vertices");
    return;
  }
}

absl::StatusOr<std::vector<int32_t>> FindSources(
    Graph& graph, const std::vector<std::string>& names) {
  std::vector<int32_t> sources;
  for (const std::string& name : names) {
    sources.push_back(graph.Find(name));
    const int32_t other = graph.aliases.Find(name);
    if (other != kNoVertex && other != sources.back()) {
      Notify(graph.notices, "the source is the vertex named ", Quoted(name),
             ", not ", Quoted(graph.vertices[other]),
             ", which has that as its id or label");
    }
    if (sources.back() != kNoVertex) continue;
    return Invalid("unknown source ", Quoted(name),
                   " (--source): the vertices are ",
                   Listed(graph.vertices.size(), kNamesShown, [&](size_t i) {
                     return graph.vertices[static_cast<int32_t>(i)];
                   }));
  }
  return sources;
}

std::string Describe(const Graph& graph, const Tree& tree, const Names& names,
                     bool sources_named) {
  std::string lines = absl::StrCat("format: ", graph.format, "\n");
  if (!graph.columns.empty()) {
    absl::StrAppend(&lines, "columns: ", graph.columns, "\n");
  }
  const auto source = [&](size_t at) {
    return names[tree.vertex_at(static_cast<int32_t>(at))];
  };
  absl::StrAppend(&lines,
                  "sources: ", Listed(tree.source_count(), kNamesShown, source),
                  sources_named ? " (as named; edges have no direction)"
                                : " (without a parent)",
                  "\n");
  absl::StrAppend(
      &lines, "weights: ",
      graph.weight_origin.empty() ? "1 for every vertex" : graph.weight_origin,
      "\n");
  absl::StrAppend(&lines, "vertices: ", tree.vertex_count(),
                  ", of which the fire cannot reach ",
                  tree.vertex_count() - tree.reached_count());
  return lines;
}

}  // namespace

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

Array<double> WeightList::Take(const Tree& tree, const Names& names,
                               Notices& notices) {
  weights_.resize(names.size(), kUnset);
  int32_t missing = 0;
  int32_t first = kNoVertex;
  for (int32_t vertex = 0; vertex < Size(weights_); ++vertex) {
    if (weights_[vertex] != kUnset) continue;
    weights_[vertex] = 0;
    const bool counts = tree.position_of(vertex) >= tree.source_count();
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

absl::Status Graph::CheckSize() const {
  constexpr size_t kMaxEdges = 2 * size_t{kMaxVertices};
  if (vertices.size() <= kMaxVertices && edges.size() <= kMaxEdges) {
    return absl::OkStatus();
  }
  return OverLimit("the file exceeds the limit of ", kMaxVertices,
                   " vertices and ", kMaxEdges, " edges");
}

absl::StatusOr<Reading> MakeReading(Graph graph,
                                    const std::vector<std::string>& sources) {
  if (graph.vertices.size() == 0) return Invalid("the file has no vertices");
  FF_ASSIGN_OR_RETURN(const std::vector<int32_t> roots,
                      FindSources(graph, sources));
  const std::shared_ptr<const Names> names = graph.vertices.TakeNames();
  const Labels labels = {
      .vertex = [&](int32_t vertex) { return Quoted((*names)[vertex]); },
      .edge =
          [&](int32_t edge) {
            return absl::StrCat("line ", graph.edges.LineOf(edge));
          }};
  FF_ASSIGN_OR_RETURN(Tree tree,
                      Tree::FromEdges(names->size(), graph.edges.tails,
                                      graph.edges.heads, roots, labels));
  if (sources.empty()) {
    if (graph.undirected && graph.edges.size() > 0) {
      Notify(graph.notices,
             "the graph is undirected, and each edge was followed as it is "
             "written; --source says where the fire starts");
    }
    NoticeLookalike(tree, *names, graph.notices);
  }
  Reading reading;
  if (!graph.weight_origin.empty()) {
    reading.instance.weights = std::make_shared<const Array<double>>(
        graph.weights.Take(tree, *names, graph.notices));
  }
  reading.description = Describe(graph, tree, *names, !sources.empty());
  reading.notices = absl::StrJoin(graph.notices, "\n");
  reading.instance.names = names;
  reading.instance.tree = std::make_shared<const Tree>(std::move(tree));
  return reading;
}

}  // namespace firefighter::io
