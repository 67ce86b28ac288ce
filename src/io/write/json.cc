#include "src/io/write/json.h"

#include <cmath>
#include <vector>

#include "src/base/phrases.h"
#include "src/model/rules.h"

namespace firefighter::io {

std::string JsonNumber(double value) {
  return std::isfinite(value) ? ExactNumber(value) : "null";
}

JsonResult::JsonResult(const Instance& instance, std::optional<Problem> problem)
    : instance_(instance) {
  const Calendar& calendar = instance.graph.calendar;
  Append(text_, "{\n  \"format\": ",
         instance.has_rules() || problem == Problem::kPrevention ? 3
         : calendar.is_real()                                    ? 2
                                                                 : 1);
  if (problem.has_value())
    Member("problem", problem == Problem::kPrevention ? "\"prevent\""
                      : problem == Problem::kRmfc     ? "\"rmfc\""
                                                      : "\"firefighter\"");
  if (instance.has_rules()) Member("rules", RulesObject());
  if (!calendar.is_real()) return;
  Member("time", "{\"start\": ", Time(calendar.start),
         ", \"step_length\": ", calendar.step_length,
         ", \"horizon\": ", Time(calendar.horizon), "}");
}

std::string JsonResult::RulesObject() const {
  const Calendar& calendar = instance_.graph.calendar;
  std::string text =
      Join("{\"protect\": ",
           instance_.closes_edges() ? "\"edges\"" : "\"vertices\"");
  if (const auto& rules = instance_.rules) {
    if (!rules->in_place.empty())
      Append(text, ", \"protected\": ", rules->in_place.size());
    if (rules->restricts()) {
      Append(
          text,
          rules->only_listed ? ", \"protectable\": " : ", \"unprotectable\": ",
          rules->listed.size());
    }
  }
  if (instance_.holds()) Append(text, ", \"holds\": ", calendar.holds);
  std::vector<std::string> releases;
  releases.reserve(calendar.releases.size());
  for (const double time : calendar.releases) releases.push_back(Time(time));
  if (!releases.empty())
    Append(text, ", \"releases\": [", JoinList(releases, ", "), "]");
  return Join(text, ", \"digest\": \"", RulesDigest(instance_), "\"}");
}

void JsonResult::List(std::string_view key, size_t count,
                      absl::FunctionRef<std::string(size_t)> item) {
  Member(key, "[");
  for (size_t i = 0; i < count; ++i)
    Append(text_, i == 0 ? "\n    " : ",\n    ", item(i));
  text_ += count == 0 ? "]" : "\n  ]";
}

void JsonResult::InstanceMembers() {
  Member("vertices", instance_.vertex_count());
  if (instance_.graph.fires == nullptr)
    Member("budgets", "[", JoinList(instance_.budgets, ", "), "]");
}

void JsonResult::Ending(const StoredPlan& plan) {
  if (!plan.termination.has_value()) return;
  Member("algorithm",
         JsonString(AlgorithmName(static_cast<int>(plan.algorithm))));
  Member("status", JsonString(StatusName(static_cast<int>(*plan.termination))));
}

void JsonResult::Claims(const StoredPlan& plan) {
  if (!std::isnan(plan.objective))
    Member("objective", JsonNumber(plan.objective));
  if (!std::isnan(plan.bound)) Member("bound", JsonNumber(plan.bound));
}

std::string JsonResult::Name(int32_t vertex) const {
  return JsonString(VertexName(instance_, vertex));
}

std::string JsonResult::Vertex(int32_t vertex) const {
  const std::string_view label = instance_.label(vertex);
  return Join("\"vertex\": ", Name(vertex),
              label.empty() ? "" : ", \"label\": " + JsonString(label));
}

std::string JsonResult::SiteAt(Site site) const {
  if (!site.is_edge()) return Vertex(site.vertex);
  return Join("\"from\": ", Name(site.tail), ", \"to\": ", Name(site.vertex));
}

std::string JsonResult::MoveAt(const Move& move, double time) const {
  return Join("{\"step\": ", move.step, ", ", SiteAt(move.site()),
              TimeMember(time), "}");
}

std::string JsonResult::TimeMember(double time) const {
  return instance_.graph.calendar.is_real() ? ", \"time\": " + Time(time) : "";
}

std::string JsonResult::Time(double time) const {
  const Calendar& calendar = instance_.graph.calendar;
  const std::string text = calendar.Text(time);
  return text.empty() ? "null" : calendar.has_dates() ? JsonString(text) : text;
}

}  // namespace firefighter::io
