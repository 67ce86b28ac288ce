#include "src/tree/search/restricted_lp.h"

#include <cmath>

namespace firefighter {
namespace {

using lp::Rest;

// Columns: the covers, each level's carry, the overspend. Rows: the levels,
// then x(u) >= 0 for each node with a parent, whose slack is x(u).
class Formulation {
 public:
  Formulation(const Forest& forest, Problem problem,
              const RestrictedLp& restricted)
      : forest_(forest), share_row_(forest.size(), -1) {
    Value heaviest = 1;
    for (const Value weight : forest.weight) {
      if (weight == kMustSave) continue;
      total_ += static_cast<double>(weight);
      heaviest = std::max(heaviest, weight);
    }
    const bool scales = problem == Problem::kRmfc;
    const Array<int64_t> cumulative = CumulativeBudgets(forest);
    // The overspend is counted in firefighters, to keep all columns alike.
    overspend_unit_ = scales ? static_cast<double>(cumulative.back()) : 1;
    cost_unit_ =
        scales ? kBudgetValue / overspend_unit_ : static_cast<double>(heaviest);
    program_.rows.resize(forest.depth());
    AddCovers(restricted.candidates);
    AddLevels(restricted.levels);

    program_.columns.push_back(
        {.lower = scales ? -overspend_unit_ : 0,
         .cost =
             scales ? 1 : std::min(2 * total_ / cost_unit_ + 1, kMaxPenalty),
         .rest = restricted.overspend_rest});
    for (int32_t level = 1; level <= (scales ? forest.depth() : 1); ++level) {
      const auto budget = static_cast<double>(forest.budget[level]);
      program_.AddEntry(level - 1, Size(program_.columns) - 1,
                        scales ? -budget / overspend_unit_ : -1);
    }
  }

  lp::Program& program() { return program_; }

  void Read(RestrictedLp& restricted, Prices& duals) const {
    const lp::Variable& overspend = program_.columns.back();
    restricted.overspend = overspend.result / overspend_unit_;
    restricted.overspend_rest = overspend.rest;
    restricted.value = static_cast<double>(forest_.weight[kRoot]) +
                       overspend.result * overspend.cost * cost_unit_;
    for (int32_t node = 1; node < forest_.size(); ++node) {
      LpColumn& candidate = restricted.candidates[node - 1];
      const lp::Variable& cover = program_.columns[node - 1];
      const int32_t parent = forest_.parent[node];
      candidate.in_basis = true;
      candidate.cover = candidate.share = cover.result;
      candidate.cover_rest = cover.rest;
      candidate.share_rest = Rest::kBasic;
      if (parent != kRoot)
        candidate.share -= program_.columns[parent - 1].result;
      if (share_row_[node] >= 0) {
        candidate.share_rest = program_.rows[share_row_[node]].rest;
      }
      restricted.value -= cover.cost * cost_unit_ * (1 - cover.result);
    }
    restricted.levels.resize(forest_.depth());
    duals.assign(forest_.step.size(), 0);
    double price = 0;
    for (int32_t level = forest_.depth(); level > 0; --level) {
      const lp::Variable& row = program_.rows[level - 1];
      restricted.levels[level - 1] = {forest_.step[level], row.rest,
                                      program_.columns[Carry(level)].rest};
      price = std::clamp(std::round(-row.result * cost_unit_), price,
                         static_cast<double>(kMaxTotal));
      duals[level] = static_cast<Value>(price);
    }
  }

 private:
  // A higher penalty would cost GLPK the precision that the weights need.
  static constexpr double kMaxPenalty = 1e4;

  int32_t Carry(int32_t level) const { return forest_.size() - 2 + level; }

  void AddCovers(const std::vector<LpColumn>& candidates) {
    for (int32_t node = 1; node < forest_.size(); ++node) {
      const LpColumn& candidate = candidates[node - 1];
      const bool on_top = forest_.parent[node] == kRoot;
      const bool must_save = forest_.weight[node] == kMustSave;
      // A new candidate starts with x = 0 or, if it must be saved, with y = 1.
      // Either keeps the basis a basis.
      Rest cover_rest = on_top ? Rest::kAtLower : Rest::kBasic;
      Rest share_rest = Rest::kAtLower;
      if (candidate.in_basis) {
        cover_rest = candidate.cover_rest;
        share_rest = candidate.share_rest;
      } else if (must_save) {
        cover_rest = Rest::kAtUpper;
        share_rest = Rest::kBasic;
      }
      program_.columns.push_back(
          {.lower = must_save ? 1.0 : 0.0,
           .upper = forest_.barred[node] != 0 && !must_save ? 0.0 : 1.0,
           .cost = must_save ? 0
                             : -static_cast<double>(forest_.weight[node]) /
                                   cost_unit_,
           .rest = cover_rest});
      program_.AddEntry(forest_.level[node] - 1, node - 1, 1);
      AddChildrenLevels(node);
      // With y = 1, the row follows from the parent's bound.
      if (on_top || (must_save && share_rest == Rest::kBasic)) continue;
      share_row_[node] = Size(program_.rows);
      program_.rows.push_back({.rest = share_rest});
      program_.AddEntry(share_row_[node], node - 1, 1);
      program_.AddEntry(share_row_[node], forest_.parent[node] - 1, -1);
    }
  }

  // What covers a node spares each of its children as much.
  void AddChildrenLevels(int32_t node) {
    int32_t count = 0;
    for (int32_t child = forest_.first_child[node]; child != kRoot;) {
      const int32_t level = forest_.level[child];
      ++count;
      child = forest_.next_sibling[child];
      if (forest_.level[child] == level) continue;
      program_.AddEntry(level - 1, node - 1, -count);
      count = 0;
    }
  }

  void AddLevels(const std::vector<RestrictedLp::LevelRest>& known) {
    auto next = known.begin();
    for (int32_t level = 1; level <= forest_.depth(); ++level) {
      RestrictedLp::LevelRest rests = {0, Rest::kAtLower, Rest::kBasic};
      if (next != known.end() && next->step == forest_.step[level]) {
        rests = *next++;
      }
      const auto budget = static_cast<double>(forest_.budget[level]);
      program_.rows[level - 1] = {
          .lower = budget, .upper = budget, .rest = rests.row};
      program_.columns.push_back({.rest = rests.carry});
      program_.AddEntry(level - 1, Carry(level), 1);
      if (level < forest_.depth()) program_.AddEntry(level, Carry(level), -1);
    }
  }

  const Forest& forest_;
  std::vector<int32_t> share_row_;
  double total_ = 0;
  double cost_unit_ = 1;
  double overspend_unit_ = 1;
  lp::Program program_;
};

}  // namespace

int32_t AddCandidates(Nodes nodes, bool chosen, RestrictedLp& restricted) {
  std::vector<LpColumn>& candidates = restricted.candidates;
  const auto before = [](const LpColumn& a, const LpColumn& b) {
    return a.node < b.node;
  };
  std::sort(nodes.begin(), nodes.end());
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  const int32_t known = Size(candidates);
  for (const int32_t node : nodes) {
    const LpColumn fresh = {
        .node = node, .in_basis = chosen, .cover_rest = Rest::kAtUpper};
    if (!std::binary_search(candidates.begin(), candidates.begin() + known,
                            fresh, before)) {
      candidates.push_back(fresh);
    }
  }
  std::inplace_merge(candidates.begin(), candidates.begin() + known,
                     candidates.end(), before);
  return Size(candidates) - known;
}

bool SolveRestricted(const Forest& forest, Problem problem,
                     RestrictedLp& restricted, Prices& duals,
                     Control& control) {
  // In units of work for each row and column, as measured.
  constexpr int64_t kSetUpWork = 300;
  constexpr int64_t kIterationWork = 8;
  Nodes nodes;
  for (const LpColumn& candidate : restricted.candidates) {
    nodes.push_back(candidate.node);
  }
  const Forest small = Contract(forest, nodes);
  control.Spend(forest.size());
  if (nodes.empty()) {
    restricted.overspend = problem == Problem::kRmfc ? -1 : 0;
    restricted.value = static_cast<double>(small.weight[kRoot]) +
                       restricted.overspend * kBudgetValue;
    duals.assign(forest.step.size(), 0);
    return true;
  }
  Formulation formulation(small, problem, restricted);
  lp::Program& program = formulation.program();
  const int64_t size = Size(program.rows) + Size(program.columns);
  control.Spend(kSetUpWork * (size + 20));
  if (control.Interrupted()) return false;
  control.Count("lp_solves");
  const absl::StatusOr<lp::Ending> ending =
      lp::Minimize(program, [&](int iterations) {
        control.Count("simplex_iterations", iterations);
        control.Spend(kIterationWork * size * iterations);
        return !control.Interrupted();
      });
  control.Fail(ending.status());
  if (!ending.ok() || *ending != lp::Ending::kOptimal) return false;
  Prices small_duals;
  formulation.Read(restricted, small_duals);
  duals = TransferPrices(small, small_duals, forest);
  return true;
}

}  // namespace firefighter
