#include "src/prevent/search.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "src/base/random.h"
#include "src/network/kernel.h"
#include "src/prevent/gains.h"
#include "src/prevent/relaxation.h"
#include "src/run/time_check.h"
#include "src/tree/save/scaled_weights.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::prevent {
namespace {

using network::Real;

// The constants are tuned on 20 to 1,000 fires on land, with budgets from 4 to
// 120. Half or twice any changes the mean plan by a few tenths of a percent.

// The turns of a round: at the root, where they then double; after a split; and
// for a plan. The last two start from regrets that are nearly right.
constexpr int32_t kFirstTurns = 16;
constexpr int32_t kTurnsInTree = 20;
constexpr int32_t kTurnsForPlan = 12;
// The fractional plan of a younger root rounds no better than greedy.
constexpr int32_t kAgeForPlans = 32;
// A part is split when a round closes less than this share of its gap.
constexpr double kStalled = 0.2;

// About two seconds. Beyond the caches, a unit of work takes longer.
constexpr double kEffort = 6e8;
constexpr double kCachedSites = 150'000;
// A gap that is closed in a tenth of a second is closed, whatever epsilon is.
constexpr int64_t kWorkForProof = 30'000'000;

// The parts that may still hold a better plan. The least bound goes first, but
// beyond a limit on memory the newest, whose line then ends before another's.
class Agenda {
 public:
  explicit Agenda(int64_t most_sites) : most_sites_(most_sites) {}

  bool empty() const { return heap_.empty() && stack_.empty(); }

  // A part has at least the bound of those below it on the stack.
  Value bound() const {
    return std::min(heap_.empty() ? kMustSave : heap_.front().part.bound,
                    stack_.empty() ? kMustSave : stack_.front().bound);
  }

  void Push(Part part) {
    if (sites_ > most_sites_ || !stack_.empty())
      return stack_.push_back(std::move(part));
    sites_ += SizeOf(part);
    heap_.push_back({std::move(part), ++pushes_});
    std::ranges::push_heap(heap_, IsLater);
  }

  Part Pop() {
    if (stack_.empty()) {
      std::ranges::pop_heap(heap_, IsLater);
      stack_.push_back(std::move(heap_.back().part));
      heap_.pop_back();
      sites_ -= SizeOf(stack_.back());
    }
    Part part = std::move(stack_.back());
    stack_.pop_back();
    return part;
  }

 private:
  struct Entry {
    Part part;
    int64_t number;  // Breaks ties alike in every standard library.
  };

  static bool IsLater(const Entry& a, const Entry& b) {
    return std::pair(a.part.bound, b.number) >
           std::pair(b.part.bound, a.number);
  }
  static int64_t SizeOf(const Part& part) {
    return 20 + Size(part.chosen) + Size(part.open);
  }

  const int64_t most_sites_;
  int64_t sites_ = 0;
  int64_t pushes_ = 0;
  std::vector<Entry> heap_;
  std::vector<Part> stack_;
};

class Searcher {
 public:
  Searcher(const Ensemble& ensemble, double budget, Control& control)
      : ensemble_(ensemble),
        purse_(MakePurse(ensemble, budget)),
        control_(control),
        incumbent_(ensemble.total, ensemble.grain),
        gains_(ensemble, purse_, control),
        relaxation_(ensemble, purse_, control),
        // At 12 bytes for a site, 240 MB.
        agenda_(control.tuning().Threshold<int64_t>(20'000'000, 100)) {
    incumbent_.set_listener([this] {
      control_.Report(ensemble_.Saved(incumbent_.loss()),
                      ensemble_.Saved(incumbent_.bound()));
    });
    // To protect a free site never does harm.
    root_.chosen = purse_.free;
    root_.open = purse_.affordable;
    root_.regret.resize(root_.open.size());
    root_.share.resize(root_.open.size());
    agenda_.Push(root_);
  }

  void Run(Algorithm algorithm, double epsilon);

  // Also a plan that was being made when the search was cut short.
  Found Finish() {
    incumbent_.Offer(gains_.plan());
    return {control_.Interrupted() ? incumbent_.plan()
                                   : gains_.InUse(incumbent_.plan()),
            incumbent_.loss(), incumbent_.bound()};
  }

 private:
  bool Settle(Part& part);
  void Improve();
  void Bound();
  void Work(double tolerance, int64_t work_limit);

  const Ensemble& ensemble_;
  const Purse purse_;
  Control& control_;
  Incumbent incumbent_;
  Gains gains_;
  Relaxation relaxation_;
  Agenda agenda_;
  Random random_{0};
  Part root_;  // As it was after its last round.
  bool has_split_ = false;
  int32_t failures_ = 0;  // Since Improve last did.
  int64_t work_limit_ = kUnlimitedWork;
  double lead_ = 0;  // Of the work on plans over that on the bound.
};

// Whether nothing is left to decide. That is so if all open sites fit at once.
bool Searcher::Settle(Part& part) {
  if (part.bound >= incumbent_.cutoff()) return true;
  Value left = purse_.Left(part.chosen);
  for (const int32_t site : part.open) {
    left -= purse_.cost[site];
    if (left < 0) return false;
  }
  part.chosen.insert(part.chosen.end(), part.open.begin(), part.open.end());
  part.open.clear();
  incumbent_.Offer({part.chosen, relaxation_.Loss(part.chosen)});
  return true;
}

// Keeps a random part of the best plan, rounds the fractional plan for the
// rest, and swaps. The first time it keeps nothing.
void Searcher::Improve() {
  Part part = root_;
  if (control_.count("roundings") > 0) {
    const double share = 0.2 + 0.6 * random_.Share();
    Sites kept;
    for (const int32_t site : incumbent_.plan()) {
      if (random_.Share() < share) kept.push_back(site);
    }
    std::ranges::sort(kept);
    part.Choose(purse_, [&](int32_t i) -> float {
      return std::ranges::binary_search(kept, part.open[i]) ? 1 : 0;
    });
    relaxation_.Play(part, kTurnsForPlan, incumbent_.cutoff());
  }
  control_.Count("roundings");
  ++failures_;
  if (part.bound >= incumbent_.cutoff()) return;
  part.Choose(purse_, [&](int32_t i) { return part.share[i]; });
  gains_.Reset(part.chosen);
  gains_.Fill();
  gains_.Swap(work_limit_);
  if (gains_.plan().loss < incumbent_.loss()) failures_ = 0;
  incumbent_.Offer(gains_.plan());
}

// Plays a round on the part with the least bound, and splits it at its most
// fractional site if more rounds would add little.
void Searcher::Bound() {
  Part part = agenda_.Pop();
  const Value before = part.bound;
  if (!Settle(part)) {
    relaxation_.Play(
        part, has_split_ ? kTurnsInTree : std::max(kFirstTurns, part.age),
        incumbent_.cutoff());
    if (!has_split_) root_ = part;
  }
  if (!Settle(part)) {
    if (Real(part.bound - before) <
        kStalled * Real(incumbent_.cutoff() - part.bound)) {
      has_split_ = true;
      control_.Count("splits");
      const auto index = static_cast<int32_t>(
          std::ranges::max_element(
              part.share, {},
              [](float share) { return std::min(share, 1 - share); }) -
          part.share.begin());
      Part without = part;
      without.Bar(index, purse_);
      agenda_.Push(std::move(without));
      part.Choose(purse_,
                  [&](int32_t i) -> float { return i == index ? 1 : 0; });
    }
    agenda_.Push(std::move(part));
  }
  // What has been ruled out loses at least the cutoff, which never rises.
  incumbent_.Prove(std::min(agenda_.bound(), incumbent_.cutoff()));
}

void Searcher::Work(double tolerance, int64_t work_limit) {
  // A tenth of the gap that counts as optimal, which leaves room for rounding.
  const double least = ensemble_.exact ? 0 : save::kInexactTolerance / 10;
  incumbent_.set_tolerance(std::max(tolerance, least), Incumbent::kOfLossToo);
  work_limit_ = work_limit;
  while (!incumbent_.closed() && !control_.Exhausted(work_limit)) {
    const int64_t before = control_.work();
    const bool plans = lead_ < 0 && control_.tuning().heuristics &&
                       (has_split_ || root_.age >= kAgeForPlans);
    plans ? Improve() : Bound();
    // Plans get five sixths of the work while they improve, and in the end 10%.
    const double price = std::min(0.2 + 0.1 * failures_, 9.0);
    lead_ += (plans ? price : -1) * Real(control_.work() - before + 1);
  }
}

void Searcher::Run(Algorithm algorithm, double epsilon) {
  control_.Report(0, ensemble_.Saved(0));
  Part all = root_;
  if (Settle(all)) return incumbent_.Prove(incumbent_.loss());
  if (control_.tuning().heuristics) {
    gains_.Reset(root_.chosen);
    gains_.Fill();
    incumbent_.Offer(gains_.plan());
  }
  if (algorithm == Algorithm::kGreedy) {
    // As many turns as take a twentieth of a second.
    relaxation_.Play(root_,
                     static_cast<int32_t>(std::clamp<int64_t>(
                         2'000'000 / ensemble_.entry_count, 1, 32)),
                     incumbent_.cutoff());
    return incumbent_.Prove(Settle(root_) ? incumbent_.cutoff() : root_.bound);
  }
  const auto effort =
      static_cast<int64_t>(control_.effort() * kEffort /
                           (1 + Size(ensemble_.reached) / kCachedSites));
  if (control_.tuning().heuristics) {
    // Swaps gain far less on the greedy plan than on a rounded one.
    gains_.Swap(control_.work() + effort / 20);
    incumbent_.Offer(gains_.plan());
  }
  if (algorithm == Algorithm::kExact) return Work(0, kUnlimitedWork);
  Work(0, control_.work() +
              control_.tuning().Threshold<int64_t>(kWorkForProof, 0));
  Work(epsilon,
       control_.has_time_limit() ? kUnlimitedWork : control_.work() + effort);
}

}  // namespace

Found Search(const Ensemble& ensemble, double budget, Algorithm algorithm,
             double epsilon, Control& control) {
  Searcher searcher(ensemble, budget, control);
  UntilAbandoned([&] {
    searcher.Run(algorithm, epsilon);
    return absl::OkStatus();
  }).IgnoreError();
  return searcher.Finish();
}

}  // namespace firefighter::prevent
