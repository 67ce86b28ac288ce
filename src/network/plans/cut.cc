#include "src/network/plans/cut.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>

#include "src/network/plans/max_flow.h"

namespace firefighter::network {

int32_t LargestBall(const Kernel& kernel) {
  // Each takes 24 bytes in the flow, so about 36 MB.
  constexpr int64_t kMostArcs = 1'500'000;
  int32_t ball = 0;
  for (int64_t arcs = 0; ball < kernel.size() && arcs < kMostArcs; ++ball) {
    arcs += 2 + kernel.in().degree(ball);
  }
  return ball;
}

// Weight flows back to the root. It gets to a node at 2 * node and leaves from
// 2 * node + 1, with the node's cost as the capacity between them.
std::optional<Nodes> CheapestLine(const Kernel& kernel, int32_t ball,
                                  double worth, Meter& meter) {
  if (kernel.out.heads(kRoot).back() >= ball) return std::nullopt;
  const Array<int32_t> supplies = UnhinderedSupplies(kernel, ball);
  const Value weight =
      std::reduce(kernel.weight.begin(), kernel.weight.begin() + ball);
  const double per_weight = worth / static_cast<double>(weight + 1);
  Array<float> excess(size_t{2} * ball);
  for (int32_t node = 1; node < ball; ++node) {
    const absl::Span<const int32_t> heads = kernel.out.heads(node);
    const bool leaves = !heads.empty() && heads.back() >= ball;
    // No more than a node's cost can get past it.
    const double own = per_weight * static_cast<double>(kernel.weight[node]);
    const double most = kernel.is_protectable(node) ? 2 : ball;
    excess[2 * node] = static_cast<float>(leaves ? most : std::min(own, most));
  }
  MaxFlow flow(std::move(excess), [&](const auto& add) {
    for (int32_t node = 1; node < ball; ++node) {
      add(2 * node, 2 * node + 1,
          kernel.is_protectable(node) ? 1 / static_cast<float>(supplies[node])
                                      : std::numeric_limits<float>::infinity());
      for (const int32_t tail : kernel.in().heads(node)) {
        if (tail >= ball) break;
        add(2 * node + 1, 2 * tail, std::numeric_limits<float>::infinity());
      }
    }
  });
  if (!flow.Run(meter)) return std::nullopt;
  Nodes line;
  for (int32_t node = 1; node < ball; ++node) {
    if (flow.Drains(2 * node + 1) && !flow.Drains(2 * node))
      line.push_back(node);
  }
  return line;
}

}  // namespace firefighter::network
