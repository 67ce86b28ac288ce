#include "src/io/time/apply_time.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "src/base/array.h"
#include "src/base/status.h"
#include "src/io/messages.h"
#include "src/io/time/time_cells.h"
#include "src/model/names.h"
#include "src/model/real_time.h"
#include "src/model/spread.h"
#include "src/model/timing.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

Record RecordOf(Graph& graph, int32_t vertex_count) {
  constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
  Record record = {Array<double>(graph.edges.size(), kNone),
                   Array<double>(vertex_count, kNone)};
  for (const TimeCells::Cell& cell : std::exchange(graph.times.cells(), {})) {
    double& time =
        (cell.of_vertex ? record.of_vertices : record.of_edges)[cell.owner];
    time = std::fmin(time, cell.readings[0]);
  }
  return record;
}

absl::Status CheckColumn(Graph& graph, const ReadOptions& options) {
  if (!options.delay_column.empty() && !options.time_column.empty()) {
    return Invalid("the delay option and the time option exclude each other");
  }
  FF_RETURN_IF_ERROR(graph.CheckEdgeColumn(options));
  if (options.time_column.empty() || !graph.times.cells().empty())
    return graph.times.Settle(options);
  return Invalid("there are no times in ", graph.times.origin);
}

}  // namespace

absl::StatusOr<FileTime> FileTime::Take(Graph& graph,
                                        const std::vector<int32_t>& sources,
                                        const ReadOptions& options) {
  FileTime time;
  if (!options.uses_times()) return time;
  FF_RETURN_IF_ERROR(CheckColumn(graph, options));
  FF_ASSIGN_OR_RETURN(time.scale_, TimeScale::Find(graph.times, options));
  time.record_ = RecordOf(graph, graph.vertices.size());
  time.undirected_ = options.names_direction()
                         ? options.direction == Direction::kUndirected
                         : graph.declared == Declared::kUndirected;
  if (time.undirected_ && options.is_record())
    FF_RETURN_IF_ERROR(TurnForwards(time.record_, sources, graph.edges));
  return time;
}

absl::StatusOr<std::string> FileTime::Apply(Graph& graph, bool directed,
                                            const ReadOptions& options,
                                            Instance& instance) {
  const bool has_ignitions = std::ranges::any_of(
      graph.listed_sources,
      [](auto source) { return !std::isnan(source.second); });
  if (!options.default_delay.empty() && options.delay_column.empty())
    return Invalid("the default delay option needs the delay option");
  if (!options.uses_times() && !has_ignitions && options.step_length.empty() &&
      options.start.empty() && options.horizon.empty()) {
    return "";
  }
  const bool recorded = options.is_record();
  Calendar calendar;
  FF_ASSIGN_OR_RETURN(calendar.step_length,
                      scale_.StepLength(options.step_length));
  FF_ASSIGN_OR_RETURN(const std::optional<double> start,
                      scale_.Start(options.start));
  calendar.start = start.value_or(0);

  const Tree& tree = *instance.tree;
  EdgeList& edges = graph.edges;
  Record record = std::move(record_);
  if (recorded) {
    std::vector<int32_t> sources(options.any_source ? 0 : tree.source_count());
    for (int32_t at = 0; at < Size(sources); ++at)
      sources[at] = tree.vertex_at(at);
    FF_RETURN_IF_ERROR(Reconcile(edges,
                                 {sources, calendar.step_length, start,
                                  undirected_, scale_.has_clocks()},
                                 record, graph.notices));
    double first =
        options.any_source ? std::ranges::min(record.of_vertices) : kNoHorizon;
    for (const int32_t source : sources)
      first = std::min(first, record.of_vertices[source]);
    calendar.start = start.value_or(first);
    if (options.any_source) {
      // Only the delays matter, and the source ignites when the first one did.
      for (size_t edge = 0; edge < edges.size(); ++edge) {
        if (edges.tails[edge] == 0)
          record.of_edges[edge] += first - record.of_vertices[0];
      }
      record.of_vertices[0] = first;
    }
  } else {
    record.of_vertices.assign(has_ignitions ? tree.vertex_count() : 0,
                              calendar.start);
    for (const auto& [source, time] : graph.listed_sources) {
      if (!std::isnan(time)) record.of_vertices[source] = calendar.start + time;
    }
    if (!options.default_delay.empty()) {
      FF_ASSIGN_OR_RETURN(
          const double length,
          scale_.LengthOf(options.default_delay, "the default delay option"));
      std::ranges::replace_if(
          record.of_edges, [](double delay) { return std::isnan(delay); },
          length);
    }
    const auto missing = std::ranges::find_if(
        record.of_edges, [](double delay) { return std::isnan(delay); });
    if (missing != record.of_edges.end()) {
      const auto edge = static_cast<size_t>(missing - record.of_edges.begin());
      return InvalidAt(edges.LineOf(edge), "the edge has no delay in ",
                       graph.times.origin,
                       "; the default delay option gives such edges one");
    }
  }
  FF_ASSIGN_OR_RETURN(calendar.horizon,
                      scale_.Horizon(options.horizon, calendar.start));
  if (scale_.has_dates()) calendar.unit = Calendar::Unit::kDates;
  FF_ASSIGN_OR_RETURN(
      instance,
      WithRealTime(instance, {tree.vertex_count(), edges.tails, edges.heads},
                   directed,
                   {calendar, record.of_edges, record.of_vertices, recorded}));
  // Other sources, too, must follow a record forwards.
  if (recorded) ListEdges(instance, /*directed=*/true);
  if (instance.graph.calendar.unit == Calendar::Unit::kSteps) return "";
  return absl::StrCat(recorded ? "" : "delays ",
                      options.uses_times() ? "" : "of 1",
                      options.uses_times() && !recorded ? "in " : "",
                      graph.times.origin, scale_.Describe(calendar));
}

}  // namespace firefighter::io
