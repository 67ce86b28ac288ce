// Writes curves and rankings.
#include <cmath>
#include <utility>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/io/write/json.h"
#include "src/io/write/write.h"

namespace firefighter::io {
namespace {

std::string_view Status(Termination termination) {
  return StatusName(static_cast<int>(termination));
}

JsonResult BeginTable(const Instance& instance, Algorithm algorithm) {
  JsonResult json(instance, SavingProblem(instance));
  json.Member("algorithm",
              JsonString(AlgorithmName(static_cast<int>(algorithm))));
  json.InstanceMembers();
  return json;
}

// What the points of a curve differ in: its name, and its value at one.
const char* Abscissa(const Instance& instance) {
  return instance.graph.fires == nullptr ? "firefighters" : "budget";
}
double Abscissa(const Instance& instance, size_t point) {
  return static_cast<double>(point + 1) * instance.total_budget.value_or(1);
}

}  // namespace

std::string CurveCsv(const Instance& instance, const Curve& curve) {
  std::string text = Join(Abscissa(instance), ",objective,gain,bound,status\n");
  for (size_t i = 0; i < curve.points.size(); ++i) {
    const Solution& point = curve.points[i];
    Append(text, ShortNumber(Abscissa(instance, i)), ",", point.objective, ",",
           curve.Gain(i), ",", point.bound, ",", Status(point.termination),
           "\n");
  }
  return text;
}

std::string CurveJson(const Instance& instance, const Curve& curve) {
  JsonResult json = BeginTable(instance, curve.algorithm);
  json.Member("ceiling", curve.ceiling);
  json.List("curve", curve.points.size(), [&](size_t i) {
    const Solution& point = curve.points[i];
    return Join("{\"", Abscissa(instance),
                "\": ", ShortNumber(Abscissa(instance, i)),
                ", \"objective\": ", point.objective,
                ", \"gain\": ", curve.Gain(i), ", \"bound\": ", point.bound,
                ", \"status\": \"", Status(point.termination), "\"}");
  });
  return std::move(json).Finish();
}

std::string RankingCsv(const Instance& instance, const Ranking& ranking) {
  std::string text = "vertex,at_risk,objective,bound,status\n";
  for (const RankedSource& row : ranking.rows) {
    Append(text, CsvField(GuardFormula(VertexName(instance, row.vertex))), ",",
           row.is_finished() ? Join(row.at_risk, ",", row.objective, ",",
                                    row.bound, ",", Status(row.termination))
                             : ",,,missing",
           "\n");
  }
  return text;
}

std::string RankingJson(const Instance& instance, const Ranking& ranking) {
  JsonResult json = BeginTable(instance, ranking.algorithm);
  json.Member("surviving_rate", JsonNumber(ranking.surviving_rate));
  json.Member("surviving_rate_bound", JsonNumber(ranking.rate_bound));
  if (!std::isnan(ranking.rate_low)) {
    json.Member("confidence_interval", "[", ranking.rate_low, ", ",
                ranking.rate_high, "]");
  }
  json.List("ranking", ranking.finished, [&](size_t i) {
    const RankedSource& row = ranking.rows[i];
    return Join("{", json.Vertex(row.vertex), ", \"at_risk\": ", row.at_risk,
                ", \"objective\": ", row.objective, ", \"bound\": ", row.bound,
                ", \"status\": \"", Status(row.termination), "\"}");
  });
  json.List("missing", ranking.rows.size() - ranking.finished, [&](size_t i) {
    return json.Name(ranking.rows[ranking.finished + i].vertex);
  });
  return std::move(json).Finish();
}

}  // namespace firefighter::io
