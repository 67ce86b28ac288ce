// One node of the exact search: bound a fire, then split it in two.
#ifndef FIREFIGHTER_SRC_NETWORK_SEARCH_BRANCHING_H_
#define FIREFIGHTER_SRC_NETWORK_SEARCH_BRANCHING_H_

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "src/network/bound/flow_bound.h"
#include "src/network/bound/layers.h"
#include "src/network/fire.h"
#include "src/network/kernel.h"
#include "src/run/control.h"

namespace firefighter::network {

// None of these changes the optimum. Only tests switch them off.
struct Pruning {
  bool bound = true;
  // Decide at once what the bound decides. At fixed prices, the bound of either
  // choice is the present one plus that choice's regret, and it is still true.
  bool regrets = true;
  // Once a node burns, so does each lighter one that would threaten nothing
  // new. A plan that protected the lighter could protect the other instead,
  // with the same firefighter: no more weight burns, and the fire gains no way.
  // This also breaks the symmetry of twins.
  bool dead_ends = true;
  // A firefighter who was kept back is not spent on a passage. There was time
  // for the node that the fire came from, which saves no less, and the branch
  // that protects that node is searched too.
  bool passages = true;
  // Drop a fire that is no better than another with the same future: with no
  // more loss and no fewer firefighters, that one can copy each of its plans.
  // It must not itself have been pruned by its past; see `self_contained`.
  bool memo = true;
};

struct Position {
  Fire fire;
  // The heaviest node that has burnt since the last firefighters came.
  Value heaviest_burnt = 0;
};

struct Subproblem {
  std::unique_ptr<Position> position;
  Value bound = 0;  // On its whole loss.
  int64_t bytes = 0;
};

// What is known of a subproblem after one look.
struct Branches {
  // Together they hold a best plan, if there is one below the cutoff.
  absl::InlinedVector<Subproblem, 2> open;
  ScoredPlan ended;

  // Fires with one key face the same game from here on. Empty for none.
  std::string key;
  int32_t bank = 0;
  Value loss = 0;
  // Whether `open` owes nothing to the way here, and so can stand for others.
  bool self_contained = false;

  int64_t work = 0;
};

// Holds the memory of one thread.
class Brancher {
 public:
  Brancher(const Kernel& kernel, Pruning pruning);

  // Plans that lose `cutoff` or more are of no use. Tries up to `patience`
  // passes of the bound that bring it no nearer to that.
  Branches Split(Subproblem problem, Value cutoff, int patience,
                 Control& control);

 private:
  std::unique_ptr<Position> CopyOf(const Position& position);
  void Burn(Position& position, int32_t index) const;
  bool IsDeadEnd(const Fire& fire, int32_t node) const;
  void Propagate(Position& position, Value cutoff, Control& control,
                 Branches& result) const;
  Value Bound(const Fire& fire, Value goal, int patience, Control& control,
              Branches& result);
  std::string Key(const Fire& fire) const;
  Value Regret(int32_t place) const;
  bool DecideByRegret(Position& position, Value slack) const;
  int32_t MostUrgent(const Fire& fire) const;

  const Kernel& kernel_;
  const Pruning pruning_;
  // Done with, and kept for their memory.
  std::vector<std::unique_ptr<Position>> spent_;
  Layers layers_{kernel_};
  FlowBound flow_{layers_.routes()};
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_SEARCH_BRANCHING_H_
