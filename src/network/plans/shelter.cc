#include "src/network/plans/shelter.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "src/base/array.h"
#include "src/base/random.h"
#include "src/model/network.h"

namespace firefighter::network {
namespace {

// A node's *height* mixes its steps from a centre with those, downwards, from
// the fire. No arc leads down by more than 1, so the nodes of one height wall
// in all that are lower. On a plane the wall is a circle if only the centre
// counts, and opens into a wedge and beyond as the fire counts more.
class Shelters {
 public:
  static constexpr int32_t kShares = 16;

  Shelters(const Kernel& kernel, TimeCheck time_check)
      : kernel_(kernel),
        time_check_(time_check),
        supplies_(UnhinderedSupplies(kernel, kernel.size())),
        order_(kernel.size()),
        heights_(kernel.size()),
        best_{.plan = {}, .loss = kernel.total} {
    CountSteps(kRoot, from_fire_);
    depth_ = from_fire_[order_.back()];
  }

  void MoveTo(int32_t centre) { CountSteps(centre, from_centre_); }
  // The nodes by their distance from the centre.
  const Array<int32_t>& order() const { return order_; }
  const ScoredPlan& best() const { return best_; }

  // Whether a wall beats the best if the fire counts `share` of kShares.
  bool Improves(int32_t share) {
    for (int32_t node = 0; node < kernel_.size(); ++node) {
      heights_[node] =
          static_cast<int32_t>((int64_t{kShares - share} * from_centre_[node] +
                                int64_t{share} * (depth_ - from_fire_[node])) /
                               kShares);
    }
    struct Layer {
      Value weight = 0;
      int32_t wall = 0;
      bool legal = true;
    };
    std::vector<Layer> layers(heights_[kRoot]);
    for (int32_t node = 1; node < kernel_.size(); ++node) {
      time_check_.Tick();
      if (heights_[node] >= heights_[kRoot]) continue;
      Layer& layer = layers[heights_[node]];
      layer.weight += kernel_.weight[node];
      if (layer.legal && IsWall(node))
        layer.legal =
            ++layer.wall <= supplies_[node] && kernel_.is_protectable(node);
    }
    int32_t height = -1;
    Value loss = kernel_.total;
    for (int32_t i = 0; i < Size(layers); ++i) {
      loss -= layers[i].weight;
      if (!layers[i].legal || loss >= best_.loss) continue;
      best_.loss = loss;
      height = i;
    }
    if (height < 0) return false;
    best_.plan.clear();
    for (int32_t node = 1; node < kernel_.size(); ++node) {
      if (heights_[node] == height && IsWall(node)) best_.plan.push_back(node);
    }
    return true;
  }

 private:
  bool IsWall(int32_t node) const {
    return std::ranges::any_of(kernel_.in().heads(node), [&](int32_t tail) {
      return heights_[tail] > heights_[node];
    });
  }

  // Along arcs either way.
  void CountSteps(int32_t from, Array<int32_t>& steps) {
    steps.assign(kernel_.size(), -1);
    steps[order_[0] = from] = 0;
    for (int32_t next = 0, end = 1; next < end; ++next) {
      time_check_.Tick();
      const int32_t node = order_[next];
      const auto follow = [&](const Arcs& arcs) {
        for (const int32_t other : arcs.heads(node)) {
          if (steps[other] < 0) steps[order_[end++] = other] = steps[node] + 1;
        }
      };
      follow(kernel_.out);
      if (&kernel_.in() != &kernel_.out) follow(kernel_.in());
    }
  }

  const Kernel& kernel_;
  TimeCheck time_check_;
  const Array<int32_t> supplies_;
  Array<int32_t> order_;
  Array<int32_t> from_fire_;
  Array<int32_t> from_centre_;
  int32_t depth_ = 0;
  Array<int32_t> heights_;
  ScoredPlan best_;
};

}  // namespace

// A third of the centres are drawn anywhere, and the rest near the best so far.
ScoredPlan FindShelter(const Kernel& kernel, int32_t tries, Value to_beat,
                       TimeCheck time_check) {
  // Where the fire counts for more, the wall is a ring around it, which is the
  // minimum cut's job.
  constexpr int32_t kMostShare = 11;
  Shelters shelters(kernel, time_check);
  Random random(0);
  Nodes near;
  int32_t best_share = 0;
  for (int32_t i = 0; i < tries; ++i) {
    const bool anywhere = 3 * i < tries;
    if (!anywhere && kernel.total - shelters.best().loss <= to_beat / 2) break;
    shelters.MoveTo(anywhere
                        ? kernel.size() - 1 - random.Below(kernel.size() / 2)
                        : random.OneOf(near));
    const int32_t first =
        anywhere ? random.Below(4) : std::max(best_share - 1, 0);
    bool improved = false;
    for (int32_t j = 0; j < 3; ++j) {
      const int32_t share =
          std::min(first + j * (anywhere ? 4 : 1), kMostShare);
      if (!shelters.Improves(share)) continue;
      best_share = share;
      improved = true;
    }
    if (!improved) continue;
    near.resize(tries);
    for (int32_t& node : near)
      node = shelters.order()[static_cast<int32_t>(std::pow(random.Share(), 2) *
                                                   kernel.size() / 16)];
  }
  return shelters.best();
}

}  // namespace firefighter::network
