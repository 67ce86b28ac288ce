// Checks each claim of the library, and counts the false ones.
//
// Each plan is replayed by the oracle. All solves of one game, in whatever
// disguise, share a Pool: no plan may beat any bound.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_REFEREE_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_REFEREE_H_

#include <cmath>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "tests/differential/game.h"
#include "tests/differential/library.h"

namespace differential {

// All that is known of one optimum: it lies from `low` to `high`.
struct Pool {
  double tolerance = 0;  // Relative.
  double low = 0;
  double high = INFINITY;

  // The optimum, if there is no doubt about it.
  std::optional<double> optimum() const;
};

class Referee {
 public:
  // Names the case in what is printed from now on.
  void Begin(std::string name) { name_ = std::move(name); }

  // Unless the claim holds, prints `what` with the figures, and the first few
  // games.
  bool Expect(bool holds, const Game& game, const std::string& what,
              const Reals& figures = {});

  void Add(const Game& game, double at_least, double at_most, Pool& pool);
  // A pool with what exhaustive search finds, if that ends.
  Pool Searched(const Game& game, bool rmfc);

  // Solves once and checks every claim. Returns the plan, unless time ran out.
  std::optional<std::vector<Move>> Solve(const Game& game, bool rmfc, How how,
                                         Pool& pool);
  // The plan, its fates, its objective, the bound and the ending.
  void CheckSolution(const Game& game, bool rmfc, const How& how,
                     const ff_solution* solution, Pool& pool);
  void CheckEnding(const Game& game, const How& how, int ending,
                   double objective, double bound);
  void CheckFates(const Game& game, const std::vector<Move>& plan,
                  const std::vector<bool>& burns, const Ints& fates);
  // Any prices prove a bound.
  void CheckPrices(const Game& game, const ff_instance* instance, bool rmfc,
                   const Reals& prices, Pool& pool);

  void Count(const std::string& what) { ++counts_[what]; }
  const std::map<std::string, int64_t>& counts() const { return counts_; }
  int64_t false_claims() const { return false_claims_; }

 private:
  void CheckInfeasible(const Game& game, const ff_solution* solution,
                       Pool& pool);

  std::string name_;
  int64_t false_claims_ = 0;
  std::map<std::string, int64_t> counts_;
};

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_REFEREE_H_
