// Solving one branch of branch_and_bound.h, and choosing how to divide it.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_BRANCHER_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_BRANCHER_H_

#include <array>
#include <optional>

#include "src/run/control.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/price_simplex.h"

namespace firefighter {

// The plans within the quotas of a basis.
struct Branch {
  Basis basis;
  Value bound = -kMustSave;

  // The limit that made it, until its effect on the bound is recorded.
  struct Cause {
    int32_t shape;
    bool up;
    double distance;  // From the parent's count.
    double bound_before;
  };
  std::optional<Cause> cause = std::nullopt;
};

// The more promising one first.
using Children = std::array<Branch, 2>;

// The part of `branch` in which `tally` is above, or else not above, `count`.
Branch Child(const Branch& branch, const Tally& tally, double count, bool up);

// Divides a branch where that raises the bounds of both parts most. Counts of
// single shapes are tried out at first, and later estimated from those trials
// (Achterberg, Koch and Martin, "Branching rules revisited"). Gomory tallies
// are always tried out.
class Brancher {
 public:
  // The arguments must outlive it. With `branch_on`, it limits the counts of
  // those nodes' shapes and nothing else.
  Brancher(const Forest& forest, const Shapes& shapes, Problem problem,
           const Prices& start, const std::optional<Nodes>& branch_on,
           const Incumbent& incumbent, Control& control);

  const PriceSimplex& simplex() const { return simplex_; }

  // Moves the basis of `branch` towards the optimum, and raises its bound.
  PriceSimplex::Ending Solve(Branch& branch, int64_t most_pivots,
                             int64_t work_limit);

  // The shapes to branch on whose count in `burnt` is fractional.
  std::vector<int32_t> Fractional(const Branch& branch,
                                  const Array<double>& burnt) const;

  // `branch` is the last that was solved, to the optimum `burnt`, and
  // `fractional` is not empty.
  Children Divide(const Branch& branch, const Array<double>& burnt,
                  std::vector<int32_t> fractional);

 private:
  // How far the bound has risen for each unit that a count was moved.
  struct Gains {
    double sum = 0;
    int32_t count = 0;
  };

  struct Division {
    Children children;
    double score = -1;
    bool decisive = false;  // One of the children is not worth a search.
  };

  double Estimate(int32_t shape, double count, bool up) const;
  double Score(double down, double up) const;
  std::vector<Tally> GomoryTallies(const Branch& branch,
                                   const Array<double>& burnt);
  Division Rate(const Branch& branch, const Tally& tally, double count,
                bool by_trial);

  const Shapes& shapes_;
  const Incumbent& incumbent_;
  Control& control_;
  const bool any_tally_;
  Array<uint8_t> may_limit_;  // By shape.
  PriceSimplex simplex_;
  std::array<Array<Gains>, 2> gains_;  // By `up`, then by shape.
  std::array<Gains, 2> all_gains_;
  double bound_ = 0;  // Of the branch that is being divided.
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_BRANCHER_H_
