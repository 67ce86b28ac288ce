#include "src/tree/search/relaxation.h"

#include <cmath>
#include <utility>
#include <vector>

namespace firefighter {
namespace {

// Keeps, of `nodes` (ascending), on each level those with the least `key`: as
// many as `factor` times the level's budget, and two more.
template <typename Key>
Nodes BestOfEachLevel(const Forest& forest, Nodes nodes, int64_t factor,
                      const Key& key) {
  auto kept = nodes.begin();
  for (auto begin = nodes.begin(); begin != nodes.end();) {
    const int32_t level = forest.level[*begin];
    const auto end = std::partition_point(
        begin, nodes.end(),
        [&](int32_t node) { return forest.level[node] == level; });
    const auto best =
        begin +
        std::min<int64_t>(end - begin, factor * forest.budget[level] + 2);
    std::nth_element(begin, best, end, [&](int32_t a, int32_t b) {
      return std::pair(key(a), a) < std::pair(key(b), b);
    });
    for (; begin != best; ++begin) *kept++ = *begin;
    begin = end;
  }
  nodes.erase(kept, nodes.end());
  return nodes;
}

// Adds the nodes that are worth their price. In RMFC they help only all
// together, since each target needs one. Otherwise a level gets about `factor`
// times its budget. Returns how many are new.
int32_t AddCheapest(const Forest& forest, Problem problem, const Prices& prices,
                    const Appraisal& appraisal, int64_t factor,
                    RestrictedLp& lp) {
  Nodes picks = CheapestPicks(forest, prices, appraisal);
  if (problem == Problem::kFirefighter) {
    auto known = lp.candidates.begin();
    std::erase_if(picks, [&](int32_t node) {
      while (known != lp.candidates.end() && known->node < node) ++known;
      return known != lp.candidates.end() && known->node == node;
    });
    picks =
        BestOfEachLevel(forest, std::move(picks), factor,
                        [&](int32_t node) { return -appraisal.burn[node]; });
  }
  return AddCandidates(std::move(picks), /*chosen=*/false, lp);
}

Nodes MustSaveNodes(const Forest& forest) {
  Nodes nodes;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (forest.weight[node] == kMustSave) nodes.push_back(node);
  }
  return nodes;
}

Prices Blend(const Prices& best, const Prices& duals, int best_quarters) {
  Prices blend(best.size());
  for (size_t level = 0; level < best.size(); ++level) {
    blend[level] =
        (best[level] * best_quarters + duals[level] * (4 - best_quarters)) / 4;
  }
  return blend;
}

Nodes ProtectedNodes(const RestrictedLp& solution, bool tight) {
  Nodes nodes;
  for (const LpColumn& candidate : solution.candidates) {
    if (candidate.share > kShareTolerance &&
        (candidate.cover >= 1 - kShareTolerance) == tight) {
      nodes.push_back(candidate.node);
    }
  }
  return nodes;
}

}  // namespace

Relaxation StartRelaxation(const Forest& forest, Problem problem, Prices prices,
                           const Nodes& picks) {
  Relaxation start;
  if (problem == Problem::kRmfc) Normalize(forest, prices);
  start.prices = std::move(prices);
  AddCandidates(picks, /*chosen=*/true, start.lp);

  Appraisal appraisal;
  Appraise(forest, start.prices, appraisal);
  AddCandidates(LeastRegretted(forest, start.prices, appraisal, 2),
                /*chosen=*/false, start.lp);
  return start;
}

void Relax(const Forest& forest, Problem problem, Relaxation& relaxation,
           Control& control) {
  RestrictedLp& lp = relaxation.lp;
  int64_t factor = 2;
  Appraisal appraisal;
  const auto appraise = [&](const Prices& prices) {
    Appraise(forest, prices, appraisal);
    control.Spend(2 * int64_t{forest.size()});
    control.Count("price_passes");
    return appraisal.bound();
  };
  relaxation.bound = appraise(relaxation.prices);
  if (appraisal.burn[kRoot] == kMustSave || control.Interrupted()) return;
  if (problem == Problem::kFirefighter) {
    AddCandidates(MustSaveNodes(forest), /*chosen=*/false, lp);
  }
  AddCheapest(forest, problem, relaxation.prices, appraisal, factor, lp);

  Prices duals;
  std::vector<double> gaps;
  for (int32_t added = 1; added > 0 && !control.Interrupted();) {
    relaxation.has_solution =
        SolveRestricted(forest, problem, lp, duals, control);
    if (!relaxation.has_solution) return;
    // Raw duals zigzag, so pricing starts near the best prices so far, and
    // moves to the duals only while that finds nothing new.
    added = 0;
    const double precision = 1e-11 * std::abs(lp.value) + 1;
    for (const int best_quarters : {2, 0}) {
      if (added > 0 || control.Interrupted()) break;
      Prices trial = Blend(relaxation.prices, duals, best_quarters);
      const Value bound = appraise(trial);
      if (static_cast<double>(bound) < lp.value - precision) {
        added = AddCheapest(forest, problem, trial, appraisal, factor, lp);
      }
      if (bound > relaxation.bound) {
        relaxation.bound = bound;
        relaxation.prices = std::move(trial);
      }
    }
    constexpr int kPatience = 5;
    gaps.push_back(lp.value - static_cast<double>(relaxation.bound));
    // The optimum may spread thinly over whole levels.
    if (Size(gaps) > kPatience &&
        gaps.back() > 0.7 * gaps[gaps.size() - 1 - kPatience]) {
      factor = std::min<int64_t>(2 * factor, forest.size());
    }
  }
}

Nodes TightNodes(const RestrictedLp& solution) {
  return ProtectedNodes(solution, /*tight=*/true);
}

Nodes LooseNodes(const RestrictedLp& solution) {
  return ProtectedNodes(solution, /*tight=*/false);
}

}  // namespace firefighter
