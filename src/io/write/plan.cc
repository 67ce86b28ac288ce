// Writes plans, their fates and the verdicts on them.
#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/io/write/json.h"
#include "src/io/write/write.h"
#include "src/model/rules.h"

namespace firefighter::io {
namespace {

// The last columns of a table of moves or fates: the time, and the mark that
// keeps an older release from misreading it.
class LastColumns {
 public:
  explicit LastColumns(const Instance& instance)
      : calendar_(instance.graph.calendar) {
    const double length = calendar_.step_length;
    const bool days =
        calendar_.has_dates() && std::fmod(length, kSecondsADay) == 0;
    if (instance.has_rules()) {
      mark_ = kRulesMark;
      cell_ = "rules " + RulesDigest(instance);
    } else if (calendar_.is_real()) {
      mark_ = kTimedMark;
      cell_ = Join("every ", ShortNumber(days ? length / kSecondsADay : length),
                   days                    ? "d"
                   : calendar_.has_dates() ? "s"
                                           : "");
    }
  }

  std::string Headers() const {
    return Join(calendar_.is_real() ? ",time" : "", mark_.empty() ? "" : ",",
                mark_, "\n");
  }
  std::string Cells(double time, bool is_move) const {
    return Join(calendar_.is_real() ? "," + calendar_.Text(time) : "",
                mark_.empty() ? "" : ",", is_move ? cell_ : "", "\n");
  }

 private:
  const Calendar& calendar_;
  std::string mark_;
  std::string cell_;
};

std::string NameCell(const Instance& instance, int32_t vertex) {
  return CsvField(GuardName(VertexName(instance, vertex)));
}

// Equal times may differ in their last bits.
bool IsBy(double time, double moment, const Instance& instance) {
  const double start = instance.graph.calendar.start;
  return time - moment <= 0x1p-50 * std::max(std::abs(moment), std::abs(start));
}

}  // namespace

std::string PlanCsv(const Instance& instance, const StoredPlan& plan) {
  const LastColumns last(instance);
  std::string text = Join(
      instance.closes_edges() ? "step,from,to" : "step,vertex", last.Headers());
  for (const Move& move : plan.moves) {
    Append(text, move.step, ",",
           move.site().is_edge() ? NameCell(instance, move.tail) + "," : "",
           NameCell(instance, move.vertex),
           last.Cells(instance.TimeOfStep(move.step), true));
  }
  return text;
}

std::string BurningCsv(const Instance& instance, const Plan& plan,
                       double time) {
  // The fire is then part of the way along some edges.
  const bool timed = instance.timing != nullptr ||
                     instance.graph.calendar.is_real() ||
                     time != std::floor(time);
  const Fates all = FatesOf(instance, plan);
  std::string text =
      timed ? Join("vertex,", kIgnitionHeader, "\n") : "vertex\n";
  for (int32_t v = 0; v < instance.vertex_count(); ++v) {
    // A source that is still to ignite stays one.
    if (all.fates[v] != kBurnt ||
        !(IsBy(all.times[v], time, instance) || instance.is_source(v)))
      continue;
    Append(text, NameCell(instance, v),
           timed ? "," + ShortNumber(all.times[v] - time) : "", "\n");
  }
  return text;
}

std::string ProtectedCsv(const Instance& instance, const Plan& plan,
                         double time) {
  std::vector<Site> sites;
  if (instance.rules != nullptr) sites = instance.rules->in_place;
  for (const Move& move : plan) {
    if (IsBy(instance.TimeOfStep(move.step), time, instance))
      sites.push_back(move.site());
  }
  return ListCsv(instance, sites, std::ranges::any_of(sites, &Site::is_edge));
}

std::string ListCsv(const Instance& instance, const std::vector<Site>& sites,
                    bool of_edges) {
  std::string text = of_edges ? "from,to\n" : "vertex\n";
  for (const Site& site : sites) {
    Append(text, site.is_edge() ? NameCell(instance, site.tail) : "",
           of_edges ? "," : "", NameCell(instance, site.vertex), "\n");
  }
  return text;
}

std::string PlanJson(const Instance& instance, const StoredPlan& plan) {
  JsonResult json(instance, plan.problem);
  json.Ending(plan);
  json.InstanceMembers();
  json.Claims(plan);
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
  const LastColumns last(instance);
  std::string text = Join("vertex,fate,step", last.Headers());
  for (int32_t v = 0; v < Size(fates); ++v) {
    Append(text, CsvField(GuardFormula(VertexName(instance, v))), ",",
           FateName(fates[v]), ",", steps[v] < 0 ? "" : Join(steps[v]),
           last.Cells(times[v], fates[v] == kProtected));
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
  json.Member("valid", JsonTruth(verdict.failures.empty()));
  json.List("failures", verdict.failures.size(),
            [&](size_t i) { return JsonString(verdict.failures[i]); });
  json.InstanceMembers();
  json.Member("objective", JsonNumber(verdict.outcome ? plan.objective : kNan));
  json.Member("bound", JsonNumber(verdict.price_bound));
  json.Member("claimed_bound", JsonNumber(plan.bound));
  json.Member("bound_verified", JsonTruth(verdict.bound_verified));
  json.Member("proved_optimal", JsonTruth(verdict.proved_optimal));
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
