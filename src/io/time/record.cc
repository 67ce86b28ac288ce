#include "src/io/time/record.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

#include "src/base/status.h"
#include "src/model/spread.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

constexpr double kUnsettled = std::numeric_limits<double>::infinity();
constexpr double kUndated = -kUnsettled;

bool IsUnknown(double time) { return std::isnan(time); }

// The edges by their tails, without loops.
struct Outgoing {
  Outgoing(const EdgeList& edges, const Record& record)
      : first(record.of_vertices.size(), kNoVertex),
        next(edges.size()),
        earliest(first.size(), kUnsettled),
        edges_in(first.size()) {
    for (int32_t edge = 0; edge < Size(edges); ++edge) {
      const int32_t tail = edges.tails[edge];
      if (tail == edges.heads[edge]) continue;
      next[edge] = std::exchange(first[tail], edge);
      earliest[tail] = std::fmin(earliest[tail], record.of_edges[edge]);
      edges_in[edges.heads[edge]] += edges_in[edges.heads[edge]] < 2 ? 1 : 0;
    }
  }

  Array<int32_t> first;
  Array<int32_t> next;
  Array<double> earliest;   // By tail.
  Array<uint8_t> edges_in;  // By head, up to 2.
};

// Whether the fire of `source` gets back to it by an edge with that `time`.
bool LeadsBack(const EdgeList& edges, const Outgoing& out, const Record& record,
               int32_t source, double time) {
  std::vector<bool> seen(out.first.size());
  for (std::vector<int32_t> open = {source}; !open.empty();) {
    const int32_t tail = open.back();
    open.pop_back();
    for (int32_t edge = out.first[tail]; edge != kNoVertex;
         edge = out.next[edge]) {
      const int32_t head = edges.heads[edge];
      if (head == source && record.of_edges[edge] == time) return true;
      if (head != source && !seen[head]) open.push_back(head);
      seen[head] = true;
    }
  }
  return false;
}

// By vertex: its time, or kUndated. `own` is the earliest that the file gives.
Array<double> EarliestTimes(const EdgeList& edges, const Record& record,
                            const Array<double>& own,
                            absl::Span<const int32_t> sources) {
  const Array<double>& of_edges = record.of_edges;
  const Outgoing out(edges, record);
  Array<double> times(own.size(), kUnsettled);
  using Entry = std::pair<double, int32_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  const auto reach = [&](int32_t vertex, double time) {
    if (time < times[vertex]) queue.emplace(times[vertex] = time, vertex);
  };
  const auto ignite = [&](int32_t vertex) {
    reach(vertex, std::fmax(record.of_vertices[vertex], kUndated));
  };
  // A vertex with one edge in has its time at once, and need not wait its turn.
  Array<int32_t> settled;
  const auto pass_on = [&](int32_t tail) {
    for (int32_t edge = out.first[tail]; edge != kNoVertex;
         edge = out.next[edge]) {
      const int32_t head = edges.heads[edge];
      // An edge without a time says nothing against another's.
      const double time = std::fmax(
          times[tail], std::isnan(of_edges[edge]) ? own[head] : of_edges[edge]);
      if (out.edges_in[head] > 1) {
        reach(head, time);
      } else if (time < times[head]) {
        times[head] = time;
        settled.push_back(head);
      }
    }
  };
  const auto spread = [&] {
    while (!queue.empty()) {
      const auto [time, vertex] = queue.top();
      queue.pop();
      settled.assign(time > times[vertex] ? 0 : 1, vertex);
      // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
      for (size_t next = 0; next < settled.size(); ++next)
        pass_on(settled[next]);
    }
  };
  for (int32_t vertex = 0; vertex < Size(own); ++vertex) {
    if (out.edges_in[vertex] == 0) ignite(vertex);
  }
  for (const int32_t source : sources) {
    if (out.earliest[source] <= own[source] &&
        LeadsBack(edges, out, record, source, own[source])) {
      ignite(source);
    }
  }
  spread();
  // What is left lies on cycles, or behind them. Their fire began at the vertex
  // that was first to burn or to pass it on.
  std::vector<std::tuple<double, bool, int32_t>> rest;
  for (int32_t vertex = 0; vertex < Size(own); ++vertex) {
    if (times[vertex] != kUnsettled) continue;
    rest.emplace_back(
        std::fmin(record.of_vertices[vertex], out.earliest[vertex]),
        own[vertex] <= out.earliest[vertex], vertex);
  }
  std::ranges::sort(rest);
  for (const auto& [time, was_reached, vertex] : rest) {
    if (times[vertex] != kUnsettled) continue;
    was_reached ? reach(vertex, own[vertex]) : ignite(vertex);
    spread();
  }
  // A source keeps its own time even if that is before its parent's.
  for (const int32_t source : sources) reach(source, own[source]);
  spread();
  return times;
}

// The line of an edge whose ends an earlier one joins at another time, or 0.
int64_t LineOfRepeatedPair(const EdgeList& edges, const Record& record) {
  std::vector<std::tuple<int32_t, int32_t, size_t>> pairs;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    if (!std::isnan(record.of_edges[edge]))
      pairs.emplace_back(edges.tails[edge], edges.heads[edge], edge);
  }
  std::ranges::sort(pairs);
  const auto found =
      std::ranges::adjacent_find(pairs, [&](const auto& a, const auto& b) {
        return get<0>(a) == get<0>(b) && get<1>(a) == get<1>(b) &&
               record.of_edges[get<2>(a)] != record.of_edges[get<2>(b)];
      });
  return found == pairs.end() ? 0 : edges.LineOf(get<2>(found[1]));
}

// A list of cases dates its roots, or else gives each case one time, which is
// seldom before its parent's. A simulator may list several ways into a vertex,
// but each once, and none before its tail burns. Anything else lists contacts.
absl::Status RefuseContacts(const EdgeList& edges, const RecordContext& context,
                            const Record& record, bool dates_vertices,
                            const Occurrences& too_early) {
  const auto refuse = [](int64_t line, absl::string_view sign) {
    return InvalidAt(line, sign,
                     ", as in a list of dated contacts. The time option needs "
                     "a record of who reached whom; without it, the contacts "
                     "are read as a network");
  };
  Array<double> last(record.of_vertices.size(), NAN);  // Of the edges in.
  Occurrences second_times;
  std::vector<bool> is_source(last.size());
  for (const int32_t source : context.sources) is_source[source] = true;
  Occurrences into_sources;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    const int32_t head = edges.heads[edge];
    const double time = record.of_edges[edge];
    if (std::islessgreater(time, std::exchange(last[head], time)))
      second_times.Add(edges.LineOf(edge));
    if (is_source[head]) into_sources.Add(edges.LineOf(edge));
  }
  // A few cases of a long list may be in it twice.
  const bool lists_cases = 10 * second_times.count < Size(edges);
  if (dates_vertices && lists_cases) return absl::OkStatus();
  constexpr int64_t kFewestTelling = 3;
  const bool mostly_in_order =
      too_early.count < kFewestTelling || 3 * too_early.count < Size(edges);
  if (too_early.count > 0 &&
      (context.undirected || !lists_cases || !mostly_in_order)) {
    return refuse(too_early.first_line,
                  "the row is dated before its first vertex is reached");
  }
  if (context.undirected && second_times.count + into_sources.count > 0) {
    return refuse(
        (second_times.count > 0 ? second_times : into_sources).first_line,
        "the edges have times, but no direction (the direction option "
        "(directed) keeps them as written)");
  }
  const int64_t repeat = lists_cases ? 0 : LineOfRepeatedPair(edges, record);
  return repeat == 0 ? absl::OkStatus()
                     : refuse(repeat, "the same pair meets at another time");
}

}  // namespace

absl::Status TurnForwards(const Record& record, std::vector<int32_t> sources,
                          EdgeList& edges) {
  const Array<double>& times = record.of_vertices;
  if (sources.empty()) {
    const auto earliest = std::ranges::min_element(
        times, {}, [](double time) { return std::fmin(time, kUnsettled); });
    sources.push_back(static_cast<int32_t>(earliest - times.begin()));
  }
  Instance spread;
  if (std::ranges::all_of(record.of_edges, IsUnknown)) {
    FF_ASSIGN_OR_RETURN(
        spread, MakeNetworkInstance({Size(times), edges.tails, edges.heads},
                                    false, sources));
  }
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    int32_t& tail = edges.tails[edge];
    int32_t& head = edges.heads[edge];
    const Tree* const tree = spread.tree.get();
    const bool turns = std::islessgreater(times[tail], times[head])
                           ? times[head] < times[tail]
                           : tree != nullptr && tree->position_of(head) <
                                                    tree->position_of(tail);
    if (turns) std::swap(tail, head);
  }
  return absl::OkStatus();
}

absl::Status Reconcile(const EdgeList& edges, const RecordContext& context,
                       Record& record, Notices& notices) {
  const auto& [sources, step, start, undirected, times_of_day] = context;
  const bool dates_vertices =
      !std::ranges::all_of(record.of_vertices, IsUnknown);
  Array<double>& of_edges = record.of_edges;
  Array<double> own = record.of_vertices;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    const int32_t head = edges.heads[edge];
    if (std::isnan(of_edges[edge])) of_edges[edge] = record.of_vertices[head];
    own[head] = std::fmin(own[head], of_edges[edge]);
  }
  Array<double>& times = record.of_vertices =
      EarliestTimes(edges, record, own, sources);
  Occurrences too_early;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    if (of_edges[edge] < times[edges.tails[edge]])
      too_early.Add(edges.LineOf(edge));
  }
  FF_RETURN_IF_ERROR(
      RefuseContacts(edges, context, record, dates_vertices, too_early));
  if (times_of_day && too_early.count > 0) {
    return InvalidAt(too_early.first_line,
                     "the time of day is before the parent's; if midnight lies "
                     "between them, give each time its date");
  }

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
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    const double sets_out = times[edges.tails[edge]];
    if (std::isnan(of_edges[edge])) missing.Add(edges.LineOf(edge));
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
  return absl::OkStatus();
}

}  // namespace firefighter::io
