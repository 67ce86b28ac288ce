// The rules of protection: what may be protected, when, and for how long.
#ifndef FIREFIGHTER_SRC_MODEL_RULES_H_
#define FIREFIGHTER_SRC_MODEL_RULES_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "src/model/instance.h"

namespace firefighter {

// The values of ff_list.
enum class List {
  kSources,
  kTargets,
  kProtected,
  kProtectable,
  kUnprotectable
};

// These have the contracts of the C functions of the same names, and change
// nothing if they fail.
absl::Status SetList(List list, std::vector<Site> sites, Instance& instance);
absl::Status SetClosesEdges(bool closes_edges, Instance& instance);
absl::Status SetHolds(double length, Instance& instance);
absl::Status SetReleases(absl::Span<const double> times,
                         absl::Span<const int32_t> counts, Instance& instance);
// Also ends any releases.
absl::Status SetBudgets(std::vector<int32_t> budgets, Instance& instance);

// The one spelling of an edge that has no direction.
Site Canonical(const Instance& instance, Site site);

// These refuse the first of `sites`, whose ends are vertices, that is an edge
// which the graph lacks, or that is to be protected and is a source. Those of a
// file have `lines`. They take near-linear time.
absl::Status CheckEdges(const Instance& instance, absl::Span<const Site> sites,
                        absl::Span<const int64_t> lines = {});
absl::Status CheckNoSource(const Instance& instance,
                           absl::Span<const Site> sites,
                           absl::Span<const int64_t> lines = {});

// By the lists alone. Takes logarithmic time.
bool IsProtectable(const Instance& instance, Site site);
bool IsInPlace(const Instance& instance, Site site);

// By vertex: whether a move may protect it or, if moves close edges, its edge
// in the tree. Empty if all may be.
std::vector<bool> ProtectableFlags(const Instance& instance);

// The end of an edge of the tree that is further from the source, or kNoVertex.
int32_t FarEnd(const Tree& tree, Site edge);

// Such as `vertex "a"` or `the edge from "a" to "b"`, for a message.
std::string SiteLabel(const Instance& instance, Site site);

// Sixteen characters that tell these rules from others, whatever the order of
// the vertices; "" if there are none.
std::string RulesDigest(const Instance& instance);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_RULES_H_
