// The way to the library: its C API, and the Tuning behind the options.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_LIBRARY_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_LIBRARY_H_

#include <memory>
#include <vector>

#include "include/firefighter.h"
#include "src/run/tuning.h"
#include "tests/differential/game.h"

namespace differential {

template <typename T>
using Handle = std::unique_ptr<T, void (*)(T*)>;

// Null if the library refuses the game.
Handle<ff_instance> Create(const Game& game);

// A claim must also hold at a time limit.
inline constexpr double kSeconds = 0.05;

struct How {
  ff_algorithm algorithm = FF_ALGORITHM_EXACT;
  double epsilon = 0;
  int threads = 1;
  double seconds = kSeconds;
  firefighter::Tuning tuning = {};

  Handle<ff_options> Options() const;
};

// Null if the solve fails.
Handle<ff_solution> Solved(const ff_instance* instance, bool rmfc,
                           double epsilon, const ff_options* options);

Handle<ff_plan> ClaimsOf(const ff_solution* solution);
std::vector<Move> PlanOf(const ff_solution* solution);

// Null if the library calls the plan illegal.
Handle<ff_replay> Replayed(const ff_instance* instance,
                           const std::vector<Move>& plan, int multiplier);

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_LIBRARY_H_
