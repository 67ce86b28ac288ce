#include "src/tree/search/branch_and_bound.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "src/tree/search/greedy.h"

namespace firefighter {
namespace {

constexpr int64_t kMaxHeapBytes = int64_t{256} << 20;
// After its turn, a heuristic waits for this many times the work that it took.
constexpr int64_t kHeuristicPause = 3;

// Orders a heap with the least bound on top.
bool IsLater(const Branch& a, const Branch& b) { return a.bound > b.bound; }

}  // namespace

BranchAndBound::BranchAndBound(const Forest& forest, Problem problem,
                               const Prices& start,
                               const std::optional<Nodes>& branch_on,
                               Incumbent& incumbent, Control& control)
    : forest_(forest),
      problem_(problem),
      exact_(!branch_on.has_value()),
      incumbent_(incumbent),
      control_(control),
      shapes_(FindShapes(forest, /*merge=*/exact_)),
      brancher_(forest, shapes_, problem, start, branch_on, incumbent, control),
      prices_(start),
      current_(Branch{.basis = brancher_.simplex().basis()}) {
  control.Spend(20 * int64_t{forest.size()});
  if (!control.tuning().heuristics)
    next_rounding_ = next_dive_ = kUnlimitedWork;
}

std::optional<Array<double>> BranchAndBound::Solve(Branch& branch,
                                                   int64_t work_limit) {
  // Far more than a solve needs, unless it cycles.
  const int64_t most_pivots = 1000 + 20 * int64_t{shapes_.size()};
  if (brancher_.Solve(branch, most_pivots, work_limit) !=
      PriceSimplex::Ending::kOptimal) {
    return std::nullopt;
  }
  return brancher_.simplex().Burnt();
}

bool BranchAndBound::Relax(int64_t work_limit) {
  if (relaxed_) return true;
  const std::optional<Array<double>> burnt = Solve(*current_, work_limit);
  prices_ = current_->basis.WholePrices();
  PublishBound();
  relaxed_ = burnt.has_value() || !control_.Exhausted(work_limit);
  if (burnt.has_value() && !incumbent_.closed() && control_.tuning().heuristics)
    Round(*burnt);
  return relaxed_;
}

bool BranchAndBound::Run(int64_t work_limit) {
  if (!Relax(work_limit)) return false;
  while (current_.has_value() && !incumbent_.closed()) {
    if (control_.Exhausted(work_limit)) return false;
    current_ = Explore(*std::move(current_), work_limit);
    if (!current_.has_value()) current_ = TakeOpen();
    PublishBound();
  }
  return true;
}

std::optional<Branch> BranchAndBound::Explore(Branch branch,
                                              int64_t work_limit) {
  if (Abandons(branch)) return std::nullopt;
  const std::optional<Array<double>> burnt = Solve(branch, work_limit);
  if (!burnt.has_value() && control_.Exhausted(work_limit)) return branch;
  std::vector<int32_t> fractional;
  if (burnt.has_value() && branch.bound < incumbent_.cutoff()) {
    fractional = brancher_.Fractional(branch, *burnt);
    if (fractional.empty() || control_.work() >= next_rounding_) Round(*burnt);
  }
  control_.Count("branches");
  if (Abandons(branch)) return std::nullopt;

  std::optional<Children> children;
  if (!fractional.empty()) {
    children = brancher_.Divide(branch, *burnt, std::move(fractional));
    if (exact_ && control_.work() >= next_dive_) {
      Dive(std::move(branch), *burnt,
           std::min(control_.work() + control_.work() / 2, work_limit));
    }
  } else if (exact_) {
    children = DivideUndecided(branch);
  } else {
    control_.Count("enumerated_sets");
    abandoned_ = std::min(abandoned_, branch.bound);
  }
  if (!children.has_value()) return std::nullopt;
  auto& [first, second] = *children;
  if (!Abandons(second)) Postpone(std::move(second));
  return std::move(first);
}

// The best tight nodes that fit the budgets (step algitem:reoptFF of the
// paper), completed greedily.
void BranchAndBound::Round(const Array<double>& burnt) {
  const Nodes tight = ProtectBeyond(forest_, shapes_, burnt);
  Array<Value> worth = SubtreeWeights(forest_);
  if (problem_ == Problem::kRmfc) {
    // All subtrees weigh kMustSave, so the surest nodes go first.
    for (const int32_t node : tight) {
      const double above = burnt[shapes_.of_node[forest_.parent[node]]];
      worth[node] = std::llround(above / std::ceil(above) / kCountTolerance);
    }
  }
  const GreedyPlan plan = Complete(
      forest_, brancher_.simplex().basis().WholePrices(),
      BestFeasibleSubset(forest_, CumulativeBudgets(forest_), tight, worth));
  incumbent_.Offer(forest_, plan.picks, plan.loss);
  const int64_t work = 20 * int64_t{forest_.size()} + 1000;
  control_.Spend(work);
  next_rounding_ =
      std::max(next_rounding_, control_.work() + kHeuristicPause * work);
}

// Rounds one count after another, from the sources down, and solves again after
// each. This finds the plans that contain a fire with no firefighter to spare.
void BranchAndBound::Dive(Branch branch, Array<double> burnt,
                          int64_t work_limit) {
  control_.Count("dives");
  const int64_t start = control_.work();
  while (!incumbent_.closed() && !control_.Exhausted(work_limit)) {
    const std::vector<int32_t> fractional = brancher_.Fractional(branch, burnt);
    if (fractional.empty() || control_.work() >= next_rounding_) Round(burnt);
    if (fractional.empty()) break;
    const int32_t shape = std::ranges::min(fractional, {}, [&](int32_t it) {
      return shapes_.level[it] + std::abs(burnt[it] - std::round(burnt[it]));
    });
    const bool up = std::round(burnt[shape]) > burnt[shape];
    Branch child = Child(branch, {.shape = shape}, burnt[shape], up);
    std::optional<Array<double>> next = Solve(child, work_limit);
    if (!next.has_value()) {
      child = Child(branch, {.shape = shape}, burnt[shape], !up);
      next = Solve(child, work_limit);
    }
    if (!next.has_value()) break;
    branch = std::move(child);
    burnt = *std::move(next);
  }
  next_dive_ = control_.work() + kHeuristicPause * (control_.work() - start);
}

// For a branch that the simplex is too coarse to close: halves the first count
// that the quotas leave open. If there is none, offers their plan.
std::optional<Children> BranchAndBound::DivideUndecided(const Branch& branch) {
  control_.Count("coarse_branches");
  Array<int64_t> least(shapes_.size());
  Array<int64_t> most(shapes_.size(), Quota::kNoLimit);
  for (const Quota& quota : branch.basis.quotas) {
    if (quota.tally.shape == kNoShape) continue;
    least[quota.tally.shape] = std::max<int64_t>(quota.least, 0);
    most[quota.tally.shape] = quota.most;
  }
  Array<double> burnt(shapes_.size());
  burnt[shapes_.root()] = 1;
  least[shapes_.root()] = 1;
  for (int32_t shape = shapes_.root(); shape >= 0; --shape) {
    const auto low = static_cast<double>(least[shape]);
    const double high = shapes_.weight[shape] == kMustSave
                            ? 0
                            : std::min<double>(most[shape], burnt[shape]);
    if (low > high) return std::nullopt;
    if (low < high) {
      return Children{Child(branch, {.shape = shape}, (low + high) / 2, false),
                      Child(branch, {.shape = shape}, (low + high) / 2, true)};
    }
    burnt[shape] = high;
    for (const Shapes::Link& link : shapes_.LinksOf(shape)) {
      burnt[link.child] += high * link.count;
    }
  }
  const Nodes picks = ProtectBeyond(forest_, shapes_, std::move(burnt));
  if (FitsBudgets(forest_, picks)) {
    incumbent_.Offer(forest_, picks, LossOf(forest_, picks));
  }
  return std::nullopt;
}

bool BranchAndBound::Abandons(const Branch& branch) {
  if (branch.bound < incumbent_.cutoff()) return false;
  abandoned_ = std::min(abandoned_, branch.bound);
  return true;
}

// An estimate of the memory that a postponed branch holds on to.
int64_t BranchAndBound::Footprint(const Branch& branch) const {
  return 300 + 13 * int64_t{forest_.depth()} + 4 * int64_t{shapes_.size()} +
         Size(branch.basis.quotas) * int64_t{sizeof(Quota)};
}

void BranchAndBound::Postpone(Branch branch) {
  if (heap_bytes_ > control_.tuning().Threshold<int64_t>(kMaxHeapBytes, 1000) ||
      !stack_.empty()) {
    stack_.push_back(std::move(branch));
    return;
  }
  heap_bytes_ += Footprint(branch);
  heap_.push_back(std::move(branch));
  std::ranges::push_heap(heap_, IsLater);
}

std::optional<Branch> BranchAndBound::TakeOpen() {
  if (stack_.empty() && heap_.empty()) return std::nullopt;
  std::vector<Branch>& from = stack_.empty() ? heap_ : stack_;
  if (stack_.empty()) {
    std::ranges::pop_heap(heap_, IsLater);
    heap_bytes_ -= Footprint(heap_.back());
  }
  Branch branch = std::move(from.back());
  from.pop_back();
  return branch;
}

void BranchAndBound::PublishBound() {
  Value bound = abandoned_;
  if (current_.has_value()) bound = std::min(bound, current_->bound);
  if (!heap_.empty()) bound = std::min(bound, heap_.front().bound);
  for (const Branch& branch : stack_) bound = std::min(bound, branch.bound);
  incumbent_.Prove(bound);
}

}  // namespace firefighter
