#include "src/tree/search/close_gap.h"

#include <utility>

#include "src/tree/search/branch_and_bound.h"
#include "src/tree/search/front_search.h"
#include "src/tree/search/relaxation.h"
#include "src/tree/search/shrink.h"

namespace firefighter {
namespace {

// About what it costs to start a thread and solve a first program.
constexpr int64_t kFirstFrontWork = 100'000;
// Branch and bound gets this many times the work of the front search.
constexpr int64_t kBranchingShare = 8;

class GapCloser {
 public:
  GapCloser(const Forest& forest, Problem problem, int64_t work_limit,
            Prices& prices, Incumbent& incumbent, Control& control)
      : forest_(forest),
        problem_(problem),
        work_limit_(work_limit),
        prices_(prices),
        incumbent_(incumbent),
        control_(control) {}

  void Run() {
    SearchViableFronts(kFirstFrontWork);
    if (Done()) return;
    control_.WithLp([&] {
      Relaxation root = SolveRoot();
      if (Done()) return;
      BranchAndBound search(forest_, problem_, std::move(root), std::nullopt,
                            incumbent_, control_);
      for (int64_t work = kFirstFrontWork + forest_.size(); !Done();
           work *= 2) {
        SearchViableFronts(work);
        if (Done()) return;
        search.Run(
            std::min(control_.work() + kBranchingShare * work, work_limit_));
      }
    });
  }

 private:
  bool Done() { return incumbent_.closed() || control_.Exhausted(work_limit_); }

  void SearchViableFronts(int64_t work) {
    if (Done()) return;
    Appraisal appraisal;
    Appraise(forest_, prices_, appraisal);
    incumbent_.Prove(appraisal.bound());
    if (Done()) return;
    const Forest viable =
        *Shrink(forest_, prices_, appraisal, incumbent_.exact_cutoff(), 1);
    appraisal = {};
    control_.Spend(5 * int64_t{forest_.size()});
    if (Done()) return;
    SearchFronts(viable, TransferPrices(forest_, prices_, viable), problem_,
                 std::min(work, work_limit_ - control_.work()), incumbent_,
                 control_);
  }

  Relaxation SolveRoot() {
    Relaxation root = StartRelaxation(forest_, problem_, prices_,
                                      NodesAt(forest_, incumbent_.positions()));
    const auto enough = [&] {
      incumbent_.Prove(root.bound);
      if (root.has_solution && !Done()) {
        const GreedyPlan plan = RoundThroughTight(forest_, problem_, root);
        incumbent_.Offer(forest_, plan.picks, plan.loss);
        control_.Spend(10 * int64_t{forest_.size()});
      }
      return Done() || root.stalled;
    };
    Relax(forest_, problem_, work_limit_, enough, root, control_);
    prices_ = root.prices;
    return root;
  }

  const Forest& forest_;
  const Problem problem_;
  const int64_t work_limit_;
  Prices& prices_;
  Incumbent& incumbent_;
  Control& control_;
};

}  // namespace

void CloseGap(const Forest& forest, Problem problem, int64_t work_limit,
              Prices& prices, Incumbent& incumbent, Control& control) {
  GapCloser(forest, problem, work_limit, prices, incumbent, control).Run();
}

}  // namespace firefighter
