// The whole numbers in which solvers and replays count real time.

#ifndef FIREFIGHTER_SRC_MODEL_TICKS_H_
#define FIREFIGHTER_SRC_MODEL_TICKS_H_

#include <array>
#include <cmath>
#include <cstdint>
#include <set>
#include <vector>

#include "src/model/network.h"

namespace firefighter {

// A length of time, and how far the true one may be from it: by default, by
// what printing 15 digits and a few operations lose.
struct Measured {
  double length;
  double error = 0x1p-46 * std::abs(length);
};

// Finds how many ticks make a step, so that times which are decimals or simple
// fractions of the step are exact. The order of the times does not matter.
//
// Each time asks for a grid: a number of parts of the step. Any number lies on
// some fine grid by chance, so the grids that are least likely to be an
// accident are served first, for as long as their common multiple is in range.
class Ticks {
 public:
  // If `are_decimals`, no time lies on a decimal grid by chance.
  Ticks(double step_length, bool are_decimals);

  // Call it for every time, and then Settle with the most ticks that a step may
  // have, which is at least 1.
  void Admit(Measured time);
  void Settle(int64_t most);

  Time per_step() const { return grids_.back(); }
  // For a time that was admitted. One whose grid was not served is rounded.
  Time Of(Measured time) const;

 private:
  static constexpr int kMostPlaces = 16;

  bool AdmitDecimal(Measured steps);
  bool AdmitFraction(Measured steps);

  double step_length_;
  double most_decimal_error_;
  // The step's digits as a whole number, or 0 if it is no short decimal.
  int64_t step_digits_;
  // By the number of places that decimals have beyond the step's: the greatest
  // common divisor of their digits, or 0.
  std::array<int64_t, kMostPlaces> decimal_divisors_ = {};
  std::set<int64_t> denominators_;  // Of the other times.
  bool all_on_grids_ = true;
  std::vector<int64_t> grids_ = {1};  // Each divides the next.
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_TICKS_H_
