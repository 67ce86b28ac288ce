// An instance, as the differential test sees it.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_GAME_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_GAME_H_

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

  int64_t Budget(int at) const;
  // The firefighters that come in time for a fire that arrives at `time`.
  int64_t Supply(Time time) const;
  std::vector<std::vector<Edge>> Arcs() const;  // By tail.
  // The relative error that an answer may have. Whole weights with a small
  // total must come out exactly.
  double Tolerance() const;
};

struct Move {
  int step, vertex;

  bool operator==(const Move&) const = default;
};

void Print(const Game& game);

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_GAME_H_
