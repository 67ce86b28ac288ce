#include "src/network/save.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

#include "src/base/status.h"
#include "src/model/schedule.h"
#include "src/network/kernel.h"
#include "src/network/plans/greedy.h"
#include "src/network/portfolio.h"
#include "src/network/two_trees.h"
#include "src/run/time_check.h"
#include "src/tree/save/scaled_weights.h"
#include "src/tree/save/solve.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::network {
namespace {

// A small network is often closed sooner than the tree solvers would take.
constexpr int64_t kWorkBeforeTrees = 3'000'000;
// The trees only bound the network, so their last percent seldom matters.
constexpr double kTreeEpsilon = 0.01;

class SaveTask {
 public:
  SaveTask(const Instance& instance, Algorithm algorithm, double epsilon,
           save::Scale scale, Control& control)
      : instance_(instance),
        algorithm_(algorithm),
        epsilon_(epsilon),
        scale_(scale),
        control_(control),
        rounding_(scale.exact ? 0 : instance.tree->reached_count()),
        incumbent_(scale.total, scale.grain) {
    incumbent_.set_tolerance(scale.Tolerance(epsilon), Incumbent::kOfLossToo);
    if (const std::optional<double> known = control.known_optimum())
      incumbent_.LookNoHigherThan(scale.MostLoss(*known));
    incumbent_.set_listener(
        [this] { control_.Report(scale_.Saved(incumbent_.loss()), Bound()); });
  }

  absl::Status Run(Array<Value> weights) {
    if (incumbent_.closed()) return absl::OkStatus();
    kernel_ = MakeKernel(instance_, std::move(weights), control_);
    Portfolio portfolio(*kernel_, incumbent_, control_);
    portfolio.Try(MostExposedFirst(*kernel_, false, TimeCheck(control_)));
    if (instance_.graph.weights != nullptr) {
      portfolio.Try(MostExposedFirst(*kernel_, true, TimeCheck(control_)));
    }
    as_tree_ = kernel_->is_tree && algorithm_ == Algorithm::kExact;
    if (as_tree_) return UseSpanningTree(algorithm_, 0);
    const bool greedy = algorithm_ == Algorithm::kGreedy;
    if (!greedy)
      portfolio.Run(control_.work() +
                    control_.tuning().Threshold<int64_t>(kWorkBeforeTrees, 0));
    const Algorithm on_trees = greedy ? algorithm_ : Algorithm::kAuto;
    if (Stopped()) return absl::OkStatus();
    portfolio.Rest();
    FF_RETURN_IF_ERROR(UseSpanningTree(on_trees, kTreeEpsilon));
    if (!Stopped()) portfolio.Try(kernel_->NodesAt(VerticesOf(spanning_.plan)));
    if (Stopped()) return absl::OkStatus();
    FF_ASSIGN_OR_RETURN(const Nodes plan,
                        SolveDominatorTree(*kernel_, Problem::kFirefighter,
                                           on_trees, control_));
    if (!Stopped()) portfolio.Try(plan);
    if (greedy) return absl::OkStatus();
    portfolio.AllowShelters();
    portfolio.Run(WorkLimit(*kernel_, algorithm_, control_));
    return absl::OkStatus();
  }

  absl::StatusOr<Solution> Finish() {
    FF_RETURN_IF_ERROR(control_.error());
    Solution solution;
    solution.prices = std::move(spanning_.prices);
    if (kernel_.has_value()) {
      const Nodes vertices = kernel_->VerticesAt(incumbent_.plan());
      const bool tree_wins =
          as_tree_ && spanning_.objective > scale_.Saved(incumbent_.loss());
      solution.plan = tree_wins
                          ? std::move(spanning_.plan)
                          : ScheduleByDeadline(
                                instance_, DeadlinesOf(instance_, vertices), 1);
      kernel_.reset();
    }
    FF_ASSIGN_OR_RETURN(
        const double burnt,
        scale_.Conclude(instance_, incumbent_.loss(), Bound(), solution));
    if (solution.termination == Termination::kOptimal) return solution;
    solution.termination = solution.bound - solution.objective <=
                                   epsilon_ * std::min(solution.bound, burnt)
                               ? Termination::kWithinTolerance
                               : CutShort(control_, Termination::kApproximate);
    return solution;
  }

 private:
  bool Stopped() { return incumbent_.closed() || control_.Interrupted(); }

  double Bound() const {
    return std::min(tree_bound_, scale_.Saved(incumbent_.bound() - rounding_));
  }

  absl::Status UseSpanningTree(Algorithm algorithm, double epsilon) {
    FF_ASSIGN_OR_RETURN(spanning_,
                        SolveSpanningTree(instance_, Problem::kFirefighter,
                                          algorithm, epsilon, control_));
    tree_bound_ = spanning_.bound;
    const auto saved = static_cast<Value>(
        std::ceil(std::ldexp(tree_bound_, -scale_.exponent)));
    incumbent_.Prove(scale_.total - saved - rounding_);
    return absl::OkStatus();
  }

  const Instance& instance_;
  const Algorithm algorithm_;
  const double epsilon_;
  const save::Scale scale_;
  Control& control_;
  const Value rounding_;  // What a plan can lose to it: a unit for each vertex.
  Incumbent incumbent_;
  std::optional<Kernel> kernel_;
  Solution spanning_;
  bool as_tree_ = false;
  double tree_bound_ = std::numeric_limits<double>::infinity();
};

// ScaleWeights knows what is doomed only by the levels of the tree.
Instance WithoutDoomedWeight(Instance instance) {
  if (instance.timing == nullptr) return instance;
  Array<double> weights = Zeros<double>(instance.tree->vertex_count());
  for (const int32_t vertex :
       absl::MakeSpan(instance.timing->order).subspan(DoomedCount(instance))) {
    weights[vertex] = instance.weight(vertex);
  }
  instance.graph.weights =
      std::make_shared<const Array<double>>(std::move(weights));
  instance.budgets = {1};
  return instance;
}

}  // namespace

absl::StatusOr<Solution> Save(const Instance& instance, Algorithm algorithm,
                              double epsilon, Control& control) {
  FF_RETURN_IF_ERROR(save::CheckRequest(algorithm, epsilon));
  save::ScaledWeights scaled =
      save::ScaleWeights(WithoutDoomedWeight(instance));
  SaveTask task(instance, algorithm,
                algorithm == Algorithm::kExact ? 0 : epsilon, scaled.scale,
                control);
  FF_RETURN_IF_ERROR(
      UntilAbandoned([&] { return task.Run(std::move(scaled.weights)); }));
  return task.Finish();
}

}  // namespace firefighter::network
