#include "src/tree/contain/paper.h"

#include <utility>

#include "src/tree/contain/compression.h"
#include "src/tree/contain/enumeration.h"
#include "src/tree/contain/estimate.h"
#include "src/tree/contain/fractional.h"
#include "src/tree/contain/large_budget.h"

namespace firefighter::contain {

std::optional<Nodes> BetterOfBothBranches(Task& task) {
  Control& control = task.control();
  task.SetFirefighters(1);
  const Compressed compressed = CompressByUpPushes(task.forest());
  std::optional<Nodes> best;
  int64_t fewest = kMaxVertices;
  const auto consider = [&](const Nodes& compressed_picks) {
    Nodes picks = MapBack(compressed, compressed_picks, task.forest());
    task.Offer(picks);
    const int64_t needed =
        FirefightersFor(task.forest(), task.unit_budgets(), picks);
    if (needed >= fewest) return;
    fewest = needed;
    best = std::move(picks);
  };
  const auto within_factor = [&](const std::optional<Nodes>& enumerated) {
    if (enumerated.has_value()) consider(*enumerated);
    return fewest <= kPaperFactor * task.bound();
  };
  control.WithLp([&] {
    const std::optional<Fractional> relaxed = RelaxAndProve(compressed, task);
    if (!relaxed.has_value()) return;
    const Nodes rounded =
        RoundForLargeBudget(compressed, relaxed->shares, control);
    if (control.Interrupted()) return;
    consider(rounded);
    BestOfEnumeration(compressed, PaperScope(compressed), within_factor,
                      control);
  });
  return best;
}

void ApproximateWithinTwelve(Task& task) {
  if (task.closed()) return;
  OfferTunedPrices(task);
  if (!task.control().Interrupted()) BetterOfBothBranches(task);
}

void FallBackOnPaper(Task& task) {
  if (task.objective() <= kPaperFactor * task.bound()) return;
  task.control().Count("paper_fallbacks");
  ApproximateWithinTwelve(task);
}

}  // namespace firefighter::contain
