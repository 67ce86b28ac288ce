#include "src/network/plans/hanging_trees.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "src/base/status.h"
#include "src/model/propagate.h"
#include "src/network/dominators.h"
#include "src/network/node_set.h"
#include "src/network/two_trees.h"
#include "src/run/time_check.h"

namespace firefighter::network {
namespace {

// The game that is left once some moves are fixed.
struct Remainder {
  Nodes kept;   // Those that the fire meets, and that are in time.
  Nodes burnt;  // In order of time.
  // For each of those: the firefighters in time for it whom no kept move needs.
  Array<int32_t> spare;
};

Remainder BurnAround(const Kernel& kernel, const Nodes& moves,
                     TimeCheck time_check) {
  NodeSet is_move;
  for (const int32_t node : moves) is_move.Insert(node);
  Remainder rest;
  Array<Time> arrival(kernel.size(), kNever);
  TimeQueue queue;
  queue.Push(arrival[kRoot] = 0, kRoot);
  Propagate(
      kernel.out, kernel.supply.horizon(), queue,
      [&](TimeQueue::Entry next) {
        if (next.time > arrival[next.vertex]) return kNever;
        time_check.Tick();
        const int32_t spare = kernel.supply.By(next.time) - Size(rest.kept);
        if (spare > 0 && is_move.Has(next.vertex)) {
          rest.kept.push_back(next.vertex);
          rest.spare.back() = std::min(rest.spare.back(), spare - 1);
          return kNever;
        }
        rest.burnt.push_back(next.vertex);
        rest.spare.push_back(next.vertex == kRoot ? 0 : spare);
        return next.time;
      },
      [&](int32_t head, Time time, int32_t /*tail*/) {
        return time <
               std::exchange(arrival[head], std::min(arrival[head], time));
      });
  for (int32_t at = Size(rest.spare) - 1; at > 0; --at)
    rest.spare[at - 1] = std::min(rest.spare[at - 1], rest.spare[at]);
  return rest;
}

// By index in `nodes`, in the network that has no others.
Array<int32_t> DominatorsAmong(const Kernel& kernel, const Nodes& nodes,
                               TimeCheck time_check) {
  Array<int32_t> index(kernel.size(), kNoVertex);
  for (int32_t at = 0; at < Size(nodes); ++at) index[nodes[at]] = at;
  const auto among = [&](const Arcs& arcs) {
    return Arcs::Gather(Size(nodes), /*timed=*/false, [&](const auto& add) {
      for (int32_t at = 0; at < Size(nodes); ++at) {
        time_check.Tick();
        for (const int32_t head : arcs.heads(nodes[at])) {
          if (index[head] != kNoVertex) add(at, index[head], 1);
        }
      }
    });
  };
  return Dominators(among(kernel.out), among(kernel.in()), time_check);
}

}  // namespace

absl::StatusOr<Nodes> ReplanHangingTrees(const Kernel& kernel, Nodes plan,
                                         Random& random, Control& control) {
  // Dropping both ends of a cut would hide from the tree what they save.
  const int32_t dropped = random.Below(3);
  std::erase_if(plan, [&](int32_t node) { return kernel.hangs[node]; });
  for (int32_t i = 0; i < dropped && !plan.empty(); ++i)
    plan.erase(plan.begin() + random.Below(Size(plan)));
  Remainder rest = BurnAround(kernel, plan, TimeCheck(control));
  const Array<int32_t> dominator =
      DominatorsAmong(kernel, rest.burnt, TimeCheck(control));
  control.Spend(kernel.size() + 50 * int64_t{Size(rest.burnt)});
  FF_ASSIGN_OR_RETURN(
      const Nodes picks,
      SolveDeadlineTree(
          MakeDeadlineTree(Size(rest.burnt),
                           [&](int32_t at) {
                             const int32_t node = rest.burnt[at];
                             return DeadlineItem{
                                 .parent = at == 0 ? kNoVertex : dominator[at],
                                 .supply = rest.spare[at],
                                 .weight = Real(kernel.weight[node]),
                                 .is_target = false,
                                 .is_protectable = kernel.is_protectable(node)};
                           }),
          Problem::kFirefighter, Algorithm::kAuto, control));
  for (const int32_t at : picks) rest.kept.push_back(rest.burnt[at]);
  return std::move(rest.kept);
}

}  // namespace firefighter::network
