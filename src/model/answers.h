// What the library answers: solutions, forecasts, verdicts, curves and
// rankings.
#ifndef FIREFIGHTER_SRC_MODEL_ANSWERS_H_
#define FIREFIGHTER_SRC_MODEL_ANSWERS_H_

#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter {

inline constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

// The values of ff_algorithm.
enum class Algorithm {
  kAuto,
  kExact,
  kGreedy,
  kLpRounding,
  kPaper,
  kDp,
  kLogStar,
  kEnum
};

// The values of ff_termination.
enum class Termination {
  kOptimal = 1,
  kWithinTolerance,
  kApproximate,
  kTimeLimit,
  kCancelled,
  kInfeasible
};

// Each name is a string literal.
using Counters = std::vector<std::pair<const char*, int64_t>>;

// Over some fires. See ff_forecast_at_risk and the functions after it.
struct Means {
  int32_t count = 0;
  double at_risk = kNan;
  double burnt = kNan;
  double margin = kNan;
};

// What a plan does against those fires.
struct Forecast {
  Means means = {};
  // By fire.
  std::vector<double> at_risk = {};
  std::vector<double> burnt = {};
  // By vertex: in how many fires it burns.
  std::vector<int32_t> without_plan = {};
  std::vector<int32_t> with_plan = {};
  std::string notices = {};
};

struct Solution {
  Termination termination = Termination::kApproximate;
  double objective = 0;
  double bound = 0;
  Plan plan;
  std::vector<double> prices;  // From step 1; later steps have price 0.
  int32_t doomed_target = kNoVertex;
  Counters counters;
  // For many fires: on those that the plan was made for, and on any others.
  Forecast seen;
  Forecast fresh;
};

// A plan as files hold it, with whatever is claimed about it.
struct StoredPlan {
  Plan moves;
  std::optional<Problem> problem = std::nullopt;
  double objective = kNan;
  double bound = kNan;
  std::vector<double> prices = {};
  std::vector<int32_t> budgets = {};
  // Of the solve that made it.
  std::optional<Termination> termination = std::nullopt;
  Algorithm algorithm = Algorithm::kAuto;
  int32_t doomed_target = kNoVertex;
  // For many fires.
  double total_budget = kNan;
  bool has_costs = false;
  Means seen = {};
  Means fresh = {};
  std::string notices = {};  // On moves that reading has left out.

  bool is_rmfc() const { return problem == Problem::kRmfc; }
  // B for RMFC, and otherwise 1.
  int32_t multiplier() const {
    return is_rmfc() && std::abs(objective) < 0x1p31
               ? static_cast<int32_t>(objective)
               : 1;
  }
  // `instance` with the plan's budgets, if it has any.
  Instance Setting(Instance instance) const {
    if (!budgets.empty()) instance.budgets = budgets;
    return instance;
  }
};

// What the replay of a plan has shown.
struct Verdict {
  // With the problem and the budgets that it was played under, the objective
  // that it has, and the bound that it claims for them.
  StoredPlan plan;
  std::vector<std::string> failures;
  std::string notices;
  std::optional<Outcome> outcome;  // None if the plan is illegal.
  double price_bound = kNan;
  bool bound_verified = false;
  bool proved_optimal = false;
};

struct Curve {
  Algorithm algorithm;
  std::vector<Solution> points;  // For 1, 2, ... times the budgets.
  double ceiling = 0;            // What any number of firefighters could save.

  // What the firefighter of points[i] adds.
  double Gain(size_t i) const {
    return points[i].objective - (i == 0 ? 0 : points[i - 1].objective);
  }
};

// The figures are NaN for a source that an interruption left out.
struct RankedSource {
  int32_t vertex;
  double at_risk = kNan;
  double objective = kNan;
  double bound = kNan;
  Termination termination = Termination::kCancelled;

  bool is_finished() const { return !std::isnan(objective); }
  double loss() const { return at_risk - objective; }
};

struct Ranking {
  Algorithm algorithm;
  std::vector<RankedSource> rows;  // In the order of ff_ranking_get_rows.
  size_t finished = 0;
  double surviving_rate = kNan;
  double rate_bound = kNan;
  double rate_margin = kNan;
  // The confidence interval, if the rows are a sample.
  double rate_low = kNan;
  double rate_high = kNan;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_ANSWERS_H_
