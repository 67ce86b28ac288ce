// Results as CSV and JSON. docs/cli.md lists their columns and keys.
#ifndef FIREFIGHTER_SRC_IO_WRITE_WRITE_H_
#define FIREFIGHTER_SRC_IO_WRITE_WRITE_H_

#include <string>

#include "src/model/answers.h"
#include "src/model/instance.h"

namespace firefighter::io {

// Heads the last column of a table of moves with real time. Release 1.0 takes
// it for the steps, and so refuses a table that it would misread.
inline constexpr const char* kTimedMark = "step (length)";

// The same under rules, for releases 1.0 and 1.1. Its cells hold RulesDigest.
inline constexpr const char* kRulesMark = "step (rules)";

// In a list of sources: when each ignites, counted from the start.
inline constexpr const char* kIgnitionHeader = "ignition";

// In a table of chances: whether the plan protects the vertex.
inline constexpr const char* kChosenHeader = "chosen";

// The plan's vertices are those of `instance`.
std::string PlanCsv(const Instance& instance, const StoredPlan& plan);
std::string PlanJson(const Instance& instance, const StoredPlan& plan);

// For a legal plan.
std::string FatesCsv(const Instance& instance, const StoredPlan& plan);
std::string FatesJson(const Instance& instance, const StoredPlan& plan);

// The two lists of the state at `time` under a legal plan.
std::string BurningCsv(const Instance& instance, const Plan& plan, double time);
std::string ProtectedCsv(const Instance& instance, const Plan& plan,
                         double time);

// As the lists of the rules are read.
std::string ListCsv(const Instance& instance, const std::vector<Site>& sites,
                    bool of_edges);

// For many fires.
std::string PreventionJson(const Instance& instance, const StoredPlan& plan);
std::string ForecastJson(const Instance& instance, const Plan& plan,
                         const Forecast& forecast);
std::string ChancesCsv(const Instance& instance, const Plan& plan,
                       const Forecast& forecast);
std::string ChancesJson(const Instance& instance, const Plan& plan,
                        const Forecast& forecast);

std::string VerdictJson(const Instance& instance, const Verdict& verdict);

std::string CurveCsv(const Instance& instance, const Curve& curve);
std::string CurveJson(const Instance& instance, const Curve& curve);

std::string RankingCsv(const Instance& instance, const Ranking& ranking);
std::string RankingJson(const Instance& instance, const Ranking& ranking);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_WRITE_WRITE_H_
