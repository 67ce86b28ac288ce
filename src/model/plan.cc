#include "src/model/plan.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <set>

#include "src/base/status.h"
#include "src/model/course.h"
#include "src/model/fires.h"
#include "src/model/rules.h"

namespace firefighter {
namespace {

constexpr int32_t kNoStep = std::numeric_limits<int32_t>::max();

template <typename... Parts>
absl::Status Illegal(const Instance& instance, Move move,
                     const Parts&... parts) {
  return absl::FailedPreconditionError(
      absl::StrCat(SiteLabel(instance, move.site()), " cannot be ",
                   move.site().is_edge() ? "closed" : "protected", " at step ",
                   move.step, ": ", parts...));
}

// Checks all that does not depend on the fire.
absl::Status CheckMoves(const Instance& instance, Plan plan,
                        int32_t multiplier) {
  if (multiplier < 0) {
    return Invalid("the multiplier ", multiplier, " is negative");
  }
  const int32_t count = instance.tree->vertex_count();
  SortIfNeeded(plan);
  FF_RETURN_IF_ERROR(CheckSitesOf(instance, plan));
  std::vector<bool> taken(count);
  std::set<Site> closed;
  int32_t step = 0;
  int64_t used = 0;
  for (const Move& move : plan) {
    if (move.step < 1) return Illegal(instance, move, "steps start at 1");
    const Site site = Canonical(instance, move.site());
    if (IsInPlace(instance, site) ||
        (site.is_edge() ? !closed.insert(site).second : taken[site.vertex])) {
      return Illegal(instance, move, "it is ",
                     site.is_edge() ? "closed" : "protected", " already");
    }
    if (!IsProtectable(instance, site))
      return Illegal(instance, move, "the rules do not allow it");
    taken[move.vertex] = true;
    used = move.step == step ? used + 1 : 1;
    step = move.step;
    const int64_t budget = int64_t{multiplier} * instance.budget(step);
    if (used > budget) {
      return Illegal(instance, move, "the budget of that step is ", budget);
    }
  }
  return absl::OkStatus();
}

// The moves as they cut the tree: one that closes an edge of it protects the
// far end. The others are left out.
Plan OnTheTree(const Instance& instance, Plan plan) {
  if (!instance.closes_edges()) return plan;
  for (Move& move : plan) {
    const int32_t far = FarEnd(*instance.tree, move.site());
    if (far == move.tail && !instance.is_directed())
      std::swap(move.tail, move.vertex);
    if (far != move.vertex) move.vertex = kNoVertex;
  }
  std::erase_if(plan,
                [](const Move& move) { return move.vertex == kNoVertex; });
  return plan;
}

// Whether the fire keeps to the tree, and stops at each move.
bool KeepsToTheTree(const Instance& instance) {
  return instance.is_forest && !instance.holds();
}

// By position: the first step at which the vertex or an ancestor is protected.
Array<int32_t> CutOffSteps(const Tree& tree, const Plan& plan) {
  Array<int32_t> cut_off(tree.reached_count(), kNoStep);
  for (const Move& move : plan) {
    const int32_t at = tree.position_of(move.vertex);
    // Any step beyond the last level has the same effect; kNoStep is taken.
    if (at != kNoVertex) cut_off[at] = std::min(move.step, kNoStep - 1);
  }
  for (int32_t level = 1; level <= tree.depth(); ++level) {
    ForEach(tree.level_begin(level), tree.level_begin(level + 1),
            [&](int32_t at) {
              cut_off[at] = std::min(cut_off[at], cut_off[tree.parent_at(at)]);
            });
  }
  return cut_off;
}

absl::Status TooLate(const Instance& instance, Move move, int32_t step) {
  if (move.site().is_edge())
    return Illegal(instance, move, "the fire crosses it at step ", step);
  return instance.is_source(move.vertex)
             ? Illegal(instance, move, "it is a source")
             : Illegal(instance, move, "it burns at step ", step);
}

// The last step at which a move is in time for the unhindered fire.
int32_t Deadline(const Instance& instance, int32_t at, int32_t level) {
  if (instance.timing == nullptr) return level;
  return instance.timing->clock.StepAt(
      instance.timing->arrival[instance.tree->vertex_at(at)]);
}

// These two give, by position, kNoStep for what burns.
absl::StatusOr<Array<int32_t>> PlayOnTree(const Instance& instance,
                                          const Plan& plan) {
  const Tree& tree = *instance.tree;
  Array<int32_t> cut_off = CutOffSteps(tree, plan);
  for (const Move& move : plan) {
    const int32_t at = tree.position_of(move.vertex);
    if (at == kNoVertex) continue;
    const int32_t deadline = Deadline(instance, at, tree.level_at(at));
    if (cut_off[at] > deadline || at < tree.source_count())
      return TooLate(instance, move, deadline);
  }
  return cut_off;
}

absl::StatusOr<Array<int32_t>> PlayOnNetwork(const Instance& instance,
                                             const Plan& plan) {
  const Tree& tree = *instance.tree;
  Array<int32_t> cut_off(tree.reached_count(), kNoStep);
  if (plan.empty()) return cut_off;
  const Course course = CourseOf(instance, plan);
  const Array<Time>& arrival = course.arrival;
  const Clock& clock = instance.clock();
  // After the first move that comes too late, the fire takes another course.
  std::optional<size_t> late;
  for (size_t i = 0; i < plan.size(); ++i) {
    const Move& move = plan[i];
    const bool on_a_vertex = !move.site().is_edge();
    const int32_t at = tree.position_of(move.vertex);
    if (at != kNoVertex && on_a_vertex && !instance.holds()) cut_off[at] = 0;
    const Time time = course.met[i];
    if (time != kNever &&
        (clock.StepAt(time) < move.step ||
         (on_a_vertex && at < tree.source_count())) &&
        (!late.has_value() || time < course.met[*late])) {
      late = i;
    }
  }
  if (late.has_value())
    return TooLate(instance, plan[*late], clock.StepAt(course.met[*late]));
  ForEach(0, tree.reached_count(), [&](int32_t at) {
    if (arrival[tree.vertex_at(at)] == kNever) cut_off[at] = 0;
  });
  return cut_off;
}

using FateWriter = absl::FunctionRef<void(int32_t vertex, Fate, int32_t step)>;

void WriteTreeFates(const Instance& instance, const Plan& plan,
                    FateWriter write) {
  const Tree& tree = *instance.tree;
  const Array<int32_t> cut_off = CutOffSteps(tree, plan);
  for (int32_t level = 0, at = 0; at < tree.reached_count(); ++at) {
    if (at == tree.level_begin(level + 1)) ++level;
    const bool burns = cut_off[at] == kNoStep;
    write(tree.vertex_at(at), burns ? kBurnt : kSaved,
          burns ? Deadline(instance, at, level) : cut_off[at]);
  }
}

// Takes the moves back from the last: what the fire could then get to was cut
// off by that move.
void WriteNetworkFates(const Instance& instance, Plan plan, FateWriter write) {
  const Array<Time> arrival = CourseOf(instance, plan).arrival;
  std::vector<bool> met(arrival.size());
  std::vector<bool> stands(arrival.size());
  for (int32_t vertex = 0; vertex < Size(arrival); ++vertex) {
    met[vertex] = arrival[vertex] != kNever;
    if (!met[vertex]) continue;
    write(vertex, kBurnt, instance.clock().StepAt(arrival[vertex]));
  }
  if (instance.closes_edges() || instance.holds()) return;
  for (const Move& move : plan) stands[move.vertex] = true;
  std::vector<int32_t> open;
  for (SortIfNeeded(plan); !plan.empty(); plan.pop_back()) {
    const Move move = plan.back();
    stands[move.vertex] = false;
    if (met[move.vertex]) open.push_back(move.vertex);
    while (!open.empty()) {
      const int32_t tail = open.back();
      open.pop_back();
      for (const int32_t head : instance.ways().arcs.heads(tail)) {
        if (met[head] || instance.tree->position_of(head) == kNoVertex)
          continue;
        met[head] = true;
        write(head, kSaved, move.step);
        if (!stands[head]) open.push_back(head);
      }
    }
  }
}

}  // namespace

std::vector<int32_t> VerticesOf(const Plan& plan) {
  std::vector<int32_t> vertices(plan.size());
  std::ranges::transform(plan, vertices.begin(), &Move::vertex);
  return vertices;
}

absl::Status CheckSitesOf(const Instance& instance, const Plan& plan) {
  std::vector<Site> edges;
  for (const Move& move : plan) {
    FF_RETURN_IF_ERROR(CheckVertex(move.vertex, instance, "vertex", move.step));
    if (move.site().is_edge()) {
      FF_RETURN_IF_ERROR(CheckVertex(move.tail, instance, "vertex", move.step));
      edges.push_back(move.site());
    }
    if (move.site().is_edge() == instance.closes_edges()) continue;
    return Invalid(
        "a move has ", SiteLabel(instance, move.site()), ", but ",
        instance.closes_edges()
            ? "moves close edges, and need both of their ends"
            : "only with the protect option (edges) do moves close edges");
  }
  return CheckEdges(instance, edges);
}

absl::StatusOr<Outcome> Replay(const Instance& instance, const Plan& plan,
                               int32_t multiplier) {
  FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  FF_RETURN_IF_ERROR(CheckMoves(instance, plan, multiplier));
  const Tree& tree = *instance.tree;
  FF_ASSIGN_OR_RETURN(const Array<int32_t> cut_off,
                      KeepsToTheTree(instance)
                          ? PlayOnTree(instance, OnTheTree(instance, plan))
                          : PlayOnNetwork(instance, plan));
  const Array<uint8_t> is_target = TargetFlags(instance);
  // Summing block by block keeps the rounding error small.
  constexpr int32_t kBlock = 4096;
  std::vector<Outcome> blocks((tree.reached_count() + kBlock - 1) / kBlock);
  InParallel(Size(blocks), [&](int32_t block) {
    const int32_t end = std::min((block + 1) * kBlock, tree.reached_count());
    Outcome sum;
    for (int32_t at = block * kBlock; at < end; ++at) {
      const int burns = cut_off[at] == kNoStep ? 1 : 0;
      const double weight =
          at < tree.source_count() ? 0 : instance.weight(tree.vertex_at(at));
      sum.burnt_targets += burns & is_target[at];
      sum.burnt_weight += burns * weight;
      sum.saved_weight += (1 - burns) * weight;
    }
    blocks[block] = sum;
  });
  Outcome outcome;
  for (const Outcome& sum : blocks) {
    outcome.saved_weight += sum.saved_weight;
    outcome.burnt_weight += sum.burnt_weight;
    outcome.burnt_targets += sum.burnt_targets;
  }
  return outcome;
}

void WriteFates(const Instance& instance, const Plan& plan,
                absl::Span<int32_t> fates, absl::Span<int32_t> steps) {
  const Tree& tree = *instance.tree;
  const auto write = [&](int32_t vertex, Fate fate, int32_t step) {
    if (!fates.empty()) fates[vertex] = static_cast<int32_t>(fate);
    if (!steps.empty()) steps[vertex] = step;
  };
  for (int32_t vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    write(vertex, kUnreached, -1);
  }
  // What a detour keeps until the horizon, or a closed edge for ever, is saved
  // by the cut in its first way.
  if (instance.is_forest || instance.clock().horizon != kNever ||
      instance.closes_edges()) {
    WriteTreeFates(instance, OnTheTree(instance, plan), write);
  }
  const auto write_moves = [&] {
    for (const Move& move : plan) {
      if (!move.site().is_edge()) write(move.vertex, kProtected, move.step);
    }
  };
  // A vertex that only holds the fire back may burn after all.
  if (instance.holds()) write_moves();
  if (!KeepsToTheTree(instance)) WriteNetworkFates(instance, plan, write);
  if (!instance.holds()) write_moves();
  if (instance.rules == nullptr) return;
  for (const Site& site : instance.rules->in_place) {
    if (!site.is_edge()) write(site.vertex, kProtected, 0);
  }
}

Fates FatesOf(const Instance& instance, const Plan& plan) {
  const size_t count = instance.vertex_count();
  Fates all = {std::vector<int32_t>(count), std::vector<int32_t>(count),
               std::vector<double>(count)};
  auto& [fates, steps, times] = all;
  WriteFates(instance, plan, absl::MakeSpan(fates), absl::MakeSpan(steps));
  const Array<Time> arrival = instance.timing == nullptr
                                  ? Array<Time>()
                                  : CourseOf(instance, plan).arrival;
  for (size_t vertex = 0; vertex < times.size(); ++vertex) {
    const auto fate = static_cast<Fate>(fates[vertex]);
    times[vertex] =
        fate == kUnreached ? std::numeric_limits<double>::quiet_NaN()
        : fate == kBurnt && !arrival.empty()
            ? instance.graph.calendar.TimeOf(arrival[vertex], instance.clock())
            : instance.TimeOfStep(steps[vertex]);
  }
  return all;
}

std::vector<int32_t> BurntTargets(const Instance& instance,
                                  const Fates& fates) {
  std::vector<int32_t> targets = TargetsInForce(instance);
  std::erase_if(targets, [&](int32_t v) { return fates.fates[v] != kBurnt; });
  return targets;
}

}  // namespace firefighter
