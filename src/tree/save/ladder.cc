#include "src/tree/save/ladder.h"

#include <optional>
#include <utility>

#include "src/tree/save/paper.h"
#include "src/tree/search/close_gap.h"
#include "src/tree/search/greedy.h"
#include "src/tree/search/passes.h"
#include "src/tree/search/shrink.h"
#include "src/tree/search/tuner.h"

namespace firefighter::save {
namespace {

constexpr int kPassesPerRound = 4;
// From here on, it pays to try the heavy part first.
constexpr int32_t kLargeForest = 50'000;
// What `auto` spends on a proof of optimality once its plan is good enough.
constexpr int64_t kPolishWork = 5'000'000;
constexpr int kMaxRounds = 12;
// A smaller forest is searched sooner than its prices are tuned.
constexpr int32_t kLeastTuned = 64;
constexpr int64_t kWorkPerPickPair = 100;

class SaveLadder {
 public:
  SaveLadder(const Forest& forest, Prices prices, Incumbent& incumbent,
             Control& control)
      : forest_(forest),
        incumbent_(incumbent),
        control_(control),
        prices_(std::move(prices)) {}

  // Works until the incumbent is closed or `work_limit` is reached.
  void Climb(int64_t work_limit) {
    const auto done = [&] {
      return incumbent_.closed() || control_.Exhausted(work_limit);
    };
    while (!done() && !tuned_) TuneOneRound();
    appraisal_ = {};
    appraised_.clear();
    if (done()) return;
    CloseGap(core(), Problem::kFirefighter, work_limit, prices_, incumbent_,
             control_);
  }

  // Spends a little more on closing the incumbent.
  void Polish() {
    // A round of passes takes about 20 units a node.
    const auto work = static_cast<int64_t>(kPolishWork * control_.effort());
    if (20 * int64_t{core().size()} > work) return;
    Climb(control_.work() + work);
  }

  // What is left of the forest for plans that beat the incumbent, and its best
  // prices.
  const Forest& core() const { return shrunk_ ? *shrunk_ : forest_; }
  const Prices& prices() const { return prices_; }

 private:
  Value Appraised(const Prices& prices) {
    if (prices == appraised_) return appraisal_.bound();
    appraised_ = prices;
    Appraise(core(), prices, appraisal_);
    control_.Spend(2 * int64_t{core().size()});
    control_.Count("price_passes");
    incumbent_.Prove(appraisal_.bound());
    return appraisal_.bound();
  }

  // Makes `prices` the best if they beat those.
  void TryPrices(const Prices& prices) {
    const Value bound = Appraised(prices);
    if (bound <= bound_) return;
    bound_ = bound;
    prices_ = prices;
  }

  bool Stopped() { return incumbent_.closed() || control_.Interrupted(); }

  // Tries the prices that support a plan, and tunes on from them if they win.
  void TrySupport(const Nodes& picks) {
    const Value before = bound_;
    TryPrices(SupportingPrices(core(), picks));
    control_.Spend(2 * int64_t{core().size()});
    if (bound_ > before || trial_.empty()) trial_ = prices_;
  }

  // Makes a plan from the best prices and drops what they rule out.
  void UseBestPrices() {
    bound_ = Appraised(prices_);
    const GreedyPlan plan =
        MostUrgentFirst(core(), prices_, appraisal_, incumbent_.loss());
    if (control_.tuning().heuristics)
      incumbent_.Offer(core(), plan.picks, plan.loss);
    control_.Spend(4 * int64_t{core().size()});
    if (Stopped()) return;
    std::optional<Forest> smaller =
        Shrink(core(), prices_, appraisal_, incumbent_.exact_cutoff(), 0.7);
    if (plan.loss < kMustSave) TrySupport(plan.picks);
    if (!smaller.has_value()) return;
    prices_ = TransferPrices(core(), prices_, *smaller);
    trial_ = TransferPrices(core(), trial_, *smaller);
    if (smaller->depth() != core().depth()) tuner_.ForgetLevels();
    shrunk_ = std::move(smaller);
    appraised_.clear();
  }

  void TuneOneRound() {
    if (trial_.empty()) {
      bound_ = Appraised(prices_);
      TrySupport(NodesAt(core(), incumbent_.plan()));
      if (!Stopped()) UseBestPrices();
    }
    const Value gap = incumbent_.loss() - bound_;
    const Value before = bound_;
    for (int pass = 0; pass < kPassesPerRound && !Stopped(); ++pass) {
      TryPrices(trial_);
      tuner_.Step(core(), CheapestPicks(core(), trial_, appraisal_), 1, trial_);
    }
    const Value gain = bound_ - before;
    if (gain > 0 && !Stopped()) UseBestPrices();
    if (gain < gap / 4) {
      tuner_.SwitchKind();
      trial_ = prices_;
    }
    stalls_ = gain < gap / 8 ? stalls_ + 1 : 0;
    // The simplex takes time quadratic in the size of the plan, so a large plan
    // is worth more patience.
    const int64_t picks = Size(incumbent_.plan());
    const bool patient = control_.work() / kWorkPerPickPair < picks * picks;
    tuned_ = ++rounds_ >= (patient ? 4 * kMaxRounds : kMaxRounds) ||
             stalls_ >= (patient ? 8 : 2) ||
             core().size() < control_.tuning().Threshold(kLeastTuned, 8);
  }

  const Forest& forest_;
  Incumbent& incumbent_;
  Control& control_;
  std::optional<Forest> shrunk_;
  Prices prices_;             // The best for core().
  Value bound_ = -kMustSave;  // Theirs, or less.
  Prices trial_;
  Prices appraised_;  // Those of `appraisal_`, if that is still for core().
  Appraisal appraisal_;
  PriceTuner tuner_{PriceTuner::Kind::kDrops};
  int rounds_ = 0;
  int stalls_ = 0;
  bool tuned_ = false;
};

Nodes HeavierThan(const Forest& forest, Value light) {
  const Array<Value> below = SubtreeWeights(forest);
  return Select(forest, [&](int32_t node) { return below[node] > light; });
}

// Climbs on the heavy subtrees alone, if they are few. A plan loses at most
// `light` for each firefighter by leaving out the subtrees up to that weight.
void ClimbOnHeavyPart(Task& task, double tolerance, int64_t work_limit) {
  constexpr double kLightShare = 0.1;  // Of the tolerance.
  const Forest& forest = task.forest();
  Incumbent& incumbent = task.incumbent();
  const int64_t firefighters = CumulativeBudgets(forest).back();
  const auto saved = static_cast<double>(incumbent.total() - incumbent.loss());
  const Value light =
      static_cast<Value>(kLightShare * tolerance * saved) / firefighters;
  if (light < incumbent.grain()) return;
  Nodes heavy = HeavierThan(forest, light);
  if (2 * Size(heavy) > forest.size()) return;

  const Value greedy_loss = incumbent.loss();
  // The part is freed before the plan is completed, to lower the peak memory.
  Prices prices = [&] {
    const Forest part = Contract(forest, std::exchange(heavy, {}));
    Incumbent own = incumbent;
    own.set_tolerance(tolerance * (1 - 2 * kLightShare));
    own.set_listener([&] { incumbent.Adopt(own, light * firefighters); });
    SaveLadder ladder(part, TransferPrices(forest, task.prices(), part), own,
                      task.control());
    ladder.Climb(work_limit);
    own.set_tolerance(tolerance * kLightShare);
    ladder.Polish();
    return TransferPrices(ladder.core(), ladder.prices(), forest);
  }();
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    prices[level] = std::max(prices[level], light);
  }
  task.OfferPrices(forest, prices);
  if (incumbent.loss() == greedy_loss || task.control().Interrupted()) return;
  const GreedyPlan plan =
      Complete(forest, prices, NodesAt(forest, incumbent.plan()));
  incumbent.Offer(forest, plan.picks, plan.loss);
}

}  // namespace

int64_t DirectWorkLimit(const Forest& forest, double epsilon) {
  if (epsilon == 0) return kUnlimitedWork;
  constexpr int64_t kLeastWork = 100'000'000'000;  // A few minutes.
  const Wide limit = kLeastWork + Wide{1000} * forest.size() * forest.size();
  return static_cast<int64_t>(std::min(limit, Wide{kUnlimitedWork}));
}

void ClimbLadder(Task& task, double epsilon, int64_t work_limit) {
  Incumbent& incumbent = task.incumbent();
  Control& control = task.control();
  incumbent.set_tolerance(task.ScaledTolerance(epsilon));
  if (!incumbent.closed() &&
      task.forest().size() > control.tuning().Threshold(kLargeForest, 1) &&
      !control.Interrupted()) {
    ClimbOnHeavyPart(task, task.ScaledTolerance(epsilon), work_limit);
  }
  SaveLadder ladder(task.forest(), task.prices(), incumbent, control);
  ladder.Climb(work_limit);
  if (!incumbent.closed() && !control.Interrupted())
    SolveByPaper(task, epsilon);
  incumbent.set_tolerance(task.ScaledTolerance(0));
  ladder.Polish();
  task.OfferPrices(ladder.core(), ladder.prices());
}

}  // namespace firefighter::save
