#include "src/save/ladder.h"

#include <optional>
#include <utility>

#include "src/search/close_gap.h"
#include "src/search/greedy.h"
#include "src/search/shrink.h"
#include "src/search/tuner.h"

namespace firefighter::save {
namespace {

constexpr int kPassesPerRound = 4;
constexpr int kMaxRounds = 12;

class Ladder {
 public:
  explicit Ladder(Task& task)
      : task_(task),
        incumbent_(task.incumbent()),
        control_(task.control()),
        prices_(task.prices()) {}

  // Works until the incumbent is closed or `work_limit` is reached.
  void Climb(int64_t work_limit) {
    const auto done = [&] {
      return incumbent_.closed() || control_.Exhausted(work_limit);
    };
    while (!done() && !tuned_) TuneOneRound();
    if (done()) return;
    appraisal_ = {};
    CloseGap(core(), Problem::kFirefighter, work_limit, prices_, incumbent_,
             control_);
  }

  void PublishPrices() {
    appraisal_ = {};
    task_.OfferPrices(core(), prices_);
  }

 private:
  // What is left of the forest for plans that beat the incumbent.
  const Forest& core() const { return shrunk_ ? *shrunk_ : task_.forest(); }

  Value Appraised(const Prices& prices) {
    Appraise(core(), prices, appraisal_);
    control_.Spend(2 * int64_t{core().size()});
    control_.Count("price_passes");
    incumbent_.Prove(appraisal_.bound());
    return appraisal_.bound();
  }

  // Makes a plan from the best prices, drops what they rule out, and looks for
  // better ones.
  void TuneOneRound() {
    Value best = Appraised(prices_);
    const GreedyPlan plan =
        MostUrgentFirst(core(), prices_, appraisal_, incumbent_.loss());
    incumbent_.Offer(core(), plan.picks, plan.loss);
    control_.Spend(4 * int64_t{core().size()});
    if (incumbent_.closed() || control_.Interrupted()) return;

    std::optional<Forest> smaller =
        Shrink(core(), prices_, appraisal_, incumbent_.exact_cutoff(), 0.7);
    if (trial_.empty()) trial_ = prices_;
    if (smaller.has_value()) {
      prices_ = TransferPrices(core(), prices_, *smaller);
      trial_ = TransferPrices(core(), trial_, *smaller);
      if (smaller->depth() != core().depth()) tuner_.ForgetLevels();
      shrunk_ = std::move(smaller);
    }
    const Value gap = incumbent_.loss() - best;
    for (int pass = 0; pass < kPassesPerRound; ++pass) {
      if (incumbent_.closed() || control_.Interrupted()) return;
      if (const Value bound = Appraised(trial_); bound > best) {
        best = bound;
        prices_ = trial_;
      }
      tuner_.Step(core(), CheapestPicks(core(), trial_, appraisal_), 1, trial_);
    }
    const bool stalled = incumbent_.loss() - best > gap - gap / 8;
    stalls_ = stalled ? stalls_ + 1 : 0;
    tuned_ = ++rounds_ == kMaxRounds || stalls_ == 2 || core().size() < 64;
  }

  Task& task_;
  Incumbent& incumbent_;
  Control& control_;
  std::optional<Forest> shrunk_;
  Prices prices_;  // The best for core().
  Prices trial_;
  Appraisal appraisal_;
  PriceTuner tuner_;
  int rounds_ = 0;
  int stalls_ = 0;
  bool tuned_ = false;
};

}  // namespace

void ClimbLadder(Task& task, double epsilon) {
  Incumbent& incumbent = task.incumbent();
  Control& control = task.control();
  Ladder ladder(task);
  incumbent.set_tolerance(task.ScaledTolerance(epsilon));
  ladder.Climb(kUnlimitedWork);
  incumbent.set_tolerance(task.ScaledTolerance(0));
  ladder.Climb(control.work() + kPolishWork);
  ladder.PublishPrices();
}

}  // namespace firefighter::save
