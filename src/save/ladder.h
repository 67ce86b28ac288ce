// The `auto` and `exact` algorithms for Firefighter: ever costlier methods,
// each used only while the plan and the bound are still too far apart.
#ifndef FIREFIGHTER_SRC_SAVE_LADDER_H_
#define FIREFIGHTER_SRC_SAVE_LADDER_H_

#include "src/save/task.h"

namespace firefighter::save {

// Brings the task within `epsilon`, in polynomial time if that is above 0, and
// then spends a little more on closing the gap.
void ClimbLadder(Task& task, double epsilon);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_SAVE_LADDER_H_
