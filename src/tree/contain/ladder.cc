#include "src/tree/contain/ladder.h"

#include "src/tree/contain/paper.h"
#include "src/tree/search/arities.h"
#include "src/tree/search/close_gap.h"
#include "src/tree/search/greedy.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/tuner.h"

namespace firefighter::contain {
namespace {

constexpr int kPassesPerRound = 4;
constexpr int kMaxRounds = 16;
// A smaller forest is searched sooner than its prices are tuned.
constexpr int32_t kLeastTuned = 128;
// What `auto` spends at most on getting close: this much for each node, and as
// much again as for a million nodes.
constexpr int64_t kWorkPerNode = 300;
// What it then spends on a proof: a second or so.
constexpr int64_t kProofWork = 300'000'000;
// Beyond this, a proof of the last 1% costs more than reading the tree.
constexpr int64_t kLargeForest = 250'000;

bool IsClosed(const Task& task) { return task.closed(); }

bool IsWithinOnePercent(const Task& task) {
  return task.objective() - task.bound() <= task.objective() / 100;
}

bool IsClose(const Task& task) {
  return IsWithinOnePercent(task) || task.objective() - task.bound() <= 1;
}

// Bisects on B, trying next to the bound first, where the answer usually is.
// `prices` are those that the task was offered last.
void SweepAt(const Prices& prices, Task& task) {
  if (!task.control().tuning().heuristics) return;
  int64_t low = task.bound();
  for (int64_t stride = 0; low < task.objective(); stride = 4 * stride + 1) {
    if (task.control().Interrupted()) return;
    const int64_t trial = std::min(low + stride, (low + task.objective()) / 2);
    task.SetFirefighters(trial);
    const GreedyPlan plan =
        MostUrgentFirst(task.forest(), prices, task.appraisal(), 1);
    task.control().Spend(task.forest().size());
    if (plan.loss == 0) {
      task.Offer(plan.picks);
    } else {
      low = trial + 1;
    }
  }
}

// Rules out each B at which the forest branches faster than it is cut.
void RuleOutByArities(Task& task) {
  if (task.closed() || task.control().Interrupted()) return;
  Arities arities(task.forest());
  while (!task.closed()) {
    task.SetFirefighters(task.bound());
    arities.ReadBudgets();
    if (!arities.Hopeless({kRoot}, 0)) return;
    task.Prove(task.bound() + 1);
  }
}

class ContainLadder {
 public:
  // The task has been offered no prices but its first.
  explicit ContainLadder(Task& task)
      : task_(task),
        control_(task.control()),
        trial_(task.prices()),
        best_ratio_(task.ratio()) {}

  // Works until `satisfied` or `work_limit`.
  void Climb(int64_t work_limit, bool (*satisfied)(const Task&)) {
    const auto done = [&] {
      return satisfied(task_) || control_.Exhausted(work_limit);
    };
    while (!done() && !tuned_) TuneOneRound();
    while (!done()) Decide((task_.bound() + task_.objective()) / 2, work_limit);
  }

 private:
  void TuneOneRound() {
    const double before = best_ratio_;
    for (int pass = 0; pass < kPassesPerRound; ++pass) {
      const Nodes picks =
          CheapestPicks(task_.forest(), trial_, task_.appraisal());
      if (control_.tuning().heuristics) task_.Offer(picks);
      if (task_.closed() || control_.Interrupted()) return;
      task_.SetFirefighters(1);
      tuner_.Step(task_.forest(), picks, std::max(task_.ratio(), 1e-3), trial_);
      task_.SetFirefighters(task_.bound());
      Normalize(task_.forest(), trial_);
      task_.OfferPrices(trial_);
      best_ratio_ = std::max(best_ratio_, task_.ratio());
    }
    SweepAt(trial_, task_);
    if (rounds_ == 0) RuleOutByArities(task_);
    const double gap = static_cast<double>(task_.objective() - 1) - before;
    stalls_ = best_ratio_ - before < gap / 16 ? stalls_ + 1 : 0;
    tuned_ =
        ++rounds_ == kMaxRounds || stalls_ == 3 ||
        task_.forest().size() < control_.tuning().Threshold(kLeastTuned, 8);
  }

  // Finds a plan for `firefighters`, or proves that there is none.
  void Decide(int64_t firefighters, int64_t work_limit) {
    task_.SetFirefighters(firefighters);
    Prices prices = task_.prices();
    Normalize(task_.forest(), prices);
    Incumbent answer = Incumbent::ForDecision();
    CloseGap(task_.forest(), Problem::kRmfc, work_limit, prices, answer,
             control_);
    if (answer.loss() == 0) {
      task_.Offer(NodesAt(task_.forest(), answer.plan()));
    } else if (answer.closed()) {
      task_.Prove(firefighters + 1);
    }
    if (control_.Interrupted()) return;
    task_.OfferPrices(prices);
    SweepAt(prices, task_);
  }

  Task& task_;
  Control& control_;
  Prices trial_;
  PriceTuner tuner_{PriceTuner::Kind::kLevels};
  double best_ratio_;
  int rounds_ = 0;
  int stalls_ = 0;
  bool tuned_ = false;
};

}  // namespace

void SweepGreedily(Task& task) { SweepAt(task.prices(), task); }

void ClimbLadder(Task& task, bool exact, int64_t work_limit) {
  if (task.control().work() < work_limit) SweepGreedily(task);
  ContainLadder ladder(task);
  if (exact) return ladder.Climb(kUnlimitedWork, IsClosed);
  const auto climb = [&](int64_t work, bool (*satisfied)(const Task&)) {
    ladder.Climb(std::min(task.control().work() + work, work_limit), satisfied);
  };
  const int64_t size = task.forest().size();
  climb(kWorkPerNode * (size + 1'000'000), IsClose);
  // One firefighter too many matters where there are few.
  climb(kProofWork, size > kLargeForest ? IsWithinOnePercent : IsClosed);
  FallBackOnPaper(task);
}

}  // namespace firefighter::contain
