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
};

// There is a step for each distinct supply. An item with the supply of its
// parent is part of the parent's vertex, which is as easy to protect. Both
// problems keep their optimum.
struct DeadlineTree {
  Instance instance;
  Array<int32_t> item;  // By vertex.
};

DeadlineTree MakeDeadlineTree(int32_t count,
                              absl::FunctionRef<DeadlineItem(int32_t)> item);

// Of the tree of an instance with a Timing. The items are Timing::order.
DeadlineTree MakeDeadlineTree(const Instance& instance);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_DEADLINE_TREE_H_
