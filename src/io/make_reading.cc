#include "src/io/make_reading.h"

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
#include "src/io/time/apply_time.h"
#include "src/model/fires.h"
#include "src/model/rules.h"
#include "src/model/spread.h"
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

// A name that is spelt in two ways cuts the graph.
void NoticeLookalike(const Names& names, Notices& notices) {
  // Beyond this, the check would show in the time of a run.
  constexpr int32_t kMostChecked = 100'000;
  if (names.size() > kMostChecked) return;
  // Most names are their own skeleton, and two of those always differ.
  const auto is_plain = [](absl::string_view name) {
    return name[0] != '0' && std::ranges::all_of(name, [](char c) {
             return absl::ascii_isdigit(c) || absl::ascii_islower(c) ||
                    c == '_';
           });
  };
  VertexTable skeletons;
  std::vector<int32_t> owners;
  const auto notify = [&](int32_t first, int32_t second) {
    Notify(notices, Quoted(names[first]), " and ", Quoted(names[second]),
           " are spelt almost alike, and were read as two vertices");
  };
  for (int32_t vertex = 0; vertex < names.size(); ++vertex) {
    if (is_plain(names[vertex])) continue;
    const int32_t known = skeletons.Intern(Skeleton(names[vertex]));
    if (known < Size(owners)) return notify(owners[known], vertex);
    owners.push_back(vertex);
  }
  for (int32_t vertex = 0; !owners.empty() && vertex < names.size(); ++vertex) {
    const int32_t known = skeletons.Find(names[vertex]);
    if (known != kNoVertex && owners[known] != vertex)
      return notify(vertex, owners[known]);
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
    return OfKind(
        ErrorKind::kUnknownVertex,
        Invalid("unknown source ", Quoted(name),
                " (the source option): the vertices are ",
                Listed(graph.vertices.size(), kNamesShown, [&](size_t i) {
                  return graph.vertices[static_cast<int32_t>(i)];
                })));
  }
  return sources;
}

std::string ListSources(const Graph& graph, const Instance& instance) {
  const Tree& tree = *instance.tree;
  std::string list;
  const int32_t shown = std::min<int32_t>(tree.source_count(), kNamesShown);
  for (int32_t at = 0; at < shown; ++at) {
    const int32_t source = tree.vertex_at(at);
    absl::StrAppend(&list, at == 0 ? "" : ", ",
                    Quoted((*instance.graph.names)[source]));
    if (graph.labels == nullptr || (*graph.labels)[source].empty()) continue;
    absl::StrAppend(&list, " labelled ", Quoted((*graph.labels)[source]));
  }
  if (shown < tree.source_count()) {
    absl::StrAppend(&list, " and ", tree.source_count() - shown, " more");
  }
  return list;
}

// Without a `sources_note`, any vertex may be the source.
std::string Describe(const Graph& graph, const Instance& instance,
                     absl::string_view sources_note, absl::string_view time) {
  const Tree& tree = *instance.tree;
  const bool has_sources = !sources_note.empty();
  std::string lines = absl::StrCat("format: ", graph.format, "\n");
  if (!graph.columns.empty()) {
    absl::StrAppend(&lines, "columns: ", graph.columns, "\n");
  }
  if (has_sources) {
    absl::StrAppend(&lines, "sources: ", ListSources(graph, instance), " (",
                    sources_note, ")\n");
  }
  absl::StrAppend(
      &lines, "weights: ",
      graph.weight_origin.empty() ? "1 for every vertex" : graph.weight_origin,
      "\n");
  if (!time.empty()) absl::StrAppend(&lines, "time: ", time, "\n");
  absl::StrAppend(&lines, "vertices: ", tree.vertex_count());
  if (has_sources) {
    absl::StrAppend(&lines, ", of which the fire cannot reach ",
                    tree.vertex_count() - tree.reached_count(),
                    instance.clock().horizon == kNever ? "" : " in time");
  }
  if (!has_sources || !instance.is_forest) {
    const auto& network = instance.graph.network;
    absl::StrAppend(&lines, "\nedges: ", network->edge_count(),
                    network->directed ? ", directed" : ", undirected");
  }
  return lines;
}

void NoticeDirection(const Tree& tree, const ReadOptions& options,
                     Graph& graph) {
  const EdgeList& edges = graph.edges;
  if (options.sources.empty()) {
    if (graph.declared != Declared::kUndirected || edges.size() == 0) return;
    Notify(graph.notices,
           "the graph is undirected, and each edge was followed as it is "
           "written; the source option says where the fire starts");
    return;
  }
  if (graph.declared != Declared::kDirected) return;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    if (tree.position_of(edges.tails[edge]) >
        tree.position_of(edges.heads[edge])) {
      Notify(graph.notices, "line ", edges.LineOf(edge),
             ": the graph is directed, but with the source option the fire "
             "also crosses "
             "edges backwards; the direction option (directed) keeps it to "
             "their direction");
      return;
    }
  }
}

// For a graph that is no forest, as `refusal` says.
absl::StatusOr<Direction> DeclaredDirection(const Graph& graph,
                                            const ReadOptions& options,
                                            const absl::Status& refusal) {
  if (options.direction == Direction::kForest) return refusal;
  if (graph.declared == Declared::kUndirected) return Direction::kUndirected;
  if (graph.declared == Declared::kDirected && options.sources.empty()) {
    return Direction::kDirected;
  }
  return Reworded(
      refusal, refusal.message(), "; ",
      graph.declared == Declared::kDirected
          ? "the file's edges have a direction, which the source option "
            "alone would ignore, so "
      : graph.declared == Declared::kMixed
          ? "only some of the file's edges have a direction, so "
          : "",
      kHowToReadANetwork);
}

// The edges of a record keep their direction, whichever the sources are. Null
// if it is to be read as a directed network.
absl::StatusOr<std::shared_ptr<const Tree>> ForestOfRecord(
    const Graph& graph, const Edges& edges, const Labels& labels,
    const ReadOptions& options) {
  if (options.names_direction() || options.any_source) return nullptr;
  absl::StatusOr<Tree> tree =
      Tree::FromEdges(edges.vertex_count, edges.tails, edges.heads, {}, labels);
  if (tree.ok()) {
    if (!options.sources.empty()) return nullptr;
    return std::make_shared<const Tree>(*std::move(tree));
  }
  if (options.direction == Direction::kForest) return tree.status();
  if (graph.declared == Declared::kDirected ||
      graph.declared == Declared::kUndirected) {
    return nullptr;
  }
  return Reworded(tree.status(), tree.status().message(),
                  "; if each edge says who reached whom, and is no mere "
                  "contact, give the direction option (directed)");
}

absl::Status TakeVertices(Graph& graph, std::shared_ptr<const Names> names,
                          const ReadOptions& options, Instance& instance) {
  instance.graph.names = std::move(names);
  instance.graph.labels = graph.labels;
  if (!graph.weight_origin.empty()) {
    instance.graph.weights = std::make_shared<const Array<double>>(
        graph.weights.Take(instance, graph.notices));
  }
  if (!graph.positions.empty()) {
    instance.graph.positions =
        std::make_shared<const Positions>(std::move(graph.positions));
  } else if (!options.position_columns.empty()) {
    return Invalid("no vertex has the coordinates ",
                   Quoted(options.position_columns[0]), " and ",
                   Quoted(options.position_columns[1]),
                   " (the position columns option)");
  }
  return absl::OkStatus();
}

// By edge, or one for all.
absl::StatusOr<std::vector<double>> TakeChances(Graph& graph,
                                                const ReadOptions& options) {
  if (options.chance.has_value()) return std::vector{*options.chance};
  FF_RETURN_IF_ERROR(graph.CheckEdgeColumn(options));
  FF_RETURN_IF_ERROR(graph.times.Settle(options));
  std::vector<double> chances(graph.edges.size(), -1);
  for (const TimeCells::Cell& cell : std::exchange(graph.times.cells(), {}))
    chances[cell.owner] = cell.readings[0];
  const auto none = std::ranges::find(chances, -1);
  if (none == chances.end()) return chances;
  return InvalidAt(graph.edges.LineOf(none - chances.begin()),
                   "the edge has no chance in ", graph.times.origin);
}

absl::Status TakeCosts(Graph& graph, const ReadOptions& options,
                       Instance& instance) {
  if (options.cost_column.empty()) return absl::OkStatus();
  if (graph.costs.empty()) {
    return Invalid("no ", options.costs_of_edges ? "edge" : "vertex",
                   " has a cost in ", Quoted(options.cost_column),
                   " (the cost option)");
  }
  std::vector<SiteCost> costs;
  costs.reserve(graph.costs.size());
  for (const auto& [site, cost] : graph.costs) costs.push_back({site, cost});
  FF_RETURN_IF_ERROR(SetCosts(std::move(costs), instance));
  const int32_t missing =
      (options.costs_of_edges ? EdgeCount(instance) : instance.vertex_count()) -
      Size(*instance.graph.costs);
  if (missing > 0) {
    Notify(graph.notices,
           options.costs_of_edges ? Counted(missing, "edge", "edges")
                                  : Counted(missing, "vertex", "vertices"),
           " without a cost cannot be protected");
  }
  return SetClosesEdges(options.costs_of_edges, instance);
}

// Whether the edges of a network with chances have a direction. As for one
// spread, those of a forest need none.
absl::StatusOr<bool> AreDirected(const Graph& graph, const Edges& edges,
                                 const ReadOptions& options) {
  if (options.names_direction())
    return options.direction == Direction::kDirected;
  if (graph.declared == Declared::kDirected ||
      graph.declared == Declared::kUndirected)
    return graph.declared == Declared::kDirected;
  if (Tree::FromEdges(edges.vertex_count, edges.tails, edges.heads, {0}).ok())
    return false;
  return OfKind(ErrorKind::kNotAForest,
                Invalid("the graph is no forest; ", kHowToReadANetwork));
}

absl::StatusOr<Reading> AssembleFires(Graph& graph,
                                      const std::vector<int32_t>& sources,
                                      const ReadOptions& options) {
  const Edges edges = {graph.vertices.size(), graph.edges.tails,
                       graph.edges.heads};
  FF_ASSIGN_OR_RETURN(
      const bool directed,
      options.records_fires() ? true : AreDirected(graph, edges, options));
  Reading reading;
  Instance& instance = reading.instance;
  FF_ASSIGN_OR_RETURN(
      instance,
      MakeNetworkInstance(edges, directed,
                          sources.empty() ? std::vector{0} : sources));
  instance.has_stand_in = sources.empty();
  FF_RETURN_IF_ERROR(
      TakeVertices(graph, graph.vertices.TakeNames(), options, instance));
  std::string fires;
  if (options.records_fires()) {
    const auto out = std::ranges::count(graph.fires, 0, &Scenario::size);
    fires = absl::StrCat(
        graph.fires.size(), " recorded",
        out == 0 ? "" : absl::StrCat(", of which ", out, " went out"));
    if (graph.fires.size() == 1) Notify(graph.notices, kNoticeOfOneFire);
    SetFires({.recorded = std::move(graph.fires)}, instance);
  } else {
    if (std::ranges::any_of(graph.listed_sources, [](auto source) {
          return !std::isnan(source.second);
        }))
      Notify(graph.notices,
             "time plays no part, so the ignitions were not used");
    FF_ASSIGN_OR_RETURN(const std::vector<double> chances,
                        TakeChances(graph, options));
    const std::string notice = SetChances(edges, chances, instance);
    if (!notice.empty()) graph.notices.push_back(notice);
    fires = absl::StrCat(
        "drawn", sources.empty() ? " from a random source" : "", ", with ",
        options.chance ? absl::StrCat("the chance ", *options.chance)
                       : "the chances in " + graph.times.origin);
  }
  FF_RETURN_IF_ERROR(TakeCosts(graph, options, instance));
  NoticeLookalike(*instance.graph.names, graph.notices);
  reading.description = absl::StrCat(
      Describe(graph, instance, sources.empty() ? "" : "as named", ""),
      graph.costs.empty() ? "" : "\ncosts: " + graph.cost_origin,
      "\nfires: ", fires);
  reading.notices = absl::StrJoin(graph.notices, "\n");
  return reading;
}

absl::StatusOr<Reading> Assemble(Graph& graph, const ReadOptions& options) {
  FF_ASSIGN_OR_RETURN(std::vector<int32_t> sources,
                      FindSources(graph, options.sources));
  for (const auto& [source, time] : graph.listed_sources)
    sources.push_back(source);
  if (options.has_fires) return AssembleFires(graph, sources, options);
  FF_ASSIGN_OR_RETURN(FileTime file_time,
                      FileTime::Take(graph, sources, options));
  if (options.any_source) sources.push_back(0);
  const std::shared_ptr<const Names> names = graph.vertices.TakeNames();
  const Labels labels = {
      .vertex = [&](int32_t vertex) { return Quoted((*names)[vertex]); },
      .edge =
          [&](int32_t edge) {
            return absl::StrCat("line ", graph.edges.LineOf(edge));
          },
      .how_to_name_source = "; the source option says where the fire starts",
      .how_to_turn_edges = absl::StrCat(
          options.is_record()
              ? ""
              : "; give the source option if the edges have no direction",
          graph.columns.empty() ? ""
          : options.is_record() ? "; "
                                : ", or ",
          graph.columns.empty() ? ""
                                : "swap their ends with the columns "
                                  "option if they point to the parent")};
  const Edges edges = {names->size(), graph.edges.tails, graph.edges.heads};
  Reading reading;
  Instance& instance = reading.instance;
  Direction direction = options.direction;
  const char* sources_note = nullptr;
  if (options.is_record()) {
    FF_ASSIGN_OR_RETURN(instance.tree,
                        ForestOfRecord(graph, edges, labels, options));
    direction = Direction::kDirected;
    sources_note = "without a parent";
  } else if (!options.names_direction()) {
    // All that burns now may be much of one tree.
    const bool listed = !graph.listed_sources.empty();
    absl::StatusOr<Tree> tree = Tree::FromEdges(
        edges.vertex_count, edges.tails, edges.heads,
        absl::MakeSpan(sources).first(listed ? 1 : sources.size()), labels);
    if (tree.ok() && listed) {
      direction = graph.declared == Declared::kDirected
                      ? Direction::kDirected
                      : Direction::kUndirected;
    } else if (tree.ok()) {
      NoticeDirection(*tree, options, graph);
      instance = MakeForestInstance(*std::move(tree), edges);
      sources_note = sources.empty() ? "without a parent"
                                     : "as named; edges have no direction";
    } else {
      FF_ASSIGN_OR_RETURN(direction,
                          DeclaredDirection(graph, options, tree.status()));
    }
  }
  if (instance.tree == nullptr) {
    FF_ASSIGN_OR_RETURN(
        instance, MakeNetworkInstance(edges, direction == Direction::kDirected,
                                      sources, labels));
    sources_note = sources.empty() ? "without an edge in" : "as named";
  }
  FF_ASSIGN_OR_RETURN(const std::string time,
                      file_time.Apply(graph, direction == Direction::kDirected,
                                      options, instance));
  // One tree with one root has not been cut.
  if (!instance.is_forest || instance.tree->source_count() > 1 ||
      instance.tree->reached_count() < names->size())
    NoticeLookalike(*names, graph.notices);
  if (graph.declared == Declared::kMixed && options.names_direction()) {
    Notify(graph.notices,
           "only some of the file's edges have a direction, but all were read "
           "as the direction option says");
  }
  instance.has_stand_in = options.any_source;
  FF_RETURN_IF_ERROR(TakeVertices(graph, names, options, instance));
  reading.parse_time = file_time.ParserFor(instance.graph.calendar);
  reading.description =
      Describe(graph, instance, options.any_source ? "" : sources_note, time);
  reading.notices = absl::StrJoin(graph.notices, "\n");
  return reading;
}

}  // namespace

absl::StatusOr<Reading> MakeReading(Graph graph, const ReadOptions& options) {
  if (graph.vertices.size() == 0)
    return Invalid(options.records_fires() ? "no fire has an edge"
                                           : "the file has no vertices");
  absl::StatusOr<Reading> reading = Assemble(graph, options);
  if (reading.ok()) return reading;
  return graph.WithColumns(reading.status());
}

}  // namespace firefighter::io
