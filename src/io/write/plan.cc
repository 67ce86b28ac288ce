// Writes plans, their fates and the verdicts on them.
#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/io/write/json.h"
#include "src/io/write/write.h"

namespace firefighter::io {
namespace {

std::string TimedHeaders(const Instance& instance) {
  return instance.graph.calendar.is_real() ? Join(",time,", kTimedMark) : "";
}

// The cells under TimedHeaders.
std::string TimedCells(const Instance& instance, double time, bool is_move) {
  constexpr double kSecondsADay = 86'400;
  const Calendar& calendar = instance.graph.calendar;
  if (!calendar.is_real()) return "";
  std::string cells = Join(",", calendar.Text(time), ",");
  if (!is_move) return cells;
  const double length = calendar.step_length;
  const bool days =
      calendar.has_dates() && std::fmod(length, kSecondsADay) == 0;
  return Join(cells, "every ",
              ShortNumber(days ? length / kSecondsADay : length),
              days                   ? "d"
              : calendar.has_dates() ? "s"
                                     : "");
}

const char* Truth(bool value) { return value ? "true" : "false"; }

}  // namespace

std::string PlanCsv(const Instance& instance, const StoredPlan& plan) {
  std::string text = Join("step,vertex", TimedHeaders(instance), "\n");
  for (const Move& move : plan.moves) {
    Append(text, move.step, ",",
           CsvField(GuardName(VertexName(instance, move.vertex))),
           TimedCells(instance, instance.TimeOfStep(move.step), true), "\n");
  }
  return text;
}

std::string PlanJson(const Instance& instance, const StoredPlan& plan) {
  JsonResult json(instance, plan.problem);
  if (plan.termination.has_value()) {
    json.Member("algorithm",
                JsonString(AlgorithmName(static_cast<int>(plan.algorithm))));
    json.Member("status",
                JsonString(StatusName(static_cast<int>(*plan.termination))));
  }
  json.InstanceMembers();
  if (!std::isnan(plan.objective))
    json.Member("objective", JsonNumber(plan.objective));
  if (!std::isnan(plan.bound)) json.Member("bound", JsonNumber(plan.bound));
  if (plan.doomed_target != kNoVertex)
    json.Member("doomed_target", json.Name(plan.doomed_target));
  json.List("plan", plan.moves.size(), [&](size_t i) {
    return json.MoveAt(plan.moves[i], instance.TimeOfStep(plan.moves[i].step));
  });
  if (!std::isnan(plan.bound) || !plan.prices.empty())
    json.Member("prices", "[", JoinList(plan.prices, ", "), "]");
  return std::move(json).Finish();
}

std::string FatesCsv(const Instance& instance, const StoredPlan& plan) {
  const auto [fates, steps, times] = FatesOf(instance, plan.moves);
  std::string text = Join("vertex,fate,step", TimedHeaders(instance), "\n");
  for (int32_t v = 0; v < Size(fates); ++v) {
    Append(text, CsvField(GuardFormula(VertexName(instance, v))), ",",
           FateName(fates[v]), ",", steps[v] < 0 ? "" : Join(steps[v]),
           TimedCells(instance, times[v], fates[v] == kProtected), "\n");
  }
  return text;
}

std::string FatesJson(const Instance& instance, const StoredPlan& plan) {
  const Fates all = FatesOf(instance, plan.moves);
  JsonResult json(instance, plan.problem.value_or(Problem::kFirefighter));
  json.List("fates", all.fates.size(), [&](size_t v) {
    return Join("{", json.Vertex(static_cast<int32_t>(v)), ", \"fate\": \"",
                FateName(all.fates[v]), "\", \"step\": ",
                all.steps[v] < 0 ? "null" : Join(all.steps[v]),
                json.TimeMember(all.times[v]), "}");
  });
  return std::move(json).Finish();
}

std::string VerdictJson(const Instance& instance, const Verdict& verdict) {
  const StoredPlan& plan = verdict.plan;
  JsonResult json(instance, plan.problem);
  json.Member("valid", Truth(verdict.failures.empty()));
  json.List("failures", verdict.failures.size(),
            [&](size_t i) { return JsonString(verdict.failures[i]); });
  json.InstanceMembers();
  json.Member("objective", JsonNumber(verdict.outcome ? plan.objective : kNan));
  json.Member("bound", JsonNumber(verdict.price_bound));
  json.Member("claimed_bound", JsonNumber(plan.bound));
  json.Member("bound_verified", Truth(verdict.bound_verified));
  json.Member("proved_optimal", Truth(verdict.proved_optimal));
  if (!verdict.outcome.has_value()) return std::move(json).Finish();
  json.Member("saved_weight", verdict.outcome->saved_weight);
  json.Member("burnt_weight", verdict.outcome->burnt_weight);
  const Fates all = FatesOf(instance, plan.moves);
  Plan burnt;
  for (int32_t v = 0; v < instance.vertex_count(); ++v) {
    if (all.fates[v] == kBurnt && !instance.is_source(v))
      burnt.push_back({all.steps[v], v});
  }
  std::ranges::sort(burnt);
  json.List("burnt", burnt.size(), [&](size_t i) {
    return json.MoveAt(burnt[i], all.times[burnt[i].vertex]);
  });
  const std::vector<int32_t> lost = BurntTargets(instance, all);
  json.List("burnt_targets", lost.size(),
            [&](size_t i) { return json.Name(lost[i]); });
  return std::move(json).Finish();
}

}  // namespace firefighter::io
