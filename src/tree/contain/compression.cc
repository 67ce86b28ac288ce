#include "src/tree/contain/compression.h"

#include <bit>
#include <utility>

#include "src/tree/contain/cuts.h"
#include "src/tree/contain/task.h"

namespace firefighter::contain {
namespace {

int32_t BandOf(int64_t cumulative_budget) {
  return std::bit_width(static_cast<uint64_t>(cumulative_budget) + 1) - 1;
}

// Makes each band one level, which may then hold a node and its parent.
Forest PushUp(Forest forest) {
  const Array<int64_t> cumulative = CumulativeBudgets(forest);
  Array<int32_t> new_level(cumulative.size());
  Array<int32_t> step = {0};
  Array<int64_t> budget = {0};
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    if (BandOf(cumulative[level]) > BandOf(cumulative[level - 1])) {
      step.emplace_back();
      budget.emplace_back();
    }
    step.back() = forest.step[level];
    budget.back() += forest.budget[level];
    new_level[level] = Size(step) - 1;
  }
  for (int32_t& level : forest.level) level = new_level[level];
  forest.planar = false;
  forest.step = std::move(step);
  forest.budget = std::move(budget);
  return forest;
}

}  // namespace

Compressed CompressByUpPushes(const Forest& forest) {
  Forest pushed = PushUp(forest);
  // A node whose parent is in an earlier band stands for the vertex on the
  // band's first level, since only a bare path lies between the two.
  Array<uint8_t> enters_band(pushed.size());
  for (int32_t node = 1; node < pushed.size(); ++node) {
    enters_band[node] =
        pushed.level[node] > pushed.level[pushed.parent[node]] ? 1 : 0;
  }
  Compressed compressed;
  compressed.forest = Restrict(std::move(pushed), std::move(enters_band));
  for (const int64_t budget : CumulativeBudgets(compressed.forest)) {
    compressed.band.push_back(BandOf(budget));
  }
  return compressed;
}

Nodes MapBack(const Compressed& compressed, const Nodes& picks,
              const Forest& original) {
  return SameVertices(compressed.forest, picks, original);
}

int64_t FirefightersFor(const Compressed& compressed, const Nodes& picks) {
  return FirefightersFor(compressed.forest, compressed.forest.budget, picks);
}

}  // namespace firefighter::contain
