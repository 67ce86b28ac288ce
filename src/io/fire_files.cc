#include "src/io/fire_files.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <system_error>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "src/base/files.h"
#include "src/base/parallel.h"
#include "src/base/status.h"
#include "src/io/messages.h"
#include "src/io/text/numbers.h"
#include "src/model/fires.h"

namespace firefighter::io {
namespace {

class Union {
 public:
  Union(const Graph& first, std::string path) : first_path_(std::move(path)) {
    all_.format = first.format;
    all_.columns = first.columns;
    all_.heading = first.heading;
    for (int32_t v = 0; v < first.vertices.size(); ++v)
      has_numbers_ = has_numbers_ && IsNumber(first.vertices[v]);
  }

  absl::Status Add(const std::string& path, Graph& own);
  Graph Finish() &&;

 private:
  absl::Status AddColumns(const Graph& own);

  const std::string first_path_;
  bool has_numbers_ = true;  // As all names of that file.
  Graph all_;
  std::vector<int32_t> vertex_of_;  // By vertex of the last file.
  absl::flat_hash_set<std::pair<int32_t, int32_t>> edges_;
  // Each notice, with the first file that has it and the number of others.
  std::map<std::string, std::pair<std::string, int32_t>> notices_;
};

absl::Status Union::AddColumns(const Graph& own) {
  for (int32_t v = 0; v < Size(vertex_of_); ++v) {
    if (const std::optional<double> weight = own.weights.Get(v)) {
      all_.weight_origin = own.weight_origin;
      FF_RETURN_IF_ERROR(
          all_.weights.Set(vertex_of_[v], own.vertices[v], *weight));
    }
    if (v >= Size(own.positions) || std::isnan(own.positions[v][0])) continue;
    all_.positions.resize(all_.vertices.size(), kNowhere);
    all_.positions[vertex_of_[v]] = own.positions[v];
  }
  for (const auto& [site, cost] : own.costs) {
    all_.cost_origin = own.cost_origin;
    FF_RETURN_IF_ERROR(
        all_.SetCost({vertex_of_[site.vertex],
                      site.is_edge() ? vertex_of_[site.tail] : kNoVertex},
                     cost));
  }
  return absl::OkStatus();
}

absl::Status Union::Add(const std::string& path, Graph& own) {
  if (!own.format.empty() &&
      (own.heading != all_.heading || own.columns != all_.columns)) {
    const auto shown = [&](const Graph& graph) {
      return own.heading == all_.heading ? graph.columns
             : graph.heading.empty()     ? graph.format
                                         : graph.heading;
    };
    return InvalidAt(own.heading_line, "the columns differ from those of ",
                     ShownPath(first_path_), ": ", shown(own), " against ",
                     shown(all_));
  }
  if (has_numbers_ && !own.columns.empty() && own.edges.size() > 0 &&
      !IsNumber(own.vertices[own.edges.tails[0]]) &&
      !IsNumber(own.vertices[own.edges.heads[0]])) {
    return InvalidAt(own.edges.LineOf(0), "the columns differ from those of ",
                     ShownPath(first_path_), ", which has numbers in place of ",
                     Quoted(own.vertices[own.edges.tails[0]]));
  }
  vertex_of_.resize(own.vertices.size());
  for (int32_t v = 0; v < Size(vertex_of_); ++v)
    vertex_of_[v] = all_.vertices.Intern(own.vertices[v]);
  for (size_t edge = 0; edge < own.edges.size(); ++edge) {
    const int32_t tail = vertex_of_[own.edges.tails[edge]];
    const int32_t head = vertex_of_[own.edges.heads[edge]];
    if (edges_.emplace(tail, head).second)
      all_.edges.Add(tail, head, Size(edges_));
  }
  for (Scenario& fire : own.fires) {
    fire.Renumber([&](int32_t vertex) { return vertex_of_[vertex]; });
    all_.fires.push_back(std::move(fire));
  }
  for (const std::string& notice : own.notices)
    ++notices_.try_emplace(notice, path, -1).first->second.second;
  FF_RETURN_IF_ERROR(AddColumns(own));
  return all_.CheckSize();
}

Graph Union::Finish() && {
  constexpr size_t kMostShown = 10;
  for (const auto& [notice, where] : notices_) {
    if (all_.notices.size() == kMostShown) {
      Notify(all_.notices, "and ", notices_.size() - kMostShown, " more notes");
      break;
    }
    const auto& [path, others] = where;
    Notify(all_.notices, ShownPath(path),
           others == 0 ? "" : absl::StrCat(" and ", others, " more"), ": ",
           notice);
  }
  return std::move(all_);
}

}  // namespace

absl::StatusOr<std::vector<std::string>> ListFiles(
    const std::vector<std::string>& paths) {
  std::vector<std::string> files;
  for (const std::string& path : paths) {
    if (!IsFolder(path)) {
      files.push_back(path);
      continue;
    }
    const size_t before = files.size();
    if (const std::error_code error = ListFolder(path, files)) {
      return InFile(path, absl::UnavailableError("cannot read the folder: " +
                                                 error.message()));
    }
    if (files.size() == before)
      return InFile(path, Invalid("the folder has no files"));
  }
  return files;
}

absl::Status RecordFires(const ReadOptions& options, Graph& graph) {
  const EdgeList& edges = graph.edges;
  const bool in_column = !options.scenario_column.empty();
  if (graph.declared == Declared::kUndirected && !options.names_direction()) {
    return Invalid(
        "the graph is undirected, so it records no fire; give the chance "
        "option, or the direction option (directed) if each edge leads from "
        "its first end to its second");
  }
  if (in_column && !graph.format.empty()) {
    FF_RETURN_IF_ERROR(graph.CheckEdgeColumn(options));
    graph.fire_of.resize(edges.size(), kNoVertex);
    const auto none = std::ranges::find(graph.fire_of, kNoVertex);
    if (none != graph.fire_of.end()) {
      return InvalidAt(edges.LineOf(none - graph.fire_of.begin()),
                       "the edge is of no fire in ", graph.times.origin);
    }
  }
  const auto place = [&](int32_t edge) {
    return absl::StrCat("line ", edges.LineOf(edge), ": ");
  };
  FF_ASSIGN_OR_RETURN(
      Recording recording,
      RecordScenarios({graph.vertices.size(), edges.tails, edges.heads},
                      in_column ? graph.fire_names.size() : 1,
                      std::exchange(graph.fire_of, {}), place));
  graph.fires = std::move(recording.fires);
  if (recording.stranded != kNoVertex) {
    graph.notices.push_back(Recording::NoticeOfStranded(
        Quoted(graph.vertices[recording.stranded])));
  }
  return absl::OkStatus();
}

absl::StatusOr<Graph> JoinFires(const std::vector<std::string>& files,
                                const ReadOptions& options,
                                absl::FunctionRef<absl::StatusOr<Graph>(
                                    const std::string&, const ReadOptions&)>
                                    read) {
  // A fire of a few rows does not show its columns, so the largest goes first.
  std::vector<std::pair<int64_t, int32_t>> by_size;
  by_size.reserve(files.size());
  for (const std::string& file : files)
    by_size.emplace_back(-FileSize(file), Size(by_size));
  std::ranges::sort(by_size);
  std::map<int32_t, Graph> early;
  int32_t first = 0;
  for (const auto& [size, index] : by_size) {
    FF_ASSIGN_OR_RETURN(early[first = index], read(files[index], options));
    if (early[index].edges.size() > 0) break;
  }
  const ReadOptions alike = early[first].alike.value_or(options);
  Union all(early[first], files[first]);
  absl::Status status;
  InOrder<absl::StatusOr<Graph>>(
      Size(files),
      [&](int32_t i, absl::StatusOr<Graph>& own) {
        const auto known = early.find(i);
        own = known == early.end() ? read(files[i], alike)
                                   : std::move(known->second);
      },
      [&](int32_t i, absl::StatusOr<Graph>& own) {
        status =
            own.ok() ? InFile(files[i], all.Add(files[i], *own)) : own.status();
        if (absl::IsInvalidArgument(own.status())) {
          status = Reworded(status, status.message(),
                            "\n  it was read with the columns of ",
                            ShownPath(files[first]));
        }
        return status.ok();
      });
  FF_RETURN_IF_ERROR(status);
  return std::move(all).Finish();
}

}  // namespace firefighter::io
