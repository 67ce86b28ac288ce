// The dual simplex method, specialised to the relaxation of a forest.
//
// At given prices each shape has a cheapest treatment (see prices.h), so a
// basis is no more than the prices and the few shapes that are *split* between
// burning and protection. A pivot moves the prices along the one line that
// keeps the other splits tied, until a further shape ties. It costs a few
// pricing passes and a linear system with one unknown for each split, and what
// is sheltered from the fire never makes it pivot.
//
// Any prices are a start, and every pivot raises their bound. The arithmetic is
// floating point, but each solve ends with a pass in integers.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_PRICE_SIMPLEX_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_PRICE_SIMPLEX_H_

#include <optional>
#include <vector>

#include "src/lp/linear_system.h"
#include "src/run/control.h"
#include "src/tree/search/basis.h"

namespace firefighter {

// In RMFC the program finds the least multiple of the budgets that saves all
// targets, and so keeps the BudgetValue of the prices as it is.
class PriceSimplex {
 public:
  enum class Ending { kOptimal, kCutOff, kStopped, kTrouble };

  // The arguments must outlive the simplex, and no node may be barred. Where
  // doubles allow, the bound at kOptimal errs by less than `precision`.
  PriceSimplex(const Forest& forest, const Shapes& shapes, Problem problem,
               const Prices& start, Value precision, Control& control);

  const Basis& basis() const { return basis_; }
  void Load(Basis basis);

  // Pivots until the solution is optimal, the bound reaches `cutoff`, or after
  // `most_pivots`. It can be resumed, and stops if the control is interrupted
  // or past `work_limit`.
  Ending Solve(Value cutoff, int64_t most_pivots, int64_t work_limit);
  // No plan within the quotas loses less: roughly, and surely.
  double bound() const { return bound_; }
  Value proven_bound() const { return proven_bound_; }

  // The next two hold after kOptimal. By shape: how many of its nodes burn.
  Array<double> Burnt() const;
  // The tally behind Gomory's cut for a split with a fractional count. It takes
  // in all that could stand in for the split, and so is much harder to make
  // whole again. Nothing if its factors are large, or if it is just that count.
  std::optional<Tally> GomoryTally(int32_t split);

 private:
  // A cost, and its rate of change along the line of a pivot.
  using Moving = double __attribute__((vector_size(16)));

  // A link with all that the pass needs of its child.
  struct Edge {
    int32_t parent;
    int32_t child;
    int32_t level;
    float rebate;
    double count;
  };

  // A *meter* counts what a basis must keep within limits: the protections on
  // a level, the tally of a quota, or the protections of a split.
  struct Reading {
    int32_t meter;
    double amount;
  };

  // The variable that leaves the basis, or the one that enters it.
  struct Variable {
    enum Kind { kNone, kCarry, kQuota, kBurning, kProtection } kind = kNone;
    int32_t index = 0;  // A level, a quota or a split; to enter, a shape.
    double excess = 0;  // Beyond its limit; negative if short of it.
  };

  static constexpr int32_t kAbsent = -1;

  int32_t QuotaMeter(int32_t quota) const { return depth_ + 1 + quota; }
  int32_t SplitMeter(int32_t split) const {
    return QuotaMeter(Size(basis_.quotas)) + split;
  }
  // Column 0 is the root's, and the splits follow. In RMFC the last is that of
  // the multiple.
  absl::Span<const Reading> Column(int32_t column) const {
    return absl::MakeConstSpan(readings_.data() + first_reading_[column],
                               readings_.data() + first_reading_[column + 1]);
  }
  // By how much protecting a node of the shape is dearer than letting it burn.
  Moving Premium(int32_t shape) const {
    return prices_[shapes_.level[shape]] - Moving{rebate_[shape], 0} -
           burn_[shape];
  }
  bool Protects(int32_t shape) const {
    return Premium(shape)[0] + bias_[shape] < 0;
  }
  double DropRate(int32_t level) const {
    return rates_[level] - (level < depth_ ? rates_[level + 1] : 0);
  }

  void Unpivot();
  void ChargeTolls();
  void Pass(double step);
  double Bound() const;
  void Trace(int32_t top);
  void TraceColumns();
  bool SolveSplits();
  Variable ChooseLeaving() const;
  void Aim(const Variable& leaving);
  Variable Advance(const Variable& leaving, double& step);
  void Exchange(const Variable& leaving, const Variable& entering, double step);
  Ending Pivot(double goal, int64_t most_pivots, int64_t work_limit);

  const Forest& forest_;
  const Shapes& shapes_;
  const bool scales_;
  const int32_t depth_;
  Control& control_;

  Basis basis_;
  double bound_ = 0;
  Value proven_bound_ = -kMustSave;
  double rounding_ = 0;  // What `bound_` may err by.
  Array<Edge> edges_;
  std::vector<Moving> prices_;  // By level, in the last pass.

  // By shape.
  Array<double> weight_;
  Array<float> rebate_;  // On protection: tiny and random, to break ties.
  Array<Moving> own_;    // The weight and the tolls.
  Array<Moving> burn_;
  Array<float> bias_;  // Infinite where the fire reaches, to hold the choice.
  Array<int32_t> split_of_;
  Array<int32_t> quota_of_;
  Array<double> inflow_;
  Array<uint64_t> pending_;  // A bit for each shape with an inflow.
  Array<uint8_t> is_reached_;

  std::vector<int32_t> reached_;
  std::vector<int32_t> reached_before_;
  std::vector<std::pair<int32_t, double>> burning_;
  std::vector<Reading> readings_;
  std::vector<int32_t> first_reading_;
  std::vector<double> amounts_;  // By column, from 1.

  // By meter.
  std::vector<int32_t> row_of_;
  std::vector<double> totals_;
  std::vector<double> rates_;

  std::vector<double> row_rates_;
  lp::LinearSystem system_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_PRICE_SIMPLEX_H_
