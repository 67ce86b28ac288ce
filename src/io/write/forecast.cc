// Writes plans for many fires, and forecasts.
#include <cmath>
#include <utility>
#include <vector>

#include "src/base/format.h"
#include "src/io/write/json.h"
#include "src/io/write/write.h"
#include "src/model/fires.h"
#include "src/model/rules.h"

namespace firefighter::io {
namespace {

void Moves(const Instance& instance, const Plan& plan, JsonResult& json) {
  json.Member("cost", JsonNumber(CostOf(instance, plan)));
  json.List("plan", plan.size(), [&](size_t i) {
    return Join("{", json.SiteAt(plan[i].site()), "}");
  });
}

// By vertex: whether the plan protects it.
std::vector<bool> Chosen(const Instance& instance, const Plan& plan) {
  std::vector<bool> chosen(instance.vertex_count());
  for (const Move& move : plan) {
    if (!move.site().is_edge()) chosen[move.vertex] = true;
  }
  return chosen;
}

double Chance(int32_t count, const Forecast& forecast) {
  return static_cast<double>(count) / forecast.means.count;
}

}  // namespace

std::string PreventionJson(const Instance& instance, const StoredPlan& plan) {
  JsonResult json(instance, Problem::kPrevention);
  json.Ending(plan);
  json.InstanceMembers();
  if (!std::isnan(plan.total_budget)) {
    json.Member("budget", plan.total_budget);
    json.Member("has_costs", JsonTruth(plan.has_costs));
  }
  if (plan.seen.count > 0) {
    json.Member("scenarios", plan.seen.count);
    json.Member("at_risk", plan.seen.at_risk);
    json.Member("burnt", plan.seen.burnt);
  }
  json.Claims(plan);
  if (const auto [count, at_risk, burnt, margin] = plan.fresh; count > 0) {
    json.Member("fresh", "{\"scenarios\": ", count, ", \"at_risk\": ", at_risk,
                ", \"burnt\": ", burnt, ", \"margin\": ", JsonNumber(margin),
                "}");
  }
  Moves(instance, plan.moves, json);
  return std::move(json).Finish();
}

std::string ForecastJson(const Instance& instance, const Plan& plan,
                         const Forecast& forecast) {
  const auto [count, at_risk, burnt, margin] = forecast.means;
  JsonResult json(instance, Problem::kPrevention);
  json.Member("valid", "true");
  json.InstanceMembers();
  json.Member("scenarios", count);
  json.Member("at_risk", at_risk);
  json.Member("burnt", burnt);
  json.Member("margin", JsonNumber(margin));
  json.Member("objective", at_risk - burnt);
  Moves(instance, plan, json);
  return std::move(json).Finish();
}

std::string ChancesCsv(const Instance& instance, const Plan& plan,
                       const Forecast& forecast) {
  const std::vector<bool> chosen = Chosen(instance, plan);
  std::string text =
      Join("vertex,without_plan,with_plan,", kChosenHeader, "\n");
  for (int32_t v = 0; v < instance.vertex_count(); ++v) {
    Append(text, CsvField(GuardFormula(VertexName(instance, v))), ",",
           Chance(forecast.without_plan[v], forecast), ",",
           Chance(forecast.with_plan[v], forecast), ",", JsonTruth(chosen[v]),
           "\n");
  }
  return text;
}

std::string ChancesJson(const Instance& instance, const Plan& plan,
                        const Forecast& forecast) {
  const std::vector<bool> chosen = Chosen(instance, plan);
  JsonResult json(instance, Problem::kPrevention);
  json.Member("scenarios", forecast.means.count);
  json.List("fates", chosen.size(), [&](size_t v) {
    return Join(
        "{", json.Vertex(static_cast<int32_t>(v)),
        ", \"without_plan\": ", Chance(forecast.without_plan[v], forecast),
        ", \"with_plan\": ", Chance(forecast.with_plan[v], forecast), ", \"",
        kChosenHeader, "\": ", JsonTruth(chosen[v]), "}");
  });
  return std::move(json).Finish();
}

}  // namespace firefighter::io
