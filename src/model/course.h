// Plays a plan that closes edges, or whose protection only holds for a while,
// as the rules state it. The solvers rewrite the graph instead.
#ifndef FIREFIGHTER_SRC_MODEL_COURSE_H_
#define FIREFIGHTER_SRC_MODEL_COURSE_H_

#include <vector>

#include "src/base/array.h"
#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter {

// Each is kNever for what does not happen by the horizon.
struct Course {
  Array<Time> arrival;    // By vertex: when the fire gets to it.
  std::vector<Time> met;  // By move: when the fire meets it.
};

// For moves on distinct sites, whatever their steps. The graph has a network.
Course CourseOf(const Instance& instance, const Plan& plan);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_COURSE_H_
