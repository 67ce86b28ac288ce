#include "src/prevent/ensemble.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "src/base/parallel.h"
#include "src/model/fires.h"
#include "src/model/rules.h"
#include "src/run/time_check.h"

namespace firefighter::prevent {
namespace {

// Leaves out what is protected from the start, and adds the gates. The tracer's
// vertices are the old nodes, and then one for each gate.
void ApplyRules(const Instance& instance, Ensemble& ensemble) {
  Scenario::Tracer tracer;
  absl::flat_hash_map<std::pair<int32_t, int32_t>, int32_t> site_of_edge;
  std::vector<std::pair<int32_t, int32_t>> gates;  // Site, and the node behind.
  ensemble.rewritten.reserve(ensemble.fires.size());
  for (const Scenario*& fire : ensemble.fires) {
    const Scenario& old = *fire;
    Nodes sources(old.source_count());
    std::iota(sources.begin(), sources.end(), 0);
    gates.clear();
    const auto heads = [&](int32_t node, const auto& add) {
      if (node >= old.size()) return add(gates[node - old.size()].second);
      old.EachHead(node, [&](int32_t head) {
        const Site edge =
            Canonical(instance, {old.vertex(head), old.vertex(node)});
        if (head < old.source_count() || IsInPlace(instance, edge) ||
            IsInPlace(instance, {old.vertex(head)}))
          return;
        if (!instance.closes_edges()) return add(head);
        const auto [known, is_new] = site_of_edge.try_emplace(
            std::pair(edge.tail, edge.vertex),
            instance.vertex_count() + Size(ensemble.gates));
        if (is_new) ensemble.gates.push_back(edge);
        add(old.size() + Size(gates));
        gates.emplace_back(known->second, head);
      });
    };
    Scenario& rewritten = ensemble.rewritten.emplace_back(
        tracer.Trace(2 * old.size(), sources, heads));
    rewritten.Renumber([&](int32_t node) {
      return node < old.size() ? old.vertex(node)
                               : gates[node - old.size()].first;
    });
    fire = &rewritten;
  }
}

// Holds the memory for telling the branches of a fire apart.
class Splitter {
 public:
  // Small ones are put together, so that a branch takes a byte for each node.
  static constexpr int32_t kLeastNodes = 16;

  void Split(const Scenario& fire);
  int32_t BranchOf(int32_t node) { return branch_[Leader(node)]; }

 private:
  int32_t Leader(int32_t node) {
    while (leader_[node] != node) node = leader_[node] = leader_[leader_[node]];
    return node;
  }

  // By node. A leader is the first of its branch, and so one of its starts.
  Nodes leader_;
  Nodes branch_;
};

void Splitter::Split(const Scenario& fire) {
  const int32_t sources = fire.source_count();
  leader_.resize(fire.size());
  std::iota(leader_.begin(), leader_.end(), 0);
  branch_.assign(fire.size(), 0);
  for (int32_t node = sources; node < fire.size(); ++node) {
    if (!fire.is_node(node)) continue;
    int32_t own = Leader(node);
    ++branch_[own];
    fire.EachHead(node, [&](int32_t head) {
      const int32_t other = Leader(head);
      if (head < sources || other == own) return;
      const int32_t later = std::max(own, other);
      leader_[later] = own = std::min(own, other);
      branch_[own] += branch_[later];
    });
  }
  int32_t count = 0;
  for (int32_t node = sources, nodes = kLeastNodes;
       node < fire.first_beyond_starts(); ++node) {
    if (!fire.is_node(node) || leader_[node] != node) continue;
    if (nodes >= kLeastNodes) {
      nodes = 0;
      ++count;
    }
    nodes += std::exchange(branch_[node], count - 1);
  }
}

// A change of the plan then costs what it changes, and not the whole fire.
void FindBranches(int32_t site_count, Ensemble& ensemble) {
  const auto each_node = [](const Scenario& fire, const auto& visit) {
    for (int32_t node = fire.source_count(); node < fire.size(); ++node)
      if (fire.is_node(node)) visit(node);
  };
  // Shifted by one, so that filling leaves each site's start in place.
  ensemble.first_met = Zeros<int32_t>(site_count + 2);
  int32_t* const next = ensemble.first_met.data() + 1;
  for (const Scenario* fire : ensemble.fires)
    each_node(*fire, [&](int32_t node) { ++next[fire->vertex(node) + 1]; });
  std::partial_sum(next, next + site_count + 1, next);
  ensemble.met = Zeros<int32_t>(next[site_count]);
  Splitter splitter;
  std::vector<std::pair<int32_t, int32_t>> starts;  // Branch and node.
  for (int32_t index = 0; index < Size(ensemble.fires); ++index) {
    const Scenario& fire = *ensemble.fires[index];
    splitter.Split(fire);
    starts.clear();
    each_node(fire, [&](int32_t node) {
      const int32_t branch = Size(ensemble.branches) + splitter.BranchOf(node);
      ensemble.met[next[fire.vertex(node)]++] = branch;
      if (node < fire.first_beyond_starts()) starts.emplace_back(branch, node);
    });
    SortIfNeeded(starts);
    for (const auto& [branch, node] : starts) {
      if (branch == Size(ensemble.branches))
        ensemble.branches.emplace_back(index, Size(ensemble.starts));
      ensemble.starts.push_back(node);
    }
  }
  ensemble.branches.emplace_back(0, Size(ensemble.starts));
}

// Scales by the power of two that brings the total just below kMaxTotal.
void Weigh(const Instance& instance, Ensemble& ensemble) {
  const auto vertices =
      absl::MakeSpan(ensemble.reached)
          .first(ensemble.reached.size() - ensemble.gates.size());
  const auto count = static_cast<double>(ensemble.fires.size());
  double mean = 0;
  for (const int32_t vertex : vertices)
    mean +=
        instance.weight(vertex) * (Size(ensemble.BranchesAt(vertex)) / count);
  if (mean == 0) return;
  ensemble.exponent = std::ilogb(mean) + std::ilogb(count) + 3 -
                      std::countr_zero(uint64_t{kMaxTotal});
  ensemble.grain = 0;
  for (const int32_t vertex : vertices) {
    const double real = instance.weight(vertex);
    const double scaled = std::ceil(std::ldexp(real, -ensemble.exponent));
    ensemble.exact &= std::ldexp(scaled, ensemble.exponent) == real;
    const Value weight = ensemble.weight[vertex] =
        std::max<Value>(static_cast<Value>(scaled), real > 0 ? 1 : 0);
    ensemble.total += weight * Size(ensemble.BranchesAt(vertex));
    ensemble.grain = std::gcd(ensemble.grain, weight);
  }
}

}  // namespace

double Ensemble::Saved(Value loss) const {
  return std::ldexp(
      static_cast<double>(total - loss) / static_cast<double>(fires.size()),
      exponent);
}

Plan Ensemble::MovesAt(const Sites& sites) const {
  const int32_t first_gate = site_count() - Size(gates);
  Plan plan;
  for (const int32_t site : sites) {
    const Site real = site < first_gate ? Site{site} : gates[site - first_gate];
    plan.push_back({0, real.vertex, real.tail});
  }
  std::ranges::sort(plan);
  return plan;
}

Ensemble MakeEnsemble(const Instance& instance,
                      std::vector<const Scenario*> fires) {
  Ensemble ensemble;
  ensemble.fires = std::move(fires);
  if (instance.closes_edges() ||
      (instance.rules != nullptr && !instance.rules->in_place.empty()))
    ApplyRules(instance, ensemble);
  const int32_t vertices = instance.vertex_count();
  const int32_t sites = vertices + Size(ensemble.gates);
  for (const Scenario* fire : ensemble.fires)
    ensemble.entry_count += fire->size() + 1;
  FindBranches(sites, ensemble);
  ensemble.weight = Zeros<Value>(sites);
  ensemble.cost.assign(sites, std::numeric_limits<double>::infinity());
  for (int32_t site = 0; site < sites; ++site) {
    if (Size(ensemble.BranchesAt(site)) == 0) continue;
    ensemble.reached.push_back(site);
    const Site real =
        site < vertices ? Site{site} : ensemble.gates[site - vertices];
    if (real.is_edge() == instance.closes_edges() &&
        IsProtectable(instance, real))
      ensemble.cost[site] = CostOf(instance, real);
  }
  Weigh(instance, ensemble);
  return ensemble;
}

Value Purse::Left(absl::Span<const int32_t> plan) const {
  Value left = budget;
  for (const int32_t site : plan) left -= cost[site];
  return left;
}

// The unit is the budget's last bit. Costs are rounded down and the budget gets
// two units more, so 0.1 and 0.2 fit 0.3 as they do on paper.
Purse MakePurse(const Ensemble& ensemble, double budget) {
  const int exponent = budget > 0 ? 52 - std::ilogb(budget) : 0;
  Purse purse;
  if (budget > 0) {
    const bool is_whole = budget == std::floor(budget) && budget > 0x1p50;
    purse.budget =
        static_cast<Value>(std::ldexp(budget, exponent)) + (is_whole ? 0 : 2);
  }
  purse.cost.assign(ensemble.site_count(), kMustSave);
  Value grain = 0;
  for (const int32_t site : ensemble.reached) {
    if (ensemble.cost[site] > budget) continue;
    const Value cost = purse.cost[site] =
        static_cast<Value>(std::ldexp(ensemble.cost[site], exponent));
    (cost == 0 ? purse.free : purse.affordable).push_back(site);
    grain = std::gcd(grain, cost);
  }
  for (const int32_t site : purse.affordable) purse.cost[site] /= grain;
  purse.budget = grain == 0 ? 0 : purse.budget / grain;
  return purse;
}

void InStretches(int32_t count, int64_t entries, Control& control,
                 absl::FunctionRef<void(int32_t first, int32_t last)> visit) {
  // A stretch takes from ten microseconds to ten milliseconds, and several for
  // each thread even out fires of unequal size.
  constexpr int64_t kLeastEntries = 1000;
  constexpr int64_t kMostEntries = 100'000;
  constexpr int32_t kForEachThread = 16;
  const int64_t stretches = std::min<int64_t>(
      {entries / kLeastEntries + 1, count,
       entries / kMostEntries + int64_t{kForEachThread} * ThreadCount()});
  InParallel(static_cast<int32_t>(stretches), [&](int64_t stretch) {
    if (control.Interrupted()) throw Abandoned();
    visit(static_cast<int32_t>(count * stretch / stretches),
          static_cast<int32_t>(count * (stretch + 1) / stretches));
  });
}

}  // namespace firefighter::prevent
