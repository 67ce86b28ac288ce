// Random games, and other forms of them.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_GAMES_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_GAMES_H_

#include "tests/differential/dice.h"
#include "tests/differential/game.h"

namespace differential {

// With every kind of weight, budget list, source, target and time.
Game RandomGame(int size, bool tree, Dice& dice);

// The same under some of the rules of protection.
Game RandomGameWithRules(int size, bool tree, Dice& dice);

// A vertex or an edge, which is no loop.
Site RandomSite(const Game& game, bool edge, Dice& dice);

// Steps of 60, with round delays among others that have six decimals.
Game WithFineDelays(Game game, Dice& dice);

// The same game in another form, which takes the library down other paths.
Game Disguised(Game game, Dice& dice);

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_GAMES_H_
