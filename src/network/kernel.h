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
#include "src/model/supply.h"
#include "src/run/control.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::network {

// Node 0 is all that burns before the first firefighter, at time 0, and its
// arcs take until they arrive. The others are in the order in which an
// unhindered fire reaches them, so a small fire touches only the first few.
// Vertices that lead to no weight are left out.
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

  // Whether all that lies beyond it is a tree that hangs from it.
  std::vector<bool> hangs;

  // 1 where it cannot be protected. Empty if all can.
  Array<uint8_t> is_barred;

  // See Rules.
  Time bypass = kNever;

  // Whether each node has only one way to it that matters.
  bool is_tree = false;

  Supply supply;
  Value total = 0;
  Value lightest = 0;
  Value typical = 1;        // A median of the weights above 0.
  int32_t long_front = 64;  // See Fire::is_slow_to_burn.

  int32_t size() const { return Size(weight); }
  bool is_protectable(int32_t node) const {
    return is_barred.empty() || is_barred[node] == 0;
  }
  Nodes VerticesAt(Nodes nodes) const {
    for (int32_t& node : nodes) node = vertex[node];
    return nodes;
  }
  // Without those that have no node.
  Nodes NodesAt(Nodes vertices) const;
  const Arcs& in() const {
    return reversed.vertex_count() > 0 ? reversed : out;
  }
};

inline double Real(int64_t whole) { return static_cast<double>(whole); }

// For each of the first `count` nodes: when an unhindered fire comes, and the
// firefighters that come before it.
Array<Time> UnhinderedTimes(const Kernel& kernel, int32_t count);
Array<int32_t> UnhinderedSupplies(const Kernel& kernel, int32_t count);

// How many vertices burn before the first firefighter, or as sources.
int32_t DoomedCount(const Instance& instance);

// `weights` are by position in the instance's tree, and not all 0. Takes
// near-linear time, and may throw Abandoned.
Kernel MakeKernel(const Instance& instance, Array<Value> weights,
                  Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_KERNEL_H_
