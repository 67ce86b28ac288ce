// A tree in which each vertex has its own deadline, as an ordinary instance.
#ifndef FIREFIGHTER_SRC_MODEL_DEADLINE_TREE_H_
#define FIREFIGHTER_SRC_MODEL_DEADLINE_TREE_H_

#include <cstdint>

#include "absl/functional/function_ref.h"
#include "src/model/instance.h"

namespace firefighter {

struct DeadlineItem {
  int32_t parent;  // An earlier item, or kNoVertex.
  // How many firefighters come in time for it. It never falls from one item to
  // the next, and is 0 for an item without a parent.
  int32_t supply;
  double weight;
  bool is_target;
  bool is_protectable = true;
};

// There is a step for each distinct supply. An item with the supply of its
// parent is part of the parent's vertex, which is as easy to protect. So is an
// item that cannot be protected, since it shares its parent's fate. Both
// problems keep their optimum.
struct DeadlineTree {
  Instance instance;
  Array<int32_t> item;  // By vertex.
  int32_t doomed_item =
      kNoVertex;  // The first target that is part of the root.
};

DeadlineTree MakeDeadlineTree(int32_t count,
                              absl::FunctionRef<DeadlineItem(int32_t)> item);

// Whether the levels of the instance's tree are not the steps of a plain game.
inline bool NeedsDeadlineTree(const Instance& instance) {
  return instance.timing != nullptr || instance.restricts();
}

// Of such an instance's tree. The items are its vertices.
DeadlineTree MakeDeadlineTree(const Instance& instance);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_DEADLINE_TREE_H_
