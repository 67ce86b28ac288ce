#include "src/draw/shown_vertices.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

namespace firefighter::draw {
namespace {

// What still reads well on one screen.
constexpr size_t kMostVertices = 60;
constexpr int32_t kMostSteps = 14;
// When folded, the labels are larger and boxes of totals come along.
constexpr size_t kMostFoldedCuts = 12;
constexpr size_t kMostFoldedSteps = 8;
constexpr size_t kMostCandidates = 40;
constexpr size_t kMostUnprotectedSources = 3;

using Vertices = std::set<int32_t>;

// The vertices that the fire can reach, parents before children.
std::vector<int32_t> OrderByStep(const Unhindered& spread) {
  std::vector<size_t> starts(std::ranges::max(spread.steps) + 2);
  for (const int32_t step : spread.steps) {
    if (step >= 0) ++starts[step + 1];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<int32_t> order(starts.back());
  for (size_t v = 0; v < spread.steps.size(); ++v) {
    const int32_t step = spread.steps[v];
    if (step >= 0) order[starts[step]++] = static_cast<int32_t>(v);
  }
  return order;
}

class Folder {
 public:
  Folder(const Unhindered& spread, const Fates& fates,
         const std::vector<double>& values)
      : spread_(spread),
        fates_(fates.fates),
        values_(values),
        order_(OrderByStep(spread)),
        subtree_sizes_(values.size(), 1),
        subtree_values_(values) {
    for (auto v = order_.rbegin(); v != order_.rend(); ++v) {
      if (const int32_t parent = spread.parents[*v]; parent >= 0) {
        subtree_sizes_[parent] += subtree_sizes_[*v];
        subtree_values_[parent] += subtree_values_[*v];
      }
    }
  }

  Folding Fold() const {
    std::optional<Vertices> shown = AllIfFew([](int32_t) { return true; });
    if (!shown) {
      shown = AllIfFew([this](int32_t v) { return IsBurnt(v) || IsCut(v); });
    }
    return Summarise(shown ? *shown : Skeleton());
  }

 private:
  bool IsBurnt(int32_t v) const { return fates_[v] == kBurnt; }

  // Whether the fire stops at `v`.
  bool IsCut(int32_t v) const {
    const int32_t parent = spread_.parents[v];
    return parent >= 0 && IsBurnt(parent) && !IsBurnt(v);
  }

  template <typename Predicate>
  std::optional<Vertices> AllIfFew(Predicate wanted) const {
    Vertices shown;
    for (const int32_t v : order_) {
      if (!wanted(v)) continue;
      shown.insert(v);
      if (shown.size() > kMostVertices || spread_.steps[v] > kMostSteps) {
        return std::nullopt;
      }
    }
    return shown;
  }

  // At most `most` of the wanted vertices, the most valuable subtree first.
  template <typename Predicate>
  std::vector<int32_t> MostValuable(size_t most, Predicate wanted) const {
    std::vector<int32_t> found;
    for (const int32_t v : order_) {
      if (wanted(v)) found.push_back(v);
    }
    const auto end = found.begin() + std::min(most, found.size());
    std::ranges::partial_sort(found, end, {}, [this](int32_t v) {
      return std::tuple(-subtree_values_[v], spread_.steps[v], v);
    });
    found.erase(end, found.end());
    return found;
  }

  bool Fits(const Vertices& shown) const {
    std::set<int32_t> steps;
    size_t cuts = 0;
    for (const int32_t v : shown) {
      steps.insert(spread_.steps[v]);
      if (IsBurnt(v)) {
        steps.insert(spread_.steps[v] + 1);  // For its totals.
      } else {
        ++cuts;
      }
    }
    return cuts <= kMostFoldedCuts && steps.size() <= kMostFoldedSteps;
  }

  Vertices Skeleton() const {
    const std::vector<int32_t>& parents = spread_.parents;
    Vertices shown;
    std::vector<bool> leads_to_shown(parents.size());
    for (const int32_t cut : MostValuable(
             kMostCandidates, [this](int32_t v) { return IsCut(v); })) {
      int32_t fork = cut;
      while (!leads_to_shown[fork] && parents[fork] >= 0) fork = parents[fork];
      Vertices larger = shown;
      larger.insert({cut, fork});
      if (!Fits(larger)) continue;
      shown.swap(larger);
      for (int32_t v = cut; v != fork; v = parents[v]) leads_to_shown[v] = true;
      leads_to_shown[fork] = true;
    }
    for (const int32_t source :
         MostValuable(kMostUnprotectedSources,
                      [&parents](int32_t v) { return parents[v] < 0; })) {
      shown.insert(source);
    }
    return shown;
  }

  Folding Summarise(const Vertices& shown) const {
    Folding folding;
    const auto add = [this](Totals& totals, size_t v) {
      ++totals.counts[fates_[v]];
      // As in the objective, a source has no value.
      if (spread_.steps[v] != 0) totals.values[fates_[v]] += values_[v];
    };
    std::vector<int32_t> holders(values_.size(), -1);  // Indices into `shown`.
    for (const int32_t v : order_) {
      const int32_t parent = spread_.parents[v];
      const int32_t above = parent < 0 ? -1 : holders[parent];
      if (shown.contains(v)) {
        holders[v] = static_cast<int32_t>(folding.shown.size());
        folding.shown.push_back(
            {.vertex = v,
             .parent = above < 0 ? -1 : folding.shown[above].vertex,
             .hidden = {},
             .subtree_size = static_cast<size_t>(subtree_sizes_[v]),
             .subtree_value = subtree_values_[v]});
      } else {
        holders[v] = above;
        add(above < 0 ? folding.elsewhere : folding.shown[above].hidden, v);
        if (parent < 0) ++folding.hidden_sources;
      }
    }
    for (size_t v = 0; v < values_.size(); ++v) {
      if (spread_.steps[v] < 0) add(folding.elsewhere, v);
    }
    return folding;
  }

  const Unhindered& spread_;
  const std::vector<int32_t>& fates_;
  const std::vector<double>& values_;
  std::vector<int32_t> order_;
  std::vector<int32_t> subtree_sizes_;
  std::vector<double> subtree_values_;
};

}  // namespace

Folding Fold(const Unhindered& spread, const Fates& fates,
             const std::vector<double>& values) {
  return Folder(spread, fates, values).Fold();
}

}  // namespace firefighter::draw
