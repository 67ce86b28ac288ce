#include "src/tree/contain/task.h"

#include <utility>

#include "src/base/status.h"
#include "src/model/schedule.h"

namespace firefighter::contain {
namespace {

Forest TargetForest(const Instance& instance) {
  const Array<uint8_t> is_target = TargetFlags(instance);
  Array<Value> weights = Zeros<Value>(is_target.size());
  ForEach(0, Size(weights),
          [&](int32_t at) { weights[at] = is_target[at] * kMustSave; });
  return MakeForest(instance, std::move(weights));
}

}  // namespace

int32_t DoomedTarget(const Instance& instance) {
  const Tree& tree = *instance.tree;
  const int32_t first_step = FirstBudgetedStep(instance);
  if (first_step == 1 && !instance.targets.has_value()) return kNoVertex;
  const Array<uint8_t> is_target = TargetFlags(instance);
  for (int32_t at = 0; at < tree.level_begin(first_step); ++at) {
    if (is_target[at] != 0) return tree.vertex_at(at);
  }
  return kNoVertex;
}

int64_t FirefightersFor(const Forest& forest,
                        const Array<int64_t>& unit_budgets,
                        absl::Span<const int32_t> picks) {
  Nodes sorted(picks.begin(), picks.end());
  SortIfNeeded(sorted);
  int64_t needed = 0;
  int64_t cumulative = 0;
  int64_t count = 0;
  int32_t level = 0;
  for (const int32_t pick : sorted) {
    while (level < forest.level[pick]) cumulative += unit_budgets[++level];
    ++count;
    while (needed * cumulative < count) ++needed;
  }
  return needed;
}

Task::Task(const Instance& instance, Control& control)
    : instance_(instance),
      control_(control),
      forest_(TargetForest(instance)),
      unit_budgets_(forest_.budget) {
  Nodes children;
  for (int32_t child = forest_.first_child[kRoot]; child != kRoot;
       child = forest_.next_sibling[child]) {
    children.push_back(child);
  }
  bound_ = children.empty() ? 0 : 1;
  Offer(children);
  Prices prices = CumulativeBudgets(forest_);
  for (int32_t level = 1; level <= forest_.depth(); ++level) {
    prices[level] = kMaxTotal / prices[level];
  }
  SetFirefighters(std::max<int64_t>(objective_, 1));
  Normalize(forest_, prices);
  SetFirefighters(1);
  OfferPrices(prices);
}

void Task::SetFirefighters(int64_t firefighters) {
  for (size_t level = 0; level < unit_budgets_.size(); ++level) {
    forest_.budget[level] =
        std::min(unit_budgets_[level] * firefighters, kAmpleBudget);
  }
}

void Task::Offer(const Nodes& picks) {
  const int64_t needed = FirefightersFor(forest_, unit_budgets_, picks);
  if (needed >= objective_) return;
  positions_ = Origins(forest_, picks);
  objective_ = needed;
  Report();
}

void Task::Prove(int64_t bound) {
  if (bound <= bound_) return;
  bound_ = bound;
  Report();
}

void Task::Report() {
  control_.Report(static_cast<double>(objective_), static_cast<double>(bound_));
}

void Task::OfferPrices(const Prices& prices) {
  Appraise(forest_, prices, appraisal_);
  control_.Spend(2 * int64_t{forest_.size()});
  control_.Count("price_passes");
  const Wide demand = appraisal_.burn[kRoot];
  Wide supply = 0;
  for (int32_t level = 1; level <= forest_.depth(); ++level) {
    supply += Wide{unit_budgets_[level]} * prices[level];
  }
  supply = std::max<Wide>(supply, 1);
  ratio_ = static_cast<double>(demand) / static_cast<double>(supply);
  const auto whole = static_cast<int64_t>((demand + supply - 1) / supply);
  if (ratio_ > price_bound_ || whole > bound_) {
    price_bound_ = ratio_;
    prices_ = prices;
  }
  Prove(whole);
}

absl::StatusOr<Solution> Task::Finish() {
  FF_RETURN_IF_ERROR(control_.error());
  Solution solution;
  // Any price is right where there is no firefighter; this one is never paid.
  const double prohibitive = static_cast<double>(kMaxTotal) * kMaxVertices;
  solution.prices = StepPrices(instance_, forest_, prices_, 0, prohibitive);
  forest_ = {};
  appraisal_ = {};
  const auto firefighters = static_cast<int32_t>(objective_);
  solution.plan = Schedule(instance_, positions_, firefighters);
  solution.objective = static_cast<double>(objective_);
  solution.bound = static_cast<double>(bound_);
  FF_RETURN_IF_ERROR(Conclude(instance_, control_, solution));
  return solution;
}

absl::Status Conclude(const Instance& instance, const Control& control,
                      Solution& solution) {
  const absl::StatusOr<Outcome> outcome =
      Replay(instance, solution.plan, static_cast<int32_t>(solution.objective));
  if (!outcome.ok() || outcome->burnt_targets > 0 ||
      solution.bound > solution.objective) {
    return absl::InternalError(absl::StrCat(
        "the plan for ", solution.objective, " firefighters, with the bound ",
        solution.bound, ", fails its replay ", outcome.status().message()));
  }
  solution.termination = solution.bound == solution.objective
                             ? Termination::kOptimal
                             : CutShort(control, Termination::kApproximate);
  return absl::OkStatus();
}

}  // namespace firefighter::contain
