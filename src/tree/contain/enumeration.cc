#include "src/tree/contain/enumeration.h"

#include <set>
#include <utility>
#include <vector>

#include "src/tree/contain/bottom_cover.h"

namespace firefighter::contain {
namespace {

Nodes With(Nodes ascending, int32_t node) {
  ascending.insert(std::lower_bound(ascending.begin(), ascending.end(), node),
                   node);
  return ascending;
}

bool Holds(const Nodes& ascending, int32_t node) {
  return std::binary_search(ascending.begin(), ascending.end(), node);
}

// The first node that is not on the top.
int32_t EndOfTop(const Compressed& compressed, int32_t top) {
  int32_t end = 1;
  while (end < compressed.forest.size() && compressed.band_of(end) <= top) {
    ++end;
  }
  return end;
}

}  // namespace

EnumScope PaperScope(const Compressed& compressed) {
  return {.top = IteratedLog(compressed.depth(), 2),
          .most_firefighters = IteratedLog(compressed.depth(), 1)};
}

Array<uint8_t> BottomCutLeaves(const Compressed& compressed,
                               const Shares& shares, int32_t top) {
  return LeavesCutOff(compressed.forest,
                      OnBands(compressed, shares, top, compressed.depth()),
                      2.0 / 3);
}

Nodes BranchNodes(const Compressed& compressed, const CleanPair& pair,
                  const Shares& shares, int32_t top) {
  const Forest& forest = compressed.forest;
  const Array<uint8_t> cut_below = BottomCutLeaves(compressed, shares, top);
  Array<uint8_t> needs_top(forest.size());
  for (int32_t node = forest.size() - 1; node > kRoot; --node) {
    if (forest.is_leaf(node) && cut_below[node] == 0) needs_top[node] = 1;
    needs_top[forest.parent[node]] |= needs_top[node];
  }
  Nodes nodes;
  for (int32_t node = 1, end = EndOfTop(compressed, top); node < end; ++node) {
    const int32_t parent = forest.parent[node];
    const bool is_first = !Holds(pair.excluded, node) &&
                          (parent == kRoot || Holds(pair.excluded, parent));
    if (needs_top[node] != 0 && is_first && !Holds(pair.chosen, node)) {
      nodes.push_back(node);
    }
  }
  return nodes;
}

void Enumerate(const Compressed& compressed, const EnumScope& scope,
               TripleVisitor visit, Control& control) {
  // Errs towards keeping a pair whose B is the largest allowed.
  constexpr double kSlack = 1e-4;
  // A call's depth is the size of its pair, so a second one would add nothing.
  std::set<CleanPair> called;
  std::vector<CleanPair> calls = {CleanPair()};
  int32_t deepest = 0;
  while (!calls.empty() && !control.Interrupted()) {
    const CleanPair pair = std::move(calls.back());
    calls.pop_back();
    if (!called.insert(pair).second) continue;
    control.Count("enum_pairs");
    const int32_t depth = Size(pair.chosen) + Size(pair.excluded);
    if (depth > deepest) {
      control.Count("enum_depth", depth - std::exchange(deepest, depth));
    }
    const std::optional<Fractional> x = SolveLp(compressed, pair, control);
    if (!x.has_value() || x->firefighters > scope.most_firefighters + kSlack) {
      continue;
    }
    control.Count("enum_triples");
    if (!visit(pair, *x)) return;
    if (depth >= scope.depth_bound()) continue;
    for (const int32_t node :
         BranchNodes(compressed, pair, x->shares, scope.top)) {
      control.Count("enum_branches");
      calls.push_back({pair.chosen, With(pair.excluded, node)});
      calls.push_back({With(pair.chosen, node), pair.excluded});
    }
  }
}

std::optional<Nodes> CompleteBelowTop(const Compressed& compressed,
                                      const Nodes& chosen, int32_t top,
                                      Control& control) {
  CleanPair pair = {.chosen = chosen, .excluded = {}};
  const Array<uint8_t> saved = SavedBy(compressed.forest, chosen);
  for (int32_t node = 1, end = EndOfTop(compressed, top); node < end; ++node) {
    if (saved[node] == 0) pair.excluded.push_back(node);
  }
  const std::optional<Fractional> y = SolveLp(compressed, pair, control);
  if (!y.has_value()) return std::nullopt;
  Nodes picks = BottomCover(
      compressed, OnBands(compressed, y->shares, top, compressed.depth()),
      /*threshold=*/1, /*slices=*/2, control);
  if (control.Interrupted()) return std::nullopt;
  picks.insert(picks.begin(), chosen.begin(), chosen.end());
  return picks;
}

std::optional<Nodes> BestOfEnumeration(
    const Compressed& compressed, const EnumScope& scope,
    absl::FunctionRef<bool(const std::optional<Nodes>&)> enough,
    Control& control) {
  std::optional<Nodes> best;
  std::set<Nodes> completed;
  const auto complete = [&](const CleanPair& pair, const Fractional& /*x*/) {
    if (!completed.insert(pair.chosen).second) return true;
    std::optional<Nodes> picks =
        CompleteBelowTop(compressed, pair.chosen, scope.top, control);
    if (picks.has_value()) control.Count("enum_plans");
    if (picks.has_value() &&
        (!best.has_value() || FirefightersFor(compressed, *picks) <
                                  FirefightersFor(compressed, *best))) {
      best = std::move(picks);
    }
    return !enough(best);
  };
  Enumerate(compressed, scope, complete, control);
  return best;
}

}  // namespace firefighter::contain
