// What the two reductions of the paper's appendix (apx:trans) share: building
// the reduced instance, and the map back.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_REDUCTION_H_
#define FIREFIGHTER_SRC_TREE_SAVE_REDUCTION_H_

#include <cstdint>
#include <memory>

#include "absl/status/statusor.h"
#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter::save {

// A reduction that would add more vertices is refused.
inline constexpr int32_t kMaxAddedVertices = 10'000'000;

struct Reduction {
  Instance reduced;
  // By reduced vertex: the original one to protect in its place, or kNoVertex.
  Array<int32_t> vertex_back;
  // By reduced step, from 0, up to the last at which that can matter.
  Array<int32_t> step_back;
};

// The contract of ff_reduction_map_back. It leaves out the moves that have no
// counterpart or change nothing.
absl::StatusOr<Plan> MapPlanBack(const Reduction& reduction, const Plan& plan,
                                 int32_t multiplier);

// OverLimit if `count` is more than kMaxAddedVertices.
absl::Status CheckAddedVertices(double count, const char* advice);

// Collects the vertices of a reduced instance. A new one is a source until it
// gets a parent, unless it copies a vertex that the fire cannot reach.
class ReductionBuilder {
 public:
  explicit ReductionBuilder(const Instance& original);

  // Each adds a vertex and returns its number. A copy keeps its name; any other
  // vertex gets one that the original does not use.
  int32_t Copy(int32_t vertex);
  int32_t Add(int32_t parent, int32_t vertex_back);

  void SetParent(int32_t vertex, int32_t parent) { parents_[vertex] = parent; }

  // `image` gives, for each original vertex, the reduced one that shares its
  // fate. The targets follow it. Leaves weights and budgets at their defaults.
  absl::StatusOr<Reduction> Finish(const Array<int32_t>& image) &&;

 private:
  absl::StatusOr<Tree> BuildTree() const;

  const Instance& original_;
  std::shared_ptr<Names> names_ = std::make_shared<Names>();
  Array<int32_t> parents_;
  Array<int32_t> vertex_back_;
  int64_t last_name_ = 0;
};

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_REDUCTION_H_
