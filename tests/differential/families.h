// The kinds of case, and what is asked of the library in each.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_FAMILIES_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_FAMILIES_H_

#include <cstdint>
#include <span>

#include "tests/differential/dice.h"
#include "tests/differential/referee.h"

namespace differential {

using Maker = Game (*)(int size, bool tree, Dice& dice);

struct Family {
  const char* name;
  void (*check)(Maker make, Dice& dice, Referee& referee);
  Maker make;
  // How many cases the quick test runs, and the family's share of a long run.
  int cases;
};

std::span<const Family> Families();

// A family and a seed make a case. Only where a time limit cuts may it differ
// from run to run.
void RunCase(const Family& family, uint64_t seed, Referee& referee);

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_FAMILIES_H_
