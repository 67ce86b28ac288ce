#include "src/network/plans/greedy.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include "src/model/propagate.h"

namespace firefighter::network {

Nodes MostExposedFirst(const Kernel& kernel, bool by_weight,
                       TimeCheck time_check) {
  const auto worth = [&](int32_t node) {
    return by_weight ? kernel.weight[node] : 1;
  };
  Array<Time> arrival(kernel.size(), kNever);
  TimeQueue queue;
  std::vector<bool> burns(kernel.size());
  Nodes plan;
  Nodes burning;
  std::vector<std::tuple<Value, int32_t, int32_t>> due;
  // Decides all that are due with `first`, and queues again those that burn.
  const auto decide = [&](TimeQueue::Entry first) {
    const Time now = first.time;
    const int32_t bank = kernel.supply.By(now) - Size(plan);
    const auto add = [&](int32_t node) {
      if (arrival[node] < now) return;
      time_check.Tick();
      if (!kernel.is_protectable(node)) return burning.push_back(node);
      Value exposed = worth(node);
      for (const int32_t head : kernel.out.heads(node)) {
        if (bank > 0 && arrival[head] > now) exposed += worth(head);
      }
      due.emplace_back(-exposed, kernel.vertex[node], node);
    };
    due.clear();
    add(first.vertex);
    while (!queue.empty() && queue.next_time() == now) {
      const int32_t node = queue.Pop().vertex;
      burns[node] && arrival[node] == now ? burning.push_back(node) : add(node);
    }
    const int32_t taken = std::min(bank, Size(due));
    std::nth_element(due.begin(), due.begin() + taken, due.end());
    std::sort(due.begin(), due.begin() + taken);
    for (int32_t i = 0; i < Size(due); ++i)
      (i < taken ? plan : burning).push_back(std::get<2>(due[i]));
    for (const int32_t node : std::exchange(burning, {})) {
      burns[node] = true;
      queue.Push(now, node);
    }
  };
  arrival[kRoot] = 0;
  burns[kRoot] = true;
  queue.Push(0, kRoot);
  Propagate(
      kernel.out, kernel.supply.horizon(), queue,
      [&](TimeQueue::Entry next) {
        if (next.time > arrival[next.vertex]) return kNever;
        if (burns[next.vertex]) return next.time;
        decide(next);
        return kNever;
      },
      [&](int32_t head, Time time, int32_t /*tail*/) {
        return time <
               std::exchange(arrival[head], std::min(arrival[head], time));
      });
  return plan;
}

}  // namespace firefighter::network
