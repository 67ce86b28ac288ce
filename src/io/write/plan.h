// Stores a plan as the JSON that ReadPlan and the program's `check` open.
#ifndef FIREFIGHTER_SRC_IO_WRITE_PLAN_H_
#define FIREFIGHTER_SRC_IO_WRITE_PLAN_H_

#include <string>

#include "absl/status/status.h"
#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter::io {

// A regular file appears whole or not at all, behind any symbolic links.
absl::Status WritePlanFile(const Instance& instance, const StoredPlan& plan,
                           const std::string& path);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_WRITE_PLAN_H_
