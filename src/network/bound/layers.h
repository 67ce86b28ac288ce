// What a fire can still reach, with all its quickest ways there.
#ifndef FIREFIGHTER_SRC_NETWORK_BOUND_LAYERS_H_
#define FIREFIGHTER_SRC_NETWORK_BOUND_LAYERS_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "src/model/propagate.h"
#include "src/network/fire.h"
#include "src/network/kernel.h"
#include "src/run/time_check.h"

namespace firefighter::network {

// A breadth-first forest in which a node may have several parents. Nodes go by
// their *place*, and the first places are those that are due, in order. Reusing
// one object reuses its memory.
class Layers {
 public:
  explicit Layers(const Kernel& kernel);

  // Stops after the level on which the weight passes `enough`. Returns the
  // work, and may throw Abandoned.
  int64_t Explore(const Fire& fire, Value enough, TimeCheck time_check);

  // Whether all that the fire can reach is here.
  bool complete() const { return complete_; }
  int32_t size() const { return level_begin_.back(); }
  // Whether a place may hold more than its first node.
  bool shares_places() const {
    return size() < reached_ && kernel_.out.timed();
  }
  int32_t depth() const { return Size(budget_) - 1; }
  // If complete: all nodes that the fire can reach.
  NodeSet Reached() const;
  Value total() const { return total_; }

  // Levels are from 1, as in a Forest.
  int32_t level_begin(int32_t level) const { return level_begin_[level]; }
  const Array<int64_t>& budget() const { return budget_; }

  const Array<Value>& weight() const { return weight_; }
  bool is_protectable(int32_t place) const {
    return is_barred_.empty() || is_barred_[place] == 0;
  }

  // The parents of a place are parent(arc), for each arc from first_arc(place)
  // up to that of the next place. They come before it, and only one that cannot
  // be protected is on its level. A place has none if nothing can keep the fire
  // from it.
  int32_t first_arc(int32_t place) const { return first_arc_[place]; }
  int32_t parent(int32_t arc) const { return parent_[arc]; }

 private:
  int64_t ExploreByStep(const Fire& fire, Value enough, TimeCheck time_check);
  int64_t ExploreByTime(const Fire& fire, Value enough, TimeCheck time_check);
  void AddPlace(int32_t node, Value weight);
  void Mark(const NodeSet& nodes, int32_t mark);

  const Kernel& kernel_;
  Array<int32_t> mark_;  // By node: its place + 1, kClosed or 0.
  Array<Time> arrival_;  // By node, if there are delays.
  TimeQueue queue_;

  // With delays, `node_` also lists the nodes that share a place with another.
  Array<int32_t> node_;
  Array<Value> weight_;
  Array<uint8_t> is_barred_;  // Empty if the kernel's is.
  Array<int32_t> first_arc_;
  Array<int32_t> parent_;
  Array<int32_t> level_begin_;
  Array<int64_t> budget_;
  int32_t reached_ = 0;  // How many of `node_` have been marked.
  Value total_ = 0;
  bool complete_ = false;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_BOUND_LAYERS_H_
