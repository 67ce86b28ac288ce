// GLPK keeps its state per thread, and the only recovery from its errors frees
// all of that state, a host program's own problems included. So GLPK runs only
// on threads of ours.
#ifndef FIREFIGHTER_SRC_LP_THREAD_H_
#define FIREFIGHTER_SRC_LP_THREAD_H_

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"

namespace firefighter::lp {

// Runs `work` on a new thread, and `while_waiting` on this one every few
// milliseconds until that ends. An exception from `work` is rethrown here.
// On a thread of ours already, it just calls `work`.
absl::Status RunOnLpThread(absl::FunctionRef<void()> work,
                           absl::FunctionRef<void()> while_waiting);

bool IsLpThread();

}  // namespace firefighter::lp

#endif  // FIREFIGHTER_SRC_LP_THREAD_H_
