#include "src/tree/search/prices.h"

#include <cmath>
#include <tuple>

#include "src/tree/search/passes.h"

namespace firefighter {

void Appraise(const Forest& forest, const Prices& prices, Appraisal& result) {
  Copy(forest.weight, result.burn);
  result.budget_value = BudgetValue(forest, prices);
  Ascend(forest, [price = prices.data(), level = forest.level.data(),
                  parent = forest.parent.data(), barred = forest.barred.data(),
                  burn = result.burn.data()](int32_t node) {
    // Cost(), without a branch.
    const Value cost = std::min(
        burn[node], price[level[node]] | (kMustSave & -Value{barred[node]}));
    burn[parent[node]] = Plus(burn[parent[node]], cost);
  });
}

Nodes CheapestPicks(const Forest& forest, const Prices& prices,
                    const Appraisal& appraisal) {
  Array<uint8_t> burns(forest.size());
  burns[kRoot] = 1;
  return Select(forest, [&](int32_t node) {
    if (burns[forest.parent[node]] == 0) return false;
    const bool pick = appraisal.burn[node] >= prices[forest.level[node]] &&
                      forest.barred[node] == 0;
    burns[node] = pick ? 0 : 1;
    return pick;
  });
}

Array<Value> BurnRegrets(const Forest& forest, const Prices& prices,
                         const Appraisal& appraisal) {
  Array<Value> regrets(forest.size());
  Descend(forest, [&](int32_t node) {
    regrets[node] =
        Plus(regrets[forest.parent[node]],
             appraisal.burn[node] - Cost(forest, prices, appraisal, node));
  });
  return regrets;
}

Nodes LeastRegretted(const Forest& forest, const Prices& prices,
                     const Appraisal& appraisal, int64_t factor) {
  const Array<Value> regrets = BurnRegrets(forest, prices, appraisal);
  Nodes best;
  // The best of the level so far, with the worst of them on top. Of two with
  // one regret, the one that is worth more is better.
  std::vector<std::tuple<Value, Value, int32_t>> heap;
  for (int32_t node = 1; node < forest.size(); ++node) {
    const int32_t level = forest.level[node];
    const std::tuple rank(
        ProtectRegret(forest, prices, appraisal, regrets, node),
        -appraisal.burn[node], node);
    if (Size(heap) < factor * forest.budget[level] + 2) {
      heap.push_back(rank);
      std::ranges::push_heap(heap);
    } else if (rank < heap.front()) {
      std::ranges::pop_heap(heap);
      heap.back() = rank;
      std::ranges::push_heap(heap);
    }
    if (node + 1 < forest.size() && forest.level[node + 1] == level) continue;
    for (const auto& kept : heap) best.push_back(std::get<2>(kept));
    heap.clear();
  }
  return best;
}

void BestPrices::Offer(Prices prices) {
  if (prices == prices_) return;
  Appraisal appraisal;
  Appraise(forest_, prices, appraisal);
  if (!prices_.empty() && appraisal.bound() <= bound()) return;
  prices_ = std::move(prices);
  appraisal_ = std::move(appraisal);
}

Prices SupportingPrices(const Forest& forest, const Nodes& picks) {
  const Array<uint8_t> saved = SavedBy(forest, picks);
  Array<Value> burn = forest.weight;
  Prices prices(forest.step.size());
  Value price = 0;
  for (int32_t end = forest.size(); end > 1;) {
    const int32_t level = forest.level[end - 1];
    int32_t begin = end;
    while (forest.level[begin - 1] == level) {
      --begin;
      price = std::max(price, saved[begin] != 0 ? 0 : burn[begin]);
    }
    price = prices[level] = std::min(price, kMaxTotal);
    for (; end > begin; --end) {
      Value& above = burn[forest.parent[end - 1]];
      above = Plus(above, std::min(burn[end - 1], price));
    }
  }
  return prices;
}

Wide BudgetValue(const Forest& forest, const Prices& prices) {
  Wide value = 0;
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    value += Wide{forest.budget[level]} * prices[level];
  }
  return value;
}

void Normalize(const Forest& forest, Prices& prices) {
  const Wide value = BudgetValue(forest, prices);
  if (value == 0) return;
  const double factor = kBudgetValue / static_cast<double>(value);
  for (Value& price : prices) {
    price = static_cast<Value>(factor * static_cast<double>(price));
  }
}

Prices TransferPrices(const Forest& from, const Prices& prices,
                      const Forest& to) {
  Prices result(to.step.size());
  for (int32_t level = 1, source = 1; level <= to.depth(); ++level) {
    while (source <= from.depth() && from.step[source] < to.step[level]) {
      ++source;
    }
    if (source > from.depth()) break;
    result[level] = prices[source];
  }
  return result;
}

std::vector<double> StepPrices(const Instance& instance, const Forest& forest,
                               const Prices& prices, int exponent,
                               double prohibitive) {
  std::vector<double> by_step;
  double price = prohibitive;
  for (int32_t step = 1, level = 1; step <= instance.tree->depth(); ++step) {
    while (level <= forest.depth() && forest.step[level] < step) ++level;
    if (instance.budget(step) > 0) {
      if (level > forest.depth() || prices[level] == 0) break;
      price = std::ldexp(static_cast<double>(prices[level]), exponent);
    }
    by_step.push_back(price);
  }
  return by_step;
}

}  // namespace firefighter
