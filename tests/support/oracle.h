// The rules of the game and exhaustive search, sharing no code with the
// library.
#ifndef FIREFIGHTER_TESTS_SUPPORT_ORACLE_H_
#define FIREFIGHTER_TESTS_SUPPORT_ORACLE_H_

#include <cstdint>
#include <optional>
#include <ostream>
#include <utility>
#include <vector>

namespace firefighter::test {

struct Case {
  std::vector<int32_t> parents;  // -1 for a source; in any order.
  std::vector<double> weights;
  std::vector<int32_t> budgets = {1};
  std::optional<std::vector<int32_t>> targets = {};  // Unset: the leaves.
};

// Prints all that is needed to repeat a failure.
std::ostream& operator<<(std::ostream& out, const Case& given);

// The Firefighter optimum, by trying every choice on every front.
double MostSaved(const Case& given);

// The RMFC optimum, or nothing if no number of firefighters suffices.
std::optional<int> FewestFirefighters(const Case& given);

struct Played {
  double saved = 0;
  int burnt_targets = 0;
};

// Simulates (step, vertex) moves one step after another. Gives nothing if one
// is illegal.
std::optional<Played> Play(const Case& given,
                           const std::vector<std::pair<int, int>>& moves,
                           int multiplier);

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_SUPPORT_ORACLE_H_
