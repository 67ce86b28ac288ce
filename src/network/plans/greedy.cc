#include "src/network/plans/greedy.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <vector>

#include "src/model/time_queue.h"

namespace firefighter::network {

Nodes MostExposedFirst(const Kernel& kernel, bool by_weight,
                       TimeCheck time_check) {
  const auto worth = [&](int32_t node) {
    return by_weight ? kernel.weight[node] : 1;
  };
  Array<Time> arrival(kernel.size(), kNever);
  TimeQueue queue;
  const auto burn = [&](int32_t node) {
    time_check.Tick();
    kernel.out.Each(node, [&](int32_t head, Time delay) {
      const Time time = arrival[node] + delay;
      if (time >= arrival[head] || time > kernel.supply.horizon()) return;
      arrival[head] = time;
      queue.Push(arrival[head], head);
    });
  };
  arrival[kRoot] = 0;
  burn(kRoot);
  Nodes plan;
  std::vector<std::tuple<Value, int32_t, int32_t>> due;
  while (!queue.empty()) {
    const Time now = queue.next_time();
    const int32_t bank = kernel.supply.By(now) - Size(plan);
    due.clear();
    while (!queue.empty() && queue.next_time() == now) {
      const int32_t node = queue.Pop().vertex;
      if (arrival[node] < now) continue;
      time_check.Tick();
      Value exposed = worth(node);
      for (const int32_t head : kernel.out.heads(node)) {
        if (bank > 0 && arrival[head] > now) exposed += worth(head);
      }
      due.emplace_back(-exposed, kernel.vertex[node], node);
    }
    const int32_t taken = std::min(bank, Size(due));
    std::nth_element(due.begin(), due.begin() + taken, due.end());
    std::sort(due.begin(), due.begin() + taken);
    for (int32_t i = 0; i < Size(due); ++i) {
      const int32_t node = std::get<2>(due[i]);
      if (i < taken) {
        plan.push_back(node);
      } else {
        burn(node);
      }
    }
  }
  return plan;
}

}  // namespace firefighter::network
