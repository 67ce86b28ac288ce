#include "src/io/time/record.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <queue>
#include <utility>
#include <vector>

#include "src/io/table/edge_rows.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

constexpr double kUnsettled = std::numeric_limits<double>::infinity();
constexpr double kUndated = -kUnsettled;

// By vertex: its time, or kUndated. `own` is the earliest that the file gives.
Array<double> EarliestTimes(const EdgeList& edges,
                            const Array<double>& of_edges,
                            const Array<double>& own,
                            absl::Span<const int32_t> sources) {
  // Lists of the edges by their tails.
  Array<int32_t> first(own.size(), kNoVertex);
  Array<int32_t> next(edges.size());
  std::vector<bool> is_root(own.size(), true);
  for (int32_t edge = 0; edge < Size(edges); ++edge) {
    if (edges.tails[edge] == edges.heads[edge]) continue;
    next[edge] = std::exchange(first[edges.tails[edge]], edge);
    is_root[edges.heads[edge]] = false;
  }
  Array<double> times(own.size(), kUnsettled);
  using Entry = std::pair<double, int32_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  const auto reach = [&](int32_t vertex, double time) {
    if (time < times[vertex]) queue.emplace(times[vertex] = time, vertex);
  };
  const auto seed = [&](int32_t vertex) {
    reach(vertex, std::fmax(own[vertex], kUndated));
  };
  const auto spread = [&] {
    while (!queue.empty()) {
      const auto [time, tail] = queue.top();
      queue.pop();
      if (time > times[tail]) continue;
      for (int32_t edge = first[tail]; edge != kNoVertex; edge = next[edge]) {
        const int32_t head = edges.heads[edge];
        // An edge without a time says nothing against another's.
        reach(head,
              std::fmax(time, std::isnan(of_edges[edge]) ? own[head]
                                                         : of_edges[edge]));
      }
    }
  };
  for (int32_t vertex = 0; vertex < Size(own); ++vertex) {
    if (is_root[vertex]) seed(vertex);
  }
  for (const int32_t source : sources) {
    if (!std::isnan(own[source])) seed(source);
  }
  spread();
  // What is left lies on cycles, or behind them.
  std::vector<Entry> rest;
  for (int32_t vertex = 0; vertex < Size(own); ++vertex) {
    if (times[vertex] == kUnsettled)
      rest.emplace_back(std::fmin(own[vertex], kUnsettled), vertex);
  }
  std::ranges::sort(rest);
  for (const auto& [time, vertex] : rest) {
    if (times[vertex] != kUnsettled) continue;
    seed(vertex);
    spread();
  }
  return times;
}

}  // namespace

void Reconcile(const EdgeList& edges, absl::Span<const int32_t> sources,
               double step, std::optional<double> start, Record& record,
               Notices& notices) {
  Array<double>& of_edges = record.of_edges;
  Array<double> own = record.of_vertices;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    own[edges.heads[edge]] = std::fmin(own[edges.heads[edge]], of_edges[edge]);
  }
  Array<double>& times = record.of_vertices =
      EarliestTimes(edges, of_edges, own, sources);

  double first = kUnsettled;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    if (times[edges.tails[edge]] == kUndated)
      first = std::fmin(first, of_edges[edge] - step);
  }
  int64_t undated = 0;
  for (const int32_t source : sources) {
    undated += times[source] == kUndated ? 1 : 0;
    if (times[source] != kUndated) first = std::min(first, times[source]);
  }
  for (int32_t vertex = 0; first == kUnsettled && vertex < Size(own);
       ++vertex) {
    first = std::fmin(first, own[vertex]);
  }
  std::ranges::replace(times, kUndated, std::min(first, start.value_or(first)));
  if (undated > 0) {
    Notify(notices, "no time is given for ",
           Counted(undated, "source", "sources"),
           "; such a source ignites at least a step before its first child, "
           "and by the start");
  }

  Occurrences missing;
  Occurrences too_early;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    const double sets_out = times[edges.tails[edge]];
    if (std::isnan(of_edges[edge])) missing.Add(edges.LineOf(edge));
    if (of_edges[edge] < sets_out) too_early.Add(edges.LineOf(edge));
    of_edges[edge] = std::fmax(sets_out, std::isnan(of_edges[edge])
                                             ? times[edges.heads[edge]]
                                             : of_edges[edge]);
  }
  missing.Report(
      "the time is missing, so the child is reached together with its parent",
      notices);
  too_early.Report(
      "the time is before the parent's, so the child is reached together with "
      "its parent",
      notices);
}

}  // namespace firefighter::io
