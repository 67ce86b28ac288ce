// The form in which the solver of `prevent` sees many fires.
//
// A plan is a set of *sites* whose costs fit the budget, and its *loss* is the
// weight that burns in all fires together. Where moves close edges, each arc
// leads through a gate, which weighs nothing and is the site of its edge.
#ifndef FIREFIGHTER_SRC_PREVENT_ENSEMBLE_H_
#define FIREFIGHTER_SRC_PREVENT_ENSEMBLE_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "src/model/instance.h"
#include "src/model/plan.h"
#include "src/model/scenario.h"
#include "src/run/control.h"
#include "src/tree/search/forest.h"

namespace firefighter::prevent {

using Sites = Nodes;

// A part of a fire that has no arc to or from the rest, but for its sources.
struct Branch {
  const Scenario& fire;
  absl::Span<const int32_t> starts;  // Its nodes that a source ignites.
};

struct Ensemble {
  // Their vertices are sites. What is protected from the start is left out.
  std::vector<const Scenario*> fires;
  std::vector<Scenario> rewritten;  // Holds those that a rule has changed.
  int64_t entry_count = 0;

  // By branch: its fire, and where its starts begin; then their end.
  std::vector<std::pair<int32_t, int32_t>> branches;
  Nodes starts;

  // By site: the vertices, and then `gates`.
  Array<Value> weight;  // Rounded up, so that no plan saves more than it seems.
  Array<double> cost;   // Infinite where it cannot be protected.
  std::vector<Site> gates;

  Sites reached;  // Those that some fire spreads to, ascending.
  // The branches that spread to each site, and where those of each begin.
  Array<int32_t> met;
  Array<int32_t> first_met;

  Value total = 0;    // The loss of the empty plan.
  Value grain = 1;    // Divides every weight.
  int exponent = 0;   // A unit is 2^exponent of real weight.
  bool exact = true;  // Whether no weight was rounded.

  int32_t site_count() const { return Size(weight); }
  int32_t branch_count() const { return Size(branches) - 1; }
  Branch branch(int32_t index) const {
    return {*fires[branches[index].first],
            absl::MakeSpan(&starts[branches[index].second],
                           starts.data() + branches[index + 1].second)};
  }
  absl::Span<const int32_t> BranchesAt(int32_t site) const {
    return absl::MakeSpan(met.data() + first_met[site],
                          met.data() + first_met[site + 1]);
  }
  // The real weight that is saved at `loss`, in the mean of the fires.
  double Saved(Value loss) const;
  Plan MovesAt(const Sites& sites) const;
};

// `fires` must outlive it. Takes linear time.
Ensemble MakeEnsemble(const Instance& instance,
                      std::vector<const Scenario*> fires);

// Costs and budget as whole numbers, under which the same plans fit.
struct Purse {
  Array<Value> cost;  // By site. Above the budget if it cannot be protected.
  Value budget = 0;
  Sites free;        // Those that are reached and cost nothing.
  Sites affordable;  // The others that are reached and fit the budget.

  Value Left(absl::Span<const int32_t> plan) const;
};

Purse MakePurse(const Ensemble& ensemble, double budget);

// Calls `visit(first, last)` for stretches that cover `count` items, on all
// threads if their `entries` are worth it. May throw Abandoned.
void InStretches(int32_t count, int64_t entries, Control& control,
                 absl::FunctionRef<void(int32_t first, int32_t last)> visit);

}  // namespace firefighter::prevent

#endif  // FIREFIGHTER_SRC_PREVENT_ENSEMBLE_H_
