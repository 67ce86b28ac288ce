// An instance, as the differential test sees it.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_GAME_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_GAME_H_

#include <compare>
#include <cstdint>
#include <vector>

namespace differential {

using Ints = std::vector<int32_t>;
using Reals = std::vector<double>;
using Time = int64_t;
inline constexpr Time kNever = INT64_MAX / 2;

struct Edge {
  int tail, head;
  Time delay = 1;
};

// What a move protects: a vertex, or the edge to it from `tail`.
struct Site {
  int vertex;
  int tail = -1;

  auto operator<=>(const Site&) const = default;
};

struct Rules {
  bool closes_edges = false;
  std::vector<Site> in_place;
  // Moves may protect only what is listed, or else all but that.
  bool only_listed = false;
  std::vector<Site> listed;
  Time holds = kNever;
  // If there are any, ascending: the time of each step. The budgets end in 0.
  std::vector<Time> releases;
  // The library is told that they come this much of a tick sooner.
  double haste = 0;

  bool operator==(const Rules&) const = default;
};

// Times are whole ticks. The library is given them multiplied by `unit`.
struct Game {
  int size = 0;
  std::vector<Edge> edges;
  bool directed = false;
  Ints sources, targets, budgets = {1};
  std::vector<Time> ignitions;
  Reals weights;
  bool timed = false;
  Time step = 1, horizon = kNever;
  double unit = 1;
  Rules rules;

  // The one spelling of an edge that has no direction.
  Site Canonical(Site site) const;
  bool Lists(const std::vector<Site>& sites, Site site) const;
  bool MayProtect(Site site) const;
  Time TimeOf(int at) const;
  int64_t Budget(int at) const;
  // The firefighters that come in time for a fire that arrives at `time`.
  int64_t Supply(Time time) const;
  std::vector<std::vector<Edge>> Arcs() const;  // By tail; open ones only.
  // The relative error that an answer may have. Whole weights with a small
  // total must come out exactly.
  double Tolerance() const;
};

struct Move {
  int step;
  Site site;

  bool operator==(const Move&) const = default;
};

void Print(const Game& game);

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_GAME_H_
