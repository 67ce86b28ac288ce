#include "src/network/contain.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>
#include <optional>
#include <utility>

#include "src/base/status.h"
#include "src/model/rules.h"
#include "src/model/schedule.h"
#include "src/network/kernel.h"
#include "src/network/plans/cut.h"
#include "src/network/portfolio.h"
#include "src/network/search/search.h"
#include "src/network/two_trees.h"
#include "src/run/time_check.h"
#include "src/tree/contain/task.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::network {
namespace {

// Leaves room for prices far below it, and for every vertex to be a target.
constexpr Value kTargetWeight = Value{1} << 28;
// Of each B in the first sweep: a millisecond, which settles most small cases.
constexpr int64_t kFirstEffort = 200'000;

int32_t FirstBurntTarget(const Instance& instance,
                         absl::Span<const int32_t> protected_vertices) {
  const std::vector<bool> burns = BurnsDespite(instance, protected_vertices);
  for (const int32_t target : *instance.targets) {
    if (burns[target]) return target;
  }
  return kNoVertex;
}

class ContainTask {
 public:
  // Starts with the bound of `spanning`, and by protecting every target or, if
  // that is not allowed, all that is.
  ContainTask(const Instance& instance, Solution spanning, Control& control)
      : instance_(instance),
        control_(control),
        solution_(std::move(spanning)),
        bound_(static_cast<int32_t>(solution_.bound)) {}

  absl::Status Run(Algorithm algorithm) {
    const Array<uint8_t> is_target = TargetFlags(instance_);
    Array<Value> weights(is_target.size());
    for (int32_t at = 0; at < Size(weights); ++at) {
      weights[at] = is_target[at] * kTargetWeight;
    }
    if (bound_ == 0) Offer({});  // No target is in danger.
    Offer(instance_.restricts() ? AllThatCanBeProtected(instance_)
                                : *instance_.targets);
    if (Stopped()) return absl::OkStatus();
    kernel_ = MakeKernel(instance_, std::move(weights), control_);
    const bool greedy = algorithm == Algorithm::kGreedy;
    if (kernel_->is_tree) {
      FF_ASSIGN_OR_RETURN(
          const Solution tree,
          SolveSpanningTree(instance_, Problem::kRmfc, algorithm, 0, control_));
      bound_ = std::max(bound_, static_cast<int32_t>(tree.bound));
      Offer(VerticesOf(tree.plan));
      return absl::OkStatus();
    }
    FF_ASSIGN_OR_RETURN(
        const Nodes plan,
        SolveDominatorTree(*kernel_, Problem::kRmfc,
                           greedy ? algorithm : Algorithm::kAuto, control_));
    const bool heuristics = control_.tuning().heuristics;
    if (heuristics) OfferNodes(plan);
    const absl::Span<const int32_t> first_front = kernel_->out.heads(kRoot);
    if (heuristics && !Stopped())
      OfferNodes({first_front.begin(), first_front.end()});
    if (greedy) return absl::OkStatus();
    const int64_t work_limit = WorkLimit(*kernel_, algorithm, control_);
    if (heuristics) TryCuts(work_limit);
    RuleOutAtOnce();
    for (int64_t effort = kFirstEffort + 20 * int64_t{kernel_->out.arc_count()};
         !Stopped() && control_.work() < work_limit; effort *= 3) {
      Bisect(effort, work_limit);
    }
    return absl::OkStatus();
  }

  absl::StatusOr<Solution> Finish() {
    FF_RETURN_IF_ERROR(control_.error());
    kernel_.reset();
    solution_.plan = ScheduleByDeadline(instance_, deadlines_, objective_);
    solution_.objective = objective_;
    solution_.bound = bound_;
    FF_RETURN_IF_ERROR(contain::Conclude(instance_, control_, solution_));
    return std::move(solution_);
  }

 private:
  bool Stopped() { return bound_ >= objective_ || control_.Interrupted(); }

  // Keeps `vertices` if they need the least B so far. Unless some cannot be
  // protected, the callers know that they save every target.
  bool Offer(absl::Span<const int32_t> vertices) {
    if (instance_.restricts() &&
        (!std::ranges::all_of(
             vertices,
             [&](int32_t v) { return IsProtectable(instance_, {v}); }) ||
         FirstBurntTarget(instance_, vertices) != kNoVertex))
      return false;
    Deadlines deadlines = DeadlinesOf(instance_, vertices);
    const Supply unit(instance_, {}, 0, kMaxVertices);
    int32_t needed = 0;
    for (int32_t count = 0; const Move& move : deadlines) {
      needed = std::max(needed, count++ / unit.By(move.step) + 1);
    }
    if (needed >= objective_) return false;
    objective_ = needed;
    deadlines_ = std::move(deadlines);
    control_.Report(objective_, bound_);
    return true;
  }

  void OfferNodes(const Nodes& nodes) {
    if (Offer(kernel_->VerticesAt(nodes)) || best_.empty()) best_ = nodes;
  }

  // Lines that save every target, within ever larger balls.
  void TryCuts(int64_t work_limit) {
    // So that no line gives up a target to be shorter.
    constexpr double kPriceless = 1e18;
    const int32_t largest = LargestBall(*kernel_);
    Meter meter(control_, (work_limit - control_.work()) / 3);
    for (int32_t ball = kernel_->out.heads(kRoot).back() + 1;
         ball < largest && !Stopped() && !meter.Exhausted();) {
      ball = std::min(3 * ball, largest);
      const std::optional<Nodes> line =
          CheapestLine(*kernel_, ball, kPriceless, meter);
      if (line.has_value()) OfferNodes(*line);
    }
    control_.Spend(meter.work());
  }

  void RuleOut(int32_t firefighters) {
    bound_ = firefighters + 1;
    control_.Report(objective_, bound_);
  }

  // Raises the bound as far as the first node of the search can.
  void RuleOutAtOnce() {
    for (int32_t high = objective_ - 1; bound_ <= high && !Stopped();) {
      // A B near the bound is the likelier to fail.
      const int32_t tried = bound_ + (high - bound_) / 3;
      kernel_->supply.set_multiplier(tried);
      Incumbent incumbent =
          Incumbent::ForDecision(kernel_->total, kTargetWeight);
      Search(*kernel_, incumbent).Run(control_.work() + 1, control_);
      if (incumbent.bound() > 0) {
        RuleOut(tried);
      } else {
        high = tried - 1;
      }
    }
  }

  // Whether `firefighters` suffice, if that is found out within `work_limit`.
  std::optional<bool> Decide(int32_t firefighters, int64_t work_limit) {
    kernel_->supply.set_multiplier(firefighters);
    Incumbent incumbent = Incumbent::ForDecision(kernel_->total, kTargetWeight);
    Portfolio portfolio(*kernel_, incumbent, control_);
    portfolio.Try(best_);
    portfolio.Run(work_limit);
    control_.Count("budgets_tried");
    if (!incumbent.closed()) return std::nullopt;
    if (incumbent.loss() == 0) {
      OfferNodes(incumbent.plan());
      return true;
    }
    RuleOut(firefighters);
    return false;
  }

  // Plans are easier to find above a B that stays open, and proofs below it.
  void Bisect(int64_t effort, int64_t work_limit) {
    const auto decide = [&](int32_t low, int32_t high) {
      const int32_t middle = std::midpoint(low, high);
      return std::pair(middle, Decide(middle, std::min(control_.work() + effort,
                                                       work_limit)));
    };
    const auto going = [&] {
      return !Stopped() && control_.work() < work_limit;
    };
    int32_t least_open = objective_;
    for (int32_t low = bound_; low < objective_ && going();) {
      const auto [tried, suffices] = decide(low, objective_ - 1);
      if (suffices != true) low = tried + 1;
      if (!suffices.has_value()) least_open = std::min(least_open, tried);
    }
    while (bound_ < std::min(least_open, objective_) && going()) {
      const auto [tried, suffices] =
          decide(bound_, std::min(least_open, objective_) - 1);
      if (!suffices.has_value()) least_open = tried;
    }
  }

  const Instance& instance_;
  Control& control_;
  Solution solution_;
  int32_t bound_;
  int32_t objective_ = kMaxVertices + 1;
  Deadlines deadlines_;
  std::optional<Kernel> kernel_;
  Nodes best_;  // The best plan that is known in the kernel's terms.
};

}  // namespace

absl::StatusOr<Solution> Contain(const Instance& instance, Algorithm algorithm,
                                 Control& control) {
  FF_ASSIGN_OR_RETURN(Solution spanning,
                      SolveSpanningTree(instance, Problem::kRmfc,
                                        Algorithm::kGreedy, 0, control));
  if (spanning.termination == Termination::kInfeasible) return spanning;
  if (instance.restricts()) {
    Solution none;
    none.termination = Termination::kInfeasible;
    none.objective = none.bound = std::numeric_limits<double>::infinity();
    none.doomed_target =
        FirstBurntTarget(instance, AllThatCanBeProtected(instance));
    if (none.doomed_target != kNoVertex) return none;
  }
  ContainTask task(instance, std::move(spanning), control);
  FF_RETURN_IF_ERROR(UntilAbandoned([&] { return task.Run(algorithm); }));
  return task.Finish();
}

}  // namespace firefighter::network
