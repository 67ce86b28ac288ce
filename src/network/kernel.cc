#include "src/network/kernel.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "src/model/rules.h"
#include "src/network/dominators.h"
#include "src/run/time_check.h"

namespace firefighter::network {
namespace {

// Delays from the root differ from those back to it.
bool HasPairedArcs(const Instance& instance) {
  return !instance.ways().directed && instance.timing == nullptr;
}

// The arcs among nodes, reversed. `vertex` is by node and `node` by vertex.
Arcs ArcsIn(const Instance& instance, absl::Span<const int32_t> burnt,
            const Array<int32_t>& vertex, const Array<int32_t>& node,
            TimeCheck time_check) {
  constexpr int32_t kAhead = 8;
  const Network& network = instance.ways();
  const bool paired = HasPairedArcs(instance);
  const bool timed = instance.timing != nullptr;
  return Arcs::Gather(Size(vertex), timed, [&](const auto& add) {
    const auto add_from = [&](int32_t tail) {
      time_check.Tick();
      const Time before =
          timed && node[tail] == kRoot ? instance.timing->arrival[tail] : 0;
      network.arcs.Each(tail, [&](int32_t head, Time delay) {
        const bool leads_back = node[head] == kRoot && !paired;
        if (node[head] != kNoVertex && !leads_back) {
          add(node[head], node[tail], before + delay);
        }
      });
    };
    for (const int32_t tail : burnt) add_from(tail);
    for (int32_t at = 1; at < Size(vertex); ++at) {
      if (at + 2 * kAhead < Size(vertex)) {
        network.arcs.Prefetch(vertex[at + 2 * kAhead], vertex[at + kAhead]);
      }
      add_from(vertex[at]);
    }
  });
}

// Ascending for each node.
Arcs Reversed(const Arcs& arcs, TimeCheck time_check) {
  return Arcs::Gather(arcs.vertex_count(), arcs.timed(), [&](const auto& add) {
    for (int32_t tail = 0; tail < arcs.vertex_count(); ++tail) {
      time_check.Tick();
      arcs.Each(tail,
                [&](int32_t head, Time delay) { add(head, tail, delay); });
    }
  });
}

// By node: whether a fire there can go on to any weight.
std::vector<bool> LeadsToWeight(const Kernel& kernel, const Arcs& in,
                                bool directed) {
  std::vector<bool> leads(kernel.size());
  Nodes found;
  const auto find = [&](int32_t node) {
    if (!leads[node]) found.push_back(node);
    leads[node] = true;
  };
  leads[kRoot] = true;
  for (int32_t node = 1; node < kernel.size(); ++node) {
    if (kernel.weight[node] > 0) find(node);
  }
  for (size_t next = 0; next < found.size(); ++next) {
    for (const int32_t tail : in.heads(found[next])) find(tail);
  }
  // A weightless tip leads back only. Tips come after what they hang from.
  for (int32_t node = kernel.size() - 1; !directed && node > 0; --node) {
    const auto ways = std::ranges::count_if(
        in.heads(node), [&](int32_t other) { return leads[other]; });
    if (kernel.weight[node] == 0 && ways < 2) leads[node] = false;
  }
  return leads;
}

Array<uint8_t> Passages(const Kernel& kernel, bool directed) {
  Array<uint8_t> is_passage(kernel.size());
  // The rule moves a firefighter one node back, who must be in time and
  // allowed.
  if (kernel.out.timed() || !kernel.is_barred.empty()) return is_passage;
  for (int32_t node = 1; node < kernel.size(); ++node) {
    const absl::Span<const int32_t> tails = kernel.in().heads(node);
    const bool on_path = !directed && tails.size() == 2 &&
                         kernel.weight[tails[0]] >= kernel.weight[node] &&
                         kernel.weight[tails[1]] >= kernel.weight[node];
    const int32_t above = kernel.dominator[node];
    is_passage[node] = on_path || (above != kRoot && above == tails[0]) ? 1 : 0;
  }
  return is_passage;
}

std::vector<bool> HangingNodes(const Kernel& kernel) {
  std::vector<bool> hangs(kernel.size());
  for (int32_t node = kernel.size() - 1; node > 0; --node) {
    hangs[node] =
        std::ranges::all_of(kernel.out.heads(node), [&](int32_t head) {
          return head == kernel.dominator[node] ||
                 (hangs[head] && kernel.dominator[head] == node);
        });
  }
  return hangs;
}

bool IsTree(const Kernel& kernel) {
  for (int32_t node = 1; node < kernel.size(); ++node) {
    if (kernel.dominator[node] != kernel.in().heads(node)[0]) return false;
  }
  return true;
}

Value TypicalWeight(const Array<Value>& weights) {
  std::vector<Value> positive;
  std::ranges::copy_if(weights, std::back_inserter(positive),
                       [](Value weight) { return weight > 0; });
  const auto middle = positive.begin() + Size(positive) / 2;
  std::ranges::nth_element(positive, middle);
  return *middle;
}

}  // namespace

Nodes Kernel::NodesAt(Nodes vertices) const {
  const absl::flat_hash_set<int32_t> wanted(vertices.begin(), vertices.end());
  vertices.clear();
  for (int32_t node = 1; node < size(); ++node) {
    if (wanted.contains(vertex[node])) vertices.push_back(node);
  }
  return vertices;
}

int32_t DoomedCount(const Instance& instance) {
  const Tree& tree = *instance.tree;
  if (instance.timing == nullptr)
    return tree.level_begin(FirstBudgetedStep(instance));
  const Timing& timing = *instance.timing;
  const Supply supply(instance, timing.clock, 0, 1);
  const auto end = std::partition_point(
      timing.order.begin() + tree.source_count(), timing.order.end(),
      [&](int32_t vertex) { return supply.By(timing.arrival[vertex]) == 0; });
  return static_cast<int32_t>(end - timing.order.begin());
}

Array<Time> UnhinderedTimes(const Kernel& kernel, int32_t count) {
  Array<Time> arrival = Zeros<Time>(count);
  for (int32_t node = 1; node < count; ++node) {
    arrival[node] = kNever;
    kernel.in().Any(node, [&](int32_t tail, Time delay) {
      if (tail < node)
        arrival[node] = std::min(arrival[node], arrival[tail] + delay);
      return tail > node;
    });
  }
  return arrival;
}

Array<int32_t> UnhinderedSupplies(const Kernel& kernel, int32_t count) {
  const Array<Time> arrival = UnhinderedTimes(kernel, count);
  Array<int32_t> supplies = Zeros<int32_t>(count);
  for (int32_t node = 1; node < count; ++node)
    supplies[node] = kernel.supply.By(arrival[node]);
  return supplies;
}

Kernel MakeKernel(const Instance& instance, Array<Value> weights,
                  Control& control) {
  const Tree& tree = *instance.tree;
  const Timing* const timing = instance.timing.get();
  const bool directed = !HasPairedArcs(instance);
  const int32_t begin = DoomedCount(instance);
  const auto position = [&](int32_t rank) {
    return timing == nullptr ? rank : tree.position_of(timing->order[rank]);
  };
  Array<int32_t> node(tree.vertex_count(), kNoVertex);
  Nodes burnt;
  for (int32_t rank = 0; rank < begin; ++rank) {
    node[burnt.emplace_back(tree.vertex_at(position(rank)))] = kRoot;
  }
  Kernel kernel;
  kernel.long_front = control.tuning().Threshold(kernel.long_front, 2);
  const auto lay_out = [&](const auto& is_kept) {
    kernel.vertex = {kNoVertex};
    kernel.weight = {0};
    kernel.vertex.reserve(tree.reached_count() - begin + 1);
    kernel.weight.reserve(tree.reached_count() - begin + 1);
    for (int32_t rank = begin; rank < tree.reached_count(); ++rank) {
      const int32_t at = position(rank);
      const bool kept = is_kept(rank - begin + 1);
      node[tree.vertex_at(at)] = kept ? kernel.size() : kNoVertex;
      if (!kept) continue;
      kernel.vertex.push_back(tree.vertex_at(at));
      kernel.weight.push_back(weights[at]);
    }
    return ArcsIn(instance, burnt, kernel.vertex, node, TimeCheck(control));
  };
  Arcs in = lay_out([](int32_t /*node*/) { return true; });
  if (std::count(kernel.weight.begin(), kernel.weight.end(), 0) > 1) {
    const std::vector<bool> leads = LeadsToWeight(kernel, in, directed);
    in = {};
    in = lay_out([&](int32_t old) { return leads[old]; });
  }
  weights = Array<Value>();
  node = Array<int32_t>();
  if (directed) kernel.out = Reversed(in, TimeCheck(control));
  (directed ? kernel.reversed : kernel.out) = std::move(in);

  if (const std::vector<bool> flags = ProtectableFlags(instance);
      !flags.empty()) {
    kernel.is_barred.assign(kernel.size(), 1);
    for (int32_t own = 1; own < kernel.size(); ++own)
      kernel.is_barred[own] = flags[kernel.vertex[own]] ? 0 : 1;
  }
  if (instance.rules != nullptr) kernel.bypass = instance.rules->bypass;
  kernel.dominator = Dominators(kernel.out, kernel.in(), TimeCheck(control));
  kernel.is_tree = !kernel.out.timed() && IsTree(kernel);
  kernel.is_passage = Passages(kernel, directed);
  kernel.hangs = HangingNodes(kernel);
  kernel.supply = Supply(
      instance, instance.clock(),
      timing == nullptr ? FirstBudgetedStep(instance) - 1 : 0, kernel.size());
  kernel.total = std::reduce(kernel.weight.begin(), kernel.weight.end());
  kernel.typical = TypicalWeight(kernel.weight);
  kernel.lightest =
      *std::min_element(kernel.weight.begin() + 1, kernel.weight.end());
  return kernel;
}

}  // namespace firefighter::network
