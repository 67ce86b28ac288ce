// The route bound of network/bound/route_game.h, with loads summed over fires.
//
// Route each node of each fire from a source, or not at all. A routed node is
// saved only by a site on its route, so a plan saves no more of them than the
// *loads* of its sites, and
//
//   loss >= the routed weight - the most load that the budget can buy
//
// The firefighters' side learns as in RouteGame. The fires' side takes the
// least protected routes anew in each turn, and so needs no memory for an arc.
// Floating point only chooses the routes; the sums are integers.
#ifndef FIREFIGHTER_SRC_PREVENT_RELAXATION_H_
#define FIREFIGHTER_SRC_PREVENT_RELAXATION_H_

#include <cstdint>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "src/base/scratch.h"
#include "src/prevent/ensemble.h"
#include "src/run/control.h"

namespace firefighter::prevent {

// The plans that have all `chosen` sites, and otherwise only `open` ones.
struct Part {
  Sites chosen;
  Sites open;  // Each costs something, and fits beside the chosen.
  // By open site.
  std::vector<float> regret;
  std::vector<float> share;  // In the fractional plan of the last round.

  int32_t age = 0;  // The turns that the regrets stand for.
  Value bound = 0;  // None of them loses less.

  // Chooses the open sites whose indices have a merit above 0, the greatest
  // first and as far as they fit.
  void Choose(const Purse& purse, absl::FunctionRef<float(int32_t)> merit);
  void Bar(int32_t index, const Purse& purse);
};

// All of its methods may throw Abandoned.
class Relaxation {
 public:
  Relaxation(const Ensemble& ensemble, const Purse& purse, Control& control);
  Relaxation(const Relaxation&) = delete;
  Relaxation& operator=(const Relaxation&) = delete;
  ~Relaxation();

  Value Loss(const Sites& plan);

  // Plays a round of `turns`, raises the bound, and decides each site for which
  // the other choice would lift it to `cutoff`.
  void Play(Part& part, int32_t turns, Value cutoff);

 private:
  class Worker;

  void Cover(const Sites& sites, int32_t cover);
  // Returns the routed weight.
  Value Route(const Sites& open, absl::Span<Value> loads);
  void Conclude(Part& part, Value routed, absl::Span<const Value> loads,
                Value cutoff) const;

  const Ensemble& ensemble_;
  const Purse& purse_;
  Control& control_;
  Scratch<Worker> workers_;
  Array<int32_t> cover_;  // By site: its share in the plan, out of kWhole.
};

}  // namespace firefighter::prevent

#endif  // FIREFIGHTER_SRC_PREVENT_RELAXATION_H_
