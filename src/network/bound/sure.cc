#include "src/network/bound/sure.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "src/run/time_check.h"

namespace firefighter::network {
namespace {

// A route may start from any node that is sure already: unless that node is
// protected, it burns.
class Fans {
 public:
  Fans(const Kernel& kernel, Control& control)
      : kernel_(kernel), time_check_(control), marks_(kernel.size()) {
    marks_[kRoot].is_sure = true;
  }

  // Takes the shortest route that is left, `count` times, within `work_limit`.
  bool Reach(int32_t node, int32_t count, int64_t work_limit) {
    for (int32_t found = 0; found < count; ++found) {
      int32_t on_route = NearestSure(node, work_limit);
      if (on_route == kNoVertex) return false;
      bool can_be_cut = false;
      for (; on_route != node; on_route = marks_[on_route].next) {
        if (on_route == kRoot || !kernel_.is_protectable(on_route)) continue;
        marks_[on_route].used_by = node;
        can_be_cut = true;
      }
      if (!can_be_cut) break;
    }
    return marks_[node].is_sure = true;
  }

  int64_t work() const { return work_; }

 private:
  struct Mark {
    int64_t search = 0;
    int32_t next = 0;
    int32_t used_by = 0;
    bool is_sure = false;
  };

  int32_t NearestSure(int32_t node, int64_t work_limit) {
    marks_[node].search = ++searches_;
    queue_ = {node};
    for (size_t at = 0; at < queue_.size() && work_ < work_limit; ++at) {
      time_check_.Tick();
      for (const int32_t tail : kernel_.in().heads(queue_[at])) {
        ++work_;
        Mark& mark = marks_[tail];
        if (mark.search == searches_ || mark.used_by == node) continue;
        mark.search = searches_;
        mark.next = queue_[at];
        if (mark.is_sure) return tail;
        queue_.push_back(tail);
      }
    }
    return kNoVertex;
  }

  const Kernel& kernel_;
  TimeCheck time_check_;
  std::vector<Mark> marks_;
  Nodes queue_;
  int64_t searches_ = 0;
  int64_t work_ = 0;
};

}  // namespace

Nodes SureNodes(const Kernel& kernel, Control& control) {
  // Arcs to look at. A grid takes 50 for each node. One search may use a share
  // of all that is saved up, so that a few can go far.
  constexpr int64_t kWorkPerNode = 200;
  constexpr int64_t kShare = 16;
  const int32_t firefighters = kernel.supply.By(kNever);
  if (kernel.supply.horizon() != kNever || firefighters >= kernel.size())
    return {};
  Fans fans(kernel, control);
  Nodes sure;
  for (int32_t node = 1; node < kernel.size(); ++node) {
    const absl::Span<const int32_t> tails = kernel.in().heads(node);
    if (kernel.is_barred.empty() && Size(tails) <= firefighters &&
        tails[0] != kRoot)
      continue;
    const int64_t saved_up =
        kWorkPerNode * (node + kernel.size() / 2) - fans.work();
    if (fans.Reach(node, firefighters + 1, fans.work() + saved_up / kShare))
      sure.push_back(node);
  }
  control.Spend(2 * fans.work());
  return sure;
}

}  // namespace firefighter::network
