// The fires that one plan is made for: recorded ones, or chances to draw from.
#ifndef FIREFIGHTER_SRC_MODEL_FIRES_H_
#define FIREFIGHTER_SRC_MODEL_FIRES_H_

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "src/model/answers.h"
#include "src/model/instance.h"
#include "src/model/orient.h"
#include "src/model/scenario.h"

namespace firefighter {

struct Fires {
  std::vector<Scenario> recorded;  // Empty if they are sampled.

  // For sampled fires: the arcs, and by arc the sum of -log(1 - chance) over
  // those of its tail, up to and with itself.
  std::shared_ptr<const Network> network = nullptr;
  Array<double> hazard = {};
};

// Of all sampled fires that one plan is made for: 4 GiB at 16 bytes each.
inline constexpr int32_t kMostStoredArcs = 1 << 28;

// See ff_options_set_samples and the two functions after it.
struct Sampling {
  int32_t count = 0;
  int32_t seed = 1;
  double holdout = 0;
};

inline bool HasRecordedFires(const Instance& instance) {
  return instance.graph.fires != nullptr &&
         !instance.graph.fires->recorded.empty();
}

// For what follows one spread, and for what does not.
absl::Status RefuseManyFires(const Instance& instance);
absl::Status RequireManyFires(const Instance& instance,
                              const Sampling& sampling);

// Refuses the forecast of a point of a curve, which has only its means.
absl::Status RequireFigures(const Forecast& forecast);

// The graph of `instance` has all their edges.
void SetFires(Fires fires, Instance& instance);

// A table of many fires, or a network of contacts, may pass for one fire.
inline constexpr const char* kNoticeOfOneFire =
    "all edges were read as one fire; the scenario option tells several apart, "
    "and the chance option draws some";

struct Recording {
  std::vector<Scenario> fires;
  // A vertex that has an edge out although no source leads to it, if any does.
  int32_t stranded = kNoVertex;

  // For a person, about the vertex with that `label`.
  static std::string NoticeOfStranded(const std::string& label) {
    return "no source leads to " + label +
           " in a fire that has an edge from it, so it does not burn there";
  }
};

// Edge i belongs to fire_of[i], which is below `fire_count`; or to the only
// fire if that is empty. A fire starts at each of its vertices with no edge in.
// If it has edges but no such vertex, the error begins with `place(edge)`.
absl::StatusOr<Recording> RecordScenarios(
    const Edges& edges, int32_t fire_count, absl::Span<const int32_t> fire_of,
    absl::FunctionRef<std::string(int32_t edge)> place);

// `instance` was made of `edges`. Edge i has chances[i], or all have the only
// one, from 0 to 1. Of a repeated edge's chances the greatest counts. Returns a
// notice of that, or "".
std::string SetChances(const Edges& edges, absl::Span<const double> chances,
                       Instance& instance);

// The contract of ff_instance_set_costs.
absl::Status SetCosts(std::vector<SiteCost> costs, Instance& instance);

// What it costs to protect a site, whatever the lists say. Infinite if there
// are costs, and it has none.
double CostOf(const Instance& instance, Site site);
double CostOf(const Instance& instance, const Plan& plan);

// Draws fires from the chances, alike on every platform. Each takes time for
// the arcs that it crosses, and not for those that it fails to.
class Sampler {
 public:
  // A plan is made for the fires of one series, and judged on the other.
  enum Series { kSeen, kFresh };

  Sampler(const Instance& instance, int32_t seed, Series series);

  Scenario Draw(int32_t number);

 private:
  const Fires& fires_;
  const uint64_t series_;
  const bool has_random_source_;
  std::vector<int32_t> sources_;
  Scenario::Tracer tracer_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_FIRES_H_
