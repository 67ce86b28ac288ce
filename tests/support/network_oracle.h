// The game on a network, played by the rules alone. Shares no code with the
// library.
#ifndef FIREFIGHTER_TESTS_SUPPORT_NETWORK_ORACLE_H_
#define FIREFIGHTER_TESTS_SUPPORT_NETWORK_ORACLE_H_

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace firefighter::test {

struct NetworkCase {
  int size = 0;
  std::vector<std::pair<int, int>> edges = {};
  bool directed = false;
  std::vector<int> sources = {0};
  std::vector<double> weights = {};  // Empty: all 1.
  std::vector<int> budgets = {1};
  std::vector<int> targets = {};

  std::vector<int> delays = {};     // By edge. Empty: all 1.
  std::vector<int> ignitions = {};  // By vertex, for the sources. Empty: all 0.
  int start = 0;
  int step_length = 1;
  std::optional<int> horizon = {};
  std::vector<int> unprotectable = {};  // Only the oracle knows such vertices.
};

using NetworkMoves = std::vector<std::pair<int, int>>;  // Step and vertex.

// By vertex: the time at which it burns, or -1. Nothing if a move is illegal.
std::optional<std::vector<int>> Burn(const NetworkCase& given,
                                     const NetworkMoves& moves,
                                     int multiplier = 1);

// The weight that burns without a plan and not under this one, which is legal.
double WeightSaved(const NetworkCase& given, const NetworkMoves& moves);

// These try every set of vertices, so they are for a dozen or so.
double MostSaved(const NetworkCase& given);
std::optional<int> FewestFirefighters(const NetworkCase& given);

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_SUPPORT_NETWORK_ORACLE_H_
