#include "src/tree/contain/paper.h"

#include <utility>

#include "absl/functional/function_ref.h"
#include "src/tree/contain/compression.h"
#include "src/tree/contain/enumeration.h"
#include "src/tree/contain/estimate.h"
#include "src/tree/contain/fractional.h"
#include "src/tree/contain/large_budget.h"

namespace firefighter::contain {
namespace {

// The two branches on one compressed forest, and the best of their plans. Each
// plan is mapped back and offered to the task as it is found. The branches must
// run inside Control::WithLp.
class Branches {
 public:
  explicit Branches(Task& task) : task_(task), control_(task.control()) {
    task.SetFirefighters(1);
    compressed_ = CompressByUpPushes(task.forest());
  }

  const Compressed& compressed() const { return compressed_; }
  const std::optional<Nodes>& best() const { return best_; }
  // The B of the best plan, which must exist.
  int64_t fewest() const { return fewest_; }
  bool WithinFactor() const {
    return best_.has_value() && fewest_ <= kPaperFactor * task_.bound();
  }

  void RunForLargeBudget(const Fractional& relaxed) {
    const Nodes picks =
        RoundForLargeBudget(compressed_, relaxed.shares, control_);
    if (control_.Interrupted()) return;
    control_.Count("large_budget_roundings");
    Consider(picks);
  }

  // Runs Enum until `enough`, which is asked after each new A.
  void RunForSmallBudget(absl::FunctionRef<bool()> enough) {
    const auto consider = [&](const std::optional<Nodes>& picks) {
      if (picks.has_value()) Consider(*picks);
      return enough();
    };
    BestOfEnumeration(compressed_, PaperScope(compressed_), consider, control_);
  }

 private:
  void Consider(const Nodes& compressed_picks) {
    Nodes picks = MapBack(compressed_, compressed_picks, task_.forest());
    task_.Offer(picks);
    const int64_t needed =
        FirefightersFor(task_.forest(), task_.unit_budgets(), picks);
    if (best_.has_value() && needed >= fewest_) return;
    fewest_ = needed;
    best_ = std::move(picks);
  }

  Task& task_;
  Control& control_;
  Compressed compressed_;
  std::optional<Nodes> best_;
  int64_t fewest_ = 0;
};

}  // namespace

std::optional<Nodes> BetterOfBothBranches(Task& task) {
  Branches branches(task);
  task.control().WithLp([&] {
    const std::optional<Fractional> relaxed =
        RelaxAndProve(branches.compressed(), task);
    if (!relaxed.has_value()) return;
    branches.RunForLargeBudget(*relaxed);
    branches.RunForSmallBudget([&] { return branches.WithinFactor(); });
  });
  return branches.best();
}

void ApproximateWithinTwelve(Task& task) {
  if (task.closed()) return;
  OfferTunedPrices(task);
  if (!task.control().Interrupted()) BetterOfBothBranches(task);
}

void EnumerateToTheEnd(Task& task) {
  Control& control = task.control();
  OfferTunedPrices(task);
  if (task.objective() == 0 || control.Interrupted()) return;
  Branches branches(task);
  const EnumScope scope = PaperScope(branches.compressed());
  control.Count("compressed_levels", branches.compressed().depth());
  control.Count("enum_top_levels", scope.top);
  control.Count("enum_budget_limit", scope.most_firefighters);
  control.Count("enum_depth_limit", scope.depth_bound());
  // So that a count of 0 is reported too.
  for (const char* name : {"enum_pairs", "enum_triples", "enum_branches",
                           "enum_depth", "enum_plans", "enum_finished"}) {
    control.Count(name, 0);
  }
  control.WithLp([&] {
    const std::optional<Fractional> relaxed =
        RelaxAndProve(branches.compressed(), task);
    if (!relaxed.has_value()) return;
    branches.RunForSmallBudget([] { return false; });
    if (branches.best().has_value()) {
      control.Count("enum_firefighters", branches.fewest());
    }
    if (control.Interrupted()) return;
    control.Count("enum_finished");
    // Enum promises nothing for an optimum beyond its scope.
    if (!branches.WithinFactor()) branches.RunForLargeBudget(*relaxed);
  });
}

void FallBackOnPaper(Task& task) {
  if (task.objective() <= kPaperFactor * task.bound()) return;
  task.control().Count("paper_fallbacks");
  ApproximateWithinTwelve(task);
}

}  // namespace firefighter::contain
