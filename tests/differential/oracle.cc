#include "tests/differential/oracle.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <queue>
#include <utility>

namespace differential {

namespace {

// Protects or burns each vertex as the fire gets to it. Its only pruning is
// that a fire which has lost as much as the best ends.
class Oracle {
 public:
  static constexpr int kMostVertices = 64;

  Oracle(const Game& game, Reals weights, int64_t multiplier, double to_beat)
      : game_(game),
        arcs_(game.Arcs()),
        weights_(std::move(weights)),
        multiplier_(multiplier),
        least_(to_beat) {
    if (game.size > kMostVertices) return;
    State start;
    std::fill_n(start.arrival, game.size, kNever);
    for (const int source : game.sources) start.decided |= Bit(source);
    for (size_t i = 0; i < game.sources.size(); ++i) {
      if (game.ignitions[i] > game.horizon) continue;
      start.burnt |= Bit(game.sources[i]);
      Spread(start, game.sources[i], game.ignitions[i]);
    }
    Search(start);
    ended_ = fuel_ > 0;
  }

  bool ended() const { return ended_; }
  bool found() const { return best_.has_value(); }
  std::vector<bool> burns() const {
    std::vector<bool> burns(game_.size);
    for (int v = 0; v < game_.size; ++v) burns[v] = *best_ & Bit(v);
    return burns;
  }

 private:
  struct State {
    Time arrival[kMostVertices];
    uint64_t decided = 0, front = 0, burnt = 0;
    int spent = 0;
    long double loss = 0;
  };

  static uint64_t Bit(int vertex) { return uint64_t{1} << vertex; }

  void Spread(State& state, int vertex, Time time) const {
    for (const auto [tail, head, delay] : arcs_[vertex]) {
      if ((state.decided & Bit(head)) || time + delay > game_.horizon) continue;
      state.arrival[head] = std::min(state.arrival[head], time + delay);
      state.front |= Bit(head);
    }
  }

  void Search(State state) {
    while (state.loss < least_ && --fuel_ > 0) {
      if (state.front == 0) {
        least_ = state.loss;
        best_ = state.burnt;
        return;
      }
      int next = std::countr_zero(state.front);
      for (uint64_t rest = state.front; rest != 0; rest &= rest - 1) {
        const int vertex = std::countr_zero(rest);
        if (state.arrival[vertex] < state.arrival[next]) next = vertex;
      }
      state.front ^= Bit(next);
      state.decided |= Bit(next);
      const Time time = state.arrival[next];
      if (state.spent < multiplier_ * game_.Supply(time)) {
        ++state.spent;
        Search(state);
        --state.spent;
      }
      state.burnt |= Bit(next);
      state.loss += weights_[next];
      Spread(state, next, time);
    }
  }

  const Game& game_;
  const std::vector<std::vector<Edge>> arcs_;
  const Reals weights_;
  const int64_t multiplier_;
  long double least_;
  std::optional<uint64_t> best_;
  int64_t fuel_ = 60'000;
  bool ended_ = false;
};

}  // namespace

std::optional<std::vector<bool>> Play(const Game& game,
                                      const std::vector<Move>& plan,
                                      int64_t multiplier) {
  Ints guarded(game.size);
  std::vector<Time> arrival(game.size, kNever);
  std::map<int, int64_t> used;
  for (const auto [step, vertex] : plan) {
    if (step < 1 || vertex < 0 || vertex >= game.size || guarded[vertex] ||
        ++used[step] > multiplier * game.Budget(step))
      return std::nullopt;
    guarded[vertex] = step;
  }
  std::vector<bool> burns(game.size), is_source(game.size);
  std::priority_queue<std::pair<Time, int>> queue;
  const auto reach = [&](int vertex, Time time) {
    if (time < arrival[vertex] && time <= game.horizon)
      queue.emplace(-(arrival[vertex] = time), vertex);
  };
  for (size_t i = 0; i < game.sources.size(); ++i) {
    // One that ignites after the horizon is like any vertex out of danger.
    if (guarded[game.sources[i]] && game.ignitions[i] <= game.horizon)
      return std::nullopt;
    is_source[game.sources[i]] = true;
    reach(game.sources[i], game.ignitions[i]);
  }
  const auto arcs = game.Arcs();
  while (!queue.empty()) {
    const auto [minus_time, vertex] = queue.top();
    queue.pop();
    if (-minus_time != arrival[vertex]) continue;
    if (guarded[vertex]) {
      if (guarded[vertex] * game.step > arrival[vertex]) return std::nullopt;
      continue;
    }
    burns[vertex] = true;
    for (const Edge& arc : arcs[vertex])
      if (!is_source[arc.head]) reach(arc.head, arrival[vertex] + arc.delay);
  }
  return burns;
}

double Saved(const Game& game, const std::vector<bool>& burns) {
  const std::vector<bool> at_risk = *Play(game, {});
  double saved = 0;
  for (int vertex = 0; vertex < game.size; ++vertex)
    if (at_risk[vertex] && !burns[vertex]) saved += game.weights[vertex];
  return saved;
}

std::optional<double> MostSaved(const Game& game) {
  const Oracle oracle(game, game.weights, 1, INFINITY);
  if (!oracle.ended()) return std::nullopt;
  return Saved(game, oracle.burns());
}

std::optional<double> FewestFirefighters(const Game& game) {
  const std::vector<bool> at_risk = *Play(game, {});
  Reals weights(game.size);
  for (const int target : game.targets) weights[target] = 1;
  for (const int source : game.sources)
    if (at_risk[source] && weights[source] > 0) return INFINITY;
  for (int count = 0; count <= game.size; ++count) {
    const Oracle oracle(game, weights, count, 1);
    if (!oracle.ended()) return std::nullopt;
    if (oracle.found()) return count;
  }
  return INFINITY;
}

}  // namespace differential
