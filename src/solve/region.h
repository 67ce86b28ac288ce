// The part of a graph around one source that a fire may need.
#ifndef FIREFIGHTER_SRC_SOLVE_REGION_H_
#define FIREFIGHTER_SRC_SOLVE_REGION_H_

#include <cstdint>
#include <vector>

#include "src/base/array.h"
#include "src/model/instance.h"
#include "src/model/network.h"
#include "src/model/plan.h"

namespace firefighter {

// Grows from the source, and costs only what it holds. Removing arcs never
// burns more, so a bound on the loss in the region holds for the whole graph.
// So does the loss of a plan whose fire stays off the region's edge.
class Region {
 public:
  // `whole` has a graph, and outlives the object.
  explicit Region(const Instance& whole);

  void Reset(int32_t source);
  int32_t arc_count() const { return Size(tails_); }

  // Its source is vertex 0.
  Instance AsInstance() const;

  // Whether the unhindered fire of `part` burns that vertex of the whole.
  bool Burns(const Instance& part, int32_t vertex) const {
    return member_[vertex] != kNoVertex &&
           part.tree->position_of(member_[vertex]) != kNoVertex;
  }

  // Whether the fire of `plan`, which is for `part`, gets to the edge. If so,
  // the region has grown from there to a few times its size.
  bool GrowIfLeaking(const Instance& part, const Plan& plan);

 private:
  int32_t Join(int32_t vertex);
  bool IsOpen(int32_t member) const;
  void Grow(int32_t arc_count);

  const Instance& whole_;
  const Arcs& arcs_;
  Array<int32_t> member_;  // By vertex, or kNoVertex.
  // By member.
  std::vector<int32_t> vertex_;
  std::vector<int32_t> arcs_taken_;
  // By arc.
  std::vector<int32_t> tails_;
  std::vector<int32_t> heads_;
  std::vector<Time> delays_;

  std::vector<int32_t> queue_;
  std::vector<int32_t> fates_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SOLVE_REGION_H_
