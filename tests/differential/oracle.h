// The rules of the game, and exhaustive search. None of it comes from the
// library.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_ORACLE_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_ORACLE_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "tests/differential/game.h"

namespace differential {

// Which vertices burn, sources included. Nothing if the plan is illegal.
std::optional<std::vector<bool>> Play(const Game& game,
                                      const std::vector<Move>& plan,
                                      int64_t multiplier = 1);

// The weight that burns without a plan, and is not in `burns`.
double Saved(const Game& game, const std::vector<bool>& burns);

// The two optima, unless the game is too large to search. The second is
// infinite if a target cannot be saved.
std::optional<double> MostSaved(const Game& game);
std::optional<double> FewestFirefighters(const Game& game);

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_ORACLE_H_
