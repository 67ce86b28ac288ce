// A minimum cut, by Goldberg and Tarjan's push-relabel method.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_MAX_FLOW_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_MAX_FLOW_H_

#include <cstdint>
#include <numeric>
#include <vector>

#include "src/base/array.h"
#include "src/run/control.h"

namespace firefighter::network {

// Sends as much as it can of each vertex's supply to vertex 0.
class MaxFlow {
 public:
  // Calls `list(add)` twice, which must call `add(tail, head, capacity)` for
  // the same arcs each time.
  template <typename List>
  MaxFlow(Array<float> supply, const List& list);

  // False if the meter runs out first.
  bool Run(Meter& meter);

  // After Run: whether the vertex is on the smallest side of a minimum cut that
  // holds vertex 0.
  bool Drains(int32_t vertex) const { return height_[vertex] < size(); }

 private:
  struct Arc {
    int32_t head;
    int32_t reverse;
    float room;
  };

  int32_t size() const { return Size(excess_); }
  void MeasureHeights();
  int64_t Discharge(int32_t vertex);

  Array<float> excess_;
  Array<int32_t> begin_;
  Array<Arc> arcs_;
  Array<int32_t> height_;
  std::vector<int32_t> active_;
};

template <typename List>
MaxFlow::MaxFlow(Array<float> supply, const List& list)
    : excess_(std::move(supply)), begin_(size() + 1) {
  list([&](int32_t tail, int32_t head, float /*capacity*/) {
    ++begin_[tail];
    ++begin_[head];
  });
  std::partial_sum(begin_.begin(), begin_.end(), begin_.begin());
  arcs_ = Zeros<Arc>(begin_.back());
  list([&](int32_t tail, int32_t head, float capacity) {
    const int32_t forward = --begin_[tail];
    const int32_t backward = --begin_[head];
    arcs_[forward] = {head, backward, capacity};
    arcs_[backward] = {tail, forward, 0};
  });
}

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_MAX_FLOW_H_
