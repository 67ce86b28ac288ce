// A figure for each vertex, at its position.
#ifndef FIREFIGHTER_SRC_DRAW_MAP_H_
#define FIREFIGHTER_SRC_DRAW_MAP_H_

#include <cstdint>
#include <string>
#include <vector>

#include "src/draw/canvas.h"
#include "src/model/answers.h"
#include "src/model/instance.h"

namespace firefighter::draw {

struct Shade {
  int32_t vertex;
  double value;  // Not negative. The greater, the darker.
};

// The graph of both has positions. Where several vertices share a spot, the
// darkest shows. One without a shade is grey.
Canvas MapLosses(const Instance& instance, const std::string& title,
                 const std::vector<Shade>& shades);

// Without the plan and with it, side by side.
Canvas MapChances(const Instance& instance, const Plan& plan,
                  const Forecast& forecast);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_MAP_H_
