#include "src/network/plans/max_flow.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace firefighter::network {

// The distances to vertex 0, and the vertices with excess, farthest first.
void MaxFlow::MeasureHeights() {
  height_.assign(size(), size());
  height_[0] = 0;
  active_ = {0};
  for (size_t next = 0; next < active_.size(); ++next) {
    const int32_t below = active_[next];
    for (int32_t at = begin_[below]; at < begin_[below + 1]; ++at) {
      const Arc& arc = arcs_[at];
      if (Drains(arc.head) || arcs_[arc.reverse].room == 0) continue;
      height_[arc.head] = height_[below] + 1;
      active_.push_back(arc.head);
    }
  }
  std::erase_if(active_,
                [&](int32_t at) { return at == 0 || excess_[at] == 0; });
  std::ranges::reverse(active_);
}

// One sweep over the arcs of `vertex`. Returns the work.
int64_t MaxFlow::Discharge(int32_t vertex) {
  float& excess = excess_[vertex];
  int32_t lowest = size();
  int32_t at = begin_[vertex];
  for (; at < begin_[vertex + 1] && excess > 0; ++at) {
    Arc& arc = arcs_[at];
    if (arc.room == 0) continue;
    if (height_[arc.head] >= height_[vertex]) {
      lowest = std::min(lowest, height_[arc.head]);
      continue;
    }
    if (excess_[arc.head] == 0 && arc.head != 0) active_.push_back(arc.head);
    const float amount = std::min(excess, arc.room);
    excess -= amount;
    arc.room -= amount;
    excess_[arc.head] += amount;
    arcs_[arc.reverse].room += amount;
  }
  if (excess > 0) {
    height_[vertex] = lowest + 1;
    if (Drains(vertex)) active_.push_back(vertex);
  }
  return 8 + at - begin_[vertex];
}

bool MaxFlow::Run(Meter& meter) {
  const int64_t sweep = 8 * int64_t{size()} + Size(arcs_);
  for (MeasureHeights(); !active_.empty(); MeasureHeights()) {
    int64_t work = 0;
    for (size_t next = 0; next < active_.size() && work < sweep; ++next) {
      work += Discharge(active_[next]);
    }
    meter.Spend(work + sweep / 2);
    if (meter.Exhausted()) return false;
  }
  return true;
}

}  // namespace firefighter::network
