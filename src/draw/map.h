// A figure for each vertex, at its position.
#ifndef FIREFIGHTER_SRC_DRAW_MAP_H_
#define FIREFIGHTER_SRC_DRAW_MAP_H_

#include <cstdint>
#include <string>
#include <vector>

#include "src/draw/canvas.h"
#include "src/model/instance.h"

namespace firefighter::draw {

struct Shade {
  int32_t vertex;
  double value;  // Not negative. The greater, the darker.
};

// The graph has positions. A vertex without a shade is grey, and one that is
// `marked` blue. Where several share a spot, the darkest shows.
Canvas PlotMap(const Instance& instance, const std::string& title,
               const std::vector<Shade>& shades,
               const std::vector<int32_t>& marked);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_MAP_H_
