#include "src/model/plan.h"

#include <algorithm>
#include <limits>

#include "src/model/status.h"

namespace firefighter {
namespace {

constexpr int32_t kNever = std::numeric_limits<int32_t>::max();

template <typename... Parts>
absl::Status Illegal(const Instance& instance, Move move,
                     const Parts&... parts) {
  return absl::FailedPreconditionError(
      absl::StrCat("vertex ", VertexLabel(instance, move.vertex),
                   " cannot be protected at step ", move.step, ": ", parts...));
}

// Checks all that does not depend on the fire.
absl::Status CheckMoves(const Instance& instance, Plan plan,
                        int32_t multiplier) {
  if (multiplier < 0) {
    return Invalid("the multiplier ", multiplier, " is negative");
  }
  const int32_t count = instance.tree->vertex_count();
  SortIfNeeded(plan);
  std::vector<bool> taken(count);
  int32_t step = 0;
  int64_t used = 0;
  for (const Move& move : plan) {
    if (move.vertex < 0 || move.vertex >= count) {
      return Invalid("unknown vertex ", move.vertex, " at step ", move.step,
                     ": the vertices are 0 to ", count - 1);
    }
    if (move.step < 1) return Illegal(instance, move, "steps start at 1");
    if (taken[move.vertex]) {
      return Illegal(instance, move, "it is protected already");
    }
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

// By position: the first step at which the vertex or an ancestor is protected.
Array<int32_t> CutOffSteps(const Tree& tree, const Plan& plan) {
  Array<int32_t> cut_off(tree.reached_count(), kNever);
  for (const Move& move : plan) {
    const int32_t at = tree.position_of(move.vertex);
    // Any step beyond the last level has the same effect; kNever is taken.
    if (at != kNoVertex) cut_off[at] = std::min(move.step, kNever - 1);
  }
  for (int32_t level = 1; level <= tree.depth(); ++level) {
    ForEach(tree.level_begin(level), tree.level_begin(level + 1),
            [&](int32_t at) {
              cut_off[at] = std::min(cut_off[at], cut_off[tree.parent_at(at)]);
            });
  }
  return cut_off;
}

}  // namespace

absl::StatusOr<Outcome> Replay(const Instance& instance, const Plan& plan,
                               int32_t multiplier) {
  FF_RETURN_IF_ERROR(CheckMoves(instance, plan, multiplier));
  const Tree& tree = *instance.tree;
  const Array<int32_t> cut_off = CutOffSteps(tree, plan);
  for (const Move& move : plan) {
    const int32_t at = tree.position_of(move.vertex);
    if (at == kNoVertex) continue;
    const int32_t level = tree.level_at(at);
    if (level == 0) return Illegal(instance, move, "it is a source");
    if (cut_off[at] > level) {
      return Illegal(instance, move, "it burns at step ", level);
    }
  }
  const Array<uint8_t> is_target = TargetFlags(instance);
  // Summing block by block keeps the rounding error small.
  constexpr int32_t kBlock = 4096;
  std::vector<Outcome> blocks((tree.reached_count() + kBlock - 1) / kBlock);
  InParallel(Size(blocks), [&](int32_t block) {
    const int32_t end = std::min((block + 1) * kBlock, tree.reached_count());
    Outcome sum;
    for (int32_t at = block * kBlock; at < end; ++at) {
      const int burns = cut_off[at] == kNever ? 1 : 0;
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

void WriteFates(const Tree& tree, const Plan& plan, absl::Span<int32_t> fates,
                absl::Span<int32_t> steps) {
  const Array<int32_t> cut_off = CutOffSteps(tree, plan);
  const auto write = [&](int32_t vertex, Fate fate, int32_t step) {
    if (!fates.empty()) fates[vertex] = static_cast<int32_t>(fate);
    if (!steps.empty()) steps[vertex] = step;
  };
  for (int32_t vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    write(vertex, Fate::kUnreached, -1);
  }
  for (int32_t level = 0, at = 0; at < tree.reached_count(); ++at) {
    if (at == tree.level_begin(level + 1)) ++level;
    const bool burns = cut_off[at] == kNever;
    write(tree.vertex_at(at), burns ? Fate::kBurnt : Fate::kSaved,
          burns ? level : cut_off[at]);
  }
  for (const Move& move : plan) write(move.vertex, Fate::kProtected, move.step);
}

Plan Schedule(const Instance& instance, std::vector<int32_t> positions,
              int32_t multiplier) {
  const Tree& tree = *instance.tree;
  SortIfNeeded(positions);
  // Each climb stops at a vertex whose fate is known, and settles those it
  // passed: all climbs together take linear time.
  enum Known : uint8_t { kUnknown, kSafe, kBurns };
  Array<Known> known(tree.reached_count(), kUnknown);
  std::fill_n(known.begin(), tree.source_count(), kBurns);
  Plan plan;
  int32_t step = 0;
  int64_t left = 0;
  for (const int32_t chosen : positions) {
    int32_t top = chosen;
    while (known[top] == kUnknown) top = tree.parent_at(top);
    const bool needs_move = known[top] == kBurns;
    while (needs_move && left == 0 && step < tree.depth()) {
      left = int64_t{multiplier} * instance.budget(++step);
    }
    Known fate = kSafe;
    for (int32_t at = chosen; at != top; at = tree.parent_at(at)) {
      known[at] = fate;
      if (needs_move && fate == kSafe && at < tree.level_begin(step + 1)) {
        plan.push_back({step, tree.vertex_at(at)});
        --left;
        fate = kBurns;
      }
    }
  }
  SortIfNeeded(plan);
  return plan;
}

}  // namespace firefighter
