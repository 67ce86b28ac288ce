// Shares the work on a kernel among the exact search and the heuristics.
#ifndef FIREFIGHTER_SRC_NETWORK_PORTFOLIO_H_
#define FIREFIGHTER_SRC_NETWORK_PORTFOLIO_H_

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "src/base/random.h"
#include "src/base/scratch.h"
#include "src/network/kernel.h"
#include "src/network/plans/arrivals.h"
#include "src/network/plans/exposure.h"
#include "src/network/search/progress.h"
#include "src/network/search/route_search.h"
#include "src/network/search/search.h"
#include "src/run/control.h"
#include "src/run/solution.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::network {

class Portfolio {
 public:
  Portfolio(const Kernel& kernel, Incumbent& incumbent, Control& control);

  // Makes `plan` legal, offers it, and has annealing start from it.
  void Try(const Nodes& plan);

  // Has Run try shelters once, if it has not contained the fire by a third of
  // the work of `auto`.
  void AllowShelters();

  // Works in rounds of growing length, until the incumbent is closed or the
  // Control reaches `work_limit`.
  void Run(int64_t work_limit);

  // Frees the memory that can be made again.
  void Rest();

 private:
  static constexpr int32_t kChains = 4;

  // What a heuristic has found and spent.
  struct Outcome {
    std::vector<ScoredPlan> found;
    int64_t work = 0;
  };

  // Of a round. The heuristics get the rest.
  struct Shares {
    double fires;
    double routes;
  };

  double BurntShare() const;
  double ReplayWork() const;
  Shares ShareOut() const;
  void FollowFires(double effort);
  void FollowRoutes(double effort);
  void ReplanTrees(double effort);
  void Plan(double effort);
  void TryShelters();

  // These run side by side, so each changes only its own members.
  Outcome Beam(uint64_t seed);
  Outcome Cut(uint64_t seed);
  Outcome Anneal(int32_t chain, uint64_t seed);

  const Kernel& kernel_;
  Incumbent& incumbent_;
  Control& control_;
  Random random_;
  double shared_out_ = 0;
  int64_t shelters_due_ = kUnlimitedWork;  // In the Control's work.
  Scratch<Arrivals> replays_;

  // Each method saves up its share of the work until it is enough for a run.
  double fire_credit_ = 0;
  double route_credit_;
  double tree_credit_ = 0;
  double beam_credit_ = 0;
  double cut_credit_ = 0;
  double annealing_credit_ = 0;

  Search search_;
  Progress fire_progress_;
  RouteSearch route_search_;
  Progress route_progress_;

  const Exposure exposure_;
  double work_per_width_ = 5'000;
  int32_t width_ = 1;

  const int32_t largest_ball_;
  int32_t ball_ = 0;
  double cut_work_ = 10'000;  // Of the last cut.

  std::array<Nodes, kChains> chains_;
  std::vector<ScoredPlan> starts_;  // Not yet annealed.
};

// Where `auto` gives up, unless it has a time limit to use.
int64_t WorkLimit(const Kernel& kernel, Algorithm algorithm,
                  const Control& control);

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PORTFOLIO_H_
