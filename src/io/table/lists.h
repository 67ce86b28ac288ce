// The files that list vertices or edges: sources, targets, rules and plans.
// Each function takes the view of a decoded Text.
#ifndef FIREFIGHTER_SRC_IO_TABLE_LISTS_H_
#define FIREFIGHTER_SRC_IO_TABLE_LISTS_H_

#include <cstdint>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/graph.h"
#include "src/io/read.h"
#include "src/model/answers.h"
#include "src/model/instance.h"

namespace firefighter::io {

// Sets Graph::listed_sources, to at least one.
absl::Status ReadSources(absl::string_view text, Graph& graph);

// Recorded fires show only the part of a graph that they reach. For them, these
// two leave out what is unknown, and add its lines to `unreached`.
absl::StatusOr<std::vector<Site>> ReadList(absl::string_view text,
                                           const Instance& instance, List list,
                                           Occurrences& unreached);
absl::StatusOr<StoredPlan> ReadPlan(absl::string_view text,
                                    const Instance& instance,
                                    Occurrences& unreached);

// Whether `site`, whose ends may be kNoVertex, is such.
bool IsUnreached(const Instance& instance, Site site, bool is_edge);

// The vertex that a cell names: as it stands, or else trimmed and without a
// ".0". A leading apostrophe, which keeps a name text in a spreadsheet, is
// first tried as no part of the name. kNoVertex if there is none.
int32_t FindCell(const Instance& instance, absl::string_view cell);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_TABLE_LISTS_H_
