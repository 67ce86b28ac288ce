#include "src/tree/search/brancher.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace firefighter {
namespace {

constexpr int kTrialPivots = 4;
constexpr int kGomoryTrials = 4;
// Each slows the passes down, and only limits on single shapes must run out.
constexpr int kMostGomoryQuotas = 64;
// Trials of shapes end after this many in a row that are no better.
constexpr int kFruitlessTrials = 3;

double Fraction(double count) { return count - std::floor(count); }

double DistanceToWhole(double count) {
  return std::abs(count - std::round(count));
}

}  // namespace

Branch Child(const Branch& branch, const Tally& tally, double count, bool up) {
  Branch child = {.basis = branch.basis, .bound = branch.bound};
  Quota& quota = child.basis.QuotaOn(tally);
  const auto below = static_cast<int64_t>(std::floor(count));
  if (up) {
    quota.least = std::max(quota.least, below + 1);
  } else {
    quota.most = std::min(quota.most, below);
  }
  return child;
}

Brancher::Brancher(const Forest& forest, const Shapes& shapes, Problem problem,
                   const Prices& start, const std::optional<Nodes>& branch_on,
                   const Incumbent& incumbent, Control& control)
    : shapes_(shapes),
      incumbent_(incumbent),
      control_(control),
      any_tally_(!branch_on.has_value()),
      may_limit_(shapes.size(), any_tally_ ? 1 : 0),
      simplex_(
          forest, shapes, problem, start,
          incumbent.exact_cutoff() - incumbent.cutoff() + incumbent.grain(),
          control),
      gains_{Array<Gains>(shapes.size()), Array<Gains>(shapes.size())} {
  for (const int32_t node : branch_on.value_or(Nodes())) {
    may_limit_[shapes.of_node[node]] = 1;
  }
}

PriceSimplex::Ending Brancher::Solve(Branch& branch, int64_t most_pivots,
                                     int64_t work_limit) {
  const Value cutoff = incumbent_.cutoff();
  simplex_.Load(std::move(branch.basis));
  const PriceSimplex::Ending ending =
      simplex_.Solve(cutoff, most_pivots, work_limit);
  branch.basis = simplex_.basis();
  branch.bound = std::max(branch.bound, simplex_.proven_bound());
  if (branch.cause.has_value() && control_.work() < work_limit) {
    const Branch::Cause cause = *std::exchange(branch.cause, std::nullopt);
    const double gain =
        std::min(simplex_.bound(), static_cast<double>(cutoff)) -
        cause.bound_before;
    for (Gains* gains :
         {&gains_[cause.up][cause.shape], &all_gains_[cause.up]}) {
      gains->sum += gain > 0 ? gain / cause.distance : 0;
      ++gains->count;
    }
  }
  return ending;
}

std::vector<int32_t> Brancher::Fractional(const Branch& branch,
                                          const Array<double>& burnt) const {
  std::vector<int32_t> fractional;
  for (int32_t shape = 0; shape < shapes_.size(); ++shape) {
    if (may_limit_[shape] != 0 && burnt[shape] > 0 &&
        burnt[shape] < shapes_.copies[shape] &&
        DistanceToWhole(burnt[shape]) > kCountTolerance) {
      fractional.push_back(shape);
    }
  }
  // A count that rounding errors put outside its quota would divide nothing.
  for (const Quota& quota : branch.basis.quotas) {
    const int32_t shape = quota.tally.shape;
    if (shape != kNoShape && (burnt[shape] < static_cast<double>(quota.least) ||
                              burnt[shape] > static_cast<double>(quota.most))) {
      std::erase(fractional, shape);
    }
  }
  return fractional;
}

double Brancher::Estimate(int32_t shape, double count, bool up) const {
  const Gains& own = gains_[up][shape];
  const Gains& gains = own.count > 0 ? own : all_gains_[up];
  return (up ? 1 - Fraction(count) : Fraction(count)) *
         (gains.count > 0 ? gains.sum / gains.count : 1);
}

double Brancher::Score(double down, double up) const {
  const double gap =
      std::max(1.0, static_cast<double>(incumbent_.cutoff()) - bound_);
  const auto counted = [&](double gain) {
    return std::max(gap / 1000, std::min(gap, gain));
  };
  return counted(down) * counted(up);
}

// Those of the splits next to the sources, whose lines move the most.
std::vector<Tally> Brancher::GomoryTallies(const Branch& branch,
                                           const Array<double>& burnt) {
  const auto gomory_quotas = std::ranges::count_if(
      branch.basis.quotas,
      [](const Quota& quota) { return quota.tally.factors != nullptr; });
  if (!any_tally_ || gomory_quotas >= kMostGomoryQuotas) return {};
  std::vector<std::pair<int32_t, int32_t>> by_level;
  for (int32_t split = 0; const int32_t shape : branch.basis.splits) {
    if (DistanceToWhole(burnt[shape]) > kCountTolerance) {
      by_level.emplace_back(shapes_.level[shape], split);
    }
    ++split;
  }
  std::ranges::sort(by_level);
  std::vector<Tally> tallies;
  for (const auto& [level, split] : by_level) {
    if (Size(tallies) == kGomoryTrials || control_.Interrupted()) break;
    if (auto tally = simplex_.GomoryTally(split)) tallies.push_back(*tally);
  }
  return tallies;
}

Brancher::Division Brancher::Rate(const Branch& branch, const Tally& tally,
                                  double count, bool by_trial) {
  Division division;
  std::array<double, 2> gains = {};
  for (const bool up : {false, true}) {
    Branch& child = division.children[up] = Child(branch, tally, count, up);
    if (tally.shape != kNoShape) {
      child.cause = {.shape = tally.shape,
                     .up = up,
                     .distance = up ? 1 - Fraction(count) : Fraction(count),
                     .bound_before = bound_};
    }
    if (!by_trial) {
      gains[up] = Estimate(tally.shape, count, up);
      continue;
    }
    Solve(child, kTrialPivots, kUnlimitedWork);
    const bool ended = child.bound >= incumbent_.cutoff();
    gains[up] = ended ? HUGE_VAL : simplex_.bound() - bound_;
    division.decisive = division.decisive || ended;
  }
  division.score = Score(gains[0], gains[1]);
  if (gains[1] < gains[0])
    std::swap(division.children[0], division.children[1]);
  return division;
}

Children Brancher::Divide(const Branch& branch, const Array<double>& burnt,
                          std::vector<int32_t> fractional) {
  bound_ = simplex_.bound();
  Division best;
  const auto keep_if_better = [&](Division division) {
    const bool better = division.decisive || division.score > best.score;
    if (better) best = std::move(division);
    return better;
  };
  for (const Tally& tally : GomoryTallies(branch, burnt)) {
    double count = 0;
    tally.ForTerms(
        [&](int32_t shape, int32_t factor) { count += factor * burnt[shape]; });
    if (!(DistanceToWhole(count) > kCountTolerance)) continue;
    keep_if_better(Rate(branch, tally, count, /*by_trial=*/true));
    if (best.decisive) break;
  }

  const auto promise = [&](int32_t shape) {
    const double price = branch.basis.prices[shapes_.level[shape]];
    return std::tuple(Score(Estimate(shape, burnt[shape], false),
                            Estimate(shape, burnt[shape], true)),
                      DistanceToWhole(burnt[shape]) * (price + 1), shape);
  };
  std::ranges::sort(fractional, std::greater<>(), promise);
  int fruitless = 0;
  bool estimated = false;
  for (const int32_t shape : fractional) {
    if (best.decisive || fruitless > kFruitlessTrials) break;
    const bool known = gains_[0][shape].count > 0 && gains_[1][shape].count > 0;
    if (known && std::exchange(estimated, true)) continue;
    const bool better =
        keep_if_better(Rate(branch, {.shape = shape}, burnt[shape], !known));
    fruitless = better ? 0 : fruitless + 1;
  }
  return std::move(best.children);
}

}  // namespace firefighter
