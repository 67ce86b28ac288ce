#include "src/tree/search/branch_and_bound.h"

#include <utility>

#include "src/tree/search/shrink.h"
#include "src/tree/search/symmetry.h"

namespace firefighter {
namespace {

constexpr int kPatientRounds = 8;
constexpr int64_t kMaxHeapBytes = int64_t{256} << 20;

// An estimate of the memory that a postponed branch holds on to.
int64_t Footprint(const Forest& forest, const Relaxation& start) {
  return 200 + Size(start.lp.candidates) * int64_t{sizeof(Candidate)} +
         16 * int64_t{forest.depth()} + 4 * int64_t{forest.size()};
}

// The nodes that are not barred and have no such ancestor.
Nodes Exposed(const Forest& forest) {
  Nodes exposed;
  for (int32_t node = 1; node < forest.size(); ++node) {
    const int32_t parent = forest.parent[node];
    if (forest.barred[node] == 0 &&
        (parent == kRoot || forest.barred[parent] != 0)) {
      exposed.push_back(node);
    }
  }
  return exposed;
}

// No plan that saves all it must loses more, so a higher bound shows that there
// is no such plan.
Value WorstLoss(const Forest& forest) {
  Value loss = 0;
  for (const Value weight : forest.weight) {
    loss += weight == kMustSave ? 0 : weight;
  }
  return loss;
}

// The heaviest exposed node whose fate is open, or kRoot.
int32_t HeaviestUndecided(const Forest& forest) {
  const Array<Value> below = SubtreeWeights(forest);
  int32_t heaviest = kRoot;
  for (const int32_t node : Exposed(forest)) {
    if (forest.weight[node] == kMustSave) continue;
    if (heaviest == kRoot || below[node] > below[heaviest]) heaviest = node;
  }
  return heaviest;
}

}  // namespace

BranchAndBound::BranchAndBound(const Forest& forest, Problem problem,
                               Relaxation start, std::optional<Nodes> branch_on,
                               Incumbent& incumbent, Control& control)
    : problem_(problem),
      branch_on_(std::move(branch_on)),
      incumbent_(incumbent),
      control_(control),
      current_(
          Branch{.forest = {std::shared_ptr<const Forest>(), &forest},
                 .decisions = {},
                 .start = std::make_shared<const Relaxation>(std::move(start)),
                 .bound = -kMustSave}) {}

bool BranchAndBound::Run(int64_t work_limit) {
  while (current_.has_value() && !incumbent_.closed()) {
    if (control_.Exhausted(work_limit)) return false;
    current_ = Explore(*std::move(current_), work_limit);
    if (!current_.has_value()) current_ = TakeOpen();
    PublishBound();
  }
  return true;
}

std::optional<BranchAndBound::Branch> BranchAndBound::Explore(
    Branch branch, int64_t work_limit) {
  control_.Count("branches");
  Forest forest = *branch.forest;
  for (const Decision& decision : branch.decisions) {
    if (decision.saved) {
      forest.weight[decision.node] = kMustSave;
    } else {
      Bar(forest, decision.node);
    }
  }
  auto relaxation = std::make_shared<Relaxation>(*branch.start);
  const Value worst_loss = WorstLoss(forest);
  const auto hopeless = [&] {
    if (relaxation->bound > worst_loss) branch.bound = kMustSave;
    branch.bound = std::max(branch.bound, relaxation->bound);
    return branch.bound >= incumbent_.cutoff();
  };
  int rounds = 0;
  const auto enough = [&] {
    if (hopeless()) return true;
    if (relaxation->stalled && !branch_on_.has_value()) return true;
    // More pricing only lowers the program's value, so it cannot end the
    // branch.
    const bool must_split =
        ++rounds > kPatientRounds &&
        relaxation->lp.value < static_cast<double>(incumbent_.cutoff());
    return (must_split || relaxation->stalled) &&
           ChooseFractional(forest, *relaxation).has_value();
  };
  Relax(forest, problem_, work_limit, enough, *relaxation, control_);
  if (!hopeless() && relaxation->has_solution && !control_.Interrupted()) {
    const GreedyPlan plan = RoundThroughTight(forest, problem_, *relaxation);
    incumbent_.Offer(forest, plan.picks, plan.loss);
    control_.Spend(10 * int64_t{forest.size()});
  }
  if (hopeless()) {
    Abandon(branch.bound);
    return std::nullopt;
  }
  if (control_.Exhausted(work_limit)) {
    branch.start = std::move(relaxation);
    return branch;
  }

  if (!branch_on_.has_value()) {
    std::optional<Branch> smaller = Restart(forest, *relaxation, branch.bound);
    if (smaller.has_value()) return smaller;
  }
  std::optional<Decision> decision = ChooseFractional(forest, *relaxation);
  if (!decision.has_value() && branch_on_.has_value() &&
      relaxation->has_solution && relaxation->lp.overspend <= kShareTolerance) {
    control_.Count("enumerated_sets");
    Abandon(branch.bound);
    return std::nullopt;
  }
  if (!decision.has_value()) {
    // The simplex is too slow or too coarse to close this branch.
    decision = {.node = HeaviestUndecided(forest), .saved = true};
  }
  if (decision->node == kRoot) {
    const Nodes forced = Exposed(forest);
    if (FitsBudgets(forest, forced)) {
      incumbent_.Offer(forest, forced, LossOf(forest, forced));
    }
    return std::nullopt;
  }
  branch.start = std::move(relaxation);
  Branch burnt = branch;
  branch.decisions.push_back({.node = decision->node, .saved = true});
  for (const int32_t twin : Orbit(forest, decision->node)) {
    burnt.decisions.push_back({.node = twin, .saved = false});
  }
  if (!decision->saved) std::swap(branch, burnt);
  Postpone(std::move(burnt));
  return branch;
}

// The same branch on a much smaller forest, if the prices allow one.
std::optional<BranchAndBound::Branch> BranchAndBound::Restart(
    const Forest& forest, const Relaxation& relaxation, Value bound) {
  constexpr double kWorthRestart = 0.5;
  Appraisal appraisal;
  Appraise(forest, relaxation.prices, appraisal);
  std::optional<Forest> smaller = Shrink(forest, relaxation.prices, appraisal,
                                         incumbent_.cutoff(), kWorthRestart);
  control_.Spend(3 * int64_t{forest.size()});
  if (!smaller.has_value() || smaller->size() == forest.size()) {
    return std::nullopt;
  }
  Abandon(incumbent_.cutoff());
  Nodes known;
  for (const Candidate& candidate : relaxation.lp.candidates) {
    known.push_back(candidate.node);
  }
  const Nodes tight =
      BestFeasibleSubset(forest, CumulativeBudgets(forest),
                         TightNodes(relaxation.lp), appraisal.burn);
  auto start = std::make_shared<Relaxation>();
  start->prices = TransferPrices(forest, relaxation.prices, *smaller);
  if (problem_ == Problem::kRmfc) Normalize(*smaller, start->prices);
  AddCandidates(NodesAt(*smaller, Origins(forest, tight)), /*chosen=*/true,
                start->lp);
  AddCandidates(NodesAt(*smaller, Origins(forest, known)), /*chosen=*/false,
                start->lp);
  return Branch{.forest = std::make_shared<const Forest>(*std::move(smaller)),
                .decisions = {},
                .start = std::move(start),
                .bound = bound};
}

// The dearest node with a fractional cover, with the fate that it leans to.
std::optional<BranchAndBound::Decision> BranchAndBound::ChooseFractional(
    const Forest& forest, const Relaxation& relaxation) const {
  if (!relaxation.has_solution) return std::nullopt;
  std::optional<Decision> best;
  double best_score = 0;
  const auto consider = [&](int32_t node, double cover) {
    const double doubt = std::min(cover, 1 - cover);
    const auto price =
        static_cast<double>(relaxation.prices[forest.level[node]]);
    const double score = doubt * (price + 1);
    if (doubt <= kShareTolerance || score <= best_score) return;
    best_score = score;
    best = {.node = node, .saved = cover >= 0.5};
  };
  const std::vector<Candidate>& candidates = relaxation.lp.candidates;
  if (!branch_on_.has_value()) {
    for (const Candidate& it : candidates) consider(it.node, it.cover);
    return best;
  }
  Array<double> cover(forest.size());
  for (const Candidate& it : candidates) cover[it.node] = it.share;
  for (int32_t node = 1; node < forest.size(); ++node) {
    cover[node] += cover[forest.parent[node]];
  }
  for (const int32_t node : *branch_on_) consider(node, cover[node]);
  return best;
}

void BranchAndBound::Postpone(Branch branch) {
  if (heap_bytes_ > kMaxHeapBytes || !stack_.empty()) {
    stack_.push_back(std::move(branch));
    return;
  }
  heap_bytes_ += Footprint(*branch.forest, *branch.start);
  heap_.push_back(std::move(branch));
  std::push_heap(heap_.begin(), heap_.end());
}

std::optional<BranchAndBound::Branch> BranchAndBound::TakeOpen() {
  while (!stack_.empty() || !heap_.empty()) {
    std::vector<Branch>& from = stack_.empty() ? heap_ : stack_;
    if (stack_.empty()) {
      std::pop_heap(heap_.begin(), heap_.end());
      heap_bytes_ -= Footprint(*heap_.back().forest, *heap_.back().start);
    }
    Branch branch = std::move(from.back());
    from.pop_back();
    if (branch.bound < incumbent_.cutoff()) return branch;
    Abandon(branch.bound);
  }
  return std::nullopt;
}

void BranchAndBound::PublishBound() {
  Value bound = abandoned_;
  if (current_.has_value()) bound = std::min(bound, current_->bound);
  if (!heap_.empty()) bound = std::min(bound, heap_.front().bound);
  // Bounds only rise along a dive.
  if (!stack_.empty()) bound = std::min(bound, stack_.front().bound);
  incumbent_.Prove(bound);
}

}  // namespace firefighter
