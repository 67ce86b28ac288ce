#include "src/tree/contain/log_star.h"

#include "src/tree/contain/bottom_cover.h"
#include "src/tree/contain/estimate.h"

namespace firefighter::contain {

int32_t SlicesToTheRoot(int32_t depth) {
  int32_t slices = 1;
  while (IteratedLog(depth, slices) > 0) ++slices;
  return slices;
}

Nodes RoundAllSlices(const Compressed& compressed, const Shares& shares,
                     Control& control) {
  return BottomCover(compressed, shares, /*threshold=*/1,
                     SlicesToTheRoot(compressed.depth()), control);
}

void ApproximateWithinLogStar(Task& task) {
  Control& control = task.control();
  if (task.closed()) return;
  OfferTunedPrices(task);
  if (control.Interrupted()) return;
  task.SetFirefighters(1);
  const Compressed compressed = CompressByUpPushes(task.forest());
  control.WithLp([&] {
    const std::optional<Fractional> relaxed = RelaxAndProve(compressed, task);
    if (!relaxed.has_value()) return;
    const Nodes picks = RoundAllSlices(compressed, relaxed->shares, control);
    if (control.Interrupted()) return;
    task.Offer(MapBack(compressed, picks, task.forest()));
  });
}

}  // namespace firefighter::contain
