// How a solve ends.
#ifndef FIREFIGHTER_SRC_RUN_SOLUTION_H_
#define FIREFIGHTER_SRC_RUN_SOLUTION_H_

#include "src/model/answers.h"
#include "src/run/control.h"

namespace firefighter {

// Why a solve ended short of its goal, or `otherwise` if nothing cut it.
inline Termination CutShort(const Control& control, Termination otherwise) {
  switch (control.interruption()) {
    case Interruption::kTimeLimit:
      return Termination::kTimeLimit;
    case Interruption::kCancelled:
      return Termination::kCancelled;
    default:
      return otherwise;
  }
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_RUN_SOLUTION_H_
