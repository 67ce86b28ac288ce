#include "src/tree/save/paper.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "src/tree/save/compress.h"
#include "src/tree/save/linear_programs.h"
#include "src/tree/save/prune.h"
#include "src/tree/search/branch_and_bound.h"

namespace firefighter::save {
namespace {

// The ceiling of 3 / epsilon, up to where nothing is pruned.
int32_t Lambda(const Forest& forest, double epsilon) {
  if (epsilon * forest.size() <= 3) return forest.size();
  return static_cast<int32_t>(std::ceil(3 / epsilon));
}

}  // namespace

void EnumerateZ(const Forest& forest, const QPaths& paths, const Prices& prices,
                Incumbent& incumbent, Control& control) {
  if (control.Interrupted()) return;
  // With every node in Q this is the exact search, which may also drop nodes.
  std::optional<Nodes> branch_on;
  if (Size(paths.ends) < forest.size() - 1) branch_on = paths.ends;
  BranchAndBound(forest, Problem::kFirefighter, prices, branch_on, incumbent,
                 control)
      .Run(kUnlimitedWork);
}

Prices SolvePreprocessed(const Forest& forest, Value eta, Incumbent& incumbent,
                         Control& control) {
  const QPaths paths = HeavyPaths(forest, eta);
  control.Count("q_paths", Size(paths.ends));
  if (control.Interrupted()) return Prices(forest.step.size());
  const Relaxation root = SolveLp(forest, control);
  incumbent.Prove(root.bound);
  control.Count("loose_vertices", Size(LooseNodes(root.lp)));

  EnumerateZ(forest, paths, root.prices, incumbent, control);
  if (!incumbent.closed() && !control.Interrupted()) {
    // The proof assumes that each program is solved, and solved exactly.
    control.Count("exact_retries");
    EnumerateZ(forest, HeavyPaths(forest, 0), root.prices, incumbent, control);
  }
  if (control.Interrupted()) return root.prices;

  // The search may have rounded before all of its best Z was decided.
  const Nodes plan = NodesAt(forest, incumbent.plan());
  if (const std::optional<Relaxation> best =
          SolveLpOfZ(forest, paths, PathsHolding(forest, paths, plan),
                     root.prices, plan, control)) {
    const Nodes picks = Reoptimize(forest, best->lp);
    incumbent.Offer(forest, picks, LossOf(forest, picks));
  }
  return root.prices;
}

Prices RunScheme(const Forest& forest, double epsilon, Incumbent& incumbent,
                 Control& control) {
  if (forest.depth() == 0 || control.Interrupted()) {
    return Prices(forest.step.size());
  }
  Compressed compressed = Compress(forest, epsilon / 3);
  control.Count("compressed_levels", compressed.forest.depth());
  if (control.Interrupted()) return Prices(forest.step.size());
  const int32_t lambda = Lambda(compressed.forest, epsilon);
  const Pruned pruned = Prune(std::exchange(compressed.forest, {}), lambda);
  control.Count("nodes_after_pruning", pruned.forest.size() - 1);
  if (control.Interrupted()) return Prices(forest.step.size());

  Incumbent reduced(pruned.total, incumbent.grain());
  Value mapped_loss = reduced.loss();
  const auto map_back = [&] {
    if (std::exchange(mapped_loss, reduced.loss()) != reduced.loss()) {
      MapBack(reduced.plan(), forest, incumbent);
    }
    const Value most_saved = compressed.BoundOnOriginal(
        pruned.BoundOnOriginal(reduced.total() - reduced.bound()));
    incumbent.Prove(incumbent.total() - most_saved);
  };
  reduced.set_listener(map_back);
  reduced.set_tolerance(epsilon / 3);
  const Value eta =
      HeavyThreshold(pruned.total, pruned.forest.depth(), epsilon);
  Prices prices(pruned.forest.step.size());
  control.WithLp([&] {
    prices = SolvePreprocessed(pruned.forest, eta, reduced, control);
  });
  return MapPricesBack(pruned.forest, prices, forest);
}

void SolveByPaper(Task& task, double epsilon) {
  task.OfferPrices(task.forest(),
                   RunScheme(task.forest(), task.ScaledTolerance(epsilon),
                             task.incumbent(), task.control()));
}

}  // namespace firefighter::save
