#include "src/tree/save/linear_programs.h"

#include <utility>

#include "src/tree/search/greedy.h"
#include "src/tree/search/tuner.h"

namespace firefighter::save {
namespace {

// Passes are far cheaper than the rounds of column generation that they spare.
Prices TunedPrices(const Forest& forest, Control& control) {
  constexpr int kPasses = 32;
  Prices trial = HeaviestFirst(forest).passed_over;
  Prices best = trial;
  Value best_bound = -kMustSave;
  PriceTuner tuner;
  Appraisal appraisal;
  for (int pass = 0; pass < kPasses && !control.Interrupted(); ++pass) {
    Appraise(forest, trial, appraisal);
    control.Spend(2 * int64_t{forest.size()});
    control.Count("price_passes");
    if (appraisal.bound() > best_bound) {
      best_bound = appraisal.bound();
      best = trial;
    }
    tuner.Step(forest, CheapestPicks(forest, trial, appraisal), 1, trial);
  }
  return best;
}

Relaxation SolveFrom(const Forest& forest, const Prices& prices,
                     const Nodes& picks, Control& control) {
  Relaxation relaxation;
  relaxation.prices = prices;
  if (control.Interrupted()) return relaxation;
  relaxation = StartRelaxation(forest, Problem::kFirefighter, prices, picks);
  Relax(forest, Problem::kFirefighter, relaxation, control);
  if (control.Interrupted()) relaxation.has_solution = false;
  return relaxation;
}

// States Z as fates: the end of a path in Z is saved and all above that path
// burns. So does every other path, unless it is below one in Z.
Forest FixFates(Forest forest, const QPaths& paths, const Nodes& z) {
  const Array<uint8_t> saved = SavedBy(forest, z);
  for (const int32_t end : paths.ends) {
    if (saved[end] == 0) Bar(forest, end);
  }
  for (const int32_t end : z) forest.weight[end] = kMustSave;
  return forest;
}

bool IsAntichain(const Forest& forest, const Nodes& nodes) {
  const Array<uint8_t> saved = SavedBy(forest, nodes);
  return std::none_of(nodes.begin(), nodes.end(), [&](int32_t node) {
    return saved[forest.parent[node]] != 0;
  });
}

}  // namespace

Relaxation SolveLp(const Forest& forest, Control& control) {
  const Prices prices = TunedPrices(forest, control);
  Nodes picks;
  if (!control.Interrupted()) {
    Appraisal appraisal;
    Appraise(forest, prices, appraisal);
    picks = MostUrgentFirst(forest, prices, appraisal, kMustSave).picks;
  }
  return SolveFrom(forest, prices, picks, control);
}

std::optional<Relaxation> SolveLpOfZ(const Forest& forest, const QPaths& paths,
                                     const Nodes& z, const Prices& prices,
                                     const Nodes& picks, Control& control) {
  // A path's end is due last, so the ends fit if any choice does.
  if (!IsAntichain(forest, z) || !FitsBudgets(forest, z)) return std::nullopt;
  Relaxation relaxation =
      SolveFrom(FixFates(forest, paths, z), prices, picks, control);
  if (!relaxation.has_solution) return std::nullopt;
  return relaxation;
}

Nodes Reoptimize(const Forest& forest, const RestrictedLp& solution) {
  return BestFeasibleSubset(forest, CumulativeBudgets(forest),
                            TightNodes(solution), SubtreeWeights(forest));
}

}  // namespace firefighter::save
