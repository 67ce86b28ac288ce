// The C API of tables and pictures.
#include <cmath>
#include <string>
#include <utility>

#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/base/advice.h"
#include "src/base/files.h"
#include "src/draw/map.h"
#include "src/draw/plot.h"
#include "src/draw/scene.h"
#include "src/io/messages.h"
#include "src/io/write/write.h"

namespace firefighter::capi {
namespace {

template <typename Body>
ff_status CreateText(ff_text** out, const Body& body) {
  return Create(out, [&]() -> absl::StatusOr<ff_text> {
    FF_ASSIGN_OR_RETURN(std::string text, body());
    return ff_text{std::move(text)};
  });
}

absl::Status NoSuchForm(const char* what, ff_form form) {
  return absl::UnimplementedError(
      absl::StrCat(what, " has no text of the form ", form));
}

absl::StatusOr<std::string> PlotText(const draw::Canvas& canvas, ff_form form) {
  if (form == FF_FORM_SVG) return canvas.Svg();
  if (form == FF_FORM_DOT) return canvas.Dot();
  return NoSuchForm("a table", form);
}

}  // namespace

absl::StatusOr<std::string> PlanText(const Instance& given,
                                     const StoredPlan& plan, ff_form form) {
  const Instance instance = plan.Setting(given);
  FF_RETURN_IF_ERROR(CheckSitesOf(instance, plan.moves));
  if (plan.doomed_target != kNoVertex)
    FF_RETURN_IF_ERROR(CheckVertex(plan.doomed_target, instance, "target"));
  if (instance.graph.fires != nullptr) {
    if (form == FF_FORM_JSON) return io::PreventionJson(instance, plan);
    if (form != FF_FORM_CSV)
      return absl::UnimplementedError(
          "the fates and the map of a plan for many fires are texts of its "
          "forecast");
    std::vector<Site> sites;
    for (const Move& move : plan.moves) sites.push_back(move.site());
    return io::ListCsv(instance, sites, instance.closes_edges());
  }
  if (plan.problem == Problem::kPrevention)
    return RequireManyFires(instance, {});
  switch (form) {
    case FF_FORM_CSV:
      return io::PlanCsv(instance, plan);
    case FF_FORM_JSON:
      return io::PlanJson(instance, plan);
    case FF_FORM_FATES_CSV:
    case FF_FORM_FATES_JSON:
      FF_RETURN_IF_ERROR(
          Replay(instance, plan.moves, plan.multiplier()).status());
      return (form == FF_FORM_FATES_CSV ? io::FatesCsv : io::FatesJson)(
          instance, plan);
    case FF_FORM_DOT:
      return draw::DrawPlan(instance, plan);
    default:
      return NoSuchForm("a plan", form);
  }
}

// Opening a pipe could wait for ever, and writing to one raise a signal.
absl::Status Store(const std::string& path, const std::string& text) {
  auto [file, error] = FindDestination(path);
  if (path == "-") return Invalid("-: the library writes only to files");
  if (!error) {
    error = file.empty() ? std::make_error_code(std::errc::not_supported)
                         : WriteFile(file, text);
  }
  if (!error) return absl::OkStatus();
  return io::InFile(path, absl::UnavailableError("cannot write the file: " +
                                                 error.message()));
}

}  // namespace firefighter::capi

namespace draw = firefighter::draw;
namespace io = firefighter::io;
using firefighter::capi::CreateText;
using firefighter::capi::PlotText;

void ff_text_destroy(ff_text* text) { delete text; }

const char* ff_text_string(const ff_text* text) {
  return firefighter::capi::Present(text, "text") ? text->text.c_str()
                                                  : nullptr;
}

ff_status ff_text_write_file(const ff_text* text, const char* path) {
  return firefighter::capi::Guard([&] {
    FF_REQUIRE(text);
    FF_REQUIRE(path);
    return firefighter::capi::Store(path, text->text);
  });
}

ff_status ff_text_respell(const char* message, ff_spelling spelling,
                          ff_text** out) {
  return CreateText(out, [&]() -> absl::StatusOr<std::string> {
    FF_REQUIRE(message);
    if (spelling != FF_SPELLING_FLAGS && spelling != FF_SPELLING_KEYWORDS)
      return firefighter::Invalid("unknown spelling ", spelling);
    return Respelt(message, static_cast<firefighter::Spelling>(spelling));
  });
}

ff_status ff_plan_text(const ff_instance* instance, const ff_plan* plan,
                       ff_form form, ff_text** out) {
  return CreateText(out, [&]() -> absl::StatusOr<std::string> {
    FF_REQUIRE(instance);
    FF_REQUIRE(plan);
    return firefighter::capi::PlanText(instance->instance, plan->stored, form);
  });
}

ff_status ff_plan_state_text(const ff_instance* instance, const ff_plan* plan,
                             double time, ff_list list, ff_text** out) {
  return CreateText(out, [&]() -> absl::StatusOr<std::string> {
    FF_REQUIRE(instance);
    FF_REQUIRE(plan);
    const firefighter::StoredPlan& stored = plan->stored;
    const firefighter::Instance setting = stored.Setting(instance->instance);
    if (!std::isfinite(time) || time < setting.graph.calendar.start)
      return firefighter::Invalid("the time of a state is from the start on");
    if (list != FF_LIST_SOURCES && list != FF_LIST_PROTECTED)
      return firefighter::Invalid(
          "a state has the lists of sources and of what is protected");
    if (setting.holds()) {
      return absl::UnimplementedError(
          "with the holds option a state cannot be written, since no list says "
          "how much of a hold is left");
    }
    FF_RETURN_IF_ERROR(
        Replay(setting, stored.moves, stored.multiplier()).status());
    return (list == FF_LIST_SOURCES ? io::BurningCsv : io::ProtectedCsv)(
        setting, stored.moves, time);
  });
}

ff_status ff_check_text(const ff_check* check, ff_form form, ff_text** out) {
  return CreateText(out, [&]() -> absl::StatusOr<std::string> {
    FF_REQUIRE(check);
    if (form != FF_FORM_JSON)
      return firefighter::capi::NoSuchForm("a check", form);
    return io::VerdictJson(check->instance, check->verdict);
  });
}

ff_status ff_curve_text(const ff_curve* curve, ff_form form, ff_text** out) {
  return CreateText(out, [&]() -> absl::StatusOr<std::string> {
    FF_REQUIRE(curve);
    if (form == FF_FORM_CSV) return io::CurveCsv(curve->instance, curve->curve);
    if (form == FF_FORM_JSON)
      return io::CurveJson(curve->instance, curve->curve);
    return PlotText(draw::PlotCurve(curve->instance, curve->curve), form);
  });
}

ff_status ff_forecast_text(const ff_forecast* forecast, ff_form form,
                           ff_text** out) {
  return CreateText(out, [&]() -> absl::StatusOr<std::string> {
    FF_REQUIRE(forecast);
    const auto& [instance, plan, figures] = *forecast;
    if (form == FF_FORM_JSON)
      return io::ForecastJson(instance, plan.moves, figures);
    FF_RETURN_IF_ERROR(RequireFigures(figures));
    if (form == FF_FORM_FATES_CSV)
      return io::ChancesCsv(instance, plan.moves, figures);
    if (form == FF_FORM_FATES_JSON)
      return io::ChancesJson(instance, plan.moves, figures);
    if (form != FF_FORM_SVG && form != FF_FORM_DOT)
      return firefighter::capi::NoSuchForm("a forecast", form);
    if (instance.graph.positions == nullptr) {
      return absl::UnimplementedError(
          "a map of the chances of burning needs the position columns option");
    }
    return PlotText(draw::MapChances(instance, plan.moves, figures), form);
  });
}

ff_status ff_ranking_text(const ff_ranking* ranking, ff_form form,
                          ff_text** out) {
  return CreateText(out, [&]() -> absl::StatusOr<std::string> {
    FF_REQUIRE(ranking);
    const auto& [instance, rows] = *ranking;
    if (form == FF_FORM_CSV) return io::RankingCsv(instance, rows);
    if (form == FF_FORM_JSON) return io::RankingJson(instance, rows);
    return PlotText(draw::PlotRanking(instance, rows), form);
  });
}
