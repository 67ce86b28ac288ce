// What the pictures of a plan show.
#ifndef FIREFIGHTER_SRC_DRAW_SCENE_H_
#define FIREFIGHTER_SRC_DRAW_SCENE_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "src/model/answers.h"
#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter::draw {

struct Scene {
  const Instance& instance;
  const StoredPlan& plan;
  Outcome outcome;
  Fates fates;
  // By vertex: what the picture adds up, which is weight, or targets for RMFC.
  std::vector<double> values;
  // By vertex: the index of the move that protects it or closes an edge to it,
  // or -1. An edge of the tree leads away from the source.
  std::vector<int32_t> move_at;
};

// In Graphviz's DOT language, and small whatever the instance. Refuses an
// illegal plan.
absl::StatusOr<std::string> DrawPlan(const Instance& instance,
                                     const StoredPlan& plan);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_SCENE_H_
