#include "tests/differential/oracle.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <map>
#include <queue>
#include <utility>

namespace differential {

namespace {

// Told each site when the fire first meets it, and what burns so far.
using Defence = std::function<bool(Site, Time, const std::vector<bool>& burns)>;

// Which vertices burn if the sites are protected for which `defence` says so.
// The rules are played as they are stated, with no rewriting of the graph.
std::vector<bool> Burn(const Game& game,
                       const std::vector<std::vector<Edge>>& arcs,
                       const Defence& defence) {
  // The fire gets to a vertex, or has all but crossed an edge.
  using Event = std::pair<Time, Site>;
  std::priority_queue<Event, std::vector<Event>, std::greater<>> events;
  std::vector<bool> burns(game.size), is_met(game.size);
  std::map<Site, bool> is_closed;
  const auto leave = [&](int vertex, Time time) {
    for (const Edge& arc : arcs[vertex])
      events.push({time + arc.delay, {arc.head, vertex}});
  };
  for (size_t i = 0; i < game.sources.size(); ++i) {
    is_met[game.sources[i]] = true;
    burns[game.sources[i]] = game.ignitions[i] <= game.horizon;
    leave(game.sources[i], game.ignitions[i]);
  }
  const Time holds = game.rules.holds;
  while (!events.empty() && events.top().first <= game.horizon) {
    const auto [time, site] = events.top();
    events.pop();
    if (site.tail >= 0) {
      const auto [edge, is_new] =
          is_closed.emplace(game.Canonical(site), false);
      if (is_new) edge->second = defence(edge->first, time, burns);
      if (!edge->second || holds != kNever)
        events.push({edge->second ? time + holds : time, {site.vertex}});
    } else if (!is_met[site.vertex]) {
      is_met[site.vertex] = true;
      const bool is_protected = defence(site, time, burns);
      if (is_protected && holds == kNever) continue;
      burns[site.vertex] = true;
      leave(site.vertex, is_protected ? time + holds : time);
    }
  }
  return burns;
}

// What an exhaustive search has found.
struct Found {
  bool ended = false;
  // Under the best plan, if it loses less than there was to beat.
  std::optional<std::vector<bool>> burns;
};

// Plays the game again for each sequence of choices. A choice is open wherever
// a site may be protected and a firefighter is at hand.
Found SearchUnderRules(const Game& game, const Reals& weights,
                       int64_t multiplier, long double to_beat) {
  struct Choice {
    bool protects;
    long double loss_before;
  };
  const auto loss_of = [&](const std::vector<bool>& burns) {
    long double loss = 0;
    for (int v = 0; v < game.size; ++v) loss += burns[v] ? weights[v] : 0;
    return loss;
  };
  const auto arcs = game.Arcs();
  std::vector<Choice> choices;
  Found found;
  for (int fuel = 10'000 / game.size; fuel > 0 && !found.ended; --fuel) {
    size_t next = 0;
    int64_t spent = 0;
    const std::vector<bool> burns = Burn(
        game, arcs, [&](Site site, Time time, const std::vector<bool>& so_far) {
          if (!game.MayProtect(site) || spent >= multiplier * game.Supply(time))
            return false;
          if (next == choices.size())
            choices.push_back({true, loss_of(so_far)});
          spent += choices[next].protects;
          return choices[next++].protects;
        });
    if (loss_of(burns) < to_beat) {
      to_beat = loss_of(burns);
      found.burns = burns;
    }
    while (!choices.empty() &&
           (!choices.back().protects || choices.back().loss_before >= to_beat))
      choices.pop_back();
    found.ended = choices.empty();
    if (!found.ended) choices.back().protects = false;
  }
  return found;
}

// Far quicker, for games without rules. Protects or burns each vertex as the
// fire gets to it. Its only pruning is that a fire which has lost as much as
// the best ends.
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

  Found found() const {
    if (!best_.has_value()) return {ended_, std::nullopt};
    std::vector<bool> burns(game_.size);
    for (int v = 0; v < game_.size; ++v) burns[v] = *best_ & Bit(v);
    return {ended_, burns};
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

// A source weighs nothing.
Found Search(const Game& game, Reals weights, int64_t multiplier,
             double to_beat) {
  for (const int source : game.sources) weights[source] = 0;
  return game.rules == Rules()
             ? Oracle(game, weights, multiplier, to_beat).found()
             : SearchUnderRules(game, weights, multiplier, to_beat);
}

}  // namespace

std::optional<std::vector<bool>> Play(const Game& game,
                                      const std::vector<Move>& plan,
                                      int64_t multiplier) {
  std::map<Site, int> steps;
  std::map<int, int64_t> used;
  for (const auto [step, site] : plan) {
    const auto is_it = [&, own = game.Canonical(site)](const Edge& edge) {
      return game.Canonical({edge.head, edge.tail}) == own;
    };
    const bool exists = site.tail < 0
                            ? site.vertex >= 0 && site.vertex < game.size
                            : site.tail != site.vertex &&
                                  std::ranges::any_of(game.edges, is_it);
    if (step < 1 || !exists || !game.MayProtect(site) ||
        !steps.emplace(game.Canonical(site), step).second ||
        ++used[step] > multiplier * game.Budget(step))
      return std::nullopt;
  }
  bool is_late = false;
  std::vector<bool> burns =
      Burn(game, game.Arcs(),
           [&](Site site, Time time, const std::vector<bool>& /*burns*/) {
             const auto move = steps.find(site);
             if (move == steps.end()) return false;
             is_late = is_late || game.TimeOf(move->second) > time;
             return true;
           });
  // A source that ignites after the horizon is like any vertex out of danger.
  for (const int source : game.sources)
    is_late = is_late || (burns[source] && steps.contains({source}));
  if (is_late) return std::nullopt;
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
  const Found found = Search(game, game.weights, 1, INFINITY);
  if (!found.ended) return std::nullopt;
  return Saved(game, *found.burns);
}

std::optional<double> FewestFirefighters(const Game& game) {
  // To protect more never lets more burn.
  const std::vector<bool> doomed =
      Burn(game, game.Arcs(),
           [&](Site site, Time time, const std::vector<bool>& /*burns*/) {
             return game.MayProtect(site) && game.Supply(time) > 0;
           });
  Reals weights(game.size);
  for (const int target : game.targets) {
    if (doomed[target]) return INFINITY;
    weights[target] = 1;
  }
  for (int count = 0;; ++count) {
    const Found found = Search(game, weights, count, 1);
    if (found.burns.has_value()) return count;
    if (!found.ended) return std::nullopt;
  }
}

}  // namespace differential
