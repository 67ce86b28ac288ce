// Choosing what a picture of a network shows.
#ifndef FIREFIGHTER_SRC_DRAW_NETWORK_SPOTS_H_
#define FIREFIGHTER_SRC_DRAW_NETWORK_SPOTS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter::draw {

// One vertex, or neighbouring ones that share a fate.
struct Spot {
  int32_t vertex;  // The first of them.
  size_t count = 0;
  double value = 0;
  // For protected vertices: `value`, and that of the saved vertices that are
  // nearer to them than to any other.
  double saves = 0;
  Point place = {0, 0};
};

struct Spots {
  std::vector<Spot> spots;
  std::vector<std::pair<int32_t, int32_t>> links;  // Indices, each pair once.
  std::vector<int32_t> spot_of;                    // By vertex, or -1.
  bool has_places = false;
  std::array<size_t, 4> left_out{};  // By ff_fate.
};

// Shows a small network whole. Of a large one it shows the fire and what lies
// next to it, with vertices grouped if they are still too many. Places are the
// instance's positions, or else names such as "(3, 4)". There are no spots if
// positions leave out the fire. Takes near-linear time.
Spots ChooseSpots(const Instance& instance, const Fates& fates,
                  const std::vector<double>& values);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_NETWORK_SPOTS_H_
