// A host that links and exports its own Abseil, and uses it around our calls.
#include <firefighter.h>

#include <cstdio>

#include "absl/status/status.h"

int main() {
  const absl::Status before = absl::NotFoundError("the host's own");
  const int32_t cycle[] = {-1, 2, 1};
  ff_instance* instance = nullptr;
  if (ff_instance_create(3, cycle, nullptr, &instance) == FF_OK) return 1;
  const absl::Status after = absl::InvalidArgumentError(ff_last_error());
  std::printf("%s\n%s\n", before.ToString().c_str(), after.ToString().c_str());
  return 0;
}
