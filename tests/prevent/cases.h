// Small sets of fires, and an oracle for them that shares no code with the
// library.
#ifndef FIREFIGHTER_TESTS_PREVENT_CASES_H_
#define FIREFIGHTER_TESTS_PREVENT_CASES_H_

#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <utility>
#include <vector>

#include "include/firefighter.h"
#include "src/run/tuning.h"

namespace firefighter::test {

// An edge, or with a tail of -1 a vertex.
using Spot = std::pair<int32_t, int32_t>;
using Spots = std::set<Spot>;

struct FiresCase {
  std::vector<double> weights;
  std::vector<Spots> fires;
  double budget = 1;
  bool closes_edges = false;
  std::map<Spot, double> costs = {};  // Of all that can be protected.
  Spots in_place = {};

  // The weight that burns in all fires together.
  double Loss(const Spots& plan) const;
  double LeastLoss() const;
  double Cost(const Spots& plan) const;
};

// Fires with cycles and several sources, and all weights and costs 1.
FiresCase RandomFires(uint64_t seed, int32_t vertices, int32_t fires);
// The same under rules, weights and costs that the seed chooses.
FiresCase RandomRuledFires(uint64_t seed);

using InstancePtr = std::shared_ptr<ff_instance>;
using OptionsPtr = std::shared_ptr<ff_options>;
using SolutionPtr = std::shared_ptr<ff_solution>;

InstancePtr Recorded(const FiresCase& given);
OptionsPtr Tuned(ff_algorithm algorithm, const Tuning& tuning = {});
SolutionPtr Prevented(const InstancePtr& instance, const OptionsPtr& options,
                      double epsilon = 0.01);
Spots SpotsOf(const SolutionPtr& solution);
int64_t Counted(const SolutionPtr& solution, const char* counter);

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_PREVENT_CASES_H_
