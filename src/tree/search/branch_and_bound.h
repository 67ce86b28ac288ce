// Branch and bound on the linear relaxation, for both problems.
//
// A branch limits how many nodes of one shape burn, or a sum of such counts.
// For a shape of one node, that decides its fate. Deciding the fates of a set Q
// is the paper's enumeration of the subsets Z of Q, since a Q-path holds a
// protected vertex exactly if its lower end is saved and the vertex above it
// burns; the sets Z with one Q-path above another never come up.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_BRANCH_AND_BOUND_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_BRANCH_AND_BOUND_H_

#include <optional>
#include <vector>

#include "src/run/control.h"
#include "src/tree/search/brancher.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"

namespace firefighter {

class BranchAndBound {
 public:
  // `forest` must outlive the search, and no node of it may be barred. With
  // `branch_on`, only those nodes' fates are decided: a branch ends, after
  // rounding, once they are all whole, so there are fewer than 2^(|Q| + 1)
  // branches and the bound may stay open. Without, the search is exact.
  BranchAndBound(const Forest& forest, Problem problem, const Prices& start,
                 const std::optional<Nodes>& branch_on, Incumbent& incumbent,
                 Control& control);

  // Each works until it is finished, interrupted or past `work_limit`, can be
  // resumed, and returns whether it is finished. The first solves and rounds
  // the relaxation of the whole forest, and the second goes on to the end.
  bool Relax(int64_t work_limit);
  bool Run(int64_t work_limit);

  bool relaxed() const { return relaxed_; }
  // The best so far for the whole forest.
  const Prices& prices() const { return prices_; }

 private:
  // The solution, if the simplex finds one.
  std::optional<Array<double>> Solve(Branch& branch, int64_t work_limit);
  // Returns the branch to go on with, if any.
  std::optional<Branch> Explore(Branch branch, int64_t work_limit);
  void Round(const Array<double>& burnt);
  void Dive(Branch branch, Array<double> burnt, int64_t work_limit);
  std::optional<Children> DivideUndecided(const Branch& branch);
  bool Abandons(const Branch& branch);
  int64_t Footprint(const Branch& branch) const;
  void Postpone(Branch branch);
  std::optional<Branch> TakeOpen();
  void PublishBound();

  const Forest& forest_;
  const Problem problem_;
  const bool exact_;
  Incumbent& incumbent_;
  Control& control_;
  const Shapes shapes_;
  Brancher brancher_;
  Prices prices_;
  bool relaxed_ = false;
  // The work at which each heuristic has its next turn.
  int64_t next_rounding_ = 0;
  int64_t next_dive_ = 0;

  std::optional<Branch> current_;
  std::vector<Branch> heap_;
  // Once the heap is full, the search goes depth first.
  std::vector<Branch> stack_;
  int64_t heap_bytes_ = 0;
  Value abandoned_ = kMustSave;  // The least bound of what was cut off.
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_BRANCH_AND_BOUND_H_
