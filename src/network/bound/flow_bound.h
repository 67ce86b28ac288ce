// The price bound of tree/search/prices.h, on many spanning forests at once.
//
// Removing arcs never burns more, so the bound of any spanning forest holds for
// the network. So does this one, in which each node splits its cost among its
// parents in any shares:
//
//   load(u) = weight(u) + its shares of cost(child)
//   cost(u) = min(price(level of u), load(u))
//   loss   >= the cost of all without a parent - the sum of budget(l) *
//   price(l)
//
// Floating point only chooses the shares and the prices. The sums are integers.
#ifndef FIREFIGHTER_SRC_NETWORK_BOUND_FLOW_BOUND_H_
#define FIREFIGHTER_SRC_NETWORK_BOUND_FLOW_BOUND_H_

#include <cstdint>
#include <vector>

#include "src/network/bound/routes.h"
#include "src/tree/search/prices.h"

namespace firefighter::network {

class FlowBound {
 public:
  explicit FlowBound(const Routes& routes) : routes_(routes) {}

  // One pass, with even shares, on what the routes hold now.
  void Start();
  // Another, after moving shares to the parents that pass the most on.
  void Improve();

  // Instead, one pass over detours. `shares` are by arc, and no price counts
  // as lower than a later one.
  Value At(const Array<float>& shares, Prices prices);

  // The best of these passes: the weight that must still burn. May be negative.
  Value bound() const { return bound_; }
  // For a place that is due: the bound rises by this much if it burns, or by
  // the opposite if it is protected.
  Value regret(int32_t place) const { return due_loads_[place] - price_; }
  Value load(int32_t place) const { return due_loads_[place]; }

  int64_t work_per_pass() const {
    return 4 * int64_t{routes_.size()} + routes_.arc_count();
  }

 private:
  struct Bid {
    Value load;
    float reach;
  };

  Value ClearingPrice(int32_t level, Value price);
  Value HandUp(int32_t place, Value cost, const float* shares);
  void Ascend();
  void Descend();

  const Routes& routes_;
  Array<float> share_;  // By arc.
  // By place.
  Array<Value> load_;
  Array<float> reach_;    // How much of its cost gets past all its ancestors.
  Array<float> through_;  // The same for what its children give it.
  Prices prices_;

  std::vector<Bid> bids_;
  Value bound_ = 0;
  Value price_ = 0;
  Array<Value> due_loads_;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_BOUND_FLOW_BOUND_H_
