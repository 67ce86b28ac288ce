#include "src/tree/save/lp_rounding.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "src/tree/save/linear_programs.h"
#include "src/tree/search/greedy.h"

namespace firefighter::save {
namespace {

// The part of a node's share that falls to one firefighter.
struct Ticket {
  int64_t firefighter;
  int32_t node;
  double chance;
};

// Lays the `shares` (by node) end to end and cuts them at the whole numbers.
// Each firefighter arrives in time for all the nodes in its lot.
std::vector<Ticket> DealTickets(const Forest& forest,
                                const std::vector<double>& shares) {
  const Array<int64_t> cumulative = CumulativeBudgets(forest);
  std::vector<Ticket> tickets;
  int64_t firefighter = 0;
  double room = 1;
  for (int32_t node = 1; node < forest.size(); ++node) {
    double left = shares[node];
    while (left > 0 && firefighter < cumulative[forest.level[node]]) {
      const double chance = std::min(left, room);
      tickets.push_back({firefighter, node, chance});
      left -= chance;
      room -= chance;
      if (room > 0) continue;
      ++firefighter;
      room = 1;
    }
  }
  return tickets;
}

template <typename Visit>
void ForSubtree(const Forest& forest, int32_t top, const Visit& visit) {
  for (int32_t node = top;;) {
    visit(node);
    if (!forest.is_leaf(node)) {
      node = forest.first_child[node];
      continue;
    }
    while (node != top && forest.next_sibling[node] == kRoot) {
      node = forest.parent[node];
    }
    if (node == top) return;
    node = forest.next_sibling[node];
  }
}

// By node: its weight times exp(-the chances on its way to the root).
std::vector<double> Risks(const Forest& forest,
                          const std::vector<Ticket>& tickets) {
  std::vector<double> cover(forest.size());
  for (const Ticket& ticket : tickets) cover[ticket.node] += ticket.chance;
  std::vector<double> risk(forest.size());
  for (int32_t node = 1; node < forest.size(); ++node) {
    cover[node] += cover[forest.parent[node]];
    risk[node] =
        static_cast<double>(forest.weight[node]) * std::exp(-cover[node]);
  }
  return risk;
}

// Withdraws the chances of one firefighter's `lot` from `risk`, and protects
// the node with the most at risk. Returns it, or kRoot if all are safe.
int32_t Draw(const Forest& forest, absl::Span<const Ticket> lot,
             std::vector<double>& risk) {
  for (const Ticket& ticket : lot) {
    const double factor = std::exp(ticket.chance);
    ForSubtree(forest, ticket.node, [&](int32_t at) { risk[at] *= factor; });
  }
  int32_t best = kRoot;
  double best_gain = 0;
  for (const Ticket& ticket : lot) {
    double gain = 0;
    ForSubtree(forest, ticket.node, [&](int32_t at) { gain += risk[at]; });
    if (gain <= best_gain) continue;
    best_gain = gain;
    best = ticket.node;
  }
  if (best != kRoot) {
    ForSubtree(forest, best, [&](int32_t at) { risk[at] = 0; });
  }
  return best;
}

}  // namespace

Nodes RoundByExpectations(const Forest& forest, const RestrictedLp& solution,
                          Control& control) {
  Nodes nodes;
  std::vector<double> shares = {0};
  for (const LpColumn& candidate : solution.candidates) {
    if (candidate.share <= kShareTolerance) continue;
    nodes.push_back(candidate.node);
    shares.push_back(candidate.share);
  }
  const Forest support = Contract(forest, nodes);
  const std::vector<Ticket> tickets = DealTickets(support, shares);
  std::vector<double> risk = Risks(support, tickets);
  Nodes picks;
  for (size_t begin = 0, end = 0;
       begin < tickets.size() && !control.Interrupted(); begin = end) {
    while (end < tickets.size() &&
           tickets[end].firefighter == tickets[begin].firefighter) {
      ++end;
    }
    const int32_t pick = Draw(support, {&tickets[begin], end - begin}, risk);
    if (pick != kRoot) picks.push_back(nodes[pick - 1]);
  }
  return picks;
}

void SolveByLpRounding(Task& task) {
  const Forest& forest = task.forest();
  Control& control = task.control();
  if (forest.depth() == 0 || control.Interrupted()) return;
  control.WithLp([&] {
    const Relaxation relaxation = SolveLp(forest, control);
    task.OfferPrices(forest, relaxation.prices);
    if (control.Interrupted()) return;
    control.Count("loose_vertices", Size(LooseNodes(relaxation.lp)));
    const Nodes picks = RoundByExpectations(forest, relaxation.lp, control);
    task.incumbent().Offer(forest, picks, LossOf(forest, picks));
    if (control.Interrupted()) return;
    const GreedyPlan plan = Complete(forest, relaxation.prices, picks);
    task.incumbent().Offer(forest, plan.picks, plan.loss);
  });
}

}  // namespace firefighter::save
