// How many new nodes a node would threaten if it burnt.
#ifndef FIREFIGHTER_SRC_NETWORK_PLANS_EXPOSURE_H_
#define FIREFIGHTER_SRC_NETWORK_PLANS_EXPOSURE_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "src/network/kernel.h"
#include "src/network/node_set.h"

namespace firefighter::network {

// Counts with lists of arcs, or with a row of bits for each node where the
// kernel is small and dense enough for the processor's instructions.
class Exposure {
 public:
  enum class Method { kLists, kPopcount, kAvx512 };

  // Those that this processor has, in order of speed.
  static std::vector<Method> Available();

  explicit Exposure(const Kernel& kernel);
  Exposure(const Kernel& kernel, Method method);

  // For each of `nodes`, its heads that are not in `seen`. Returns the work,
  // which does not depend on the method.
  int64_t Count(absl::Span<const int32_t> nodes, const NodeSet& seen,
                std::vector<int32_t>& counts) const;

 private:
  const Kernel& kernel_;
  Method method_;
  size_t row_words_ = 0;
  Array<uint64_t> rows_;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_PLANS_EXPOSURE_H_
