#include "src/network/bound/route_game.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>

#include "src/network/bound/flow_bound.h"

namespace firefighter::network {
namespace {

// Makes the choices even where there is no regret at all.
constexpr float kLeastRegret = 1e-12F;
// Weights are whole, so less is nothing; and subnormal numbers are slow.
constexpr float kLeastFlow = 1e-3F;

// By need: what a firefighter at a place adds to the safety of its routes.
constexpr std::array<float, 256> kWorth = [] {
  std::array<float, 256> worth = {};
  for (size_t need = 1; need < worth.size(); ++need)
    worth[need] = 1 / static_cast<float>(need);
  return worth;
}();

// Adds to each post the amount of the one before it.
void Accumulate(const Routes& routes, const Array<float>& plan,
                Array<float>& cover) {
  for (int32_t post = 1; post < Size(cover); ++post)
    cover[post] = plan[post] + cover[routes.earlier_post[post]];
}

template <typename ByPost>
auto PostsOf(const Routes& routes, int32_t level, ByPost& by_post) {
  return absl::MakeSpan(by_post.data() + routes.first_post[level],
                        by_post.data() + routes.first_post[level + 1]);
}

}  // namespace

float Regroup(absl::Span<const float> loads, float later,
              absl::Span<float> regrets, float& bank) {
  const auto mean_load = [&] {
    double sum = bank + kLeastRegret;
    double load = sum * later;
    for (size_t post = 0; post < regrets.size(); ++post) {
      sum += regrets[post];
      load += double{regrets[post]} * loads[post];
    }
    return static_cast<float>(load / sum);
  };
  const float mean = mean_load();
  for (size_t post = 0; post < regrets.size(); ++post)
    regrets[post] = std::max(regrets[post] + loads[post] - mean, 0.0F);
  bank = std::max(bank + later - mean, 0.0F);
  return mean_load();
}

double Deploy(double firefighters, absl::Span<const float> regrets, float bank,
              absl::Span<float> plan) {
  const double kept = bank + kLeastRegret;
  const double per_regret =
      firefighters / std::accumulate(regrets.begin(), regrets.end(), kept);
  for (size_t post = 0; post < regrets.size(); ++post)
    plan[post] = static_cast<float>(regrets[post] * per_regret);
  return kept * per_regret;
}

void Regrets::Scale(float factor) {
  for (Array<float>* regrets : {&parent, &post, &bank}) {
    for (float& regret : *regrets) regret *= factor;
  }
}

void RouteGame::Start(const Routes& routes, Regrets& regrets) {
  weight_.assign(routes.weight.begin(), routes.weight.end());
  safety_.resize(routes.size());
  safety_[kNowhere] = 1;
  per_regret_.resize(routes.size());
  for (int32_t place = 1; place < routes.size(); ++place) {
    float sum = 0;
    const int32_t last = routes.first_arc[place + 1];
    for (int32_t arc = routes.first_arc[place]; arc < last; ++arc)
      sum += regrets.parent[arc] += kLeastRegret;
    per_regret_[place] = 1 / std::max(sum, kLeastRegret);
  }
  arc_flows_.assign(routes.arc_count(), 0);
  for (Array<float>* by_post : {&plan_, &cover_, &load_, &plans_, &loads_})
    by_post->assign(routes.earlier_post.size(), 0);
}

// The fire's turn: each place regrets the parents that are safer than its mean.
void RouteGame::Reroute(const Routes& routes, Regrets& regrets) {
  const int32_t* const parent = routes.parent.data();
  float* const regret = regrets.parent.data();
  float* const safety = safety_.data();
  for (int32_t place = 1; place < routes.size(); ++place) {
    const int32_t first = routes.first_arc[place];
    const int32_t last = routes.first_arc[place + 1];
    float mean = 0;
    if (last - first == 1) {
      mean = safety[parent[first]];
    } else if (first < last) {
      float before = 0;
      for (int32_t arc = first; arc < last; ++arc)
        before += regret[arc] * safety[parent[arc]];
      before *= per_regret_[place];
      float sum = 0;
      for (int32_t arc = first; arc < last; ++arc) {
        const float own = safety[parent[arc]];
        regret[arc] = std::max(regret[arc] + before - own, kLeastRegret);
        sum += regret[arc];
        mean += regret[arc] * own;
      }
      mean *= per_regret_[place] = 1 / sum;
    }
    safety[place] =
        mean + cover_[routes.post[place]] * kWorth[routes.need[place]];
  }
}

void RouteGame::Flow(const Routes& routes, const Regrets& regrets,
                     float emphasis) {
  flow_ = weight_;
  std::ranges::fill(load_, 0);
  for (int32_t place = routes.size() - 1; place > 0; --place) {
    const float flow = flow_[place];
    if (flow < kLeastFlow) continue;
    load_[routes.post[place]] += flow * kWorth[routes.need[place]];
    const float per_regret = flow * per_regret_[place];
    const int32_t last = routes.first_arc[place + 1];
    for (int32_t arc = routes.first_arc[place]; arc < last; ++arc) {
      const float part = regrets.parent[arc] * per_regret;
      flow_[routes.parent[arc]] += part;
      arc_flows_[arc] += emphasis * part;
    }
  }
  for (int32_t post = Size(load_) - 1; post > 0; --post) {
    load_[routes.earlier_post[post]] += load_[post];
    loads_[post] += emphasis * load_[post];
  }
}

void RouteGame::RegroupAll(const Routes& routes, Regrets& regrets) {
  float later = 0;
  for (int32_t level = routes.depth(); level > 0; --level) {
    later = Regroup(PostsOf(routes, level, load_), later,
                    PostsOf(routes, level, regrets.post), regrets.bank[level]);
  }
}

void RouteGame::DeployAll(const Routes& routes, const Regrets& regrets) {
  double bank = 0;
  for (int32_t level = 1; level <= routes.depth(); ++level) {
    bank = Deploy(bank + static_cast<double>(routes.budget[level]),
                  PostsOf(routes, level, regrets.post), regrets.bank[level],
                  PostsOf(routes, level, plan_));
  }
  Accumulate(routes, plan_, cover_);
}

// `emphasis` is that of all turns together.
Mixture RouteGame::Conclude(const Routes& routes, float emphasis) {
  Mixture mean = {.plan = plans_, .flow = weight_, .safety = safety_};
  for (float& firefighters : mean.plan) firefighters /= emphasis;
  Accumulate(routes, mean.plan, cover_);
  for (int32_t place = 1; place < routes.size(); ++place) {
    const int32_t first = routes.first_arc[place];
    const int32_t last = routes.first_arc[place + 1];
    float least = first < last ? mean.safety[routes.parent[first]] : 0;
    float flow = 0;
    for (int32_t arc = first; arc < last; ++arc) {
      least = std::min(least, mean.safety[routes.parent[arc]]);
      mean.flow[routes.parent[arc]] += arc_flows_[arc] / emphasis;
      flow += arc_flows_[arc];
    }
    mean.safety[place] =
        least + cover_[routes.post[place]] * kWorth[routes.need[place]];
    for (int32_t arc = first; arc < last; ++arc)
      arc_flows_[arc] /= std::max(flow, kLeastFlow);
  }
  // At the optimum, a level's price is the load wherever its firefighters go.
  Prices prices(routes.depth() + 1);
  for (int32_t level = 1; level <= routes.depth(); ++level) {
    double firefighters = 1e-3;
    double load = 0;
    for (int32_t post = routes.first_post[level];
         post < routes.first_post[level + 1]; ++post) {
      firefighters += mean.plan[post];
      load += double{mean.plan[post]} * loads_[post] / emphasis;
    }
    prices[level] = static_cast<Value>(
        load / (firefighters > 0.1 ? firefighters - 1e-3 : firefighters));
  }
  mean.bound = FlowBound(routes).At(arc_flows_, std::move(prices));
  return mean;
}

Mixture RouteGame::Play(const Routes& routes, int32_t turns, Regrets& regrets,
                        Meter& meter) {
  const int64_t work = (2 * int64_t{routes.size()} + routes.arc_count());
  Start(routes, regrets);
  DeployAll(routes, regrets);
  float sum = 0;
  // Later turns count for more, as both sides know better by then.
  for (int32_t turn = 1; turn <= turns; ++turn) {
    const auto emphasis = static_cast<float>(turn * turn);
    sum += emphasis;
    Reroute(routes, regrets);
    Flow(routes, regrets, emphasis);
    RegroupAll(routes, regrets);
    DeployAll(routes, regrets);
    for (int32_t post = 1; post < Size(plan_); ++post)
      plans_[post] += emphasis * plan_[post];
    meter.Spend(work);
    if (meter.Interrupted()) break;
  }
  meter.Spend(2 * work);
  return Conclude(routes, sum);
}

}  // namespace firefighter::network
