// Seeded networks, and the way to the solvers.
#ifndef FIREFIGHTER_TESTS_NETWORK_CASES_H_
#define FIREFIGHTER_TESTS_NETWORK_CASES_H_

#include <optional>

#include "src/network/kernel.h"
#include "src/solve/solve.h"
#include "tests/support/network_oracle.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {

// From near-trees with bare paths to dense graphs, with every kind of weight,
// budget list and source; loops and repeated edges too.
NetworkCase RandomNetwork(Random& random, int least_size, int most_size);

// With delays from 0, and often late sources, a late start or a horizon.
NetworkCase WithRandomTime(NetworkCase given, Random& random);

// Each pair is an edge with the same chance.
NetworkCase Gilbert(Random& random, int size, int degree, int budget);

// The fire starts in the middle. Each vertex has an edge to each of `offsets`.
NetworkCase Lattice(int side, const std::vector<std::pair<int, int>>& offsets);
NetworkCase SquareGrid(int side);

// Two paths of `rungs` vertices, with the fire at one corner.
NetworkCase Ladder(int rungs);

// All times are multiplied by `scale`.
Instance ToInstance(const NetworkCase& given, double scale = 1);

// With its whole weights times kUnit. Nothing for a forest, or if nothing can
// be saved.
inline constexpr Value kUnit = 1 << 20;
std::optional<network::Kernel> ToKernel(const Instance& instance);
inline std::optional<network::Kernel> ToKernel(const NetworkCase& given) {
  return ToKernel(ToInstance(given));
}

// Fails the test on an error.
Solution Solved(const NetworkCase& given, Problem problem,
                Algorithm algorithm = Algorithm::kExact, Limits limits = {});

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_NETWORK_CASES_H_
