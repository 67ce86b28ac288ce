// Finds the shares and the prices that make the route bound strongest.
//
// The fire routes each weight along the way that is least protected, and the
// firefighters spread themselves over the posts with the most load. Both sides
// learn by Tammelin's regret matching+, which needs no step size, and the means
// of their turns tend to the optimum of the linear relaxation. Nothing here is
// trusted: FlowBound proves what the result is worth.
#ifndef FIREFIGHTER_SRC_NETWORK_BOUND_ROUTE_GAME_H_
#define FIREFIGHTER_SRC_NETWORK_BOUND_ROUTE_GAME_H_

#include <cstdint>

#include "absl/types/span.h"
#include "src/base/array.h"
#include "src/network/bound/routes.h"
#include "src/run/control.h"

namespace firefighter::network {

// How much each side wishes that it had made each choice. It makes them in
// proportion.
struct Regrets {
  Array<float> parent;  // By arc.
  Array<float> post;
  Array<float> bank;  // By level: to keep its firefighters for the next.

  // Keeps the choices. A factor below 1 has them change sooner.
  void Scale(float factor);
};

// The mean of some turns.
struct Mixture {
  Array<float> plan;  // By post: the firefighters who go there.
  Array<float> flow;  // By place: the weight that is routed through it.
  // By place: how far the plan protects its least protected route. It burns at
  // 0, and is safe from 1 on.
  Array<float> safety;
  Value bound = 0;  // The weight that must burn. May be negative.
};

// The turn of one level's firefighters, who regret the posts with more than
// their mean load. To be kept back is worth `later`. Returns their new mean.
float Regroup(absl::Span<const float> loads, float later,
              absl::Span<float> regrets, float& bank);

// Spreads them over the posts by their regrets. Returns how many are kept back.
double Deploy(double firefighters, absl::Span<const float> regrets, float bank,
              absl::Span<float> plan);

// Holds the memory of one thread.
class RouteGame {
 public:
  // Plays `turns`, or as many as come before an interruption.
  Mixture Play(const Routes& routes, int32_t turns, Regrets& regrets,
               Meter& meter);

 private:
  void Start(const Routes& routes, Regrets& regrets);
  void Reroute(const Routes& routes, Regrets& regrets);
  void Flow(const Routes& routes, const Regrets& regrets, float emphasis);
  void RegroupAll(const Routes& routes, Regrets& regrets);
  void DeployAll(const Routes& routes, const Regrets& regrets);
  Mixture Conclude(const Routes& routes, float emphasis);

  // By place.
  Array<float> weight_;
  Array<float> safety_;
  Array<float> flow_;
  Array<float> per_regret_;  // One over the sum of its arcs' regrets.
  // By post. The cover has the firefighters of the earlier posts too, and the
  // load the flow of the later ones.
  Array<float> plan_;
  Array<float> cover_;
  Array<float> load_;
  // Sums over the turns.
  Array<float> arc_flows_;
  Array<float> plans_;
  Array<float> loads_;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_BOUND_ROUTE_GAME_H_
