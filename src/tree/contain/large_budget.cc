#include "src/tree/contain/large_budget.h"

#include "src/tree/contain/bottom_cover.h"
#include "src/tree/contain/cuts.h"

namespace firefighter::contain {

Nodes RoundForLargeBudget(const Compressed& compressed, const Shares& shares,
                          Control& control) {
  constexpr double kHalf = 0.5;
  Nodes picks = BottomCover(compressed, shares, kHalf, /*slices=*/1, control);
  // eq:reoptTop. Its loose nodes, at most log L, are paid for by the size of B.
  const Shares top =
      OnBands(compressed, shares, 0, IteratedLog(compressed.depth(), 1));
  const Nodes top_cover = SliceCover(compressed, top, kHalf, control);
  picks.insert(picks.end(), top_cover.begin(), top_cover.end());
  return Topmost(compressed.forest, picks);
}

}  // namespace firefighter::contain
