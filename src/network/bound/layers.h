// What a fire can still reach, with all its quickest ways there.
#ifndef FIREFIGHTER_SRC_NETWORK_BOUND_LAYERS_H_
#define FIREFIGHTER_SRC_NETWORK_BOUND_LAYERS_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "src/model/propagate.h"
#include "src/network/bound/routes.h"
#include "src/network/fire.h"
#include "src/network/kernel.h"
#include "src/run/time_check.h"

namespace firefighter::network {

// Lays out the quickest routes. The first places are the nodes that are due, in
// order, and only a parent that cannot be protected is on its child's level.
// Reusing one object reuses its memory.
class Layers {
 public:
  explicit Layers(const Kernel& kernel);

  // Stops after the level on which the weight passes `enough`. Returns the
  // work, and may throw Abandoned.
  int64_t Explore(const Fire& fire, Value enough, TimeCheck time_check);

  const Routes& routes() const { return routes_; }
  // Whether all that the fire can reach is here.
  bool complete() const { return complete_; }
  // Whether a place may hold more than its first node.
  bool shares_places() const {
    return routes_.size() < reached_ && kernel_.out.timed();
  }
  // If complete: all nodes that the fire can reach.
  NodeSet Reached() const;
  Value total() const { return total_; }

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
  Routes routes_;
  int32_t reached_ = 0;  // How many of `node_` have been marked.
  Value total_ = 0;
  bool complete_ = false;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_BOUND_LAYERS_H_
