#include "src/tree/search/close_gap.h"

#include <optional>
#include <utility>

#include "src/tree/search/branch_and_bound.h"
#include "src/tree/search/front_search.h"
#include "src/tree/search/shrink.h"
#include "src/tree/search/sifting.h"

namespace firefighter {
namespace {

constexpr int64_t kFirstFrontWork = 20'000;
// Branch and bound gets this many times the work of the front search.
constexpr int64_t kBranchingShare = 8;
// It starts again once only this share of its nodes can still be of use.
constexpr double kWorthRestart = 0.7;

class GapCloser {
 public:
  GapCloser(const Forest& forest, Problem problem, int64_t work_limit,
            Prices prices, Incumbent& incumbent, Control& control)
      : forest_(forest),
        problem_(problem),
        work_limit_(work_limit),
        incumbent_(incumbent),
        control_(control),
        best_(forest, std::move(prices)),
        may_sift_(problem == Problem::kFirefighter &&
                  control.tuning().heuristics) {}

  Prices Run() && {
    const Tuning& tuning = control_.tuning();
    const auto first_work = tuning.Threshold<int64_t>(kFirstFrontWork, 1);
    for (int64_t work = first_work + forest_.size(); !Done();) {
      ShrinkIfNeeded();
      const Prices prices = TransferPrices(forest_, best_.prices(), viable_);
      if (tuning.front_search) {
        SearchFronts(viable_, prices, problem_, Within(work) - control_.work(),
                     incumbent_, control_);
      }
      if (Done()) break;
      if (std::exchange(may_sift_, false) &&
          (tuning.small_thresholds || SiftingPays(viable_, prices))) {
        Sift(forest_, work_limit_, best_, incumbent_, control_);
        continue;
      }
      Branch(prices, Within(kBranchingShare * work));
      work *= 2;
    }
    return best_.prices();
  }

 private:
  bool Done() {
    incumbent_.Prove(best_.bound());
    return incumbent_.closed() || control_.Exhausted(work_limit_);
  }

  int64_t Within(int64_t work) const {
    return std::min(control_.work() + work, work_limit_);
  }

  void ShrinkIfNeeded() {
    const Value slack = incumbent_.exact_cutoff() - best_.bound();
    if (std::exchange(slack_, slack) == slack) return;
    viable_ = *Shrink(forest_, best_.prices(), best_.appraisal(),
                      incumbent_.exact_cutoff(), 1);
    control_.Spend(5 * int64_t{forest_.size()});
  }

  // Pauses after the relaxation, whose prices and plan often rule out most.
  void Branch(const Prices& prices, int64_t work_limit) {
    if (!search_.has_value() ||
        viable_.size() < kWorthRestart * searched_.size()) {
      searched_ = viable_;
      search_.emplace(searched_, problem_, prices, std::nullopt, incumbent_,
                      control_);
    }
    if (search_->relaxed()) {
      search_->Run(work_limit);
      return;
    }
    search_->Relax(work_limit);
    Prices found = TransferPrices(searched_, search_->prices(), forest_);
    if (problem_ == Problem::kRmfc) Normalize(forest_, found);
    best_.Offer(std::move(found));
  }

  const Forest& forest_;
  const Problem problem_;
  const int64_t work_limit_;
  Incumbent& incumbent_;
  Control& control_;
  BestPrices best_;
  bool may_sift_;

  // What a better plan can use, given `slack_` between it and the best prices.
  Forest viable_;
  Value slack_ = 0;
  Forest searched_;
  std::optional<BranchAndBound> search_;
};

}  // namespace

void CloseGap(const Forest& forest, Problem problem, int64_t work_limit,
              Prices& prices, Incumbent& incumbent, Control& control) {
  prices = GapCloser(forest, problem, work_limit, std::move(prices), incumbent,
                     control)
               .Run();
}

}  // namespace firefighter
