#include "src/tree/search/arities.h"

#include <array>

#include "src/tree/search/passes.h"

namespace firefighter {
namespace {

// Higher arities make trees so shallow that prices are fine enough.
constexpr int kMaxArity = 15;

// For each k, how many nodes have an arity of exactly k.
using Histogram = std::array<int32_t, kMaxArity + 1>;

// The greatest k from 2 up for which `holds(k, the number of k-ary nodes)`, or
// 0.
template <typename Test>
int GreatestArity(const Histogram& histogram, const Test& holds) {
  int64_t count = 0;
  for (int k = kMaxArity; k >= 2; --k) {
    count += histogram[k];
    if (holds(k, count)) return k;
  }
  return 0;
}

}  // namespace

Arities::Arities(const Forest& forest)
    : forest_(forest),
      arity_(forest.size()),
      most_budget_after_(forest.step.size()) {
  ReadBudgets();
  const auto measure = [&](int32_t node) {
    if (forest.weight[node] == kMustSave) {
      arity_[node] = kMaxArity;
      return;
    }
    Histogram children = {};
    for (int32_t child = forest.first_child[node];
         child != kRoot && forest.level[child] == forest.level[node] + 1;
         child = forest.next_sibling[child]) {
      ++children[arity_[child]];
    }
    arity_[node] = GreatestArity(
        children, [](int k, int64_t count) { return count >= k; });
  };
  Ascend(forest, measure);
  measure(kRoot);
}

void Arities::ReadBudgets() {
  for (int32_t level = forest_.depth(); level > 0; --level) {
    most_budget_after_[level - 1] =
        std::max(most_budget_after_[level], forest_.budget[level]);
  }
}

bool Arities::Hopeless(absl::Span<const int32_t> burning,
                       int64_t carried) const {
  if (burning.empty()) return false;
  Histogram histogram = {};
  for (const int32_t node : burning) ++histogram[arity_[node]];
  const int64_t budget =
      most_budget_after_[forest_.level[burning.front()]] + carried;
  return GreatestArity(histogram, [&](int k, int64_t count) {
           return count > 0 && count * (k - 1) >= budget;
         }) != 0;
}

}  // namespace firefighter
