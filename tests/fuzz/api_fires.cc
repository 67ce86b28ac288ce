// The calls for many fires.
#include "tests/fuzz/api.h"

namespace firefighter::fuzz {
namespace {

void CreateFires(Input& input, Owned<ff_instance>& instance) {
  const size_t count = input.Byte() % 24;
  const auto tails = input.Integers(input.Byte() % 48, count);
  const auto heads = input.Integers(tails.size(), count);
  const size_t fire_count = input.Byte() % 6;
  const auto fires = input.Integers(tails.size(), fire_count);
  Take(instance, [&](ff_instance** out) {
    return ff_instance_create_recorded(count, tails.size(), tails.data(),
                                       heads.data(), fire_count, fires.data(),
                                       out);
  });
}

void CreateChances(Input& input, Owned<ff_instance>& instance) {
  const size_t count = input.Byte() % 24;
  const auto tails = input.Integers(input.Byte() % 48, count);
  const auto heads = input.Integers(tails.size(), count);
  const auto sources = input.Integers(input.Byte() % 3, count);
  const auto direction = static_cast<ff_direction>(2 + input.Byte() % 3);
  std::vector<double> chances(tails.size());
  for (double& chance : chances) chance = input.Real(1.0 / 243);
  Take(instance, [&](ff_instance** out) {
    return ff_instance_create_sampled(count, tails.size(), tails.data(),
                                      heads.data(), chances.data(), direction,
                                      sources.size(), sources.data(), out);
  });
}

void ReadFires(Input& input, Owned<ff_instance>& instance) {
  Owned<ff_read_options> options(nullptr, ff_read_options_destroy);
  Take(options, ff_read_options_create);
  const int choice = input.Byte();
  if ((choice & 1) != 0)
    Succeeded(ff_read_options_set_scenario(options.get(), "3"));
  if ((choice & 2) != 0)
    Succeeded(ff_read_options_set_chance(options.get(), input.Text(5).c_str()));
  if ((choice & 4) != 0) {
    Succeeded(ff_read_options_set_cost(
        options.get(), "4", static_cast<ff_protection>(input.Integer(2))));
  }
  if ((choice & 8) != 0)
    Succeeded(ff_read_options_set_weight_column(options.get(), "3"));
  const ScratchFile first(input.Text(128));
  const ScratchFile second(input.Text(64));
  const char* const paths[] = {first.path(), second.path()};
  Take(instance, [&](ff_instance** out) {
    return ff_instance_read_fires((choice & 16) != 0 ? 2 : 1, paths,
                                  options.get(), out);
  });
}

void SetMoney(Input& input, ff_instance* instance) {
  Succeeded(ff_instance_set_total_budget(instance, input.Real(0.125)));
  const auto vertices =
      input.Integers(input.Byte() % 8, ff_instance_vertex_count(instance));
  const auto tails = input.Integers(input.Byte() % 4 / 3 * vertices.size(),
                                    ff_instance_vertex_count(instance));
  const auto costs = input.Reals(vertices.size());
  Succeeded(ff_instance_set_costs(instance, costs.size(),
                                  tails.empty() ? nullptr : tails.data(),
                                  vertices.data(), costs.data()));
}

// A forecast that is taken apart and put together is the same.
void UseForecast(Input& input, const ff_instance* instance, const ff_plan* plan,
                 const ff_forecast* forecast) {
  Owned<ff_text> text(nullptr, ff_text_destroy);
  Take(text, [&](ff_text** out) {
    return ff_forecast_text(forecast, static_cast<ff_form>(input.Integer(6)),
                            out);
  });
  std::vector<double> at_risk(ff_forecast_fire_count(forecast));
  std::vector<double> burnt(at_risk.size());
  std::vector<int32_t> without(ff_instance_vertex_count(instance));
  std::vector<int32_t> with(without.size());
  FF_FUZZ_CHECK(ff_forecast_get_fires(forecast, burnt.size(), at_risk.data(),
                                      burnt.data()) == FF_OK);
  FF_FUZZ_CHECK(ff_forecast_get_counts(forecast, with.size(), without.data(),
                                       with.data()) == FF_OK);
  Owned<ff_forecast> again(nullptr, ff_forecast_destroy);
  FF_FUZZ_CHECK(Take(again, [&](ff_forecast** out) {
    return ff_forecast_assemble(instance, plan, burnt.size(), at_risk.data(),
                                burnt.data(), without.data(), with.data(), out);
  }));
  FF_FUZZ_CHECK(ff_forecast_burnt(again.get()) == ff_forecast_burnt(forecast));
  FF_FUZZ_CHECK(ff_forecast_cost(forecast) >= 0 &&
                ff_forecast_wanted_count(forecast) > 0);
}

void Prevent(Input& input, const ff_instance* instance, ff_options* options) {
  Succeeded(
      ff_options_set_samples(options, input.Byte() % 2 * input.Integer(40)));
  Succeeded(ff_options_set_seed(options, input.Integer(4)));
  Succeeded(ff_options_set_holdout(
      options, input.Byte() % 4 == 1 ? input.Real(1.0 / 240) : 0));
  Owned<ff_solution> solution(nullptr, ff_solution_destroy);
  if (!Take(solution, [&](ff_solution** out) {
        return ff_solve_prevention(instance, input.Real(1.0 / 240), options,
                                   out);
      }))
    return;
  FF_FUZZ_CHECK(ff_solution_objective(solution.get()) <=
                ff_solution_bound(solution.get()));
  Owned<ff_plan> plan(nullptr, ff_plan_destroy);
  Take(plan,
       [&](ff_plan** out) { return ff_solution_plan(solution.get(), out); });
  Owned<ff_forecast> forecast(nullptr, ff_forecast_destroy);
  if (Take(forecast, [&](ff_forecast** out) {
        return ff_solution_forecast(solution.get(), input.Integer(2), out);
      }))
    UseForecast(input, instance, plan.get(), forecast.get());
}

void Foresee(Input& input, const ff_instance* instance,
             const ff_options* options) {
  Owned<ff_plan> plan(nullptr, ff_plan_destroy);
  const ScratchFile file(input.Text(64));
  Take(plan, [&](ff_plan** out) {
    return ff_plan_read_file(instance, file.path(), out);
  });
  const size_t first = input.Integer(3);
  const size_t count = input.Byte() % 8;
  Owned<ff_forecast> forecast(nullptr, ff_forecast_destroy);
  if (Take(forecast, [&](ff_forecast** out) {
        return ff_forecast_create(instance, plan.get(), first, count, options,
                                  out);
      }))
    UseForecast(input, instance, plan.get(), forecast.get());
}

}  // namespace

void UseFires(Input& input, Owned<ff_instance>& instance, ff_options* options) {
  switch (input.Byte() % 7) {
    case 0:
      return CreateFires(input, instance);
    case 1:
      return CreateChances(input, instance);
    case 2:
      return ReadFires(input, instance);
    case 3:
      return SetMoney(input, instance.get());
    case 4:
      return Foresee(input, instance.get(), options);
    default:
      return Prevent(input, instance.get(), options);
  }
}

}  // namespace firefighter::fuzz
