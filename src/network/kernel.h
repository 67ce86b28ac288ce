// The form in which the network solvers see both problems.
//
// A plan is a set of nodes. It is legal if, for each time, the fire has met no
// more of them than there have been firefighters. Its *loss* is the weight that
// burns. RMFC with a given B asks for a loss of 0, where only targets weigh.
#ifndef FIREFIGHTER_SRC_NETWORK_KERNEL_H_
#define FIREFIGHTER_SRC_NETWORK_KERNEL_H_

#include <algorithm>
#include <cstdint>
#include <vector>

#include "src/model/instance.h"
#include "src/model/network.h"
#include "src/run/control.h"
#include "src/tree/search/forest.h"

namespace firefighter::network {

// How many firefighters there have been by each time.
class Supply {
 public:
  Supply() = default;
  // Time 0 is the step `origin`. No count exceeds `most`.
  Supply(const Instance& instance, int32_t origin, int32_t most);

  void set_multiplier(int64_t multiplier) { multiplier_ = multiplier; }

  int32_t By(Time time) const {
    const Time listed = std::min<Time>(time, Size(cumulative_) - 1);
    const int64_t later = std::min<Time>(time - listed, most_) * repeated_;
    const int64_t unit = std::min<int64_t>(cumulative_[listed] + later, most_);
    return static_cast<int32_t>(std::min<int64_t>(unit * multiplier_, most_));
  }

  // Equal for two times after which firefighters come alike.
  Time Phase(Time time) const {
    return std::min<Time>(time, Size(cumulative_) - 1);
  }

  // The first time with more than `count`, or kNever.
  Time FirstAbove(int32_t count) const;

 private:
  std::vector<int64_t> cumulative_;
  int64_t repeated_ = 0;
  int64_t multiplier_ = 1;
  int32_t most_ = 0;
};

// Node 0 is all that burns before the first firefighter, at time 0. The others
// are in the order in which an unhindered fire reaches them, so a small fire
// touches only the first few. Vertices that lead to no weight are left out.
struct Kernel {
  Arcs out;       // Ascending for each node, as are those of in().
  Arcs reversed;  // Empty if the arcs come in pairs.
  // By node.
  Array<Value> weight;       // The root's is 0.
  Array<int32_t> vertex;     // In the instance.
  Array<int32_t> dominator;  // The nearest node on all ways from the root.
  // 1 where it is never worse to protect the node that the fire comes from: in
  // hanging trees and on bare paths.
  Array<uint8_t> is_passage;

  // Whether each node has only one way to it that matters.
  bool is_tree = false;

  Supply supply;
  Value total = 0;
  Value lightest = 0;
  Value typical = 1;  // A median of the weights above 0.

  int32_t size() const { return Size(weight); }
  Nodes VerticesAt(Nodes nodes) const {
    for (int32_t& node : nodes) node = vertex[node];
    return nodes;
  }
  const Arcs& in() const {
    return reversed.vertex_count() > 0 ? reversed : out;
  }
};

// For each of the first `count` nodes: the firefighters that come before an
// unhindered fire does.
Array<int32_t> UnhinderedSupplies(const Kernel& kernel, int32_t count);

// A legal plan. The default stands for none.
struct Candidate {
  Nodes plan;
  Value loss = kMustSave;
};

// `weights` are by position in the instance's tree, and not all 0. Takes
// near-linear time, and may throw Abandoned.
Kernel MakeKernel(const Instance& instance, Array<Value> weights,
                  Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_KERNEL_H_
