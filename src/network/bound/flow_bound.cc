#include "src/network/bound/flow_bound.h"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace firefighter::network {

// The least price from `price` on at which the level buys no more than its
// budget.
Value FlowBound::ClearingPrice(int32_t level, Value price) {
  double spare = static_cast<double>(routes_.budget[level]) + 1e-3;
  const int32_t begin = routes_.level_begin[level];
  const int32_t end = routes_.level_begin[level + 1];
  if (end - begin <= routes_.budget[level]) return price;
  const auto higher = [](const Bid& a, const Bid& b) {
    return a.load > b.load;
  };
  bids_.clear();
  bool ordered = false;
  for (int32_t place = begin; place < end; ++place) {
    if (load_[place] <= price || !routes_.is_protectable(place)) continue;
    bids_.push_back({load_[place], reach_[place]});
    spare -= reach_[place];
    if (spare >= 0 && !ordered) continue;
    std::exchange(ordered, true) ? std::ranges::push_heap(bids_, higher)
                                 : std::ranges::make_heap(bids_, higher);
    for (; spare < 0 && !bids_.empty(); bids_.pop_back()) {
      price = bids_.front().load;
      spare += bids_.front().reach;
      std::ranges::pop_heap(bids_, higher);
    }
  }
  return price;
}

// Shares `cost` out among the parents. Returns it if there are none.
inline Value FlowBound::HandUp(int32_t place, Value cost, const float* shares) {
  const int32_t first = routes_.first_arc[place];
  int32_t arc = routes_.first_arc[place + 1] - 1;
  if (arc < first) return cost;
  for (const auto whole = static_cast<float>(cost); arc > first; --arc) {
    const Value part = std::min(cost, static_cast<Value>(whole * shares[arc]));
    load_[routes_.parent[arc]] += part;
    cost -= part;
  }
  load_[routes_.parent[first]] += cost;
  return 0;
}

// A firefighter at a post saves no more than its price: the places of the post
// and of the later ones share that, and each takes its cost over its need.
Value FlowBound::At(const Array<float>& shares, Prices prices) {
  load_ = routes_.weight;
  Array<Value> taken(routes_.earlier_post.size());
  Wide sum = 0;
  Value price = 0;
  for (int32_t level = routes_.depth(); level > 0; --level) {
    price = std::max(price, prices[level]);
    sum -= Wide{price} * routes_.budget[level];
    const int32_t begin = routes_.level_begin[level];
    for (int32_t place = routes_.level_begin[level + 1]; place-- > begin;) {
      Value cost = load_[place];
      if (const Value need = routes_.need[place]; need > 0) {
        Value& before = taken[routes_.post[place]];
        const Value part = need == 1 ? cost : (cost + need - 1) / need;
        if (part > price - before) cost = need * (price - before);
        before = std::min(before + part, price);
      }
      sum += HandUp(place, cost, shares.data());
    }
    for (int32_t post = routes_.first_post[level];
         post < routes_.first_post[level + 1]; ++post)
      taken[routes_.earlier_post[post]] = taken[post];
  }
  return static_cast<Value>(std::max<Wide>(sum, -kMaxTotal));
}

void FlowBound::Ascend() {
  load_ = routes_.weight;
  Wide sum = 0;
  Value price = 0;
  for (int32_t level = routes_.depth(); level > 0; --level) {
    price = prices_[level] = ClearingPrice(level, price);
    sum -= Wide{price} * routes_.budget[level];
    const int32_t begin = routes_.level_begin[level];
    for (int32_t place = routes_.level_begin[level + 1]; place-- > begin;) {
      Value left = load_[place];
      if (routes_.is_protectable(place)) left = std::min(left, price);
      sum += HandUp(place, left, share_.data());
    }
  }
  // Low enough that no regret lifts it above 0.
  sum = std::max<Wide>(sum, -2 * Wide{kMaxTotal});
  if (sum <= bound_) return;
  bound_ = static_cast<Value>(sum);
  price_ = price;
  due_loads_.assign(load_.begin(), load_.begin() + routes_.level_begin[2]);
}

void FlowBound::Descend() {
  // These keep a share from vanishing, and a power from overflowing.
  constexpr float kLeastGain = 0.05F;
  constexpr float kLeastShare = 1e-6F;
  constexpr float kMostOverload = 100;
  through_.resize(routes_.size());
  for (int32_t level = 1; level <= routes_.depth(); ++level) {
    const float scale = 1 / static_cast<float>(prices_[level] + 1);
    const int32_t end = routes_.level_begin[level + 1];
    for (int32_t place = routes_.level_begin[level]; place < end; ++place) {
      const int32_t first = routes_.first_arc[place];
      const int32_t last = routes_.first_arc[place + 1];
      float reach = first == last ? 1 : 0;
      if (first < last) {
        float sum = 0;
        for (int32_t arc = first; arc < last; ++arc) {
          const float through = through_[routes_.parent[arc]];
          share_[arc] = share_[arc] * (through + kLeastGain) + kLeastShare;
          sum += share_[arc];
          reach += share_[arc] * through;
        }
        const float inverse = 1 / sum;
        for (int32_t arc = first; arc < last; ++arc) share_[arc] *= inverse;
        reach *= inverse;
      }
      // A smooth step, from all below the price to nothing above it.
      float overload =
          std::min(static_cast<float>(load_[place] + 1) * scale, kMostOverload);
      overload *= overload;
      overload *= overload;
      overload *= overload;
      // Keeps products of these from becoming subnormal, which is slow.
      constexpr float kNegligible = 1e-9F;
      reach_[place] = reach;
      if (!routes_.is_protectable(place)) overload = 0;
      through_[place] = reach / (1 + overload) + kNegligible;
    }
  }
}

void FlowBound::Start() {
  share_.resize(routes_.arc_count());
  for (int32_t place = 0; place < routes_.size(); ++place) {
    const int32_t first = routes_.first_arc[place];
    const int32_t count = routes_.first_arc[place + 1] - first;
    std::fill_n(share_.begin() + first, count,
                1 / static_cast<float>(std::max(count, 1)));
  }
  reach_.assign(routes_.size(), 1);
  prices_.resize(routes_.depth() + 1);
  bound_ = -kMustSave;
  Ascend();
}

void FlowBound::Improve() {
  Descend();
  Ascend();
}

}  // namespace firefighter::network
