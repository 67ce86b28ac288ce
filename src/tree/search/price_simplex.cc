#include "src/tree/search/price_simplex.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <random>
#include <utility>

namespace firefighter {
namespace {

using Carry = Basis::Carry;
using Side = Quota::Side;

constexpr float kHeld = std::numeric_limits<float>::infinity();
constexpr double kNeverBurns = 1e200;

}  // namespace

PriceSimplex::PriceSimplex(const Forest& forest, const Shapes& shapes,
                           Problem problem, const Prices& start,
                           Value precision, Control& control)
    : forest_(forest),
      shapes_(shapes),
      scales_(problem == Problem::kRmfc),
      depth_(forest.depth()),
      control_(control),
      prices_(depth_ + 1),
      weight_(shapes.size(), kNeverBurns),
      rebate_(shapes.size()),
      own_(shapes.size()),
      burn_(shapes.size()),
      bias_(shapes.size()),
      split_of_(shapes.size(), kAbsent),
      quota_of_(shapes.size(), kAbsent),
      inflow_(shapes.size()),
      pending_(shapes.size() / 64 + 1),
      is_reached_(shapes.size()) {
  auto stake = static_cast<double>(BudgetValue(forest, start));
  for (int32_t shape = 0; shape < shapes.size(); ++shape) {
    if (shapes.weight[shape] == kMustSave) continue;
    weight_[shape] = static_cast<double>(shapes.weight[shape]);
    if (shape != shapes.root()) stake += weight_[shape] * shapes.copies[shape];
  }
  // The k-th pick of a plan gets at most a k-th of this.
  const double rebate = std::clamp(static_cast<double>(precision) / 100,
                                   1e-14 * stake, 1e-12 * stake);
  rounding_ = forest.size() + 1e-13 * (stake + weight_[shapes.root()]);
  const Array<int64_t> cumulative = CumulativeBudgets(forest);
  std::minstd_rand random;
  for (int32_t shape = 0; shape < shapes.root(); ++shape) {
    const auto picks = static_cast<double>(
        std::clamp<int64_t>(cumulative[shapes.level[shape]], 1, forest.size()));
    rebate_[shape] = static_cast<float>(rebate / picks * 0x1p-31 *
                                        static_cast<double>(random()));
  }
  edges_.reserve(shapes.links.size());
  for (const auto [parent, child, count] : shapes.links) {
    edges_.push_back({parent, child, shapes.level[child], rebate_[child],
                      static_cast<double>(count)});
  }
  basis_.prices.assign(start.begin(), start.end());
  basis_.prices.push_back(0);
  Unpivot();
}

// Keeps the prices, and forgets the splits and the tolls.
void PriceSimplex::Unpivot() {
  Basis fresh = basis_;
  fresh.splits.clear();
  for (Quota& quota : fresh.quotas) {
    quota = {quota.tally, quota.least, quota.most};
  }
  fresh.carries.assign(depth_ + 1, Carry::kFree);
  const auto drop = [&](int32_t level) {
    return fresh.prices[level] - fresh.prices[level + 1];
  };
  int32_t steepest = depth_;
  for (int32_t level = depth_; level > 0; --level) {
    if (drop(level) > 0) fresh.carries[level] = Carry::kPinned;
    if (drop(level) > drop(steepest)) steepest = level;
  }
  if (scales_) fresh.carries[steepest] = Carry::kNone;
  Load(std::move(fresh));
}

void PriceSimplex::Load(Basis basis) {
  const auto index = [&](bool present) {
    for (int32_t i = 0; i < Size(basis_.splits); ++i) {
      split_of_[basis_.splits[i]] = present ? i : kAbsent;
    }
    for (int32_t i = 0; i < Size(basis_.quotas); ++i) {
      const int32_t shape = basis_.quotas[i].tally.shape;
      if (shape != kNoShape) quota_of_[shape] = present ? i : kAbsent;
    }
  };
  index(false);
  basis_ = std::move(basis);
  index(true);
  for (const int32_t shape : reached_) bias_[shape] = 0;
  rates_.assign(SplitMeter(0), 0);
  ChargeTolls();
  Pass(0);
  bound_ = Bound();
}

void PriceSimplex::ChargeTolls() {
  Moving* const own = own_.data();
  for (size_t shape = 0; shape < own_.size(); ++shape) {
    own[shape] = Moving{weight_[shape], 0};
  }
  for (int32_t i = 0; i < Size(basis_.quotas); ++i) {
    const Quota& quota = basis_.quotas[i];
    const Moving toll = {quota.toll, rates_[QuotaMeter(i)]};
    if (toll[0] == 0 && toll[1] == 0) continue;
    quota.tally.ForTerms([&](int32_t shape, int32_t factor) {
      own[shape] += static_cast<double>(factor) * toll;
    });
    control_.Spend(quota.tally.factors == nullptr ? 1 : shapes_.size() / 4);
  }
}

// The pricing pass, `step` along the line that `rates_` gives.
void PriceSimplex::Pass(double step) {
  Moving* const prices = prices_.data();
  Moving* const burn = burn_.data();
  const float* const bias = bias_.data();
  for (int32_t level = 1; level <= depth_; ++level) {
    prices[level] =
        Moving{basis_.prices[level] + step * rates_[level], rates_[level]};
  }
  for (size_t shape = 0; shape < own_.size(); ++shape) {
    burn[shape] = own_[shape] + Moving{step * own_[shape][1], 0};
  }
  for (const Edge& edge : edges_) {
    const Moving protect = prices[edge.level] - Moving{edge.rebate, 0};
    const Moving let_burn = burn[edge.child];
    const double premium = protect[0] - let_burn[0] + bias[edge.child];
    // On both lanes at once, the choice takes no branch.
    burn[edge.parent] +=
        edge.count * (Moving{premium, premium} < 0 ? protect : let_burn);
  }
  control_.Spend(Size(edges_) + 2 * int64_t{depth_} + 20);
}

// The last pass must be at the prices and tolls of the basis.
double PriceSimplex::Bound() const {
  double bound = burn_[shapes_.root()][0];
  for (int32_t level = 1; level <= depth_; ++level) {
    bound -= static_cast<double>(forest_.budget[level]) * prices_[level][0];
  }
  for (const Quota& quota : basis_.quotas) {
    bound -= quota.toll * static_cast<double>(quota.limit());
  }
  return bound;
}

// Reads the meters while one node of the shape `top` burns, and all below it
// gets its cheapest treatment. A split counts as protected.
void PriceSimplex::Trace(int32_t top) {
  int32_t waiting = 0;
  const auto burn = [&](int32_t shape, double amount) {
    burning_.emplace_back(shape, amount);
    if (quota_of_[shape] != kAbsent) {
      readings_.push_back({QuotaMeter(quota_of_[shape]), amount});
    }
    for (const Shapes::Link& link : shapes_.LinksOf(shape)) {
      waiting += inflow_[link.child] == 0 ? 1 : 0;
      inflow_[link.child] += amount * link.count;
      pending_[link.child / 64] |= uint64_t{1} << link.child % 64;
    }
  };
  burning_.clear();
  burn(top, 1);
  for (int32_t word = top / 64; waiting > 0; --waiting) {
    while (pending_[word] == 0) --word;
    const int bit = std::bit_width(pending_[word]) - 1;
    pending_[word] ^= uint64_t{1} << bit;
    const int32_t shape = 64 * word + bit;
    const double amount = std::exchange(inflow_[shape], 0);
    const int32_t split = split_of_[shape];
    if (split != kAbsent) readings_.push_back({SplitMeter(split), amount});
    if (std::exchange(is_reached_[shape], 1) == 0) reached_.push_back(shape);
    if (split != kAbsent || Protects(shape)) {
      bias_[shape] = -kHeld;
      readings_.push_back({shapes_.level[shape], amount});
    } else {
      bias_[shape] = kHeld;
      burn(shape, amount);
    }
  }
  for (int32_t i = 0; i < Size(basis_.quotas); ++i) {
    const Array<int32_t>* const factors = basis_.quotas[i].tally.factors.get();
    if (factors == nullptr) continue;
    double sum = 0;
    for (const auto& [shape, amount] : burning_) {
      sum += amount * (*factors)[shape];
    }
    if (sum != 0) readings_.push_back({QuotaMeter(i), sum});
    control_.Spend(Size(burning_) / 2);
  }
  first_reading_.push_back(Size(readings_));
}

void PriceSimplex::TraceColumns() {
  reached_before_.swap(reached_);
  reached_ = basis_.splits;
  for (const int32_t shape : reached_) {
    is_reached_[shape] = 1;
    bias_[shape] = -kHeld;
  }
  readings_.clear();
  first_reading_.assign(1, 0);
  Trace(shapes_.root());
  for (int32_t i = 0; i < Size(basis_.splits); ++i) {
    readings_.push_back({shapes_.level[basis_.splits[i]], -1});
    readings_.push_back({SplitMeter(i), -1});
    Trace(basis_.splits[i]);
  }
  if (scales_) {
    for (int32_t level = 1; level <= depth_; ++level) {
      readings_.push_back({level, -static_cast<double>(forest_.budget[level])});
    }
    first_reading_.push_back(Size(readings_));
  }
  for (const int32_t shape : reached_before_) {
    if (is_reached_[shape] == 0) bias_[shape] = 0;
  }
  for (const int32_t shape : reached_) is_reached_[shape] = 0;
  control_.Spend(5 * int64_t{Size(reached_)} + 3 * int64_t{Size(readings_)});
}

// Finds how much of each split burns, so that no meter with a price has slack.
// The levels up to one that carries nothing share a row. False if that fails.
bool PriceSimplex::SolveSplits() {
  row_of_.assign(SplitMeter(Size(basis_.splits)), kAbsent);
  amounts_.clear();
  for (int32_t level = depth_; level > 0; --level) {
    if (basis_.carries[level] == Carry::kNone) amounts_.push_back(0);
    if (amounts_.empty()) continue;
    row_of_[level] = Size(amounts_) - 1;
    amounts_.back() += static_cast<double>(forest_.budget[level]);
  }
  for (int32_t i = 0; i < Size(basis_.quotas); ++i) {
    if (basis_.quotas[i].side == Side::kLoose) continue;
    row_of_[QuotaMeter(i)] = Size(amounts_);
    amounts_.push_back(static_cast<double>(basis_.quotas[i].limit()));
  }
  // After a pivot with nothing to enter, a column is missing.
  if (Size(amounts_) + 2 != Size(first_reading_)) return false;
  totals_.assign(row_of_.size(), 0);
  for (const auto [meter, amount] : Column(0)) {
    totals_[meter] += amount;
    if (row_of_[meter] != kAbsent) amounts_[row_of_[meter]] -= amount;
  }
  system_.Clear(Size(amounts_));
  for (int32_t column = 1; column <= Size(amounts_); ++column) {
    for (const auto [meter, amount] : Column(column)) {
      if (row_of_[meter] != kAbsent) system_.Add(row_of_[meter], amount);
    }
    system_.EndColumn();
  }
  const bool regular = system_.Factorize();
  control_.Spend(system_.work() + 4 * int64_t{depth_} + 100);
  if (!regular) return false;
  system_.Solve(amounts_);
  for (int32_t column = 1; column <= Size(amounts_); ++column) {
    for (const auto [meter, amount] : Column(column)) {
      totals_[meter] += amounts_[column - 1] * amount;
    }
  }
  return true;
}

// The variable whose excess is dearest.
PriceSimplex::Variable PriceSimplex::ChooseLeaving() const {
  constexpr double kLeastExcess = kCountTolerance / 100;
  Variable worst;
  double worst_score = 0;
  const auto consider = [&](const Variable& variable, int32_t level) {
    const double excess = std::abs(variable.excess);
    const double score = excess * (std::abs(basis_.prices[level]) + 1);
    if (excess < kLeastExcess || score <= worst_score) return;
    worst_score = score;
    worst = variable;
  };
  double overspent = 0;
  for (int32_t level = 1; level <= depth_; ++level) {
    overspent += totals_[level] - static_cast<double>(forest_.budget[level]);
    if (basis_.carries[level] == Carry::kNone) {
      overspent = 0;
    } else if (basis_.carries[level] == Carry::kPinned || overspent > 0) {
      consider({Variable::kCarry, level, overspent}, level);
    }
  }
  for (int32_t i = 0; i < Size(basis_.quotas); ++i) {
    const Quota& quota = basis_.quotas[i];
    if (quota.side != Side::kLoose) continue;
    const double tally = totals_[QuotaMeter(i)];
    const double allowed = std::min(std::max<double>(tally, quota.least),
                                    static_cast<double>(quota.most));
    const int32_t shape = quota.tally.shape;
    consider({Variable::kQuota, i, tally - allowed},
             shape == kNoShape ? 1 : shapes_.level[shape]);
  }
  for (int32_t i = 0; i < Size(basis_.splits); ++i) {
    const int32_t level = shapes_.level[basis_.splits[i]];
    consider({Variable::kBurning, i, std::min(amounts_[i], 0.0)}, level);
    consider({Variable::kProtection, i, std::min(totals_[SplitMeter(i)], 0.0)},
             level);
  }
  return worst;
}

// Sets `rates_` to the line on which the bound rises by the excess of `leaving`
// for each unit, and the other splits stay tied.
void PriceSimplex::Aim(const Variable& leaving) {
  const double sign = leaving.excess > 0 ? 1 : -1;
  rates_.assign(row_of_.size(), 0);
  row_rates_.assign(amounts_.size(), 0);
  if (leaving.kind == Variable::kCarry) {
    for (int32_t level = leaving.index;
         level > 0 && basis_.carries[level] != Carry::kNone; --level) {
      rates_[level] = sign;
    }
  } else if (leaving.kind == Variable::kQuota) {
    rates_[QuotaMeter(leaving.index)] = sign;
  } else if (leaving.kind == Variable::kProtection) {
    rates_[SplitMeter(leaving.index)] = sign;
  } else {
    row_rates_[leaving.index] = -sign;
  }
  for (int32_t column = 1; column <= Size(row_rates_); ++column) {
    for (const auto [meter, amount] : Column(column)) {
      row_rates_[column - 1] -= rates_[meter] * amount;
    }
  }
  system_.SolveTransposed(row_rates_);
  for (int32_t meter = 1; meter < SplitMeter(0); ++meter) {
    if (row_of_[meter] != kAbsent) rates_[meter] += row_rates_[row_of_[meter]];
  }
  ChargeTolls();
}

// The ratio test: shortens `step` to where a variable must enter, if any must,
// and leaves the pass there.
PriceSimplex::Variable PriceSimplex::Advance(const Variable& leaving,
                                             double& step) {
  double least_rate = 0;
  for (const double rate : rates_) {
    least_rate = std::max(least_rate, 1e-11 * std::abs(rate));
  }
  Variable entering;
  double passed = 0;
  // `room`, as it is at `passed`, must not fall below 0.
  const auto limit = [&](Variable::Kind kind, int32_t index, Moving room) {
    if (room[1] >= -least_rate || room[0] + (step - passed) * room[1] >= 0) {
      return;
    }
    step = std::max(passed - room[0] / room[1], 0.0);
    entering = {kind, index};
  };
  for (int32_t level = 1; level <= depth_; ++level) {
    if (basis_.carries[level] == Carry::kNone ||
        (leaving.kind == Variable::kCarry && leaving.index == level)) {
      const double drop = basis_.prices[level] - basis_.prices[level + 1];
      limit(Variable::kCarry, level, Moving{drop, DropRate(level)});
    }
  }
  for (int32_t i = 0; i < Size(basis_.quotas); ++i) {
    const Quota& quota = basis_.quotas[i];
    if (quota.side == Side::kLoose || quota.least == quota.most) continue;
    const Moving toll = {quota.toll, rates_[QuotaMeter(i)]};
    limit(Variable::kQuota, i, quota.side == Side::kAtMost ? toll : -toll);
  }
  // Below a protected shape the treatment changes freely, which only makes its
  // tie come sooner. So each pass after the first is a Newton step back.
  constexpr int kMostPasses = 50;
  for (int pass = 0; pass == 0 || step != passed; ++pass) {
    if (pass > 0) passed = step;
    Pass(passed);
    if (pass == kMostPasses) break;
    for (const int32_t shape : reached_) {
      if (split_of_[shape] != kAbsent) continue;
      const Moving room = bias_[shape] < 0 ? -Premium(shape) : Premium(shape);
      if (pass == 0 || room[0] < -1e-14 * std::abs(burn_[shape][0])) {
        limit(Variable::kBurning, shape, room);
      }
    }
    control_.Spend(Size(reached_));
  }
  return entering;
}

void PriceSimplex::Exchange(const Variable& leaving, const Variable& entering,
                            double step) {
  for (int32_t level = 1; level <= depth_; ++level) {
    basis_.prices[level] += step * rates_[level];
  }
  for (int32_t i = 0; i < Size(basis_.quotas); ++i) {
    basis_.quotas[i].toll += step * rates_[QuotaMeter(i)];
  }
  std::vector<int32_t>& splits = basis_.splits;
  if (leaving.kind == Variable::kCarry) {
    basis_.carries[leaving.index] = Carry::kNone;
  } else if (leaving.kind == Variable::kQuota) {
    basis_.quotas[leaving.index].side =
        leaving.excess > 0 ? Side::kAtMost : Side::kAtLeast;
  } else {
    splits[leaving.index] = splits.back();
    splits.pop_back();
    if (leaving.index < Size(splits)) {
      split_of_[splits[leaving.index]] = leaving.index;
    }
  }
  if (entering.kind == Variable::kCarry) {
    basis_.carries[entering.index] = Carry::kFree;
  } else if (entering.kind == Variable::kQuota) {
    basis_.quotas[entering.index].side = Side::kLoose;
    basis_.quotas[entering.index].toll = 0;
  } else if (entering.kind == Variable::kBurning) {
    split_of_[entering.index] = Size(splits);
    splits.push_back(entering.index);
  }
}

PriceSimplex::Ending PriceSimplex::Pivot(double goal, int64_t most_pivots,
                                         int64_t work_limit) {
  for (int64_t pivots = 0; bound_ < goal; ++pivots) {
    if (control_.Exhausted(work_limit)) return Ending::kStopped;
    TraceColumns();
    if (!SolveSplits()) return Ending::kTrouble;
    const Variable leaving = ChooseLeaving();
    if (leaving.kind == Variable::kNone) return Ending::kOptimal;
    if (pivots >= most_pivots) return Ending::kStopped;
    control_.Count("pivots");
    Aim(leaving);
    if (leaving.kind == Variable::kBurning ||
        leaving.kind == Variable::kProtection) {
      const int32_t shape = basis_.splits[leaving.index];
      split_of_[shape] = kAbsent;
      bias_[shape] = leaving.kind == Variable::kBurning ? -kHeld : kHeld;
    }
    double step = (2 * (goal - bound_) + rounding_) / std::abs(leaving.excess);
    const Variable entering = Advance(leaving, step);
    Exchange(leaving, entering, step);
    bound_ = Bound();
    if (entering.kind == Variable::kNone) break;
  }
  return Ending::kCutOff;
}

PriceSimplex::Ending PriceSimplex::Solve(Value cutoff, int64_t most_pivots,
                                         int64_t work_limit) {
  constexpr int kMostRestarts = 2;
  for (int restarts = 0;; ++restarts) {
    const Ending ending =
        Pivot(static_cast<double>(cutoff) + rounding_, most_pivots, work_limit);
    proven_bound_ = ProvenBound(forest_, shapes_, basis_);
    control_.Spend(2 * int64_t{Size(edges_)} + depth_);
    if (proven_bound_ >= cutoff) return Ending::kCutOff;
    const bool sound = bound_ - static_cast<double>(proven_bound_) <= rounding_;
    if (ending == Ending::kStopped) return ending;
    if (ending == Ending::kOptimal && (sound || restarts == kMostRestarts)) {
      return ending;
    }
    if (restarts == kMostRestarts) return Ending::kTrouble;
    // Rounding errors have broken a tie, or made the basis singular.
    Unpivot();
  }
}

Array<double> PriceSimplex::Burnt() const {
  Array<double> burnt(shapes_.size());
  burnt[shapes_.root()] = 1;
  for (int32_t shape = shapes_.root(); shape >= 0; --shape) {
    if (split_of_[shape] != kAbsent) {
      burnt[shape] = amounts_[split_of_[shape]];
    } else if (bias_[shape] < 0) {
      burnt[shape] = 0;
    }
    if (burnt[shape] == 0) continue;
    for (const Shapes::Link& link : shapes_.LinksOf(shape)) {
      burnt[link.child] += burnt[shape] * link.count;
    }
  }
  control_.Spend(shapes_.size());
  return burnt;
}

}  // namespace firefighter
