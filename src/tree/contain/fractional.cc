#include "src/tree/contain/fractional.h"

#include <utility>

#include "src/tree/contain/cuts.h"
#include "src/tree/contain/estimate.h"
#include "src/tree/search/relaxation.h"

namespace firefighter::contain {
namespace {

Forest WithPairFixed(Forest forest, const CleanPair& pair) {
  Array<uint8_t> allowed(forest.size(), 1);
  for (const int32_t node : pair.excluded) allowed[node] = 0;
  for (const int32_t node : pair.chosen) forest.weight[node] = kMustSave;
  return Restrict(std::move(forest), std::move(allowed));
}

// Keeps the program's numbers close together: multiplies the budgets by
// `scale`, and cuts those that exceed what all the nodes could use.
void ScaleBudgets(int64_t scale, Forest& forest) {
  const Array<int64_t> cumulative = CumulativeBudgets(forest);
  int64_t before = 0;
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    const auto scaled = static_cast<int64_t>(
        std::min<Wide>(Wide{cumulative[level]} * scale, forest.size() + level));
    forest.budget[level] = scaled - std::exchange(before, scaled);
  }
}

}  // namespace

std::optional<Fractional> SolveLp(const Compressed& compressed,
                                  const CleanPair& pair, Control& control) {
  if (control.Interrupted()) return std::nullopt;
  Forest forest = WithPairFixed(compressed.forest, pair);
  if (forest.weight[kRoot] == kMustSave || control.Interrupted()) {
    return std::nullopt;
  }
  Estimate estimate = EstimateByPrices(forest, control);
  if (control.Interrupted()) return std::nullopt;
  const auto scale = static_cast<int64_t>(std::max(estimate.at_least, 1.0));
  ScaleBudgets(scale, forest);
  Relaxation relaxation =
      StartRelaxation(forest, Problem::kRmfc, std::move(estimate.prices), {});
  Relax(forest, Problem::kRmfc, relaxation, control);
  if (!relaxation.has_solution) FailUnlessInterrupted(control);
  if (control.Interrupted()) return std::nullopt;

  Fractional result = {
      .firefighters = std::max(
          static_cast<double>(scale) * (1 + relaxation.lp.overspend), 1.0),
      .shares = Shares(compressed.forest.size()),
      .prices = TransferPrices(forest, relaxation.prices, compressed.forest)};
  for (const LpColumn& candidate : relaxation.lp.candidates) {
    if (candidate.share <= kShareTolerance) continue;
    const Nodes same =
        SameVertices(forest, {candidate.node}, compressed.forest);
    result.shares[same.front()] = candidate.share;
  }
  return result;
}

std::optional<Fractional> RelaxAndProve(const Compressed& compressed,
                                        Task& task) {
  std::optional<Fractional> relaxed = SolveLp(compressed, {}, task.control());
  if (relaxed.has_value()) {
    task.OfferPrices(
        TransferPrices(compressed.forest, relaxed->prices, task.forest()));
  }
  return relaxed;
}

Shares OnBands(const Compressed& compressed, Shares shares, int32_t above,
               int32_t last) {
  for (int32_t node = 1; node < Size(shares); ++node) {
    const int32_t band = compressed.band_of(node);
    if (band <= above || band > last) shares[node] = 0;
  }
  return shares;
}

Array<uint8_t> LeavesCutOff(const Forest& forest, Shares shares,
                            double threshold) {
  // A path has fewer than 64 nodes, and each share may be off.
  constexpr double kPathTolerance = 64 * kShareTolerance;
  Array<uint8_t> cut_off(forest.size());
  for (int32_t node = 1; node < forest.size(); ++node) {
    shares[node] += shares[forest.parent[node]];
    if (forest.is_leaf(node) && shares[node] >= threshold - kPathTolerance) {
      cut_off[node] = 1;
    }
  }
  return cut_off;
}

void FailUnlessInterrupted(Control& control) {
  if (control.Interrupted()) return;
  control.Fail(absl::InternalError(
      "GLPK could not solve a linear program of the RMFC approximation"));
}

}  // namespace firefighter::contain
