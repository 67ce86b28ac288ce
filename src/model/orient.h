// From edge lists to parent lists, with messages for what is not a forest.
#ifndef FIREFIGHTER_SRC_MODEL_ORIENT_H_
#define FIREFIGHTER_SRC_MODEL_ORIENT_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "src/base/array.h"
#include "src/model/tree.h"

namespace firefighter {

struct Edges {
  int32_t vertex_count;
  absl::Span<const int32_t> tails;
  absl::Span<const int32_t> heads;
};

// Rejects an end or a source that is no vertex. The functions below rely on it.
absl::Status CheckEnds(const Edges& edges, absl::Span<const int32_t> sources);

// Each head's tail, or kNoVertex. Rejects two parents of one vertex.
absl::StatusOr<Array<int32_t>> ParentsFromArcs(const Edges& edges,
                                               const Labels& labels);

// Directs the edges away from the sources, whose parent is kNoVertex. A vertex
// that none reaches gets kOutOfReach. Rejects a cycle anywhere, and two
// sources in one tree.
absl::StatusOr<Array<int32_t>> ParentsFromSources(
    const Edges& edges, absl::Span<const int32_t> sources,
    const Labels& labels);

int32_t FirstEdgeInto(const Edges& edges, int32_t head);

// Lists `cycle`, placing the error at `edge`.
absl::Status CycleError(absl::Span<const int32_t> cycle, int32_t edge,
                        const Labels& labels);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_ORIENT_H_
