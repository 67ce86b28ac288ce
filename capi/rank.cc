// The C API for ranking the sources.
#include "src/solve/rank.h"

#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "capi/barrier.h"
#include "capi/handles.h"
#include "include/firefighter.h"
#include "src/base/status.h"
#include "src/model/instance.h"
#include "src/run/control.h"

using firefighter::Control;
using firefighter::Invalid;
using firefighter::kNan;
using firefighter::RankedSource;
using firefighter::capi::CheckCapacity;
using firefighter::capi::CopyOut;
using firefighter::capi::Create;
using firefighter::capi::Guard;
using firefighter::capi::Present;

ff_status ff_rank(const ff_instance* instance, size_t source_count,
                  const int32_t* sources, double epsilon,
                  const ff_options* options, ff_ranking** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_ranking> {
    FF_REQUIRE(instance);
    FF_REQUIRE_ARRAY(sources, source_count);
    std::vector<int32_t> chosen;
    if (sources == nullptr) {
      chosen = PossibleSources(instance->instance);
    } else {
      FF_ASSIGN_OR_RETURN(
          chosen, DistinctVertices({sources, source_count}, instance->instance,
                                   "source"));
    }
    const ff_options how = options == nullptr ? ff_options() : *options;
    Control control(how.limits);
    const firefighter::Instance given = instance->instance;
    FF_ASSIGN_OR_RETURN(
        std::vector<RankedSource> rows,
        Rank(given, std::move(chosen), how.algorithm, epsilon, control));
    return ff_ranking{given, Summarise(given, how.algorithm, std::move(rows),
                                       sources == nullptr)};
  });
}

ff_status ff_ranking_create(const ff_instance* instance, ff_algorithm algorithm,
                            int32_t is_sample, size_t count,
                            const int32_t* vertices, const double* at_risk,
                            const double* objectives, const double* bounds,
                            const int32_t* terminations, ff_ranking** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_ranking> {
    FF_REQUIRE(instance);
    FF_REQUIRE_ARRAY(vertices, count);
    FF_REQUIRE_ARRAY(at_risk, count);
    FF_REQUIRE_ARRAY(objectives, count);
    FF_REQUIRE_ARRAY(bounds, count);
    FF_REQUIRE_ARRAY(terminations, count);
    const firefighter::Instance& given = instance->instance;
    FF_ASSIGN_OR_RETURN(const std::vector<int32_t> distinct,
                        DistinctVertices({vertices, count}, given, "source"));
    if (distinct.size() < count) return Invalid("a source has two rows");
    std::vector<RankedSource> rows;
    for (size_t i = 0; i < count; ++i) {
      rows.push_back({vertices[i], at_risk[i], objectives[i], bounds[i],
                      static_cast<firefighter::Termination>(terminations[i])});
      if (!rows.back().is_finished()) continue;
      FF_RETURN_IF_ERROR(firefighter::capi::CheckFigures(
          {at_risk[i], objectives[i], bounds[i]}));
    }
    return ff_ranking{
        given, Summarise(given, static_cast<firefighter::Algorithm>(algorithm),
                         std::move(rows), is_sample != 0)};
  });
}

void ff_ranking_destroy(ff_ranking* ranking) { delete ranking; }

ff_status ff_instance_sample(const ff_instance* instance, size_t count,
                             int32_t seed, int32_t* vertices) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    const std::vector<int32_t> all = PossibleSources(instance->instance);
    const int32_t total = firefighter::Size(all);
    if (std::cmp_greater(count, total))
      return Invalid("a sample of ", count, " from ", total, " vertices");
    auto sample =
        firefighter::DrawSample(total, static_cast<int32_t>(count), seed);
    for (int32_t& vertex : sample) vertex = all[vertex];
    return CopyOut(sample, count, vertices);
  });
}

size_t ff_ranking_row_count(const ff_ranking* ranking) {
  return Present(ranking, "ranking") ? ranking->ranking.rows.size() : 0;
}

ff_status ff_ranking_get_rows(const ff_ranking* ranking, size_t capacity,
                              int32_t* vertices, double* at_risk,
                              double* objectives, double* bounds,
                              int32_t* terminations) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(ranking);
    FF_RETURN_IF_ERROR(CheckCapacity(capacity, ranking->ranking.rows.size()));
    for (const RankedSource& row : ranking->ranking.rows) {
      if (vertices != nullptr) *vertices++ = row.vertex;
      if (at_risk != nullptr) *at_risk++ = row.at_risk;
      if (objectives != nullptr) *objectives++ = row.objective;
      if (bounds != nullptr) *bounds++ = row.bound;
      if (terminations != nullptr)
        *terminations++ = static_cast<int32_t>(row.termination);
    }
    return absl::OkStatus();
  });
}

double ff_ranking_surviving_rate(const ff_ranking* ranking) {
  return Present(ranking, "ranking") ? ranking->ranking.surviving_rate : kNan;
}

double ff_ranking_rate_bound(const ff_ranking* ranking) {
  return Present(ranking, "ranking") ? ranking->ranking.rate_bound : kNan;
}

double ff_ranking_rate_low(const ff_ranking* ranking) {
  return Present(ranking, "ranking") ? ranking->ranking.rate_low : kNan;
}

double ff_ranking_rate_high(const ff_ranking* ranking) {
  return Present(ranking, "ranking") ? ranking->ranking.rate_high : kNan;
}

double ff_ranking_rate_margin(const ff_ranking* ranking) {
  return Present(ranking, "ranking") ? ranking->ranking.rate_margin : kNan;
}
