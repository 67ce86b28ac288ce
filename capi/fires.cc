// The C API of many fires, and of forecasts.
#include "src/model/fires.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/model/spread.h"
#include "src/prevent/forecast.h"

using firefighter::Forecast;
using firefighter::Instance;
using firefighter::Invalid;
using firefighter::kNan;
using firefighter::capi::CopyOut;
using firefighter::capi::Create;
using firefighter::capi::Guard;
using firefighter::capi::NetworkFromC;
using firefighter::capi::Present;

namespace {

absl::StatusOr<Instance> WithStandIn(size_t vertex_count, size_t edge_count,
                                     const int32_t* tails, const int32_t* heads,
                                     ff_direction direction) {
  constexpr int32_t kFirst = 0;
  FF_ASSIGN_OR_RETURN(Instance instance,
                      NetworkFromC(vertex_count, edge_count, tails, heads,
                                   direction, 1, &kFirst));
  instance.has_stand_in = true;
  return instance;
}

// A setter leaves it to the solve whether the settings fit each other.
absl::Status RequireFires(const ff_instance* instance) {
  return instance->instance.graph.fires == nullptr
             ? RequireManyFires(instance->instance, {})
             : absl::OkStatus();
}

// Checks the plan, and has `judge` make its forecast.
absl::StatusOr<ff_forecast> Judged(
    const ff_instance* instance, const ff_plan* plan,
    const firefighter::Sampling& sampling,
    absl::FunctionRef<absl::StatusOr<Forecast>(const ff_forecast&)> judge) {
  FF_REQUIRE(instance);
  FF_REQUIRE(plan);
  // Copies, so that a callback may change or destroy the handles.
  ff_forecast result = {instance->instance, plan->stored, {}};
  FF_RETURN_IF_ERROR(RequireManyFires(result.instance, sampling));
  FF_RETURN_IF_ERROR(
      firefighter::prevent::CheckPlan(result.instance, result.plan));
  FF_ASSIGN_OR_RETURN(result.forecast, judge(result));
  result.forecast.notices =
      result.plan.notices +
      firefighter::prevent::NoticeOfMargin(result.forecast.means);
  return result;
}

template <typename T>
ff_status GetTwo(const ff_forecast* forecast, size_t capacity,
                 std::vector<T> Forecast::*first, T* first_out,
                 std::vector<T> Forecast::*second, T* second_out) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(forecast);
    FF_RETURN_IF_ERROR(RequireFigures(forecast->forecast));
    if (first_out != nullptr)
      FF_RETURN_IF_ERROR(
          CopyOut(forecast->forecast.*first, capacity, first_out));
    if (second_out == nullptr) return absl::OkStatus();
    return CopyOut(forecast->forecast.*second, capacity, second_out);
  });
}

}  // namespace

ff_status ff_instance_create_recorded(size_t vertex_count, size_t edge_count,
                                      const int32_t* tails,
                                      const int32_t* heads, size_t fire_count,
                                      const int32_t* fires, ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_REQUIRE_ARRAY(fires, edge_count);
    if (fire_count == 0) return Invalid("there must be at least 1 fire");
    if (fire_count > firefighter::kMaxVertices) {
      return firefighter::OverLimit(fire_count, " fires exceed the limit of ",
                                    firefighter::kMaxVertices);
    }
    FF_ASSIGN_OR_RETURN(Instance instance,
                        WithStandIn(vertex_count, edge_count, tails, heads,
                                    FF_DIRECTION_DIRECTED));
    for (size_t edge = 0; edge < edge_count; ++edge) {
      if (fires[edge] >= 0 && std::cmp_less(fires[edge], fire_count)) continue;
      return Invalid("edge ", edge, " is of fire ", fires[edge],
                     ", but the fires are 0 to ", fire_count - 1);
    }
    FF_ASSIGN_OR_RETURN(
        firefighter::Recording recording,
        firefighter::RecordScenarios(
            {instance.vertex_count(), {tails, edge_count}, {heads, edge_count}},
            static_cast<int32_t>(fire_count), {fires, edge_count},
            [&](int32_t edge) {
              return absl::StrCat("fire ", fires[edge], ": ");
            }));
    SetFires({.recorded = std::move(recording.fires)}, instance);
    ff_instance made = {std::move(instance)};
    if (recording.stranded != firefighter::kNoVertex) {
      made.notices = firefighter::Recording::NoticeOfStranded(
          absl::StrCat("vertex ", recording.stranded));
    } else if (fire_count == 1) {
      made.notices = firefighter::kNoticeOfOneFire;
    }
    return made;
  });
}

ff_status ff_instance_create_sampled(
    size_t vertex_count, size_t edge_count, const int32_t* tails,
    const int32_t* heads, const double* chances, ff_direction direction,
    size_t source_count, const int32_t* sources, ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_REQUIRE_ARRAY(chances, edge_count);
    FF_ASSIGN_OR_RETURN(
        Instance instance,
        source_count == 0
            ? WithStandIn(vertex_count, edge_count, tails, heads, direction)
            : NetworkFromC(vertex_count, edge_count, tails, heads, direction,
                           source_count, sources));
    for (size_t edge = 0; edge < edge_count; ++edge) {
      if (chances[edge] >= 0 && chances[edge] <= 1) continue;
      return Invalid("the chance ", chances[edge], " of edge ", edge,
                     " is not from 0 to 1");
    }
    std::string notices = firefighter::SetChances(
        {instance.vertex_count(), {tails, edge_count}, {heads, edge_count}},
        {chances, edge_count}, instance);
    return ff_instance{.instance = std::move(instance),
                       .notices = std::move(notices)};
  });
}

size_t ff_instance_fire_count(const ff_instance* instance) {
  if (!Present(instance, "instance") || !HasRecordedFires(instance->instance))
    return 0;
  return instance->instance.graph.fires->recorded.size();
}

ff_status ff_instance_set_total_budget(ff_instance* instance, double budget) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_RETURN_IF_ERROR(RequireFires(instance));
    if (!(budget >= 0 && std::isfinite(budget)))
      return Invalid("the budget ", budget,
                     " is not a finite number from 0 up");
    instance->instance.total_budget = std::abs(budget);
    return absl::OkStatus();
  });
}

ff_status ff_instance_set_costs(ff_instance* instance, size_t count,
                                const int32_t* tails, const int32_t* vertices,
                                const double* costs) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE_ARRAY(vertices, count);
    FF_REQUIRE_ARRAY(costs, count);
    FF_RETURN_IF_ERROR(RequireFires(instance));
    std::vector<firefighter::SiteCost> all;
    all.reserve(count);
    for (size_t i = 0; i < count; ++i) {
      all.push_back(
          {{vertices[i], tails == nullptr ? firefighter::kNoVertex : tails[i]},
           costs[i]});
    }
    return SetCosts(std::move(all), instance->instance);
  });
}

ff_status ff_solution_forecast(const ff_solution* solution, int32_t is_fresh,
                               ff_forecast** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_forecast> {
    FF_REQUIRE(solution);
    const firefighter::Solution& found = solution->solution;
    const Forecast& forecast = is_fresh != 0 ? found.fresh : found.seen;
    if (forecast.means.count == 0)
      return absl::UnimplementedError("the solution has no such forecast");
    return ff_forecast{solution->instance, {.moves = found.plan}, forecast};
  });
}

ff_status ff_forecast_create(const ff_instance* instance, const ff_plan* plan,
                             size_t first, size_t count,
                             const ff_options* options, ff_forecast** out) {
  return Create(out, [&] {
    const ff_options how = options == nullptr ? ff_options() : *options;
    const auto judge =
        [&](const ff_forecast& given) -> absl::StatusOr<Forecast> {
      const size_t wanted = count > 0 ? count : how.sampling.count;
      const size_t recorded = given.instance.graph.fires->recorded.size();
      const size_t most = recorded > 0 ? recorded : firefighter::kMaxVertices;
      if (first >= most || wanted > most - first) {
        return firefighter::OverLimit("the fires from ", first, " to ",
                                      first + wanted, " exceed the ", most,
                                      " that there are");
      }
      firefighter::Control control(how.limits);
      return firefighter::prevent::Foresee(
          given.instance, given.plan.moves, static_cast<int32_t>(first),
          static_cast<int32_t>(wanted), how.sampling.seed, control);
    };
    return Judged(instance, plan, how.sampling, judge);
  });
}

ff_status ff_forecast_assemble(const ff_instance* instance, const ff_plan* plan,
                               size_t fire_count, const double* at_risk,
                               const double* burnt, const int32_t* without_plan,
                               const int32_t* with_plan, ff_forecast** out) {
  const auto judge = [&](const ff_forecast& given) -> absl::StatusOr<Forecast> {
    if (fire_count == 0 || fire_count > firefighter::kMaxVertices) {
      return Invalid("a forecast has from 1 to ", firefighter::kMaxVertices,
                     " fires, not ", fire_count);
    }
    FF_REQUIRE(at_risk);
    FF_REQUIRE(burnt);
    FF_REQUIRE(without_plan);
    FF_REQUIRE(with_plan);
    for (const double* figures : {at_risk, burnt})
      FF_RETURN_IF_ERROR(
          firefighter::capi::CheckFigures({figures, fire_count}));
    const int32_t vertices = given.instance.vertex_count();
    for (int32_t v = 0; v < vertices; ++v) {
      if (with_plan[v] >= 0 && with_plan[v] <= without_plan[v] &&
          std::cmp_less_equal(without_plan[v], fire_count))
        continue;
      return Invalid("vertex ", v, " cannot burn in ", without_plan[v], " of ",
                     fire_count, " fires without the plan and in ",
                     with_plan[v], " with it");
    }
    Forecast forecast = {
        .at_risk = {at_risk, at_risk + fire_count},
        .burnt = {burnt, burnt + fire_count},
        .without_plan = {without_plan, without_plan + vertices},
        .with_plan = {with_plan, with_plan + vertices}};
    firefighter::prevent::SumUp(forecast);
    return forecast;
  };
  return Create(out, [&] { return Judged(instance, plan, {}, judge); });
}

void ff_forecast_destroy(ff_forecast* forecast) { delete forecast; }

size_t ff_forecast_fire_count(const ff_forecast* forecast) {
  return Present(forecast, "forecast") ? forecast->forecast.means.count : 0;
}

size_t ff_forecast_wanted_count(const ff_forecast* forecast) {
  if (!Present(forecast, "forecast")) return 0;
  return firefighter::prevent::WantedCount(forecast->instance,
                                           forecast->forecast);
}

double ff_forecast_at_risk(const ff_forecast* forecast) {
  return Present(forecast, "forecast") ? forecast->forecast.means.at_risk
                                       : kNan;
}

double ff_forecast_burnt(const ff_forecast* forecast) {
  return Present(forecast, "forecast") ? forecast->forecast.means.burnt : kNan;
}

double ff_forecast_margin(const ff_forecast* forecast) {
  return Present(forecast, "forecast") ? forecast->forecast.means.margin : kNan;
}

double ff_forecast_cost(const ff_forecast* forecast) {
  if (!Present(forecast, "forecast")) return kNan;
  return CostOf(forecast->instance, forecast->plan.moves);
}

const char* ff_forecast_notices(const ff_forecast* forecast) {
  return Present(forecast, "forecast") ? forecast->forecast.notices.c_str()
                                       : nullptr;
}

ff_status ff_forecast_get_fires(const ff_forecast* forecast, size_t capacity,
                                double* at_risk, double* burnt) {
  return GetTwo(forecast, capacity, &Forecast::at_risk, at_risk,
                &Forecast::burnt, burnt);
}

ff_status ff_forecast_get_counts(const ff_forecast* forecast, size_t capacity,
                                 int32_t* without_plan, int32_t* with_plan) {
  return GetTwo(forecast, capacity, &Forecast::without_plan, without_plan,
                &Forecast::with_plan, with_plan);
}
