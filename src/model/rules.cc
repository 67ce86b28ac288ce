#include "src/model/rules.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <numeric>
#include <utility>

#include "src/base/random.h"
#include "src/base/status.h"
#include "src/model/fires.h"
#include "src/model/real_time.h"
#include "src/model/spread.h"

namespace firefighter {
namespace {

Rules CopyOfRules(const Instance& instance) {
  return instance.rules == nullptr ? Rules() : *instance.rules;
}

void Adopt(Rules rules, Instance& instance) {
  const bool any =
      rules.closes_edges || rules.restricts() || !rules.in_place.empty();
  instance.rules =
      any ? std::make_shared<const Rules>(std::move(rules)) : nullptr;
}

absl::Status CheckSites(List list, const std::vector<Site>& sites,
                        const Instance& instance) {
  constexpr const char* kRoles[] = {"source", "target", "vertex", "vertex",
                                    "vertex"};
  const bool pairs = list >= List::kProtectable && instance.closes_edges();
  for (const Site& site : sites) {
    FF_RETURN_IF_ERROR(
        CheckVertex(site.vertex, instance, kRoles[static_cast<int>(list)]));
    if (site.is_edge())
      FF_RETURN_IF_ERROR(CheckVertex(site.tail, instance, "vertex"));
    if (site.is_edge() == pairs || list == List::kProtected) continue;
    return Invalid("the list has ", SiteLabel(instance, site), ", but takes ",
                   pairs ? "edges, since moves close them" : "vertices");
  }
  return CheckEdges(instance, sites);
}

std::string LinePrefix(absl::Span<const int64_t> lines, size_t index) {
  return lines.empty() ? "" : absl::StrCat("line ", lines[index], ": ");
}

uint64_t Hash(absl::string_view text, uint64_t hash) {
  for (const char c : text) hash = Scramble(hash + static_cast<uint8_t>(c));
  return Scramble(hash + 1);
}

// A sum, so that the order does not show.
uint64_t HashOfSites(const Instance& instance, const std::vector<Site>& sites,
                     uint64_t seed) {
  uint64_t sum = seed;
  for (const Site& site : sites) {
    std::string head = VertexName(instance, site.vertex);
    std::string tail = site.is_edge() ? VertexName(instance, site.tail) : "";
    if (!instance.is_directed() && head < tail) std::swap(head, tail);
    sum += Hash(head, Hash(tail, seed));
  }
  return Scramble(sum);
}

}  // namespace

Site Canonical(const Instance& instance, Site site) {
  if (site.tail > site.vertex && !instance.is_directed())
    std::swap(site.tail, site.vertex);
  return site;
}

int32_t FarEnd(const Tree& tree, Site edge) {
  const int32_t near = tree.position_of(edge.tail);
  const int32_t far = tree.position_of(edge.vertex);
  if (near == kNoVertex || far == kNoVertex) return kNoVertex;
  return tree.parent_at(far) == near   ? edge.vertex
         : tree.parent_at(near) == far ? edge.tail
                                       : kNoVertex;
}

absl::Status CheckEdges(const Instance& instance, absl::Span<const Site> sites,
                        absl::Span<const int64_t> lines) {
  const auto unknown = [&](size_t i) {
    return Invalid(LinePrefix(lines, i), "the graph lacks ",
                   SiteLabel(instance, sites[i]));
  };
  std::vector<size_t> order;
  for (size_t i = 0; i < sites.size(); ++i) {
    if (!sites[i].is_edge()) continue;
    if (instance.graph.network != nullptr) {
      order.push_back(i);
    } else if (FarEnd(*instance.tree, sites[i]) == kNoVertex) {
      return unknown(i);
    }
  }
  std::ranges::sort(order, {}, [&](size_t i) { return sites[i].tail; });
  std::optional<size_t> first;
  std::vector<int32_t> tail_of(order.empty() ? 0 : instance.vertex_count(),
                               kNoVertex);
  for (int32_t marked = kNoVertex; const size_t i : order) {
    const auto [head, tail] = sites[i];
    if (std::exchange(marked, tail) != tail) {
      for (const int32_t other : instance.graph.network->arcs.heads(tail))
        tail_of[other] = tail;
    }
    if (tail_of[head] != tail) first = std::min(i, first.value_or(i));
  }
  return first.has_value() ? unknown(*first) : absl::OkStatus();
}

absl::Status CheckNoSource(const Instance& instance,
                           absl::Span<const Site> sites,
                           absl::Span<const int64_t> lines) {
  for (size_t i = 0; i < sites.size() && !instance.has_stand_in; ++i) {
    if (sites[i].is_edge() || !instance.is_source(sites[i].vertex)) continue;
    return Invalid(LinePrefix(lines, i), SiteLabel(instance, sites[i]),
                   " is a source, so it cannot be protected");
  }
  return absl::OkStatus();
}

absl::Status SetList(List list, std::vector<Site> sites, Instance& instance) {
  if (list == List::kTargets ||
      (list == List::kSources && HasRecordedFires(instance)))
    FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  FF_RETURN_IF_ERROR(CheckSites(list, sites, instance));
  for (Site& site : sites) site = Canonical(instance, site);
  SortIfNeeded(sites);
  sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
  std::vector<int32_t> vertices(list <= List::kTargets ? sites.size() : 0);
  for (size_t i = 0; i < vertices.size(); ++i) vertices[i] = sites[i].vertex;

  Instance changed = instance;
  Rules rules = CopyOfRules(instance);
  if (list == List::kTargets) {
    changed.targets = std::move(vertices);
  } else if (list == List::kSources) {
    if (sites.empty()) {
      return OfKind(ErrorKind::kNoSource,
                    Invalid("the list of sources is empty"));
    }
    changed = WithSources(std::move(changed), vertices);
  } else if (list == List::kProtected) {
    if (sites.empty() && rules.in_place.empty()) return absl::OkStatus();
    rules.in_place = std::move(sites);
    Adopt(std::move(rules), changed);
    Reignite(changed.clock(), 1, changed);
  } else {
    const bool only = list == List::kProtectable;
    if (rules.restricts() && rules.only_listed != only) {
      return Invalid(
          "the protectable option and the unprotectable option exclude each "
          "other");
    }
    rules.only_listed = only;
    rules.listed = std::move(sites);
    Adopt(std::move(rules), changed);
  }
  if (changed.rules != nullptr)
    FF_RETURN_IF_ERROR(CheckNoSource(changed, changed.rules->in_place));
  instance = std::move(changed);
  return absl::OkStatus();
}

absl::Status SetClosesEdges(bool closes_edges, Instance& instance) {
  Rules rules = CopyOfRules(instance);
  if (!rules.listed.empty() && rules.closes_edges != closes_edges)
    return Invalid("say what moves protect before listing what they may");
  rules.closes_edges = closes_edges;
  Adopt(std::move(rules), instance);
  return absl::OkStatus();
}

absl::Status SetHolds(double length, Instance& instance) {
  if (!(length >= 0))
    return Invalid("the holds option must be 0 or more, not ", length);
  Calendar calendar = instance.graph.calendar;
  if (std::isfinite(length) && calendar.horizon == kNoHorizon) {
    return Invalid(
        "the holds option needs the horizon option: without one, all burns in "
        "the end");
  }
  calendar.holds = length;
  return Retime(std::move(calendar), instance);
}

absl::Status SetReleases(absl::Span<const double> times,
                         absl::Span<const int32_t> counts, Instance& instance) {
  FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  Calendar calendar = instance.graph.calendar;
  std::map<double, int64_t> by_time;
  for (size_t i = 0; i < times.size(); ++i) {
    if (!std::isfinite(times[i]))
      return Invalid("the time of release ", i + 1, " is not finite");
    if (times[i] < calendar.start) {
      return Invalid("the release at ", calendar.Text(times[i]),
                     " is before the start, ", calendar.Text(calendar.start));
    }
    by_time[times[i]] += counts[i];
  }
  calendar.releases.clear();
  std::vector<int32_t> budgets;
  for (const auto& [time, count] : by_time) {
    calendar.releases.push_back(time);
    budgets.push_back(static_cast<int32_t>(
        std::min<int64_t>(count, std::numeric_limits<int32_t>::max())));
  }
  budgets.push_back(0);
  FF_RETURN_IF_ERROR(Retime(std::move(calendar), instance));
  instance.budgets = std::move(budgets);
  instance.has_own_budgets = true;
  return absl::OkStatus();
}

absl::Status SetBudgets(std::vector<int32_t> budgets, Instance& instance) {
  FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  if (!instance.graph.calendar.releases.empty())
    FF_RETURN_IF_ERROR(SetReleases({}, {}, instance));
  instance.budgets = std::move(budgets);
  instance.has_own_budgets = true;
  return absl::OkStatus();
}

bool IsProtectable(const Instance& instance, Site site) {
  const Rules* const rules = instance.rules.get();
  return rules == nullptr ||
         rules->only_listed == std::ranges::binary_search(
                                   rules->listed, Canonical(instance, site));
}

bool IsInPlace(const Instance& instance, Site site) {
  return instance.rules != nullptr &&
         std::ranges::binary_search(instance.rules->in_place,
                                    Canonical(instance, site));
}

std::vector<bool> ProtectableFlags(const Instance& instance) {
  if (!instance.restricts()) return {};
  const Rules& rules = *instance.rules;
  std::vector<bool> flags(instance.vertex_count(), !rules.only_listed);
  for (const Site& site : rules.listed) {
    const int32_t vertex =
        site.is_edge() ? FarEnd(*instance.tree, site) : site.vertex;
    // A directed edge may lead back towards the source.
    if (vertex == site.vertex ||
        (vertex != kNoVertex && !instance.is_directed()))
      flags[vertex] = rules.only_listed;
  }
  return flags;
}

std::string SiteLabel(const Instance& instance, Site site) {
  const std::string head = VertexLabel(instance, site.vertex);
  if (!site.is_edge()) return "vertex " + head;
  return absl::StrCat("the edge from ", VertexLabel(instance, site.tail),
                      " to ", head);
}

std::string RulesDigest(const Instance& instance) {
  if (!instance.has_rules()) return "";
  const Calendar& calendar = instance.graph.calendar;
  uint64_t hash = Hash(calendar.Text(calendar.holds), 0);
  for (const double time : calendar.releases)
    hash = Hash(calendar.Text(time), hash);
  if (const auto& rules = instance.rules) {
    hash = HashOfSites(instance, rules->in_place,
                       hash + (rules->closes_edges ? 1 : 2));
    hash = HashOfSites(instance, rules->listed,
                       hash + (rules->only_listed ? 1 : 2));
  }
  return absl::StrCat(absl::Hex(hash, absl::kZeroPad16));
}

}  // namespace firefighter
