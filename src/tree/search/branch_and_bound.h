// Branch and bound on the linear relaxation, for both problems.
//
// A branch decides the fate of one node: it is saved (its cover is 1), or it
// burns (its cover is 0). Deciding the fates of a set Q is the paper's
// enumeration of the subsets Z of Q, since a Q-path holds a protected vertex
// exactly if its lower end is saved and the vertex above it burns; the sets Z
// with one Q-path above another never come up. With every node in Q, the search
// is exact. Where a node burns, so do those that are interchangeable with it.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_BRANCH_AND_BOUND_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_BRANCH_AND_BOUND_H_

#include <memory>
#include <optional>
#include <vector>

#include "src/run/control.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/relaxation.h"

namespace firefighter {

class BranchAndBound {
 public:
  // `forest` must outlive the search, and the incumbent's tolerance must not
  // change during it. With `branch_on`, only those nodes' fates are decided: a
  // branch ends, after rounding, once their covers are all whole, so there are
  // fewer than 2^(|Q| + 1) branches and the bound may stay open.
  BranchAndBound(const Forest& forest, Problem problem, Relaxation start,
                 std::optional<Nodes> branch_on, Incumbent& incumbent,
                 Control& control);

  // Searches until it is finished, interrupted or past `work_limit`, and can be
  // resumed. Returns whether it is finished. Must run inside Control::WithLp.
  bool Run(int64_t work_limit);

 private:
  struct Decision {
    int32_t node;
    bool saved;
  };

  struct Branch {
    std::shared_ptr<const Forest> forest;
    std::vector<Decision> decisions;
    std::shared_ptr<const Relaxation> start;
    Value bound;

    // Orders a heap with the least bound on top.
    bool operator<(const Branch& other) const { return bound > other.bound; }
  };

  // Each returns the branch to go on with, if any.
  std::optional<Branch> Explore(Branch branch, int64_t work_limit);
  std::optional<Branch> Restart(const Forest& forest,
                                const Relaxation& relaxation, Value bound);
  std::optional<Branch> TakeOpen();

  std::optional<Decision> ChooseFractional(const Forest& forest,
                                           const Relaxation& relaxation) const;
  void Postpone(Branch branch);
  void Abandon(Value bound) { abandoned_ = std::min(abandoned_, bound); }
  void PublishBound();

  const Problem problem_;
  const std::optional<Nodes> branch_on_;
  Incumbent& incumbent_;
  Control& control_;

  std::optional<Branch> current_;
  std::vector<Branch> heap_;
  // Once the heap is full, the search goes depth first.
  std::vector<Branch> stack_;
  int64_t heap_bytes_ = 0;
  Value abandoned_ = kMustSave;  // The least bound of what was cut off.
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_BRANCH_AND_BOUND_H_
